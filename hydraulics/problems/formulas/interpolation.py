"""`interp`: a value read from a table, along straight lines between its points."""

import ast
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from hydraulics.problems import messages as say
from hydraulics.problems.formulas import Evaluate, Value
from hydraulics.problems.formulas.measures import ANY, Measure, alike
from hydraulics.problems.formulas.records import Arguments, Function, Measurer, call
from hydraulics.text import InputError, Text

if TYPE_CHECKING:
    from hydraulics.problems.formulas.mathml import Printer
    from hydraulics.problems.formulas.parser import Formula

MOST_POINTS = 30
_EDGE = 1e-9  # of the table's span: an end that is missed only by the computer's rounding

_FORM = Text(
    "Write a table as {form}, with 2 to {most} points.",
    "اكتب الجدول على الصورة {form}، بعدد من النقاط بين 2 و{most}.",
).format(form="interp(x, x1, y1, x2, y2, …)", most=MOST_POINTS)
_ORDER = Text(
    "In {form} the values x1, x2, … must only rise, or only fall. Each is followed by its y.",
    "في {form} يجب أن تكون قيم x متصاعدة كلها أو متنازلة كلها، وأن تلي كلًّا منها قيمة y المقابلة.",
).format(form="interp(x, x1, y1, x2, y2, …)")


class Interpolation(Function):
    def compiled(self, formula: "Formula", arguments: Arguments, depth: int) -> Evaluate:
        if len(arguments) % 2 == 0 or not 2 <= len(arguments) // 2 <= MOST_POINTS:
            raise InputError(_FORM)
        at, *table = (formula.number(each, depth) for each in arguments)
        fixed = [each.value for each in arguments[1::2] if isinstance(each, ast.Constant)]
        if len(fixed) > 1 and not _is_ordered(np.array(fixed, dtype=float)):
            raise InputError(_ORDER)
        return lambda v: _between(at(v), [x(v) for x in table[::2]], [y(v) for y in table[1::2]])

    def measured(self, arguments: Arguments, measure: Measurer) -> Measure:
        """A column of bare numbers measures whatever its place needs."""
        at, *table = (measure(each, {}) for each in arguments)
        alike([at, *table[::2]], say.COMPARES_UNLIKE)
        found = alike(table[1::2], say.CHOOSES_UNLIKE)
        return ANY if found.bare else found

    def printed(self, arguments: Arguments, printer: "Printer") -> str:
        rows = (
            "".join(f"<mtd>{printer(cell)}</mtd>" for cell in arguments[first::2])
            for first in (1, 2)
        )
        table = "<mtable><mtr>{}</mtr><mtr>{}</mtr></mtable>".format(*rows)
        return call(f"<mi>{self.name}</mi>").format(f"{printer(arguments[0])}<mo>;</mo>{table}")

    def worked(self, arguments: Arguments, printer: "Printer") -> ast.expr | None:
        """The straight line between the two points on either side."""
        at, points = arguments[0], list(zip(arguments[1::2], arguments[2::2], strict=True))
        # The line repeats its parts, so a table inside a table would double at each level.
        if any(_is_table(node) for argument in arguments for node in ast.walk(argument)):
            return None
        x = printer.value(at)
        for (x1, y1), (x2, y2) in pairwise(points):
            if (x - printer.value(x1)) * (x - printer.value(x2)) <= 0:
                run = ast.BinOp(_less(at, x1), ast.Div(), _less(x2, x1))
                return ast.BinOp(y1, ast.Add(), ast.BinOp(run, ast.Mult(), _less(y2, y1)))
        return None


def _less(first: ast.expr, second: ast.expr) -> ast.expr:
    return ast.BinOp(first, ast.Sub(), second)


def _is_ordered(knots: Sequence[Value] | Value) -> Value:
    rises = falls = np.True_
    for before, after in pairwise(knots):
        rises, falls = rises & (after > before), falls & (after < before)
    return rises | falls


def _between(x: Value, knots: list[Value], heights: list[Value]) -> Value:
    """NaN outside the table: nothing is known of what lies there."""
    found: Value = np.nan
    edge = _EDGE * (knots[-1] - knots[0])
    for (x1, x2), (y1, y2) in zip(pairwise(knots), pairwise(heights), strict=True):
        inside = (x - x1 + edge) * (x2 + edge - x) >= 0
        found = np.where(inside, y1 + (x - x1) / (x2 - x1) * (y2 - y1), found)
    return np.where(_is_ordered(knots), found, np.nan)[()]


def _is_table(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "id", "") == INTERP.name


def uses(node: ast.expr, name: str) -> bool:
    return any(isinstance(each, ast.Name) and each.id == name for each in ast.walk(node))


def tables_in(expression: ast.expr, unknown: str) -> list[list[ast.expr]]:
    """The x1, x2, … of each table that is read at this unknown."""
    found = []
    for node in ast.walk(expression):
        match node:
            case ast.Call(args=[ast.Name(id=at), _, _, *_] as args) if _is_table(node):
                if at == unknown and not any(uses(knot, unknown) for knot in args[1::2]):
                    found.append(args[1::2])
    return found


INTERP = Interpolation(
    "interp",
    "interp(Q, 0, H0, Q1, H1, Q2, H2)",
    Text(
        "The value at Q, on straight lines through a table’s points. It has none outside them.",
        "القيمة عند Q بالاستيفاء الخطي بين نقاط جدول. ولا قيمة له خارج الجدول.",
    ),
)
