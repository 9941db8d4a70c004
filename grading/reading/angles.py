"""Reads the numbers that only an angle has: 15°12′30″, and π/6."""

import math
import re

from grading.reading import refusals
from grading.reading.numbers import Number, read_number
from hydraulics.text import InputError

# What keyboards offer for a degree sign. The raised zero of 2×10⁰ is a power.
_DEGREE_SIGN = re.compile(r"[º˚∘ᵒ]|(?<=\d) ?\u0652|(?<=\d)(?<![×xX*·. ]10)⁰(?![⁰¹²³⁴-⁹])")
_PART = r"[0-9]+(?:[.,٫][0-9]+)?"
# After "and" a number needs its own sign: "15° and 20" is a list.
_AND = r"[ ]*(?:(?:and|و|[,،](?=[ ]))[ ]*(?![0-9.,٫]+$))?"
_SEXAGESIMAL = re.compile(
    rf"""(?P<sign>[-+]?)[ ]*(?P<degrees>{_PART})[ ]*(?:°|deg(?:ree)?s?\.?|d|o|درجات|درج[ةه])
    (?:{_AND}(?P<minutes>{_PART})(?![0-9])[ ]*(?:'|min(?:ute)?s?|m|دقيق[ةه]|دقا[ئي]ق|$))?
    (?:{_AND}(?P<seconds>{_PART})[ ]*(?:"|''|sec(?:ond)?s?|s|ثاني[ةه]|ثواني?|$))?""",
    re.VERBOSE | re.IGNORECASE,
)
_OF_PI = re.compile(
    rf"(?P<sign>[-+]?) *(?:(?P<times>{_PART}) *[*×·]? *)?(?:π|pi(?![a-z]))"
    r"(?: */ *(?P<over>[0-9]+)(?![0-9.,٫]))? *",
    re.IGNORECASE,
)


def with_degree_signs(typed: str) -> str:
    """Before folding, which would make a letter of º."""
    return typed if typed.isascii() else _DEGREE_SIGN.sub("°", typed)


def in_degrees(text: str) -> Number | None:
    """The whole of a folded text, if it has minutes or seconds of arc."""
    found = _SEXAGESIMAL.fullmatch(text)
    if not found or not (found["minutes"] or found["seconds"]):
        return None
    written = zip(found.group("degrees", "minutes", "seconds"), (1, 60, 3600), strict=True)
    parts = [(_plain(digits), share) for digits, share in written if digits]
    if any(part.resolution < 1 for part, _ in parts[:-1]):
        raise InputError(refusals.DECIMALS_LAST)
    if any(part.value >= 60 for part, _ in parts[1:]):
        raise InputError(refusals.SIXTY)
    size = sum(part.value / share for part, share in parts)
    resolution = parts[-1][0].resolution / parts[-1][1]
    # 15°12′ is 912 minutes, and so has three figures.
    figures = len(str(round(size / resolution)))
    value = 0.0 - size if found["sign"] == "-" else size
    return Number(f"{value:.{min(max(figures + 1, 6), 15)}g}", value, figures, resolution)


def of_pi(text: str) -> tuple[Number, str] | None:
    """A multiple of π that starts a folded text, and what follows it. It is exact."""
    if not (found := _OF_PI.match(text)):
        return None
    if not (over := int(found["over"] or 1)):
        raise InputError(refusals.ZERO_DENOMINATOR)
    size = _plain(found["times"] or "1").value * math.pi / over
    value = 0.0 - size if found["sign"] == "-" else size
    return Number(repr(value), value, 0, 0.0), text[found.end() :]


def _plain(digits: str) -> Number:
    numbers, _ = read_number(digits, digits)
    if len(numbers) > 1:
        raise InputError(refusals.SEPARATORS)
    return numbers[0]
