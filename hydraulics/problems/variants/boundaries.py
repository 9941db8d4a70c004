"""How far a draw lies from the boundary between two options of a choice."""

import ast
from collections.abc import Iterator, Mapping
from functools import lru_cache

import numpy as np

from hydraulics.friction import Array
from hydraulics.problems.definition import Option, Problem, Step
from hydraulics.problems.formulas import Value, Values
from hydraulics.problems.formulas.parser import Formula, parse
from hydraulics.units import unit

MARGIN = 0.05  # of the largest term that a student has to work out
_NOISE = 1e-9


def is_clear(problem: Problem, step: Step, values: Values, reach: Mapping[str, Array]) -> Value:
    """Where every honest working leads to the same option, with room to spare.

    `reach` is how far from each step's value a correct answer to it may lie.
    """
    clear: Value = np.ones(np.shape(values[step.name]), dtype=bool)
    for left, right in _boundaries(step.choices):
        first, second = left.run(values), right.run(values)
        doubt = _NOISE * abs(first)
        for name in reach.keys() & (left.names | right.names):
            nudged = [{**values, name: values[name] + way * reach[name]} for way in (-1, 1)]
            moves = (abs(left.run(v) - right.run(v) - (first - second)) for v in nudged)
            doubt = doubt + np.maximum(*moves)
        for side, other in ((left, right), (right, left)):
            is_sign = not other.names and other.run(values) == 0
            for size in _worked_terms(problem, side, values, opened=is_sign):
                doubt = np.maximum(doubt, MARGIN * size)
        clear = clear & (abs(first - second) > doubt)
    return clear


def _worked_terms(
    problem: Problem, side: Formula, values: Values, *, opened: bool
) -> Iterator[Value]:
    """The size of each, but for givens and bare numbers, which nobody rounds.

    A step whose sign decides, as GM = BM − BG does, is `opened`: its own terms count too.
    """
    match side.tree:
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub(), right=right):
            for term in (left, right):
                yield from _worked_terms(problem, side.inner(term), values, opened=False)
        case ast.Name(id=name) if isinstance(step := problem.quantities.get(name), Step):
            yield abs(values[name] - unit(step.unit).offset)
            if opened:
                yield from _worked_terms(problem, parse(step.formula), values, opened=False)
        case _ if side.names and not side.bare_name:
            yield abs(side.run(values))


@lru_cache(maxsize=512)
def _boundaries(options: tuple[Option, ...]) -> list[tuple[Formula, Formula]]:
    """The two sides of each inequality that decides between them."""
    pairs = {}
    for option in options:
        formula = parse(option.when)
        for left, op, right in _comparisons(formula.tree):
            if not isinstance(op, ast.Eq | ast.NotEq):
                sides = frozenset(map(ast.dump, (left, right)))
                pairs[sides] = formula.inner(left), formula.inner(right)
    return list(pairs.values())


def _comparisons(test: ast.expr) -> Iterator[tuple[ast.expr, ast.cmpop, ast.expr]]:
    match test:
        case ast.BoolOp(values=tests):
            for each in tests:
                yield from _comparisons(each)
        case ast.Compare(left=left, ops=ops, comparators=rest):
            yield from zip((left, *rest), ops, rest, strict=False)
