"""What the formulas of a problem measure, given the units of its givens and steps."""

import ast
import math
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from hydraulics.digits import lowered
from hydraulics.problems import messages as say
from hydraulics.problems.definition import Given, Problem, Step
from hydraulics.problems.formulas.angles import is_angle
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
from hydraulics.problems.solutions.customary import is_set_in_feet
from hydraulics.text import InputError, Text
from hydraulics.units import SI_UNITS, systems, unit
from hydraulics.units.systems import in_base_units


def natural_units(
    problem: Problem, open_steps: Collection[int], usual: Mapping[int, str] | None = None
) -> dict[int, str]:
    """The SI unit that each open step's formula measures, whatever unit the step states.

    It is "" for a pure number, in degrees for an angle, and in feet for a problem that is set in
    them. A step of which nothing can be said is left out. `usual` is the unit that a step's symbol
    usually has: it chooses among a formula's readings, and serves for an empirical law.
    """
    names: dict[str, Measure] = {}
    for given in problem.givens:
        names.setdefault(given.name, declared(given, names))
    units, quantities = {}, dict(problem.quantities)
    customary = not problem.plain and is_set_in_feet(replace(problem, steps=()))
    for index, step in enumerate(problem.steps):
        if index not in open_steps:
            names.setdefault(step.name, declared(step, names))
        elif powers := _natural(step, names, (usual or {}).get(index)):
            if is_angle(parse(step.formula).tree, quantities):
                units[index] = "deg"
            else:
                units[index] = lowered(_symbol(powers, in_feet=customary))
            quantities[step.name] = replace(step, unit=units[index])
            names.setdefault(step.name, Measure((powers,)))
        else:
            names.setdefault(step.name, ANY)
    return units


def _symbol(powers: Powers, *, in_feet: bool) -> str:
    listed = next((each.symbol for key, each in SI_UNITS.items() if key == powers), None)
    try:
        shown = unit("N.m" if listed == "J" else listed or in_base_units(powers))
    except InputError:  # its powers are beyond those that a unit may have
        return ""
    return systems.in_feet(shown) if in_feet else shown.symbol


def _natural(step: Step, names: Mapping[str, Measure], usual: str | None) -> Powers | None:
    try:
        formula = parse(step.formula)
    except InputError:
        return None
    found, solved = measured(step.formula, names), measured(step.equals, names)
    if isinstance(found, Text) or formula.is_test or not formula.names <= names.keys():
        return None
    hints: list[Powers] = []
    if isinstance(solved, Measure) and not solved.bare and len(solved.readings) == 1:
        hints += solved.readings
    with suppress(InputError):
        hints += () if usual is None else of_unit(usual).readings
    for hint in hints:
        if agree(found, Measure((hint,))):
            return hint
    if found.bare:
        return PURE.readings[0]
    told = measured(step.formula, names, telling=True)
    # V*D/1e-6 is a Reynolds number sooner than a viscosity.
    likely = sorted((isinstance(told, Measure) and told.readings) or found.readings, key=any)
    return next((powers for powers in likely if powers in SI_UNITS), likely[0] if likely else None)


def declared(quantity: Given | Step, names: Mapping[str, Measure]) -> Measure:
    """What later formulas take it to measure."""
    if quantity.unit or not quantity.formula:
        try:
            return of_unit(quantity.unit)
        except InputError:
            return ANY
    found = measured(quantity.formula, names)
    if isinstance(found, Text):
        return ANY
    # A working step such as L/D⁵ may go without a unit, as it had to in format 1.
    working = isinstance(quantity, Step) and not quantity.is_asked
    return found if not found.readings or (working and not has_unit(found)) else PURE


def measured(text: str, names: Mapping[str, Measure], *, telling: bool = False) -> Measure | Text:
    """What a formula measures, or else which unlike things meet in it.

    Nothing is known of a formula that cannot be read: it is a fault already.
    """
    if not text:
        return ANY
    try:
        used = parse(text).names
    except InputError:
        return ANY
    return _measured(text, tuple((name, names.get(name, ANY)) for name in used), telling)


@lru_cache(maxsize=8192)
def _measured(text: str, names: tuple[tuple[str, Measure], ...], telling: bool) -> Measure | Text:
    try:
        return _measure(parse(text).tree, dict(names), telling)
    except InputError as error:
        return error.text


def complaint(text: str, found: Measure | Text, wanted: Measure) -> Text:
    """What to say of a formula that does not measure what is wanted."""
    if isinstance(found, Text):
        message = found
    else:
        # Of its readings, the nearest is the likeliest: 0.0826 in a resistance is no pure number.
        nearest = min(found.readings, key=lambda powers: math.dist(powers, wanted.readings[0]))
        message = say.WRONG_DIMENSION.format(
            found=spoken(Measure((nearest,))), wanted=spoken(wanted)
        )
        if any(power.denominator > 1 for power in nearest):
            return message.then(say.EMPIRICAL)
    return message.then(say.PLAIN_NUMBER) if _has_plain_factor(parse(text).tree) else message


def _has_plain_factor(node: ast.AST) -> bool:
    match node:
        case ast.Constant():
            return True
        case ast.BinOp(left=base, op=ast.Pow()):
            return _has_plain_factor(base)
    return any(_has_plain_factor(child) for child in ast.iter_child_nodes(node))


def _measure(node: ast.expr, names: Mapping[str, Measure], telling: bool) -> Measure:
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
