"""What an author reads before publishing: how many variants there are, and what they are like."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from hydraulics.friction import Array
from hydraulics.problems import steps
from hydraulics.problems.definition import Problem, Step
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.variants import draws, fairness
from hydraulics.problems.variants.audit import DRAWS, Audit, audit, columns_of
from hydraulics.problems.variants.draws import COUNTED, chunks, survivors
from hydraulics.problems.variants.fairness import Columns
from hydraulics.problems.variants.options import tallied
from hydraulics.problems.variants.progress import Progress, stages, unwatched
from hydraulics.text import InputError

BINS = 16
_STUDIED = 384  # draws on which bands and mistakes are measured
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
    bins: tuple[int, ...]  # of equal width, from `low` to `high`; for a choice, one an option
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


def survey(problem: Problem, progress: Progress = unwatched) -> Survey:
    """For a problem with no faults. The same problem always gets the same survey."""
    drawn = draws.sample(problem, np.random.default_rng(0), DRAWS)
    try:
        possible = fairness.possible(problem, drawn, DRAWS)
    except InputError:
        possible = np.arange(0)
    # Each stage costs as much as the draws that it puts to the costly tests.
    even, share, studied = _even(problem), len(possible) / DRAWS, possible[:_STUDIED]
    total = draws.combinations(even)
    counted = total if total <= COUNTED else 0 if even == problem else DRAWS
    auditing, counting, hiding, studying = stages(
        progress, len(possible), share * counted, len(studied), len(studied)
    )
    report = audit(problem, progress=auditing)
    try:
        count = _count(problem, report, counting)
        hidden = _hidden(problem, chunks(problem, drawn, studied, hiding), len(studied))
    except InputError:
        return Survey(report)  # the system cannot be built, as the audit says
    if not report.kept:
        return Survey(report, count, hidden=hidden)
    columns, size = columns_of(problem, report.kept), min(report.survivors, _STUDIED)
    value, band = _asked(problem, chunks(problem, columns, np.arange(size), studying), size)
    exact = steps.exact(problem, columns)
    answers = tuple(
        _answers(step, exact[step.name] + np.zeros(report.survivors), band[i, 0])
        for i, step in enumerate(problem.asked)
    )
    first = steps.exact(problem, {name: column[:size] for name, column in columns.items()})
    return Survey(report, count, answers, hidden, tuple(_alike(problem, first, value, band)))


def _even(problem: Problem) -> Problem:
    """A value that is listed twice is drawn twice as often, but makes no more variants."""
    givens = tuple(replace(g, values=tuple(dict.fromkeys(g.values))) for g in problem.givens)
    return replace(problem, givens=givens)


def _asked(
    problem: Problem, parts: Iterable[tuple[Columns, int]], size: int
) -> tuple[Array, Array]:
    """Values and bands, indexed [asked step, method, variant]. No run outlives its chunk."""
    asked = [i for i, step in enumerate(problem.steps) if step.is_asked]
    value, band = np.empty((2, len(asked), len(problem.mistakes) + 1, size))
    done = 0
    for part, count in parts:
        run, rows = steps.with_mistakes(problem, part, count), slice(done, done + count)
        value[:, :, rows], band[:, :, rows] = run.value[asked], run.band[asked]
        done += count
    return value, band


def _count(problem: Problem, report: Audit, progress: Progress) -> Count:
    even = _even(problem)
    total = draws.combinations(even)
    if total <= COUNTED:
        passed = sum(1 for _ in survivors(problem, draws.every(even), total, progress=progress))
        return Count(total, True, passed, passed, passed)
    passed = report.survivors
    if even != problem:
        columns = draws.sample(even, np.random.default_rng(0), DRAWS)
        passed = sum(1 for _ in survivors(problem, columns, DRAWS, progress=progress))
    # Wilson's interval, which holds for shares near 0 and 1 too.
    centre = (passed + _Z**2 / 2) / (DRAWS + _Z**2)
    reach = _Z * math.sqrt(passed * (DRAWS - passed) / DRAWS + _Z**2 / 4) / (DRAWS + _Z**2)
    low, high = centre - reach if passed else 0, min(centre + reach, 1)
    return Count(total, False, total * (passed / DRAWS), total * low, total * high)


def _hidden(
    problem: Problem, parts: Iterable[tuple[Columns, int]], studied: int
) -> tuple[tuple[str, float], ...]:
    unseen: Counter[str] = Counter()
    for part, size in parts:
        tests = fairness.marks_fairly(problem, part, size)  # the mistakes' tests come last
        for mistake, (_, shows) in zip(problem.mistakes[::-1], tests[::-1], strict=False):
            unseen[mistake.name] += int((~shows).sum())
    return tuple((name, count / studied) for name, count in unseen.most_common() if count)


def _answers(step: Step, values: Array, band: Array) -> Answers:
    def summary(widths: Array) -> tuple[float, ...]:
        with np.errstate(invalid="ignore"):  # a band without limit, which the audit refuses
            return tuple(np.quantile(widths, (0, 0.5, 1)).tolist())

    low, high = float(values.min()), float(values.max())
    if step.choices:
        return Answers(step, low, high, tallied(step, values), (), ())
    varies = not math.isclose(low, high, abs_tol=1e-12)
    bins = np.histogram(values, BINS)[0].tolist() if varies else [len(values)]
    shares = summary(band / values[: len(band)]) if low > 0 and not step.signed else ()
    return Answers(step, low, high, tuple(bins), summary(band), shares)


def _alike(
    problem: Problem, values: Columns, value: Array, band: Array
) -> Iterator[tuple[str, str, float]]:
    for (i, first), (j, second) in combinations(enumerate(problem.mistakes, start=1), 2):
        with np.errstate(all="ignore"):
            near = (np.abs(value[:, i] - value[:, j]) <= band[:, i] + band[:, j]).all(axis=0)
        for when in filter(None, (first.when, second.when)):
            near &= parse(when).evaluate(values)
        if near.any():
            yield first.name, second.name, float(near.mean())
