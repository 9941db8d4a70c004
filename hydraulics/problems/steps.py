"""Run the hand solution: exactly, with roundings, with mistakes, or from a student's values.

One pass does all of it by broadcasting. Each value has three axes: the method (the right one and
each mistake, or each set of pinned values), the nudge (none, then each step up and down), and the
variant.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from hydraulics.friction import Array
from hydraulics.problems.choices import alternative, formula_of
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.definition import Problem, Step
from hydraulics.problems.formulas import SOLVER, Value, Values
from hydraulics.problems.formulas.parser import Formula, parse
from hydraulics.problems.kinds import answer_kind
from hydraulics.units import unit

CONSTANTS_ALLOWANCE = 0.01  # for 0.0826, 9.8 and 3.14

# Half a unit in the third figure, or in the third decimal where that is coarser, but never
# coarser than two figures: looked up by the decade that a value falls in.
_DECADES = 10.0 ** np.arange(-30, 31)
_ROUNDING = np.concatenate([[0.0], np.clip(0.0005, _DECADES / 200, _DECADES / 20)])
# About how many numbers the solver holds for each node, pipe and pump of one system.
_CELLS_PER_PART = 8
_BLOCK_CELLS = 40_000  # bands are found for as many steps at once as stay in the cache


@dataclass(frozen=True)
class Run:
    """Each step's value and the half-width of its band, indexed [step, method, variant]."""

    value: Array
    band: Array
    nudged: Array  # the values under every rounding, indexed [step, method, nudge, variant]

    def is_steady(self, step: int) -> NDArray[np.bool_]:
        """The variants in which no rounding leaves this step of the right method with no value."""
        return np.asarray(np.isfinite(self.nudged[step, 0]).all(axis=0))


def exact(problem: Problem, given: Values) -> dict[str, Value]:
    """The givens, every step's unrounded value, and the solver for what else is asked of them."""
    values = {**given, SOLVER: cross_check_of(problem).solver()}
    with np.errstate(all="ignore"):
        for step in problem.steps:
            values[step.name] = formula_of(step).run(values)
    return values


def with_mistakes(problem: Problem, given: Values, variants: int) -> Run:
    """Method 0 is the right one, and method i + 1 makes mistake i."""
    signs = _signs(problem)
    results = _empty(len(signs), len(problem.mistakes) + 1, signs.shape[1], variants)
    values = {**given, SOLVER: cross_check_of(problem).solver()}
    swaps: dict[str, list[tuple[int, str]]] = {}
    for method, mistake in enumerate(problem.mistakes, start=1):
        for name, formula in mistake.formulas:
            swaps.setdefault(name, []).append((method, formula))

    with np.errstate(all="ignore"):
        for step, result, sign in zip(problem.steps, results, signs, strict=True):
            result[...] = formula_of(step).run(values)
            for method, formula in swaps.get(step.name, ()):
                wrong = alternative(step, formula).run(values)
                result[method] = wrong[method % len(wrong)] if wrong.ndim == 3 else wrong
            _nudge(step, result, sign)
            values[step.name] = result
        return _with_bands(problem.steps, given, results)


def formulas(problem: Problem) -> Iterator[Formula]:
    """All that `with_mistakes` works out."""
    by_name = {step.name: step for step in problem.steps}
    yield from map(formula_of, problem.steps)
    for mistake in problem.mistakes:
        yield from (alternative(by_name[name], text) for name, text in mistake.formulas)


def cells(problem: Problem) -> int:
    """About how many numbers `with_mistakes` holds for each variant."""
    held = len(problem.steps)
    if any(formula.solved for formula in formulas(problem)):
        system = cross_check_of(problem)
        # A system that a step sizes is solved again for every method and every nudge.
        if not {step.name for step in problem.steps}.isdisjoint(system.names()):
            held += _CELLS_PER_PART * sum(len(getattr(problem, each)) for each in system.sections)
    return (len(problem.mistakes) + 1) * (2 * len(problem.steps) + 1) * held


def followed(
    problem: Problem, given: Values, right: Run, pins: Sequence[Mapping[str, float]]
) -> Run:
    """What each step comes to from the earlier values in each set of pins, for one variant.

    A step that no pin reaches is taken from `right`, the same variant's run with its mistakes.
    """
    signs = _signs(problem)
    results = right.nudged[:, :1].repeat(len(pins), axis=1)
    values = {**given, SOLVER: cross_check_of(problem).solver()}
    pinned = {name for own in pins for name in own}
    moved: set[str] = set()
    with np.errstate(all="ignore"):
        for step, result, sign in zip(problem.steps, results, signs, strict=True):
            formula = formula_of(step)
            if moved and (formula.solved or not moved.isdisjoint(formula.names)):
                result[...] = formula.run(values)
                _nudge(step, result, sign)
                moved.add(step.name)
            values[step.name] = result
            if step.name in pinned:
                values[step.name] = _with_own(result, sign, [own.get(step.name) for own in pins])
                moved.add(step.name)
        return _with_bands(problem.steps, given, results)


def _empty(steps: int, methods: int, nudges: int, variants: int) -> Array:
    """The longer of the last two axes lies innermost, since numpy is slow over short rows."""
    if 1 < variants < nudges:
        return np.empty((steps, methods, variants, nudges)).swapaxes(2, 3)
    return np.empty((steps, methods, nudges, variants))


def _signs(problem: Problem) -> Array:
    return _nudges(tuple(answer_kind(step).is_exact for step in problem.steps))


@lru_cache(maxsize=128)
def _nudges(exact: tuple[bool, ...]) -> Array:
    """For each step that is not exact, +1 and -1 in its own two rows and 0 in the rest."""
    signs = np.zeros((len(exact), 2 * len(exact) + 1, 1))
    for i in np.flatnonzero(np.logical_not(exact)):
        signs[i, 2 * i + 1], signs[i, 2 * i + 2] = 1, -1
    return signs


def _rounding(size: Value) -> Value:
    return _ROUNDING[_DECADES.searchsorted(size, side="right")]


def _nudge(step: Step, result: Array, sign: Array) -> None:
    zero = unit(step.unit).offset  # a temperature is rounded as it is written
    size = np.abs(result[:, :1] - zero if zero else result[:, :1])
    rounding = _rounding(size)
    if step.spread:
        rounding += size * (step.spread / 100)
    result += sign * rounding


def _with_own(result: Array, sign: Array, owns: Sequence[float | None]) -> Array:
    """A step's result, with the student's value in its place for the methods that have one."""
    result = result.copy()
    for method, own in enumerate(owns):
        if own is not None:
            # A student may write a rounded value and go on with the calculator's.
            result[method] = own + sign * _rounding(abs(own))
    return result


def _with_bands(steps: Sequence[Step], given: Values, results: Array) -> Run:
    value = results[:, :, 0]
    band = CONSTANTS_ALLOWANCE * np.abs(value)
    block = max(_BLOCK_CELLS // math.prod(results.shape[1:]), 1)
    for start in range(0, len(steps), block):
        end = start + block
        # Rounding a later step moves no earlier one, so its nudges are left out.
        effects = results[start:end, :, 1 : 2 * end + 1] - results[start:end, :, :1]
        np.abs(effects, out=effects)
        effects[~np.isfinite(effects)] = 0
        band[start:end] += np.maximum(effects[:, :, ::2], effects[:, :, 1::2]).sum(axis=2)
    _apply_authors_limits(steps, given, value, band)
    return Run(value, band, results)


def has_plain_tolerance(step: Step) -> bool:
    return step.relative_tolerance is not None or step.absolute_tolerance is not None


def _apply_authors_limits(steps: Sequence[Step], given: Values, value: Array, band: Array) -> None:
    floored: dict[str, list[int]] = {}  # the points of a line share one floor
    for i, step in enumerate(steps):
        if zero := unit(step.unit).offset:
            band[i] -= CONSTANTS_ALLOWANCE * (np.abs(value[i]) - np.abs(value[i] - zero))
        if has_plain_tolerance(step):
            band[i] = np.maximum(
                np.abs(value[i] - zero) * (step.relative_tolerance or 0) / 100,
                (step.absolute_tolerance or 0) * unit(step.unit).factor,
            )
        if step.floor:
            floored.setdefault(step.floor, []).append(i)
    for text, rows in floored.items():
        floor = parse(text)
        used = {step.name: value[i] for i, step in enumerate(steps) if step.name in floor.names}
        band[rows] = np.fmax(band[rows], floor.run({**given, **used}))
