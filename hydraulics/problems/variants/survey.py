"""What an author reads before publishing: how many variants there are, and what they are like."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from hydraulics.friction import Array
from hydraulics.problems import steps
from hydraulics.problems.definition import Problem, Step
from hydraulics.problems.formulas import Value
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.variants import draws, fairness
from hydraulics.problems.variants.audit import DRAWS, Audit, audit
from hydraulics.problems.variants.draws import survivors
from hydraulics.problems.variants.fairness import Columns
from hydraulics.text import InputError

COUNTED = 6000  # up to this many combinations of givens, every one is tried
BINS = 16
_STUDIED = 384  # draws on which bands and mistakes are measured
_CHUNK = 48
_Z = 1.96


@dataclass(frozen=True)
class Count:
    """Distinct variants that pass. Unless exact, `low` to `high` is a 95% interval."""

    combinations: int
    exact: bool
    likely: float
    low: float
    high: float


@dataclass(frozen=True)
class Answers:
    """One asked step over the surviving draws, in SI."""

    step: Step
    low: float
    high: float
    bins: tuple[int, ...]  # of equal width, from `low` to `high`
    bands: tuple[float, ...]  # half-widths: the narrowest, the median and the widest
    shares: tuple[float, ...]  # the same over the answer; empty if that may be zero


@dataclass(frozen=True)
class Survey:
    audit: Audit
    count: Count | None = None
    answers: tuple[Answers, ...] = ()
    # A mistake, and its share of the otherwise possible draws in which it could pass as right.
    hidden: tuple[tuple[str, float], ...] = ()
    # Two mistakes, and the share of variants in which their bands overlap in every asked step.
    alike: tuple[tuple[str, str, float], ...] = ()


def survey(problem: Problem) -> Survey:
    """For a problem with no faults. The same problem always gets the same survey."""
    report = audit(problem)
    try:
        found = Survey(report, _count(problem, report), hidden=tuple(_hidden(problem)))
    except InputError:
        return Survey(report)  # the system cannot be built, as the audit says
    if not report.kept:
        return found
    columns = {g.name: np.array([given[g.name] for given in report.kept]) for g in problem.givens}
    size = min(report.survivors, _STUDIED)
    runs = [steps.with_mistakes(problem, *chunk) for chunk in _chunks(columns, np.arange(size))]
    value = np.concatenate([run.value for run in runs], axis=2)
    band = np.concatenate([run.band for run in runs], axis=2)
    exact = steps.exact(problem, columns)
    answers = tuple(
        _answers(step, exact[step.name] + np.zeros(report.survivors), band[i, 0])
        for i, step in enumerate(problem.steps)
        if step.is_asked
    )
    studied = steps.exact(problem, {name: column[:size] for name, column in columns.items()})
    return replace(found, answers=answers, alike=tuple(_alike(problem, studied, value, band)))


def _chunks(columns: Columns, rows: Value) -> Iterator[tuple[Columns, int]]:
    for start in range(0, len(rows), _CHUNK):
        part = rows[start : start + _CHUNK]
        yield {name: column[part] for name, column in columns.items()}, len(part)


def _count(problem: Problem, report: Audit) -> Count:
    # A value that is listed twice is drawn twice as often, but makes no more variants.
    givens = tuple(replace(g, values=tuple(dict.fromkeys(g.values))) for g in problem.givens)
    even = replace(problem, givens=givens)
    total = draws.combinations(even)
    if total <= COUNTED:
        passed = sum(1 for _ in survivors(problem, draws.every(even), total))
        return Count(total, True, passed, passed, passed)
    passed = report.survivors
    if even != problem:
        columns = draws.sample(even, np.random.default_rng(0), DRAWS)
        passed = sum(1 for _ in survivors(problem, columns, DRAWS))
    # Wilson's interval, which holds for shares near 0 and 1 too.
    centre = (passed + _Z**2 / 2) / (DRAWS + _Z**2)
    reach = _Z * math.sqrt(passed * (DRAWS - passed) / DRAWS + _Z**2 / 4) / (DRAWS + _Z**2)
    low, high = centre - reach if passed else 0, min(centre + reach, 1)
    return Count(total, False, total * (passed / DRAWS), total * low, total * high)


def _hidden(problem: Problem) -> Iterator[tuple[str, float]]:
    columns = draws.sample(problem, np.random.default_rng(0), DRAWS)
    possible = np.ones(DRAWS, dtype=bool)
    for _, passes in fairness.meets_conditions(problem, columns):
        possible &= passes
    rows = np.flatnonzero(possible)[:_STUDIED]
    unseen: Counter[str] = Counter()
    for part, size in _chunks(columns, rows):
        tests = fairness.marks_fairly(problem, part, size)  # the mistakes' tests come last
        for mistake, (_, shows) in zip(problem.mistakes[::-1], tests[::-1], strict=False):
            unseen[mistake.name] += int((~shows).sum())
    return ((name, count / len(rows)) for name, count in unseen.most_common() if count)


def _answers(step: Step, values: Array, band: Array) -> Answers:
    def summary(widths: Array) -> tuple[float, ...]:
        return tuple(np.quantile(widths, (0, 0.5, 1)).tolist())

    low, high = float(values.min()), float(values.max())
    varies = not math.isclose(low, high, abs_tol=1e-12)
    bins = np.histogram(values, BINS)[0].tolist() if varies else [len(values)]
    shares = () if step.signed else summary(band / values[: len(band)])
    return Answers(step, low, high, tuple(bins), summary(band), shares)


def _alike(
    problem: Problem, values: Columns, value: Array, band: Array
) -> Iterator[tuple[str, str, float]]:
    asked = [i for i, step in enumerate(problem.steps) if step.is_asked]
    value, band = value[asked], band[asked]
    for (i, first), (j, second) in combinations(enumerate(problem.mistakes, start=1), 2):
        with np.errstate(all="ignore"):
            near = (np.abs(value[:, i] - value[:, j]) <= band[:, i] + band[:, j]).all(axis=0)
        for when in filter(None, (first.when, second.when)):
            near &= parse(when).evaluate(values)
        if near.any():
            yield first.name, second.name, float(near.mean())
