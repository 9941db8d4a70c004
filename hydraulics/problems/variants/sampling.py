"""The values that givens can take, as columns in SI: some at random, or every combination."""

import math
from collections.abc import Callable

import numpy as np

from hydraulics.friction import Array
from hydraulics.problems.definition import Given, Problem
from hydraulics.problems.formulas.functions import Value
from hydraulics.problems.formulas.parser import parse
from hydraulics.units import unit

__all__ = ["combinations", "every", "sample"]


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
