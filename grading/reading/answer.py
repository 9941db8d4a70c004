"""The one place where a typed answer becomes a value."""

import math
import re
from dataclasses import dataclass

from grading.reading import refusals
from grading.reading.angles import in_degrees, of_pi, with_degree_signs
from grading.reading.characters import fold
from grading.reading.conversions import misfit, size_in
from grading.reading.layout import from_number, without_name
from grading.reading.numbers import START, Number, read_number
from grading.reading.refusals import TwoReadingsError, quoted
from grading.reading.sizes import Size
from grading.reading.typed_units import MilliOrMegaError, TwoUnitsError, size_of
from hydraulics.digits import raised
from hydraulics.text import NO_TEXT, InputError, Text
from hydraulics.units import UNITS, Unit
from hydraulics.units.table import FIRST_SYMBOLS

MAX_LENGTH = 200

_OPERATOR = re.compile(r"[-+*×/÷^±!]|[xX(] *[-+]?[0-9]|[eE](?:$|[-+^0-9])")
_SEPARATOR = re.compile(r"[_.,،٫٬']")
_ANOTHER_NUMBER = re.compile(r"[ ;؛&][-+]?[0-9]")
_POWER = re.compile(r"\^(-?[0-9]+)(?![0-9]|[.,٫][0-9]| ?/ ?\^?[0-9]) ?")
# Degrees with minutes, or what folding leaves of º and ˚.
_IN_DEGREES = re.compile(r"[°o\u030a](?: ?[0-9]|$)")
_ADVICE = {"": refusals.USE_NO_UNIT, "°": refusals.USE_DEGREES}


@dataclass(frozen=True, slots=True)
class Reading:
    """How an answer was read. It has a value, or is blank, or has an error."""

    value: float | None = None  # in SI
    blank: bool = False
    error: Text = NO_TEXT
    choices: tuple[str, ...] = ()  # retypings of an answer that can mean two things
    figures: int = 0  # significant figures typed; 0 for a fraction
    resolution: float = 0.0  # the size in SI of the last digit typed; 0 for a fraction
    had_unit: bool = False
    shown: str = ""  # the value in the unit asked for, to show back to the student


def read(text: str, unit: Unit) -> Reading:
    """Read an answer whose box is labelled with `unit`. Never raises, whatever the text.

    >>> from hydraulics.units import unit
    >>> read("Q = ١٥٨ لتر/ثانية", unit("m3/s")).shown
    '0.158 m³/s'
    >>> read("1,147", unit("s2/m5")).choices
    ('1.147', '1147')
    """
    if len(text) > MAX_LENGTH:
        return Reading(error=refusals.TOO_LONG.format(limit=MAX_LENGTH))
    try:
        return _read(text, unit)
    except TwoReadingsError as doubt:
        if any(len(choice) > MAX_LENGTH for choice in doubt.choices):
            return Reading(error=refusals.SEPARATORS)
        return Reading(error=doubt.text, choices=doubt.choices)
    except InputError as refusal:
        return Reading(error=refusal.text)
    # These are met before the number, as in `P (mw) = 3`, or beside a second doubt.
    except MilliOrMegaError:
        return Reading(error=refusals.MILLI_OR_MEGA)
    except TwoUnitsError:
        return Reading(error=refusals.TURNS_OR_RADIANS)


def _read(typed: str, unit: Unit) -> Reading:
    text = fold(typed if unit.symbol in FIRST_SYMBOLS else with_degree_signs(typed))
    if not text:
        return Reading(blank=True)
    text, named = without_name(text.rstrip(" ."), unit)
    numbers: tuple[Number, ...]
    if angular := _angular(text, named, unit):
        numbers, before, after = (angular[0],), "", angular[1]
    else:
        text, before = from_number(text, unit)
        numbers, after = read_number(text, typed)
    phrase = after or before or named
    try:
        size = (
            _size(phrase, unit) if phrase else Size(unit.factor, unit.dimension, offset=unit.offset)
        )
    except TwoUnitsError as doubt:
        choices = [f"{numbers[0].text} {each}" for each in doubt.phrases]
        if len(numbers) > 1 or any(_is_refused(each, unit) for each in choices):
            raise
        raise TwoReadingsError(*choices) from None
    if before and after:
        raise InputError(refusals.ONE_NUMBER if START.match(after) else refusals.TWO_UNITS)
    if named and not _are_same(_size(named, unit), size):
        raise InputError(refusals.TWO_UNITS)
    readings = [_reading(number, size, unit, had_unit=bool(phrase)) for number in numbers]
    if len(readings) > 1:
        symbol = _symbol(phrase, size, unit) if phrase else ""
        raise TwoReadingsError(*(f"{number.text} {symbol}".strip() for number in numbers))
    return readings[0]


def _angular(text: str, named: str, unit: Unit) -> tuple[Number, str] | None:
    """A number that only an angle can have, with the unit that it is in."""
    if unit.sort == "angle" and (degrees := in_degrees(text)):
        return degrees, "°"
    if unit.sort not in ("angle", "angular velocity") or not (multiple := of_pi(text)):
        return None
    number, phrase = multiple
    radians = "rad" if unit.sort == "angle" else "rad/s"
    if _size(phrase or named or radians, unit).factor != 1:
        raise InputError(refusals.PI_IN_RADIANS)
    return number, phrase or radians


def _are_same(one: Size, another: Size) -> bool:
    return math.isclose(one.factor, another.factor) and one.offset == another.offset


def _is_refused(text: str, unit: Unit) -> bool:
    # Only one doubt is put to the student at a time, so a second one ends the search.
    try:
        numbers, phrase = read_number(text, text)
        _reading(numbers[0], _size(phrase, unit), unit, had_unit=True)
    except (InputError, TwoUnitsError):
        return True
    return False


def _reading(number: Number, size: Size, unit: Unit, *, had_unit: bool) -> Reading:
    scaled, resolution = number.value * size.factor, number.resolution * size.factor
    value = scaled + size.offset if size.offset else scaled
    in_unit = unit.from_si(value)
    if math.isinf(in_unit) or math.isinf(resolution) or (number.value and not scaled / unit.factor):
        raise InputError(refusals.OUT_OF_RANGE)
    is_as_typed = (size.factor, size.offset) == (unit.factor, unit.offset) and number.figures
    digits = number.text if is_as_typed else f"{in_unit + 0.0:.{min(max(number.figures, 6), 15)}g}"
    if "e" in digits:
        mantissa, exponent = digits.split("e")
        digits = f"{mantissa}×10{raised(int(exponent))}"
    return Reading(
        value=value,
        figures=number.figures,
        resolution=resolution,
        had_unit=had_unit,
        shown=unit.written(digits) if unit.sort else f"{digits} {unit.symbol}".rstrip(),
    )


def _size(phrase: str, unit: Unit) -> Size:
    if size := size_in(phrase, unit):
        return size
    typed = quoted(_as_written(phrase))
    if unit.sort != "angle" and _IN_DEGREES.match(phrase):
        phrase = typed = "°"
    if size := size_of(phrase, unit.dimension):
        reason = misfit(typed, size, unit)
    elif _OPERATOR.match(phrase):
        raise InputError(refusals.ARITHMETIC)
    elif START.match(phrase) or _ANOTHER_NUMBER.search(phrase):
        raise InputError(refusals.ONE_NUMBER)
    elif _SEPARATOR.match(phrase):
        raise InputError(refusals.SEPARATORS)
    else:
        reason = refusals.UNKNOWN_UNIT.format(typed=typed)
    advice = _ADVICE.get(unit.symbol) or refusals.USE_UNIT.format(symbol=unit.symbol)
    raise InputError(reason.then(advice))


def _symbol(phrase: str, size: Size, unit: Unit) -> str:
    """The table's symbol for a typed unit where it has one: it sits well in either direction."""
    for known in (unit, *UNITS):
        is_alike = (known.dimension, known.sort) == (unit.dimension, unit.sort)
        if known.symbol and is_alike and (known.factor, known.offset) == (size.factor, size.offset):
            return known.symbol
    return _as_written(phrase)


def _as_written(phrase: str) -> str:
    return _POWER.sub(lambda power: raised(power[1]), phrase)
