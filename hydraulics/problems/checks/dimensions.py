"""Check that each formula of a problem measures what its place calls for.

Mistakes' formulas are left alone: a wrong method is often wrong in its dimensions too.
"""

import ast
import math
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress

from hydraulics.digits import lowered
from hydraulics.problems import messages as say
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.definition import Given, Problem, Step
from hydraulics.problems.formulas.functions import CONSTANTS, FUNCTIONS
from hydraulics.problems.formulas.measures import (
    ANY,
    PURE,
    Measure,
    Powers,
    agree,
    alike,
    arithmetic,
    has_unit,
    number,
    of_unit,
    spoken,
)
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import InputError, Text
from hydraulics.units import SI_UNITS

# The section, the row, the field and what is wrong there.
Mismatch = tuple[str, int | None, str, Text]


def mismatches(problem: Problem) -> list[Mismatch]:
    """Formulas and units that cannot be read are passed over: they are faults already."""
    # A working step such as L/D⁵ has no unit to choose, so it may go without one. Where that
    # leads to trouble, the step itself is blamed if it is the simpler explanation.
    lenient = list(_check(problem, unitless_working=True))
    return lenient and min(list(_check(problem, unitless_working=False)), lenient, key=len)


def natural_units(
    problem: Problem, open_steps: Collection[int], usual: Mapping[int, str] | None = None
) -> dict[int, str]:
    """The SI unit that each open step's formula measures, whatever unit the step states.

    It is "" for a pure number and where no listed unit fits. A step of which nothing can be said
    is left out. `usual` is the unit that a step's symbol usually has: it chooses among a formula's
    readings, and serves for an empirical law.
    """
    names: dict[str, Measure] = {}
    for given in problem.givens:
        names.setdefault(given.name, _declared(given, names, True))
    units = {}
    for index, step in enumerate(problem.steps):
        if index not in open_steps:
            names.setdefault(step.name, _declared(step, names, True))
        elif powers := _natural(step, names, (usual or {}).get(index)):
            listed = next((each.symbol for key, each in SI_UNITS.items() if key == powers), "")
            units[index] = lowered(listed)
            names.setdefault(step.name, Measure((powers,)))
        else:
            names.setdefault(step.name, ANY)
    return units


def _natural(step: Step, names: Mapping[str, Measure], usual: str | None) -> Powers | None:
    try:
        formula = parse(step.formula)
        found = _measure(formula.tree, names)
    except InputError:
        return None
    if formula.is_test or not formula.names <= names.keys():
        return None
    hints: list[Powers] = []
    with suppress(InputError):
        if not (solved := _measure(parse(step.equals).tree, names)).bare:
            hints += solved.readings if len(solved.readings) == 1 else ()
    with suppress(InputError):
        hints += () if usual is None else of_unit(usual).readings
    for hint in hints:
        if agree(found, Measure((hint,))):
            return hint
    if found.bare:
        return PURE.readings[0]
    plain: tuple[Powers, ...] = ()
    with suppress(InputError):
        plain = _measure(formula.tree, names, telling=True).readings
    # V*D/1e-6 is a Reynolds number sooner than a viscosity.
    likely = sorted(plain or found.readings, key=any)
    return next((powers for powers in likely if powers in SI_UNITS), likely[0] if likely else None)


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
        found = _measure(parse(quantity.formula).tree, names)
    except InputError:
        return ANY
    working = unitless_working and isinstance(quantity, Step) and not quantity.is_asked
    return found if not found.readings or (working and not has_unit(found)) else PURE


def _other_formulas(
    problem: Problem, names: dict[str, Measure]
) -> Iterator[tuple[str, int | None, str, str, Measure]]:
    system = cross_check_of(problem)
    for size in system.sizes("", None):
        yield "", None, size.field, size.formula, of_unit(size.unit)
    for index, step in enumerate(problem.steps):
        yield "steps", index, "equals", step.equals, names[step.name]
        yield "steps", index, "floor", step.floor, names[step.name]
    for index, condition in enumerate(problem.conditions):
        yield "conditions", index, "formula", condition, ANY
    for index, mistake in enumerate(problem.mistakes):
        yield "mistakes", index, "when", mistake.when, ANY
    for section in system.sections:
        for index in range(len(getattr(problem, section))):
            for size in system.sizes(section, index):
                yield section, index, size.field, size.formula, of_unit(size.unit)


def _complaint(text: str, wanted: Measure, names: dict[str, Measure]) -> Text | None:
    if not text:
        return None
    try:
        tree = parse(text).tree
    except InputError:
        return None
    try:
        found = _measure(tree, names)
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


def _measure(node: ast.expr, names: Mapping[str, Measure], telling: bool = False) -> Measure:
    """Raises InputError where unlike things meet. `node` is from a parsed formula.

    With `telling`, a number such as 9.81 is only the constant that it looks like.
    """

    def of(inner: ast.expr, own: Mapping[str, Measure] | None = None) -> Measure:
        return _measure(inner, {**names, **own} if own else names, telling)

    match node:
        case ast.Constant(value=int() | float() as value):
            found = number(float(value))
            # A power of ten may well be a plain factor.
            if telling and found.readings[1:] and math.log10(value) % 1:
                return Measure(found.readings[1:], True, found.value)
            return found
        case ast.Name(id=name):
            return CONSTANTS[name].measure if name in CONSTANTS else names.get(name, ANY)
        case ast.UnaryOp(op=op, operand=operand):
            inner = of(operand)
            if isinstance(op, ast.USub) and inner.value:
                return Measure(inner.readings, True, -inner.value)
            return inner
        case ast.BinOp(left=left, op=ast.Mult() as op, right=right) if _is_lambda_l(left, right):
            length = of(right)
            either = Measure((*(() if telling else length.readings), (1, 0, 0)), True, length.value)
            return arithmetic(of(left), op, either)
        case ast.BinOp(left=left, op=op, right=right):
            return arithmetic(of(left), op, of(right))
        case ast.Compare(left=left, comparators=rest):
            alike(map(of, (left, *rest)), say.COMPARES_UNLIKE)
        case ast.BoolOp(values=tests):
            for test in tests:
                of(test)
        case ast.IfExp(test=test, body=body, orelse=orelse):
            of(test)
            return alike((of(body), of(orelse)), say.CHOOSES_UNLIKE)
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return FUNCTIONS[name].measured(arguments, of)
    return ANY


def _is_lambda_l(left: ast.expr, right: ast.expr) -> bool:
    """Whether a product ends like 0.02*500: a friction factor, then a length in metres."""
    match left.right if isinstance(left, ast.BinOp) else left, right:
        case ast.Constant(value=float() as factor), ast.Constant(value=int() | float() as length):
            return 0.002 <= factor <= 0.08 and length >= 1
    return False
