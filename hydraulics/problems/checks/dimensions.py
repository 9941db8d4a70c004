"""Check that each formula of a problem measures what its place calls for.

Mistakes' formulas are left alone: a wrong method is often wrong in its dimensions too.
"""

import ast
import math
from collections.abc import Iterator

from hydraulics.problems import messages as say
from hydraulics.problems.definition import Given, Problem, Step
from hydraulics.problems.formulas.measures import (
    ANY,
    PURE,
    Measure,
    agree,
    has_unit,
    measure,
    of_unit,
    spoken,
)
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import InputError, Text

__all__ = ["mismatches"]

# The section, the row, the field and what is wrong there.
Mismatch = tuple[str, int | None, str, Text]

_SIZES = {
    "nodes": {"level": "m", "demand": "m3/s", "elevation": "m"},
    "pipes": {"length": "m", "diameter": "m", "friction": "", "k_start": "", "k_end": ""},
    "pumps": {"a": "m", "b": "s/m2", "c": "s2/m5"},
}


def mismatches(problem: Problem) -> list[Mismatch]:
    """Formulas and units that cannot be read are passed over: they are faults already."""
    # A working step such as L/D⁵ has no unit to choose, so it may go without one. Where that
    # leads to trouble, the step itself is blamed if it is the simpler explanation.
    lenient = list(_check(problem, unitless_working=True))
    return lenient and min(list(_check(problem, unitless_working=False)), lenient, key=len)


def _check(problem: Problem, *, unitless_working: bool) -> Iterator[Mismatch]:
    names: dict[str, Measure] = {}
    for section in ("givens", "steps"):
        for index, quantity in enumerate(getattr(problem, section)):
            wanted = _declared(quantity, names, unitless_working)
            if message := _complaint(quantity.formula, wanted, names):
                yield section, index, "formula", message
            names.setdefault(quantity.name, wanted)
    for section, row, field, text, wanted in _other_formulas(problem, names):
        if message := _complaint(text, wanted, names):
            yield section, row, field, message


def _declared(quantity: Given | Step, names: dict[str, Measure], unitless_working: bool) -> Measure:
    try:
        if quantity.unit or not quantity.formula:
            return of_unit(quantity.unit)
        found = measure(parse(quantity.formula).tree, names)
    except InputError:
        return ANY
    working = unitless_working and isinstance(quantity, Step) and quantity.role == "working"
    return found if not found.readings or (working and not has_unit(found)) else PURE


def _other_formulas(
    problem: Problem, names: dict[str, Measure]
) -> Iterator[tuple[str, int | None, str, str, Measure]]:
    yield "", None, "viscosity", problem.viscosity, of_unit("m2/s")
    for index, step in enumerate(problem.steps):
        yield "steps", index, "equals", step.equals, names[step.name]
        yield "steps", index, "floor", step.floor, names[step.name]
    for index, condition in enumerate(problem.conditions):
        yield "conditions", index, "formula", condition, ANY
    for index, mistake in enumerate(problem.mistakes):
        yield "mistakes", index, "when", mistake.when, ANY
    for section, sizes in _SIZES.items():
        for index, part in enumerate(getattr(problem, section)):
            for field, symbol in sizes.items():
                rough = field == "friction" and part.law == "roughness"
                yield section, index, field, getattr(part, field), of_unit("m" if rough else symbol)


def _complaint(text: str, wanted: Measure, names: dict[str, Measure]) -> Text | None:
    if not text:
        return None
    try:
        tree = parse(text).tree
    except InputError:
        return None
    try:
        found = measure(tree, names)
    except InputError as error:
        message = error.text
    else:
        if agree(found, wanted):
            return None
        # Of its readings, the nearest is the likeliest: 0.0826 in a resistance is no pure number.
        nearest = min(found.readings, key=lambda powers: math.dist(powers, wanted.readings[0]))
        found = Measure((nearest,))
        message = say.WRONG_DIMENSION.format(found=spoken(found), wanted=spoken(wanted))
        if any(power.denominator > 1 for power in nearest):
            return message.then(say.EMPIRICAL)
    return message.then(say.PLAIN_NUMBER) if _has_plain_factor(tree) else message


def _has_plain_factor(node: ast.AST) -> bool:
    match node:
        case ast.Constant():
            return True
        case ast.BinOp(left=base, op=ast.Pow()):
            return _has_plain_factor(base)
    return any(_has_plain_factor(child) for child in ast.iter_child_nodes(node))
