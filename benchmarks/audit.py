"""The CPU time and peak memory of an audit, from the built-in problems to the heaviest."""

import sys
import threading
import time
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import psutil

from exercises.library import load, slugs
from grading.auditing.isolated import MAX_MEGABYTES, MAX_SECONDS, isolated_report
from grading.auditing.report import Report
from hydraulics.problems import Given, Mistake, Node, Pipe, Problem, Pump, Step
from hydraulics.problems.checks.faults import MAX_ROWS
from hydraulics.problems.checks.review import review
from hydraulics.text import Text

_WORDS = Text("Words", "كلمات")


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    report: Report


def long_problem() -> Problem:
    """The most steps and mistakes, every step asked, and few enough variants to count them all."""
    steps = [Step("s0", _WORDS, "H*L/(L + 100)", "m", role="asked")]
    steps += [
        Step(f"s{i}", _WORDS, f"s{i - 1}/2 + H/3", "m", role="asked")
        for i in range(1, MAX_ROWS["steps"])
    ]
    return Problem(
        slug="long",
        title=_WORDS,
        statement=Text("{H=}, {L=}", ""),
        givens=(
            Given("H", _WORDS, "m", low=20, high=79, step=1),
            Given("L", _WORDS, "m", low=400, high=1390, step=10),
        ),
        steps=tuple(steps),
        mistakes=tuple(
            Mistake(f"slip-{i}", _WORDS, ((f"s{i}", f"{i + 2}*H"),))
            for i in range(MAX_ROWS["mistakes"])
        ),
    )


def network_problem(level: str) -> Problem:
    """The long problem with the largest looped system, whose upper tank is at this level."""
    count = MAX_ROWS["pipes"] // 2
    names = ["A", *(f"J{i}" for i in range(count - 1)), "B"]
    ends = [(i, i + 1) for i in range(count)] + [(i, i + 2) for i in range(count - 1)] + [(0, 3)]
    pumps = range(MAX_ROWS["pumps"])
    problem = long_problem()
    flow = Step("Q", _WORDS, "flow(0)", "m3/s", role="asked", signed=True, floor="0.005")
    return replace(
        problem,
        steps=(*problem.steps[:-1], flow),
        nodes=(
            Node("A", "tank", level),
            *(Node(name) for name in names[1:-1]),
            Node("B", "tank", "0"),
            *(Node(f"S{i}", "tank", "0") for i in pumps),
        ),
        pipes=tuple(
            Pipe(str(i), names[a], names[b], "L", "0.3", "0.0002", "roughness")
            for i, (a, b) in enumerate(ends)
        ),
        pumps=tuple(Pump(f"P{i}", f"S{i}", f"J{2 * i}", "120", c="-900000") for i in pumps),
    )


def measured(problem: Problem) -> Cost:
    """As the server runs it. The child is looked at every few milliseconds."""
    seconds = peak = 0.0
    done = threading.Event()

    def watch() -> None:
        nonlocal seconds, peak
        while not done.wait(0.005):
            for child in psutil.Process().children(recursive=True):
                with suppress(psutil.Error):
                    peak = max(peak, child.memory_info().rss)
                    seconds = max(seconds, sum(child.cpu_times()[:2]))

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        found = isolated_report(problem)
    finally:
        done.set()
        watcher.join()
    return Cost(seconds, peak / 1e6, found)


def _review_seconds(problem: Problem) -> float:
    review(problem)
    start = time.process_time()
    for _ in range(20):
        review(problem)
    return (time.process_time() - start) / 20


def main() -> int:
    built_in = [measured(load(slug)) for slug in slugs()]
    costs = {
        "built-in, the slowest": max(built_in, key=lambda cost: cost.seconds),
        "built-in, the largest": max(built_in, key=lambda cost: cost.megabytes),
        "80 steps, 15 mistakes": measured(long_problem()),
        "and 40 pipes sized by givens": measured(network_problem("H")),
        "and 40 pipes sized by a step": measured(network_problem("s0")),
    }
    print(f"{'problem':<30}{'CPU s':>7}{'MB':>6}  verdict")
    for name, (seconds, megabytes, found) in costs.items():
        verdict = "sound" if found.sound else found.faults[0].message.en.partition(". ")[0]
        print(f"{name:<30}{seconds:>7.1f}{megabytes:>6.0f}  {verdict}")
    slowest = max(_review_seconds(load(slug)) for slug in slugs())
    print(f"review of a built-in problem, the slowest: {1000 * slowest:.1f} ms")
    print(f"limits: {MAX_SECONDS} s, {MAX_MEGABYTES} MB")
    within = all(c.seconds <= MAX_SECONDS and c.megabytes <= MAX_MEGABYTES for c in costs.values())
    return 0 if within else 1


if __name__ == "__main__":
    sys.exit(main())
