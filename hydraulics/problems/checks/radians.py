"""Formulas that seem to be written for degrees, rpm or °C, which no check of dimensions sees."""

import ast
import math
from collections.abc import Iterator

import numpy as np

from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.definition import Problem
from hydraulics.problems.entries import Entry
from hydraulics.problems.formulas import Values
from hydraulics.problems.formulas.parser import Formula, parse
from hydraulics.problems.schema import all_entries
from hydraulics.text import InputError, Text
from hydraulics.units import unit

_TURN = 2.001 * math.pi
_COLD = 200  # K: no liquid of a hydraulics course is colder

_DEGREES = Text(
    "An angle here is more than a whole turn. Formulas work in radians: give an angle the unit "
    "deg, and write a number of degrees as 30°.",
    "هنا زاوية تزيد على دورة كاملة. الصيغ تعمل بالراديان: اجعل وحدة الزاوية deg، واكتب عدد "
    "الدرجات هكذا: \u206630°\u2069.",
)
_CONVERTED = Text(
    "In a formula “{name}” is already in {si}, so it needs no {number}.",
    "قيمة «{name}» في الصيغة بوحدة {si} أصلًا، فلا حاجة إلى العدد {number}.",
)
_BARE = Text(
    "In a formula “{name}” is in {si}, and so is the {number} beside it. Write {meant}.",
    "قيمة «{name}» في الصيغة بوحدة {si}، وكذلك العدد {number} بجانبها. اكتب {meant}.",
)
# By the symbol of a unit: the number that a hand formula converts it with, and its unit in SI.
_CONVERSIONS = {"°": (180, "rad"), "rpm": (60, "rev/s"), "°C": (273, "K")}


def misread_units(problem: Problem, values: Values) -> list[Fault]:
    """Cautions. `values` are arrays of the givens and, where they can be had, the steps."""
    units = {name: unit(each.unit).symbol for name, each in problem.quantities.items()}
    found = []
    for section, index, field, text in all_entries(problem):
        if field.entry is Entry.FORMULA and text and section in ("givens", "steps", "conditions"):
            try:
                formula = parse(text)
            except InputError:  # the `equals` of a choice
                continue
            owner = getattr(getattr(problem, section)[index], "name", "")
            doubts = (*_converted(formula, units, owner), *_beyond_a_turn(formula, values))
            found += [Fault(section, index, field.name, doubt) for doubt in doubts[:1]]
    return found


def _converted(formula: Formula, units: dict[str, str], owner: str) -> Iterator[Text]:
    named = {units[n]: n for n in (owner, *formula.names) if units.get(n) in _CONVERSIONS}
    for node in _outside_literals(formula.tree) if named else ():
        match node:
            case ast.Compare(left=left, comparators=rest):
                yield from _bare([left, *rest], units)
            case ast.Call(func=ast.Name(id="interp"), args=[at, *table]):
                yield from _bare([at, *table[::2]], units)
            case ast.BinOp(left=left, op=op, right=right):
                adds = isinstance(op, ast.Add | ast.Sub)
                numbers = {int(side) for side in map(_number, (left, right)) if side}
                for symbol, name in named.items():
                    number, si = _CONVERSIONS[symbol]
                    if number in numbers and adds == (symbol == "°C"):
                        yield _CONVERTED.format(name=name, si=si, number=number)
                yield from _bare([left, right], units, ("°",)) if adds else ()


def _outside_literals(node: ast.AST) -> Iterator[ast.AST]:
    if not (isinstance(node, ast.Call) and ast.unparse(node.func).startswith("_")):
        yield node
        for child in ast.iter_child_nodes(node):
            yield from _outside_literals(child)


def _number(node: ast.expr) -> float:
    return float(ast.literal_eval(node)) if isinstance(node, ast.Constant) else 0.0


def _bare(
    alike: list[ast.expr], units: dict[str, str], symbols: tuple[str, ...] = ("°", "°C", "°F")
) -> Iterator[Text]:
    """Where a name stands beside a number that could only be in the name's own unit."""
    for name in (each.id for each in alike if isinstance(each, ast.Name)):
        if (symbol := units.get(name, "")) in symbols:
            for number in filter(None, map(_number, alike)):
                if number > _TURN if symbol == "°" else number < _COLD:
                    si, typed = "rad" if symbol == "°" else "K", f"{number:g}"
                    yield _BARE.format(name=name, si=si, number=typed, meant=typed + symbol)


def _beyond_a_turn(formula: Formula, values: Values) -> Iterator[Text]:
    for node in ast.walk(formula.tree) if formula.calls else ():
        match node:
            case ast.Call(func=ast.Name(id="sin" | "cos" | "tan"), args=[angle]):
                inner = formula.inner(angle)
                is_known = inner.names <= values.keys() and not inner.solved
                if is_known and np.any(abs(inner.evaluate(values)) > _TURN):
                    yield _DEGREES
