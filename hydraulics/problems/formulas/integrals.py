"""`integral`: many definite integrals at once, by the tanh-sinh rule, at a bounded cost.

The rule never touches the ends, so 1/√h may start from zero. scipy's `tanhsinh` takes some
milliseconds for each call, and marking one answer makes several.
"""

import ast
import math
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hydraulics.friction import Array
from hydraulics.problems import messages as say
from hydraulics.problems.formulas import Evaluate, Value, Values
from hydraulics.problems.formulas.interpolation import tables_in, uses
from hydraulics.problems.formulas.measures import (
    ANY,
    Measure,
    Powers,
    alike,
    arithmetic,
    distinct,
    of_unit,
)
from hydraulics.problems.formulas.records import Arguments, Function, Measurer
from hydraulics.problems.notation import Binding
from hydraulics.text import InputError, Text

if TYPE_CHECKING:
    from hydraulics.problems.formulas.mathml import Printer
    from hydraulics.problems.formulas.parser import Formula

MOST_POINTS = 5000  # at which one integral works out its expression
_MOST_CORNERS = 60
_FINENESS = (8, 32, 128)  # points for each unit of the rule's own variable
_REACH = 3.25  # of that variable, where a point is within float64's rounding of the end
_SETTLED = 1e-6  # of the area under |f|: halving the points changes the sum by less
_TOLERABLE = 2e-3  # the same with the finest rule, and for what is left beyond its last points
_AT_THE_END = 1e-12  # of the range
# To estimate the work: operations for each part of the expression, and points of finer rules.
_COST, _REFINEMENT = 4, 200
_CELLS = 200_000  # numbers held at once
# What the variable may measure, where its limits are bare numbers.
_VARIABLES = [of_unit(symbol) for symbol in ("m", "", "s", "m2", "m3", "m/s", "m3/s", "Pa")]

_FORM = Text(
    "Write an integral as {form}, with no root, integral or solved quantity inside it.",
    "اكتب التكامل على الصورة {form}، دون جذر معادلة أو تكامل آخر أو كمية من حل الشبكة داخله.",
).format(form="integral(x, expression, from, to)")


class Integral(Function):
    def compiled(self, formula: "Formula", arguments: Arguments, depth: int) -> Evaluate:
        match arguments:
            case [ast.Name(x), expression, start, end]:
                corners = list(_corners(expression, x))[:_MOST_CORNERS]
                parts = [expression, start, end, *corners]
                function, *places = formula.with_unknown(x, parts, depth, _FORM, needed=False)
            case _:
                raise InputError(_FORM)

        def integral(v: Values) -> Value:
            first, last, *inside = (place(v) for place in places)
            return _integrate(lambda at: function({**v, x: at}), first, last, inside)

        return integral

    def work(self, arguments: Arguments) -> int:
        variable, expression = ast.unparse(arguments[0]), arguments[1]
        pieces = min(len(list(_corners(expression, variable))), _MOST_CORNERS) + 1
        size = sum(isinstance(node, ast.expr) for node in ast.walk(expression))
        return _COST * size * (pieces * len(_rule(_FINENESS[0]).near) + _REFINEMENT)

    def measured(self, arguments: Arguments, measure: Measurer) -> Measure:
        variable, expression, ends = ast.unparse(arguments[0]), arguments[1], arguments[2:]
        limits = alike((measure(end, {}) for end in ends), say.COMPARES_UNLIKE)
        found: list[Powers] = []
        errors = []
        for own in _VARIABLES if limits.bare else [limits]:
            try:
                product = arithmetic(measure(expression, {variable: own}), ast.Mult(), own)
            except InputError as error:
                errors.append(error)
                continue
            if not product.readings:
                return ANY
            found += product.readings
        if not found:
            raise errors[0]
        return Measure(distinct(found))

    def printed(self, arguments: Arguments, printer: "Printer") -> str:
        variable, expression, start, end = arguments
        inner = printer.in_terms_of(variable)
        return (
            f"<mrow><msubsup><mo>∫</mo>{printer(start)}{printer(end)}</msubsup>"
            f'{inner(expression, Binding.PRODUCT)}<mspace width="0.17em"></mspace>'
            f'<mi mathvariant="normal">d</mi>{inner(variable)}</mrow>'
        )


def _corners(expression: ast.expr, x: str) -> Iterator[ast.expr]:
    """Where the expression may bend or jump, since the rule needs it smooth in between."""
    for knots in tables_in(expression, x):
        yield from knots
    for node in ast.walk(expression):
        match node:
            case ast.Compare(left=left, comparators=rest):
                sides = [left, *rest]
            case ast.Call(func=ast.Name(id="min" | "max"), args=sides):
                pass
            case _:
                continue
        if any(isinstance(side, ast.Name) and side.id == x for side in sides):
            yield from (side for side in sides if not uses(side, x))


def _integrate(
    function: Callable[[Value], Value], start: Value, end: Value, at: list[Value]
) -> Value:
    """NaN where it diverges, or cannot be found within the bound."""
    low, high = np.minimum(start, end), np.maximum(start, end)
    shape = np.broadcast_shapes(*map(np.shape, (function((low + high) / 2), low, *at)))
    edges = [np.broadcast_to(np.clip(edge, low, high), shape) for edge in (low, high, *at)]
    rules = [_rule(each) for each in _FINENESS]
    while sum(len(rule.near) for rule in rules) * (len(edges) - 1) > MOST_POINTS:
        rules.pop()
    total = 0 * (high - low) + np.zeros(shape)
    for a, b in pairwise(np.sort(edges, axis=0)):
        if np.any(b > a):
            total += np.where(b > a, _piece(function, a, b, rules), 0.0)
    return (np.sign(end - start) * total)[()]


class _Rule(NamedTuple):
    near: Array  # each point's distance from the nearer end, as a share of the range
    from_end: NDArray[np.bool_]  # whether that is the upper end
    # By rows: its weights; those of the rule with half its points; and what is left at the ends.
    weights: Array


@cache
def _rule(fineness: int) -> _Rule:
    count = round(_REACH * fineness)
    t = np.arange(-count, count + 1) / fineness
    near = 1 / (1 + np.exp(math.pi * np.sinh(abs(t))))
    fine = math.pi * np.cosh(t) * near * (1 - near) / fineness
    coarse = 2 * fine * (np.arange(len(t)) % 2 == count % 2)
    outermost = near == near[near > _AT_THE_END].min()
    return _Rule(near, t > 0, np.array([fine, coarse, near * outermost]))


def _piece(function: Callable[[Value], Value], a: Value, b: Value, rules: list[_Rule]) -> Value:
    found, is_open, before = np.full(np.shape(a), np.nan), b > a, None
    for rule in rules:
        (fine, coarse, _), (area, _, left) = _sums(function, a, b, rule)
        limit = _TOLERABLE if rule is rules[-1] else _SETTLED
        is_open = is_open & np.isfinite(area) & (left <= _TOLERABLE * area)
        settled = is_open & (abs(fine - coarse) <= limit * area)
        if before is not None:  # two sums may agree by chance, but hardly three
            settled &= abs(fine - before) <= 10 * _TOLERABLE * area
        before = fine
        found, is_open = np.where(settled, fine * (b - a), found), is_open & ~settled
        if not np.any(is_open):
            break
    return found


def _sums(function: Callable[[Value], Value], a: Value, b: Value, rule: _Rule) -> Array:
    """Of f and of |f|, by each row of weights."""
    sums, across = np.zeros((2, 3, *np.shape(a))), (-1,) + (1,) * np.ndim(a)
    block = max(_CELLS // max(np.size(a), 1), 1)
    for first in range(0, len(rule.near), block):
        some = slice(first, first + block)
        near, from_end = rule.near[some].reshape(across), rule.from_end[some].reshape(across)
        x = np.where(from_end, b - near * (b - a), a + near * (b - a))
        f = function(x) + np.zeros(x.shape)
        f[(near < _AT_THE_END) & ~np.isfinite(f)] = 0
        for total, values in zip(sums, (f, abs(f)), strict=True):
            total += np.einsum("wp,p...->w...", rule.weights[:, some], values)
    return sums


INTEGRAL = Integral(
    "integral",
    "integral(h, A/(Cd*a*sqrt(2*g*h)), H2, H1)",
    Text(
        "The integral over h, from H2 to H1. It has no value where it diverges.",
        "التكامل بالنسبة إلى h من H2 إلى H1. ولا قيمة له حيث يتباعد.",
    ),
    binding=Binding.PRODUCT,
    costly=True,
)
