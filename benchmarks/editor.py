"""What does one refresh of the editor's page cost, on each built-in problem?"""

import argparse
import gc
import gzip
import json
import re
import statistics
import sys
import time
from collections.abc import Iterable, Sequence
from html import unescape
from itertools import count, cycle, islice
from typing import TYPE_CHECKING

from django.test import Client

from benchmarks.scratch_site import scratch_site

if TYPE_CHECKING:
    from exercises.models import Template

BUDGET = 150  # ms of CPU
_ids = count()


class _Page:
    """The editor, open on one problem in Arabic, with a wrong trial answer in every box."""

    def __init__(self, client: Client, template: "Template", author: int) -> None:
        assert template.current
        self.client, self.address = client, f"/admin/exercises/template/{template.pk}/change/"
        html = client.get(self.address, headers={"accept-encoding": ""}).text
        self.boxes: dict[str, str] = dict(re.findall(r'name="([\w.-]+)"[^>]* value="(.*?)"', html))
        self.sent = {"page": re.findall('data-page="(.*?)"', html)[0], "author": author}
        self.sent |= {f"answer-{step.name}": "1" for step in template.current.problem.steps}

    def first(self, ending: str) -> str:
        return next(name for name in self.boxes if name.endswith(ending))

    def times(self, box: str, texts: Iterable[str]) -> list[float]:
        """In ms of CPU, from the middleware to the compressed reply. The box is then put back."""
        times, kept = [], unescape(self.boxes[box])
        for text in (*(text.format(kept) for text in texts), kept):
            action = {"id": f"a{next(_ids)}", "verb": "type", "at": box, "value": text}
            sent = self.sent | {"actions": json.dumps([action])}
            start = time.process_time()
            reply = self.client.post(self.address, sent)
            times.append(1000 * (time.process_time() - start))
            if reply.status_code != 200 or b'"held": []' not in gzip.decompress(reply.content):
                raise SystemExit(f"{self.address} did not save {box}.")
        return times[:-1]


def _measure(slugs: Sequence[str], rounds: int) -> float:
    # Models can be imported only once Django is set up.
    from django.contrib.auth.models import User

    from exercises.models import Template

    author = User.objects.create_superuser("author")
    headers = {"host": "localhost", "accept-language": "ar", "accept-encoding": "gzip"}
    client = Client(headers=headers)
    client.force_login(author)
    templates = Template.objects.filter(slug__in=slugs) if slugs else Template.objects.all()
    pages = {template.slug: _Page(client, template, author.pk) for template in templates}
    # As the server does, once it has loaded.
    gc.freeze()
    gc.set_threshold(20_000)

    print("| Problem | A sound edit | A half-typed step | A wrong unit | The slowest |")
    print("|---|---|---|---|---|")
    worst = 0.0
    for slug, page in pages.items():
        # Each sound edit makes a new problem, so its variant is drawn and worked afresh.
        runs = (
            page.times(page.first(".line"), (f"{{}} * 1.{'0' * n}" for n in range(rounds))),
            page.times(page.first(".line"), (f"{{}} * ({n}" for n in range(rounds))),
            page.times(page.first(".unit"), islice(cycle(("kW", "kg", "h", "N")), rounds)),
        )
        figures = (*map(statistics.median, runs), max(map(max, runs)))
        print(f"| {slug} | {' | '.join(f'{each:.0f} ms' for each in figures)} |")
        worst = max(worst, *figures)
    return worst


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("slugs", nargs="*", help="by default, every built-in problem")
    parser.add_argument("--rounds", type=int, default=7)
    options = parser.parse_args(arguments)
    with scratch_site():
        worst = _measure(options.slugs, options.rounds)
    print(f"\nslowest refresh: {worst:.0f} ms, of {BUDGET} allowed")
    return int(worst > BUDGET)


if __name__ == "__main__":
    sys.exit(main())
