"""Drawing givens, at random or every combination, and keeping those that pass the audit."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

import numpy as np

from hydraulics.friction import Array
from hydraulics.problems.definition import Given, Problem
from hydraulics.problems.formulas import Value
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.variants import fairness
from hydraulics.problems.variants.fairness import Columns
from hydraulics.text import InputError, Text
from hydraulics.units import unit

MAX_COUNT = 100_000

# The search ends after this many draws in a row have brought nothing new.
_PATIENCE = 30_000
# The costly tests hold steps² × mistakes numbers for each draw; this many at once stay in cache.
_CELLS = 120_000
_FIRST = 12

_COUNT = Text("Ask for 1 to {most} variants.", "اطلب عددًا من النسخ بين 1 و{most}.")
_TOO_FEW = Text(
    "Only {found} distinct variants of “{slug}” pass the audit; {count} were asked for.",
    "عدد النسخ المختلفة التي تجتاز التدقيق من «{slug}» هو {found} فقط، والمطلوب {count}.",
)


def survivors(
    problem: Problem, columns: Columns, size: int, failures: Counter[Text] | None = None
) -> Iterator[dict[str, float]]:
    """The draws that pass the audit, lazily. `failures` counts the first reason of the rest."""

    def passing(tests: Iterable[tuple[Text, Value]], count: int) -> Value:
        alive = np.ones(count, dtype=bool)
        for reason, passes in tests:
            if failures is not None and (lost := int((alive & ~passes).sum())):
                failures[reason] += lost
            alive &= passes
        return np.flatnonzero(alive)

    possible = passing(fairness.meets_conditions(problem, columns), size)
    cells = (len(problem.mistakes) + 1) * len(problem.steps) * (2 * len(problem.steps) + 1)
    chunk = min(max(_CELLS // cells, 4), 256)
    # A student needs only one, so a few are tried first.
    for start, end in pairwise((0, *range(_FIRST, len(possible), chunk), len(possible))):
        if not len(rows := possible[start:end]):
            return
        part = {name: column[rows] for name, column in columns.items()}
        for row in passing(fairness.marks_fairly(problem, part, len(rows)), len(rows)):
            yield {name: float(f"{column[row]:.12g}") for name, column in part.items()}


def draw(problem: Problem, count: int, seed: int) -> list[dict[str, float]]:
    """`count` distinct audited sets of givens. A longer list from the same seed begins the same."""
    if not 1 <= count <= MAX_COUNT:
        raise InputError(_COUNT.format(most=MAX_COUNT))
    generator = np.random.default_rng([abs(seed), int(seed < 0)])
    found: dict[tuple[float, ...], dict[str, float]] = {}
    size, fruitless = 256, 0
    while fruitless < _PATIENCE:
        fruitless += size
        for given in survivors(problem, sample(problem, generator, size), size):
            if found.setdefault(tuple(given.values()), given) is given:
                fruitless = 0
                if len(found) == count:
                    return list(found.values())
        size = min(2 * size, 4096)
    raise InputError(_TOO_FEW.format(found=len(found), slug=problem.slug, count=count))


def combinations(problem: Problem) -> int:
    return math.prod(_choices(given) for given in problem.givens)


def sample(problem: Problem, generator: np.random.Generator, size: int) -> dict[str, Array]:
    """Plain random givens. A value that is listed twice is drawn twice as often."""
    return _columns(problem, size, lambda choices: generator.integers(choices, size=size))


def every(problem: Problem) -> dict[str, Array]:
    rest = np.arange(combinations(problem))

    def next_digit(choices: int) -> Value:
        nonlocal rest
        rest, picks = np.divmod(rest, choices)
        return picks

    return _columns(problem, len(rest), next_digit)


def _choices(given: Given) -> int:
    if given.formula:
        return 1
    if given.values:
        return len(given.values)
    return math.floor(((given.high or 0) - (given.low or 0)) / (given.step or 1) + 1e-9) + 1


def _columns(problem: Problem, size: int, pick: Callable[[int], Value]) -> dict[str, Array]:
    """`pick(n)` says which of a given's n values each row takes."""
    columns: dict[str, Array] = {}
    for given in problem.givens:
        if given.formula:
            columns[given.name] = parse(given.formula).evaluate(columns) + np.zeros(size)
            continue
        picks = pick(_choices(given))
        if given.values:
            shown = np.array(given.values)[picks]
        else:
            shown = ((given.low or 0.0) + picks * (given.step or 0.0)).round(14)
        columns[given.name] = shown * unit(given.unit).factor
    return columns
