"""What marking costs beside one pint parse and conversion, and the wait for a new variant.

The things compared take turns, and medians are reported, so that a busy machine slows all alike.
"""

import argparse
import statistics
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import pint

from exercises.library import load, slugs
from grading.marking import mark
from hydraulics.problems import Problem, Variant, draw
from hydraulics.units import unit

MOST_TIMES_PINT = 5
LONGEST_WAIT = 0.020  # seconds, at the 99th percentile


@dataclass(frozen=True)
class Cost:
    """Median seconds."""

    pint: float
    built: float  # marking, with the variant at hand
    whole: float  # building the variant too, as a worker does


def wrong_answers(variant: Variant) -> dict[str, str]:
    """A slip in the working, then a wrong answer: it is followed, and tried on every mistake."""
    steps = variant.problem.steps
    answer = next(step for step in reversed(steps) if step.role == "asked")
    slips = {answer: 1.83}
    if working := [step for step in steps[: steps.index(answer)] if step.role == "working"]:
        slips[working[-1]] = 1.37
    typed = {}
    for step, factor in slips.items():
        shown = unit(step.unit)
        value = factor * variant.reference[step.name] / shown.factor
        typed[step.name] = f"{value:.3g} {shown.symbol}"
    return typed


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def _build_and_mark(problem: Problem, given: Mapping[str, float], typed: Mapping[str, str]) -> None:
    mark(Variant(problem, given), typed)


def marking_cost(problem: Problem, yardstick: Callable[[], object], rounds: int) -> Cost:
    times: list[list[float]] = [[], [], []]
    for given in draw(problem, rounds, 1):
        variant = Variant(problem, given)
        typed = wrong_answers(variant)
        works: tuple[Callable[[], object], ...] = (
            yardstick,
            partial(mark, variant, typed),
            partial(_build_and_mark, problem, given, typed),
        )
        for found, work in zip(times, works, strict=True):
            # Each runs a few times in a row, or pint would be timed with cold processor caches.
            found.extend(_seconds(work) for _ in range(5))
    return Cost(*map(statistics.median, times))


def waits(problems: Sequence[Problem], rounds: int) -> dict[str, list[float]]:
    """Seconds to draw an audited variant and build it, for each seed.

    A seed's time is the median of three passes: an unlucky seed is slow in all of them, and an
    interruption by another program only in one.
    """

    def new_variant(problem: Problem, seed: int) -> Variant:
        return Variant(problem, draw(problem, 1, seed)[0])

    passes = [
        {
            (problem.slug, seed): _seconds(partial(new_variant, problem, seed))
            for seed in range(rounds)
            for problem in problems
        }
        for _ in range(3)
    ]
    return {
        problem.slug: [
            statistics.median(times[problem.slug, seed] for times in passes)
            for seed in range(rounds)
        ]
        for problem in problems
    }


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=200, help="variants of each problem")
    rounds = parser.parse_args(arguments).rounds
    problems = [load(slug) for slug in slugs()]
    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    missed = []

    def yardstick() -> object:
        return registry.Quantity("158 L/s").to("m**3/s")

    print("Reading and marking one wrong answer with one wrong line of working")
    print(f"{'':24}{'pint':>10}{'variant at hand':>20}{'variant built too':>20}")
    for problem in problems:
        cost = marking_cost(problem, yardstick, rounds)
        cells = (f"{t * 1e3:.3f} ms {t / cost.pint:5.1f}×" for t in (cost.built, cost.whole))
        print(f"{problem.slug:24}{cost.pint * 1e3:7.3f} ms", *(c.rjust(19) for c in cells))
        if cost.whole > MOST_TIMES_PINT * cost.pint:
            missed.append(f"{problem.slug} (marking)")

    print(f"\n{'A new audited variant':24}{'median':>10}{'99th percentile':>20}")
    for slug, times in waits(problems, rounds).items():
        slow = statistics.quantiles(times, n=100, method="inclusive")[-1]
        print(f"{slug:24}{statistics.median(times) * 1e3:7.1f} ms{slow * 1e3:17.1f} ms")
        if slow >= LONGEST_WAIT:
            missed.append(f"{slug} (wait)")

    target = f"{MOST_TIMES_PINT} times pint and {LONGEST_WAIT * 1e3:.0f} ms"
    print(f"\nPast {target}: {', '.join(missed)}" if missed else f"\nAll within {target}.")
    return 1 if missed else 0


if __name__ == "__main__":
    raise SystemExit(main())
