"""Do the gradebook, the statistics and the exports keep up with a class ten times the size?"""

import argparse
import gc
import statistics
import sys
import time
from collections.abc import Sequence

from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from benchmarks.scratch_site import scratch_site

# "About" in proportion: an index and a sort each add a logarithm.
SLACK = 1.25


def queries(client: Client, address: str) -> int:
    with CaptureQueriesContext(connection) as captured:
        status = client.get(address).status_code
    if status != 200:
        raise SystemExit(f"{address} answered {status}.")
    return len(captured)


def _milliseconds(client: Client, address: str) -> float:
    gc.collect()
    start = time.process_time()
    client.get(address)
    return (time.process_time() - start) * 1000


def _compare(sizes: Sequence[int], rounds: int) -> bool:
    # Models can be imported only once Django is set up.
    from django.contrib.auth.models import User

    from benchmarks.classroom import addresses, build_course
    from exercises.courses.roles import make_instructor

    instructor = User.objects.create_user("instructor")
    make_instructor(instructor)
    small, large = (addresses(build_course(size, instructor)) for size in sizes)
    client = Client(headers={"host": "localhost", "accept-language": "ar"})
    client.force_login(instructor)

    print(f"| Page | Queries | {sizes[0]:,} students | {sizes[1]:,} students | Times |")
    print("|---|---|---|---|---|")
    passed = True
    for name in small:
        pair = small[name], large[name]
        few, many = (queries(client, address) for address in pair)
        times = [[_milliseconds(client, address) for address in pair] for _ in range(rounds)]
        short, long = map(statistics.median, zip(*times, strict=True))
        print(
            f"| {name} | {few} and {many} | {short:.0f} ms | {long:.0f} ms | {long / short:.1f} |"
        )
        passed &= few == many and long / short <= SLACK * sizes[1] / sizes[0]
    return passed


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300, help="in the smaller class")
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args(arguments)
    if min(options.students, options.rounds) < 1:
        parser.error("--students and --rounds must be at least 1")
    with scratch_site():
        passed = _compare([options.students, 10 * options.students], options.rounds)
    if not passed:
        print("A page made more queries, or grew faster than the class.", file=sys.stderr)
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
