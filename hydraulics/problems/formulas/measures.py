"""What a formula measures: its powers of the metre, the kilogram and the second.

A textbook writes 9.81 for g and 1000 for ρ, and the same 1000 may be a plain factor. So a formula
has a set of readings, and it is sound when one of them is.
"""

import ast
import math
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache, reduce
from typing import NamedTuple

import numpy as np

from hydraulics.problems import messages as say
from hydraulics.text import InputError, Text
from hydraulics.units import SI_UNITS, unit
from hydraulics.units.kinds import is_shared
from hydraulics.units.systems import in_base_units
from hydraulics.units.table import FIRST_DIMENSIONS

Powers = tuple[Fraction | int, ...]


class Measure(NamedTuple):
    """No readings means that nothing is known, as after an empirical law."""

    readings: tuple[Powers, ...]  # the most literal first
    bare: bool = False  # made of numbers alone
    value: float | None = None  # of a bare number, where it is simple arithmetic


def of_unit(symbol: str) -> Measure:
    return Measure((unit(symbol).dimension,))


ANY = Measure(())
PURE = of_unit("")

_NONE: Powers = (0, 0, 0)
_MOST_READINGS = 60
_HIGHEST_POWER = 100

# The numbers that textbooks write for a constant: lowest, highest, and what it then measures.
_FAMILIAR: tuple[tuple[float, float, Powers], ...] = (
    (9.8, 9.82, (1, 0, -2)),  # g
    (19.6, 19.64, (1, 0, -2)),  # 2g
    (12.1, 12.11, (1, 0, -2)),  # gπ²/8
    (3.02, 3.03, (1, 0, -2)),  # the same, for Fanning's factor
    (0.0825, 0.083, (-1, 0, 2)),  # 8/gπ²
    (0.0509, 0.051, (-1, 0, 2)),  # 1/2g
    (4.42, 4.43, (Fraction(1, 2), 0, -1)),  # √(2g)
    (995, 1000, (-3, 1, 0)),  # ρ of water
    (13_550, 13_600, (-3, 1, 0)),  # ρ of mercury
    (9780, 9820, (-2, 1, -2)),  # ρg
    (2.9e-7, 1.8e-6, (2, 0, -1)),  # ν of water, from boiling to freezing
    (1e6, 1e6, (-2, 0, 1)),  # 1/ν
    (8.9e-4, 1.31e-3, (-1, 1, -1)),  # μ of water
)
_ARITHMETIC: dict[type, np.ufunc] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
}


def agree(first: Measure, second: Measure) -> bool:
    if first.bare or second.bare or not first.readings or not second.readings:
        return True
    return any(reading in second.readings for reading in first.readings)


def has_unit(found: Measure) -> bool:
    """Whether format 1 had a unit for it. A working step of any other dimension may go without."""
    return any(reading in FIRST_DIMENSIONS for reading in found.readings)


@lru_cache(maxsize=1024)
def spoken(found: Measure) -> Text:
    """Such as “velocity (m/s)”, or just “m⁴/s” for what has no name."""
    powers = found.readings[0]
    named = next((each for key, each in SI_UNITS.items() if key == powers), None)
    if named is None:
        return say.AS_TYPED.format(text=in_base_units(powers))
    if is_shared(named.dimension):
        return say.QUANTITY_IN.format(unit="N·m" if named.symbol == "J" else named.symbol)
    return say.KIND.format(kind=named.kind, unit=named.symbol) if named.symbol else say.PURE_NUMBER


def distinct(readings: Iterable[Powers]) -> tuple[Powers, ...]:
    found = tuple(dict.fromkeys(readings))
    return found if len(found) <= _MOST_READINGS else ()


def number(value: float, readings: tuple[Powers, ...] = (_NONE,)) -> Measure:
    familiar = [powers for low, high, powers in _FAMILIAR if low <= value <= high]
    return Measure(readings and distinct((*readings, *familiar)), True, value)


def arithmetic(left: Measure, op: ast.operator, right: Measure) -> Measure:
    kind: type = type(op)
    return _arithmetic(left, kind, right)


@lru_cache(maxsize=4096)
def _arithmetic(left: Measure, op: type, right: Measure) -> Measure:
    if op in (ast.Add, ast.Sub):
        readings = alike((left, right), say.ADDS_UNLIKE).readings
    elif op is ast.Pow:
        readings = _power(left, right)
    else:
        sign = 1 if op is ast.Mult else -1
        readings = distinct(
            tuple(a + sign * b for a, b in zip(first, second, strict=True))
            for first in left.readings
            for second in right.readings
        )
    if left.value is None or right.value is None:
        return Measure(readings, left.bare and right.bare)
    with np.errstate(all="ignore"):
        return number(float(_ARITHMETIC[op](left.value, right.value)), readings)


def alike(parts: Iterable[Measure], complaint: Text) -> Measure:
    def both(first: Measure, second: Measure) -> Measure:
        if not agree(first, second):
            raise InputError(complaint.format(first=spoken(first), second=spoken(second)))
        if first.bare and second.bare:
            return Measure(distinct(first.readings + second.readings), True)
        if first.bare or second.bare:
            return second if first.bare else first
        shared = tuple(reading for reading in first.readings if reading in second.readings)
        return Measure(shared or first.readings or second.readings)

    return reduce(both, parts)


def _power(base: Measure, exponent: Measure) -> tuple[Powers, ...]:
    if not agree(exponent, PURE):
        raise InputError(say.POWER_NOT_PURE.format(found=spoken(exponent)))
    value = exponent.value
    if value is not None and abs(value) <= _HIGHEST_POWER:
        power = Fraction(value).limit_denominator(5)
        if math.isclose(power, value):
            readings = tuple(tuple(_whole(power * p) for p in reading) for reading in base.readings)
            # Halves and plain roots are algebra. Manning's 2/3 and Blasius's 7/4 are experiment.
            simple = power.denominator <= 2 or abs(power.numerator) == 1
            if simple or all(p.denominator == 1 for reading in readings[:1] for p in reading):
                return distinct(readings)
    return (_NONE,) if _NONE in base.readings else ()


def _whole(power: Fraction) -> Fraction | int:
    """Fractions are many times slower to add and to hash."""
    return power.numerator if power.denominator == 1 else power
