"""Sit exams in each shape, and exit with an error if a target is missed."""

import argparse
import asyncio
import secrets
import signal
import subprocess
import sys

import django

from benchmarks.load.site import Site, running
from benchmarks.load.student import Student

SHAPES = ("embedded", "redis")
WARMING = 10
GENTLE_STUDENTS, GENTLE_PACE = 50, 5
FLOOD_SECONDS = 4


async def measure(site: Site, size: int, seconds: float, tries: int | None) -> bool:
    from benchmarks.load import exam  # these need Django, which needs the site
    from benchmarks.load.rounds import sitting, throughput

    names, password = [f"s{n}" for n in range(size + WARMING)], secrets.token_urlsafe()
    course = await asyncio.to_thread(exam.enrol, names, password)
    everyone = [Student(site.url, n, password, ("ar", "en")[i % 2]) for i, n in enumerate(names)]
    students, address = everyone[:size], await asyncio.to_thread(exam.set_exam, course, tries)
    for early in everyone[size:]:  # so that no import is timed
        await early.sit(address)

    met = [await sitting("logging in", site, students, address, seconds)]

    async def again(title: str, sitters: list[Student], pace: float) -> None:
        address = await asyncio.to_thread(exam.set_exam, course, tries)
        met.append(await sitting(title, site, sitters, address, len(sitters) / pace))

    inside = [student for student in students if student.logged_in] or everyone[size:]
    await again("already logged in", inside, size / seconds)
    # The size of the tables shows only at a pace at which nobody queues.
    await again("at a gentle pace", inside[:GENTLE_STUDENTS], GENTLE_PACE)
    await asyncio.to_thread(exam.multiply, 10)
    await again("with ten times the submissions", inside[:GENTLE_STUDENTS], GENTLE_PACE)
    met.append(await throughput(site, inside, FLOOD_SECONDS))
    return all(met)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.load", description=__doc__)
    parser.add_argument("--shape", choices=SHAPES, help="default: one after the other")
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--seconds", type=float, default=60, help="over which they arrive")
    parser.add_argument("--processes", type=int, default=2, help="that serve")
    parser.add_argument("--tries", type=int, help="a limit that nobody reaches, such as 1000")
    options = parser.parse_args()
    if options.students < 3 or options.seconds <= 0 or options.processes < 1:
        parser.error("it takes at least three students, some seconds and one process")
    if options.shape is None:  # a process can set Django up only once
        command = [sys.executable, "-m", "benchmarks.load", *sys.argv[1:], "--shape"]
        return max(abs(subprocess.call([*command, shape])) for shape in SHAPES)
    print(f"== {options.shape} ==", flush=True)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the site is cleared away
    with running(options.shape, options.processes) as site:
        django.setup()
        met = asyncio.run(measure(site, options.students, options.seconds, options.tries))
        return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
