"""Run the hand solution: exactly, with roundings, with mistakes, or from a student's values.

One pass does all of it by broadcasting. Each value has three axes: the method (the right one and
each mistake, or each set of pinned values), the nudge (none, then each step up and down), and the
variant.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from hydraulics.problems.definition import Mistake, Problem, Step
from hydraulics.problems.formula import SOLVER, Values, parse
from hydraulics.problems.network import Network
from hydraulics.problems.vocabulary import Value
from hydraulics.units import unit

Array = NDArray[np.float64]

CONSTANTS_ALLOWANCE = 0.01  # for 0.0826, 9.8 and 3.14

# Half a unit in the third figure, or in the third decimal where that is coarser, but never
# coarser than two figures: looked up by the decade that a value falls in.
_DECADES = 10.0 ** np.arange(-30, 31)
_ROUNDING = np.concatenate([[0.0], np.clip(0.0005, _DECADES / 200, _DECADES / 20)])


@dataclass(frozen=True)
class Run:
    """Each step's value and the half-width of its band, indexed [step, method, variant]."""

    value: Array
    band: Array
    steady: NDArray[np.bool_]  # no rounding leaves the step without a value


def exact(problem: Problem, given: Values) -> dict[str, Value]:
    """The givens, every step's unrounded value, and the solver for what else is asked of them."""
    values = {**given, SOLVER: Network(problem)}
    with np.errstate(all="ignore"):
        for step in problem.steps:
            values[step.name] = parse(step.formula).run(values)
    return values


def with_mistakes(problem: Problem, given: Values, variants: int) -> Run:
    """Method 0 is the right one, and method i + 1 makes mistake i."""
    return _run(problem, given, (len(problem.mistakes) + 1, variants), problem.mistakes, {})


def followed(problem: Problem, given: Values, pins: Sequence[Mapping[str, float]]) -> Run:
    """What each step comes to from the earlier values in each set of pins, for one variant."""
    columns = {
        name: (
            np.array([name in pinned for pinned in pins]).reshape(-1, 1, 1),
            np.array([pinned.get(name, 0.0) for pinned in pins]).reshape(-1, 1, 1),
        )
        for name in {name for pinned in pins for name in pinned}
    }
    return _run(problem, given, (len(pins), 1), (), columns)


@lru_cache(maxsize=128)
def _nudges(steps: int) -> Array:
    """For each step, +1 and -1 in its own two rows and 0 in the rest."""
    signs = np.zeros((steps, 2 * steps + 1, 1))
    for i in range(steps):
        signs[i, 2 * i + 1], signs[i, 2 * i + 2] = 1, -1
    return signs


def _run(
    problem: Problem,
    given: Values,
    shape: tuple[int, int],
    mistakes: Sequence[Mistake],
    pins: Mapping[str, tuple[Value, Value]],
) -> Run:
    steps = problem.steps
    signs = _nudges(len(steps))
    results = np.empty((len(steps), shape[0], signs.shape[1], shape[1]))
    values = {**given, SOLVER: Network(problem)}
    swaps: dict[str, list[tuple[int, str]]] = {}
    for method, mistake in enumerate(mistakes, start=1):
        for name, formula in mistake.formulas:
            swaps.setdefault(name, []).append((method, formula))

    with np.errstate(all="ignore"):
        for step, result, sign in zip(steps, results, signs, strict=True):
            result[...] = parse(step.formula).run(values)
            for method, formula in swaps.get(step.name, ()):
                wrong = parse(formula).run(values)
                result[method] = wrong[method % len(wrong)] if wrong.ndim == 3 else wrong
            size = np.abs(result[:, :1])
            rounding = _ROUNDING[_DECADES.searchsorted(size, side="right")]
            if step.spread:
                rounding += size * (step.spread / 100)
            result += sign * rounding
            values[step.name] = result
            if step.name in pins:
                # A student may write a rounded value and go on with the calculator's.
                pinned, own = pins[step.name]
                slack = _ROUNDING[_DECADES.searchsorted(np.abs(own), side="right")]
                values[step.name] = np.where(pinned, own + sign * slack, result)

        value = results[:, :, 0]
        effects = results[:, :, 1:] - results[:, :, :1]
        np.abs(effects, out=effects)
        finite = np.isfinite(effects)
        steady = np.ones(value.shape, dtype=bool)
        if not finite.all():
            effects[~finite] = 0
            finite.all(axis=2, out=steady)
        band = np.maximum(effects[:, :, ::2], effects[:, :, 1::2]).sum(axis=2)
        band += CONSTANTS_ALLOWANCE * np.abs(value)
        if any(step.floor or has_plain_tolerance(step) for step in steps):
            _apply_authors_limits(steps, given, value, band)
    return Run(value, band, steady)


def has_plain_tolerance(step: Step) -> bool:
    return step.relative_tolerance is not None or step.absolute_tolerance is not None


def _apply_authors_limits(steps: Sequence[Step], given: Values, value: Array, band: Array) -> None:
    values = {**given, **{step.name: row for step, row in zip(steps, value, strict=True)}}
    # The points of a line share one floor, which is worked out once.
    floors = {text: parse(text).run(values) for text in {step.floor for step in steps} if text}
    for step, row in zip(steps, band, strict=True):
        if has_plain_tolerance(step):
            row[...] = np.maximum(
                np.abs(values[step.name]) * (step.relative_tolerance or 0) / 100,
                (step.absolute_tolerance or 0) * unit(step.unit).factor,
            )
        if step.floor:
            np.fmax(row, floors[step.floor], out=row)
