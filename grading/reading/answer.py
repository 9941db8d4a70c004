"""The one place where a typed answer becomes a value."""

import math
import re
from dataclasses import dataclass

from grading.reading import refusals
from grading.reading.characters import fold
from grading.reading.layout import from_number, without_name
from grading.reading.numbers import START, Number, read_number
from grading.reading.refusals import TwoReadingsError, quoted
from grading.reading.spellings import Size
from grading.reading.typed_units import MilliOrMegaError, size_of
from hydraulics.digits import raised
from hydraulics.text import NO_TEXT, InputError, Text
from hydraulics.units import UNITS, Unit, kind_of

MAX_LENGTH = 200

_OPERATOR = re.compile(r"[-+*×/÷^±!]|[xX(] *[-+]?[0-9]|[eE](?:$|[-+^0-9])")
_SEPARATOR = re.compile(r"[_.,،٫٬']")
_ANOTHER_NUMBER = re.compile(r"[ ;؛&][-+]?[0-9]")
_POWER = re.compile(r"\^(-?[0-9]+) ?")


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
    except MilliOrMegaError:
        # Met before the number, as in `P (mw) = 3`, so there is nothing to build choices from.
        return Reading(error=refusals.MILLI_OR_MEGA)


def _read(typed: str, unit: Unit) -> Reading:
    text = fold(typed)
    if not text:
        return Reading(blank=True)
    text, named = without_name(text.rstrip(" ."), unit.dimension)
    text, before = from_number(text, unit.dimension)
    numbers, after = read_number(text, typed)
    phrase = after or before or named
    try:
        factor = _size(phrase, unit).factor if phrase else unit.factor
    except MilliOrMegaError as doubt:
        choices = [f"{numbers[0].text} {each}" for each in doubt.phrases]
        if len(numbers) > 1 or any(_is_refused(each, unit) for each in choices):
            raise
        raise TwoReadingsError(*choices) from None
    if before and after:
        raise InputError(refusals.ONE_NUMBER if START.match(after) else refusals.TWO_UNITS)
    if named and not math.isclose(_size(named, unit).factor, factor):
        raise InputError(refusals.TWO_UNITS)
    readings = [_reading(number, factor, unit, had_unit=bool(phrase)) for number in numbers]
    if len(readings) > 1:
        symbol = _symbol(phrase, factor, unit) if phrase else ""
        raise TwoReadingsError(*(f"{number.text} {symbol}".strip() for number in numbers))
    return readings[0]


def _is_refused(text: str, unit: Unit) -> bool:
    # Only one doubt is put to the student at a time, so a second one ends the search.
    try:
        numbers, phrase = read_number(text, text)
        _reading(numbers[0], _size(phrase, unit).factor, unit, had_unit=True)
    except (InputError, MilliOrMegaError):
        return True
    return False


def _reading(number: Number, factor: float, unit: Unit, *, had_unit: bool) -> Reading:
    value, resolution = number.value * factor, number.resolution * factor
    in_unit = value / unit.factor
    if math.isinf(in_unit) or math.isinf(resolution) or (number.value and not in_unit):
        raise InputError(refusals.OUT_OF_RANGE)
    is_as_typed = factor == unit.factor and number.figures
    digits = number.text if is_as_typed else f"{in_unit:.{min(max(number.figures, 6), 15)}g}"
    if "e" in digits:
        mantissa, exponent = digits.split("e")
        digits = f"{mantissa}×10{raised(int(exponent))}"
    return Reading(
        value=value,
        figures=number.figures,
        resolution=resolution,
        had_unit=had_unit,
        shown=f"{digits} {unit.symbol}".rstrip(),
    )


def _size(phrase: str, unit: Unit) -> Size:
    size = size_of(phrase, unit.dimension)
    if size is not None and size.dimension == unit.dimension:
        return size
    typed = quoted(_as_written(phrase))
    if size is not None:
        kind = kind_of(size.dimension) if any(size.dimension) else None
        article = "an" if unit.kind.en[0] in "aeiou" else "a"
        wanted = Text(f"{article} {unit.kind.en}", unit.kind.ar)
        message = refusals.WRONG_KIND if kind else refusals.OTHER_KIND
        reason = message.format(typed=typed, kind=kind, wanted=wanted)
    elif _OPERATOR.match(phrase):
        raise InputError(refusals.ARITHMETIC)
    elif START.match(phrase) or _ANOTHER_NUMBER.search(phrase):
        raise InputError(refusals.ONE_NUMBER)
    elif _SEPARATOR.match(phrase):
        raise InputError(refusals.SEPARATORS)
    else:
        reason = refusals.UNKNOWN_UNIT.format(typed=typed)
    advice = refusals.USE_UNIT.format(symbol=unit.symbol) if unit.symbol else refusals.USE_NO_UNIT
    raise InputError(reason.then(advice))


def _symbol(phrase: str, factor: float, unit: Unit) -> str:
    """The table's symbol for a typed unit where it has one: it sits well in either direction."""
    for known in (unit, *UNITS):
        if known.symbol and known.dimension == unit.dimension and known.factor == factor:
            return known.symbol
    return _as_written(phrase)


def _as_written(phrase: str) -> str:
    return _POWER.sub(lambda power: raised(power[1]), phrase)
