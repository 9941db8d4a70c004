"""Drawing givens, at random or every combination, and keeping those that pass the audit."""

import math
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import pairwise

import numpy as np

from hydraulics.friction import Array
from hydraulics.problems import steps
from hydraulics.problems.definition import Given, Problem
from hydraulics.problems.formulas import Value
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.variants import fairness
from hydraulics.problems.variants.fairness import Columns
from hydraulics.problems.variants.progress import Progress, unwatched
from hydraulics.text import InputError, Text
from hydraulics.units import unit

MAX_COUNT = 100_000
COUNTED = 6000  # up to this many combinations of givens, the audit tries every one

# The search ends after this many draws in a row have brought nothing new.
_PATIENCE = 30_000
# The costly tests hold steps² × mistakes numbers for each draw; this many at once stay in cache.
_CELLS = 120_000
_FIRST = 12
_FEWEST = 20  # in a chunk, or numpy spends its time between the rows
_MOST_CELLS = 4_000_000  # bounds the memory, whatever the problem

_COUNT = Text("Ask for 1 to {most} variants.", "اطلب عددًا من النسخ بين 1 و{most}.")
_BY_NOISE = Text(
    "a division by zero or the like is missed only by the computer’s rounding",
    "لا يحول دون القسمة على صفر أو ما يشبهها إلا تقريب الحاسوب",
)
_TOO_FEW = Text(
    "Only {found} distinct variants of “{slug}” pass the audit; {count} were asked for.",
    "عدد النسخ المختلفة التي تجتاز التدقيق من «{slug}» هو {found} فقط، والمطلوب {count}.",
)


def survivors(
    problem: Problem,
    columns: Columns,
    size: int,
    failures: Counter[Text] | None = None,
    progress: Progress = unwatched,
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
    for part, count in chunks(problem, columns, possible, progress):
        stored = as_stored(part)
        tests = [*fairness.marks_fairly(problem, part, count), *_still_whole(problem, part, stored)]
        for row in passing(tests, count):
            yield {name: float(column[row]) for name, column in stored.items()}


def chunks(
    problem: Problem, columns: Columns, rows: Value, progress: Progress = unwatched
) -> Iterator[tuple[Columns, int]]:
    """These rows, as many at a time as the costly tests can hold, and how many that is."""
    cells = steps.cells(problem)
    most = max(_MOST_CELLS // cells, 1)
    size = min(max(_CELLS // cells, _FEWEST), 256, most)
    # A student needs only one, so a few are tried first.
    for start, end in pairwise((0, *range(min(_FIRST, most), len(rows), size), len(rows))):
        if end > start:
            yield {name: column[rows[start:end]] for name, column in columns.items()}, end - start
            progress(end / len(rows))


def as_stored(columns: Columns) -> dict[str, Array]:
    """Without the noise of converting units, as an attempt keeps its givens."""
    return {
        name: np.array([float(f"{value:.12g}") for value in column.tolist()])
        for name, column in columns.items()
    }


def derived(
    problem: Problem, columns: Columns, size: int, held: Collection[str] = ()
) -> dict[str, Array]:
    """These givens, with each that has a formula, and is not held, worked out from the others."""
    found = dict(columns)
    for given in problem.givens:
        if given.formula and given.name not in held:
            found[given.name] = parse(given.formula).evaluate(found) + np.zeros(size)
    return found


def _still_whole(
    problem: Problem, columns: Columns, stored: Columns
) -> Iterator[tuple[Text, Value]]:
    """350 mm less 0.35 m is not quite zero as drawn, but it is once both are stored."""
    if all(np.array_equal(column, stored[name]) for name, column in columns.items()):
        return
    values = steps.exact(problem, stored)
    for step in problem.steps:
        value = values[step.name]
        yield _BY_NOISE, np.isfinite(value) & (step.signed | (value >= 0))
    for given in problem.givens:
        if given.formula:
            yield _BY_NOISE, fairness.has_value(parse(given.formula).evaluate(stored))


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


def extremes(given: Given) -> tuple[float, float]:
    """The least and the greatest value, in SI, of a given that has no formula."""
    low = given.low or 0.0
    shown = given.values or (low, low + (_choices(given) - 1) * (given.step or 0.0))
    to_si = unit(given.unit).to_si
    return to_si(min(shown)), to_si(max(shown))


def sample(problem: Problem, generator: np.random.Generator, size: int) -> dict[str, Array]:
    """Plain random givens. A value that is listed twice is drawn twice as often."""
    return _columns(problem, size, lambda choices: generator.integers(choices, size=size))


def sample_ends(problem: Problem, generator: np.random.Generator, size: int) -> dict[str, Array]:
    """Random givens that often take their first or last value, where formulas tend to fail."""

    def pick(choices: int) -> Value:
        anywhere, end = generator.integers(choices, size=size), generator.integers(2, size=size)
        return np.where(generator.random(size) < 0.5, anywhere, end * (choices - 1))

    return _columns(problem, size, pick)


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
        columns[given.name] = unit(given.unit).to_si(shown)
    return columns
