"""Decides whether a typed unit fits a box, and what it is worth there."""

import math
import re
from contextlib import suppress
from functools import lru_cache

from grading.reading import refusals, spellings
from grading.reading.characters import fold
from grading.reading.sizes import ONE, Size, size_from, sized
from grading.reading.typed_units import TwoUnitsError, size_of
from hydraulics.text import InputError, Text
from hydraulics.units import Unit, kind_of, unit
from hydraulics.units.kinds import is_named, is_shared
from hydraulics.units.table import FIRST_SYMBOLS

_RATE = unit("1/s").dimension
_PER_TIME = {time: unit(f"1/{time}").factor for time in ("s", "min", "h")}
_COLUMNS = {"H₂O": spellings.SECOND_MEANINGS["water"], "Hg": spellings.LIQUIDS["hg"]}
_DEGREES = re.compile(r"°|o|deg(?:ree)?s?|درجات|درج[ةه]", re.IGNORECASE)
_CELSIUS = ("م", "س")  # anywhere else, a metre and an hour
_NAMED_BY_SORT = {
    (size.dimension, size.angle, size.turns, size.temperature): unit(symbol).kind
    for symbol in ("rad", "K", "rpm", "rad/s")
    for size in (sized(symbol),)
}


@lru_cache(maxsize=2048)
def size_in(phrase: str, box: Unit) -> Size | None:
    """A typed unit, in the SI unit of the box. None if it is no unit, or does not fit."""
    is_first = box.symbol in FIRST_SYMBOLS
    authors = None if is_first else _as_an_author(phrase, box)
    if authors and authors.symbol == box.symbol:
        return size_from(box)
    if box.sort == "temperature" and phrase in _CELSIUS:
        return sized("°C")
    size = sized("°") if box.sort == "angle" and phrase == "d" else size_of(phrase, box.dimension)
    if (
        authors
        and authors.dimension == box.dimension
        and (not size or size.dimension != box.dimension)
    ):
        size = size_from(authors)
    if size is None:
        return None
    if size.dimension != box.dimension and not is_first:
        # Where the box says what the column is of, its height is enough.
        size = size.times(next((_COLUMNS[of] for of in _COLUMNS if of in box.symbol), ONE))
    wanted = size_from(box)
    if (size.dimension, size.temperature) != (wanted.dimension, wanted.temperature):
        return None
    if is_first:
        return None if size.angle or size.turns else size
    if size.angle + size.turns == wanted.angle + wanted.turns:
        return size._replace(factor=size.factor * math.tau ** (size.turns - wanted.turns))
    return _unsaid(size, wanted) if any(size.dimension) else None


def _as_an_author(phrase: str, box: Unit) -> Unit | None:
    """An author's symbols are exact: in them lb is always a mass, and mN never mega."""
    if phrase == fold(box.symbol) or (box.offset and _DEGREES.fullmatch(phrase)):
        return box
    with suppress(InputError):
        return unit(phrase)
    return None


def _unsaid(size: Size, wanted: Size) -> Size | None:
    """One of the two units does not say whether it counts turns or radians, as 1/s does not."""
    says = size.angle or size.turns
    if says and (wanted.angle or wanted.turns or size.dimension != _RATE):
        return None
    if math.isclose(size.factor, wanted.factor):
        return size
    time = next((time for time, of in _PER_TIME.items() if math.isclose(of, size.factor)), None)
    if says or size.dimension != _RATE or time is None or wanted.angle + wanted.turns != 1:
        return None
    if wanted.turns and time != "s":
        return size  # min⁻¹ is how a maker's plate writes rpm
    raise TwoUnitsError(f"rev/{time}", f"rad/{time}")


def misfit(typed: str, size: Size, box: Unit) -> Text:
    """Why a unit of this size, quoted as `typed`, cannot be that of the box."""
    if not is_named(box):
        return refusals.NO_FIT.format(typed=typed)
    kind = _NAMED_BY_SORT.get((size.dimension, size.angle, size.turns, size.temperature))
    is_plain = not (size.angle or size.turns or size.temperature)
    if is_plain and any(size.dimension) and not is_shared(size.dimension):
        kind = kind_of(size.dimension)
    article = "an" if box.kind.en[0] in "aeiou" else "a"
    wanted = Text(f"{article} {box.kind.en}", box.kind.ar)
    message = refusals.WRONG_KIND if kind else refusals.OTHER_KIND
    return message.format(typed=typed, kind=kind, wanted=wanted)
