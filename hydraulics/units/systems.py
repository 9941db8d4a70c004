"""The coherent units in which a solution is worked: SI, or feet, slugs and seconds."""

import re
from collections.abc import Sequence
from fractions import Fraction

from hydraulics.units import SI_UNITS, UNITS, Unit, unit
from hydraulics.units.composition import Factor, factors_of, written
from hydraulics.units.kinds import is_shared
from hydraulics.units.table import FIRST_SYMBOLS

Powers = Sequence[Fraction | int]

FOOT, SLUG = unit("ft").factor, unit("slug").factor
_CUSTOMARY = re.compile(
    r"\b(?:in|ft|yd|mi|gal|lbf?|slug|kip|mph|cfs|gpm|mgd|psi|psf)(?![a-z])", re.ASCII
)
_EITHER = {"hp", "atm", "P", "cP", "St", "cSt", "mmHg"}  # found in books of both kinds


def in_base_units(powers: Powers, bases: Sequence[str] = ("m", "kg", "s")) -> str:
    """
    >>> in_base_units((4, 0, -1)), in_base_units((Fraction(-1, 3), 0, 1)), in_base_units((0, 0, 0))
    ('m⁴/s', 's/m^(1/3)', '')
    """
    factors = [Factor(base, Fraction(p)) for base, p in zip(bases, powers, strict=True) if p]
    return written(factors) if factors else ""


def in_si(shown: Unit) -> str:
    """The symbol of the SI unit for the same thing: N·m for kN·m, and J for kJ."""
    if shown.symbol in FIRST_SYMBOLS:
        return SI_UNITS[shown.dimension].symbol
    if listed := next((each for each in UNITS if each.kind == shown.kind), None):
        return listed.symbol
    if shown.dimension == unit("N.m").dimension:
        return "N·m"
    known = None if is_shared(shown.dimension) else SI_UNITS.get(shown.dimension)
    return known.symbol if known else _coherent(shown.dimension, "m", "kg", "N")


def in_feet(shown: Unit) -> str:
    """Likewise in feet, slugs and seconds."""
    if not any(shown.dimension[:2]):
        return in_si(shown)
    return _coherent(shown.dimension, "ft", "slug", "lbf")


def _coherent(powers: Powers, length: str, mass: str, force: str) -> str:
    metres, kilograms, seconds = powers
    if kilograms == 1 and (seconds <= -2 or tuple(powers) == (-1, 1, -1)):
        return in_base_units((1, metres - 1, seconds + 2), (force, length, "s"))
    return in_base_units((kilograms, metres, seconds), (mass, length, "s"))


def feet_size(powers: Powers) -> float:
    """In SI, of the unit that feet, slugs and seconds make for this dimension."""
    return float(FOOT ** float(powers[0]) * SLUG ** float(powers[1]))


def is_customary(shown: Unit) -> bool:
    return bool(any(shown.dimension[:2]) and _CUSTOMARY.search(shown.symbol))


def is_metric(shown: Unit) -> bool:
    """Manning's n is not: it is the same number in both systems, whatever unit it is given."""
    if not any(shown.dimension[:2]) or shown.symbol in _EITHER or is_customary(shown):
        return False
    return all(each.power.denominator == 1 for each in factors_of(shown.symbol) or ())
