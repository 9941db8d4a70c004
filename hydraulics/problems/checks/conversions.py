"""Formulas that seem to be written for degrees, rpm, °C or feet, though their dimensions hold."""

import ast
import math
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice, product

import numpy as np

from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.definition import Problem
from hydraulics.problems.entries import Entry
from hydraulics.problems.formulas import Values
from hydraulics.problems.formulas.literals import measurement_in
from hydraulics.problems.formulas.parser import Formula, parse
from hydraulics.problems.schema import all_entries
from hydraulics.problems.solutions.customary import is_set_in_feet
from hydraulics.text import InputError, Text
from hydraulics.units import Unit, unit
from hydraulics.units.systems import is_customary

_TURN = 2.001 * math.pi
_CORNER = 0.02  # of a table's reach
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
_TABLE_IN_SI = Text(
    "Only the very start of this table is ever read. Its bare numbers are in SI: if they are not "
    "meant to be, write each with its unit, as 20[L/s].",
    "لا يُقرأ من هذا الجدول إلا أوله. أعداده المجردة بالوحدات الدولية، فإن قصدت غيرها فاكتب كل عدد "
    "مع وحدته هكذا: \u206620[L/s]\u2069.",
)
_KELVIN = Text(
    "In a formula “{name}” is in kelvin. For a law that is written in °C, write {meant}.",
    "قيمة «{name}» في الصيغة بالكلفن. فإن كان القانون بالدرجات المئوية فاكتب {meant}.",
)
_TURNS = Text(
    "In a formula a speed of rotation is in rev/s, and an angular velocity in rad/s, so one is "
    "2*pi times the other.",
    "سرعة الدوران في الصيغة بالدورة في الثانية، والسرعة الزاوية بالراديان في الثانية، فبينهما "
    "العامل \u20662*pi\u2069.",
)
_US_CONSTANT = Text(
    "{number} is this law’s constant for feet, but formulas work in SI. Write {metric}: the "
    "solution will still print it for feet.",
    "العدد {number} ثابت هذا القانون بالأقدام، والصيغ تعمل بالوحدات الدولية. اكتب {metric}، "
    "وسيظهر في الحل ثابت الأقدام.",
)
# Of Manning's law and Hazen-Williams's, in their usual forms: the constant for feet, and for SI.
_FOR_FEET = {
    (1.485, 1.49): "1",
    (4.72, 4.73): "10.67",
    (1.318, 1.32): "0.849",
    (0.432, 0.432): "0.278",
}
# By the symbol of a unit: the number that a hand formula converts it with, and its unit in SI.
_CONVERSIONS = {"°": (180, "rad"), "rpm": (60, "rev/s"), "°C": (273, "K")}


def misread_units(problem: Problem, values: Values) -> tuple[list[Fault], list[Fault]]:
    """Faults, and cautions. `values` are arrays of the givens and, if they have any, the steps."""
    units = {name: unit(each.unit) for name, each in problem.quantities.items()}
    symbols = {name: each.symbol for name, each in units.items()}
    in_feet = not problem.plain and is_set_in_feet(problem)
    faults: list[Fault] = []
    cautions: list[Fault] = []
    for section, index, field, text in all_entries(problem):
        if field.entry is Entry.FORMULA and text and section in ("givens", "steps", "conditions"):
            try:
                formula = parse(text)
            except InputError:  # the `equals` of a choice
                continue
            owner = getattr(getattr(problem, section)[index], "name", "")
            doubts = chain(
                _converted(formula, symbols, owner),
                _beyond_a_turn(formula, values),
                _in_a_corner(formula, values, owner),
                _empirical_in_degrees(formula, symbols),
                _turns_for_radians(formula, units, owner) if field.name == "formula" else (),
            )
            place = partial(Fault, section, index, field.name)
            cautions += map(place, islice(doubts, 1))
            faults += map(place, islice(_of_the_us_books(formula, units), in_feet))
    return faults, cautions


def _of_the_us_books(formula: Formula, units: dict[str, Unit]) -> Iterator[Text]:
    """An empirical law with its constant for feet, unless its coefficient is in feet too."""
    own = [units[name] for name in formula.names]
    if any(is_customary(each) and each.dimension[0] % 1 for each in own):
        return
    for node in _outside_literals(formula.tree):
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
            for number, ((low, high), metric) in product(
                map(_number, (node.left, node.right)), _FOR_FEET.items()
            ):
                if low <= number <= high:
                    yield _US_CONSTANT.format(number=f"{number:g}", metric=metric)


def _in_a_corner(formula: Formula, values: Values, owner: str) -> Iterator[Text]:
    """A table of bare numbers that is only ever read at its very start was copied in L/s or mm."""
    unknowns = {}
    match formula.tree:
        case ast.Call(func=ast.Name(id="root"), args=[ast.Name(id=unknown), *_]):
            unknowns[unknown] = owner
    known = {*formula.names, *unknowns}  # and not the variable of an integral
    for node in ast.walk(formula.tree) if formula.calls["interp"] else ():
        match node:
            case ast.Call(func=ast.Name(id="interp"), args=[ast.Name(id=name), *table]) if (
                name in known
            ):
                at = np.atleast_1d(values.get(unknowns.get(name, name), np.nan))
                at = abs(at[np.isfinite(at)])
                if len(at) and at.max() < _CORNER * max(map(_number, table[::2])):
                    yield _TABLE_IN_SI


def _empirical_in_degrees(formula: Formula, units: dict[str, str]) -> Iterator[Text]:
    """A small coefficient or a power, as in 1 + 0.0337 T + 0.00022 T², is for °C. 287 T is not."""
    for node in _outside_literals(formula.tree):
        match node:
            case (
                ast.BinOp(left=ast.Name(id=name), op=ast.Mult() | ast.Pow(), right=number)
                | ast.BinOp(left=number, op=ast.Mult(), right=ast.Name(id=name))
            ) if units.get(name) in ("°C", "°F") and 0 < _number(number) < 10:
                yield _KELVIN.format(name=name, meant=f"({name} - 0°C)")


def _turns_for_radians(formula: Formula, units: dict[str, Unit], owner: str) -> Iterator[Text]:
    turning = {"rotation", "angular velocity"}
    if owner in units and units[owner].sort in turning:
        others = {units[name].sort for name in formula.names} & turning - {units[owner].sort}
        has_tau = any(
            getattr(node, "id", "") == "pi" or round(_number(node), 1) in (3.1, 6.3)
            for node in ast.walk(formula.tree)
        )
        if others and not has_tau:
            yield _TURNS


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
    if not measurement_in(node):
        yield node
        for child in ast.iter_child_nodes(node):
            yield from _outside_literals(child)


def _number(node: ast.AST) -> float:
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
