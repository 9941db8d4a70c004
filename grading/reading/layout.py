"""Finds the number among what surrounds it: a name, brackets, a unit on either side."""

import re
from itertools import islice

from grading.reading import refusals
from grading.reading.numbers import START
from grading.reading.typed_units import size_of
from hydraulics.text import InputError
from hydraulics.units import Dimension

_EQUALS = re.compile(r"[=:][=: ]*")
_NAME = re.compile(r"(?:[^\W\d_]|[∆∑])[\w\u0300-\u036f ,،.'\\/^*·%‰()\[\]{}∆∑+-]*")
# `Q×10^3 = 158` scales the answer, so that is more than a name.
_SCALED = re.compile(r"(?:(?<!\w)|[xX])10|[0-9][eE][-+]?[0-9]")
_NAME_BREAK = re.compile(r"[ ,،]+|(?=[(\[])")
_UNIT_WORDS = 8
_LAST_BRACKET = re.compile(r"[(\[][^()\[\]]{2,}[)\]]$")
_BRACKETED = re.compile(r"[(\[] *([^()\[\]]*)[)\]](?= *(?:$|[^\W\d_]|[%×(\[]))")
# The 3 of `م 3/ثا` is a power, not the number.
_UNIT_END = re.compile(r"(?<=[ )\]%‰])(?! |[2-6] ?/ ?[^\W\d])")


def without_name(text: str, wanted: Dimension) -> tuple[str, str]:
    """Drop `Q =`. Returns the rest, and the unit in a name such as `Q (L/s)`."""
    equals = _EQUALS.search(text)
    if equals is None:
        return text, ""
    name, rest = text[: equals.start()].strip(" "), text[equals.end() :]
    if START.match(name):
        name, rest = rest, name
    if _EQUALS.search(rest) or (name and (not _NAME.fullmatch(name) or _SCALED.search(name))):
        raise InputError(refusals.ARITHMETIC)
    return rest, _unit_in(name, wanted)


def _unit_in(name: str, wanted: Dimension) -> str:
    phrases = [name[gap.end() :] for gap in _NAME_BREAK.finditer(name)][-_UNIT_WORDS:]
    # Most short symbols are names as well: Pa is the pressure at a, and Dm a mean diameter.
    if len(name) > 2 or name in ("mm", "cm", "km", "kW"):
        phrases.insert(0, name)
    for phrase in phrases:
        size = size_of(phrase, wanted)
        # The `in` of `D in` is as likely to be an inlet.
        if size and size.dimension == wanted and phrase != "in":
            return phrase
    # A unit that is misspelt or of the wrong kind is handed on, to be refused.
    last = _LAST_BRACKET.search(name)
    return last[0] if last and ("/" in last[0] or size_of(last[0], wanted)) else ""


def from_number(text: str, wanted: Dimension) -> tuple[str, str]:
    """Returns the text from its number on, and the unit that came before, if any."""
    if START.match(text):
        return text, ""
    bracketed = _BRACKETED.match(text)
    if bracketed and START.match(bracketed[1]):
        return f"{bracketed[1]} {text[bracketed.end() :]}", ""
    for gap in islice(_UNIT_END.finditer(text), _UNIT_WORDS):
        phrase, rest = text[: gap.start()].strip(" "), text[gap.start() :]
        if START.match(rest) and size_of(phrase, wanted):
            return rest, phrase
    raise InputError(refusals.NO_NUMBER)
