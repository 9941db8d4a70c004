"""What a unit is said to measure. Some serve several things, and only their use can tell which."""

import re
from dataclasses import replace

from hydraulics.text import Text
from hydraulics.units.table import (
    DISCHARGE_PER_WIDTH,
    MOMENT,
    SI_UNITS,
    UNITS,
    Dimension,
    Sort,
    Unit,
)

_IN = Text("quantity in {symbol}", "كمية بوحدة {symbol}")
_VISCOSITY, _ENERGY = SI_UNITS[2, 0, -1].kind, SI_UNITS[2, 1, -2].kind
# For each dimension that several kinds share: how a name and a label that mean each one read.
_USES: dict[Dimension, tuple[tuple[re.Pattern[str], Text], ...]] = {
    (2, 0, -1): (
        (re.compile(r"^nu|(?i:viscos)|لزوج"), _VISCOSITY),
        (re.compile(r"^q|(?i:discharge|flow)|غزار|تصريف|تصرف|تدفق"), DISCHARGE_PER_WIDTH),
    ),
    (2, 1, -2): (
        (re.compile(r"(?i:moment|torque|couple)|عزم"), MOMENT),
        (re.compile(r"(?i:energy|work)|طاقة|شغل"), _ENERGY),
    ),
}
_OF_ONE_USE = {"St", "cSt", "m³/s/m", "L/s/m", "cfs/ft", "J", "kJ", "MJ", "kWh"}


def is_shared(dimension: Dimension) -> bool:
    """Whether it would be a guess to name a quantity by this dimension alone."""
    return dimension in _USES


def is_named(shown: Unit) -> bool:
    """Whether its kind says more than its symbol does."""
    return shown.kind != _IN.format(symbol=shown.symbol)


def kind_in(symbol: str, dimension: Dimension, sort: Sort) -> Text:
    """Of a composed unit."""
    alike = (each.kind for each in UNITS if (each.dimension, each.sort) == (dimension, sort))
    known = next(alike, None) if any(dimension) and not is_shared(dimension) else None
    return known or _IN.format(symbol=symbol)


def as_used(shown: Unit, words: str = "") -> Unit:
    """With the kind that it has in a quantity whose name and labels are these `words`."""
    if not is_shared(shown.dimension) or shown.symbol in _OF_ONE_USE:
        return shown
    kinds = (kind for cue, kind in _USES[shown.dimension] if cue.search(words))
    return replace(shown, kind=next(kinds, _IN.format(symbol=shown.symbol)))
