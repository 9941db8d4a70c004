"""Finds the number among what surrounds it: a name, brackets, a unit on either side."""

import re
from itertools import islice

from grading.reading import refusals
from grading.reading.conversions import size_in
from grading.reading.numbers import START
from grading.reading.typed_units import size_of
from hydraulics.text import InputError
from hydraulics.units import Unit
from hydraulics.units.table import FIRST_SYMBOLS

_EQUALS = re.compile(r"[=:][=: ]*")
_NAME = re.compile(r"(?:[^\W\d_]|[∆∑°])[\w\u0300-\u036f ,،.'\\/^*·%‰°()\[\]{}∆∑+-]*")
# `Q×10^3 = 158` scales the answer, so that is more than a name.
_SCALED = re.compile(r"(?:(?<!\w)|[xX])10|[0-9][eE][-+]?[0-9]")
# One symbol, raised, scaled or inside a function. `V^2/2g` has two, and names a quantity.
_FUNCTION_OF_ONE = re.compile(
    r"""\w+ (?:\(\w+\))? (?:[ ]* (?:\^|\*\*?|/|·|[xX](?=[ ]*[0-9])) [ ]* [({]?-?[0-9][0-9.]*[)}]?)+
        (?:$|[ ]+[(\[])
      | (?i:sqrt|root|log(?:10)?|ln|جذر) [ (]""",
    re.VERBOSE,
)
_FUNCTION_OF_ANGLE = re.compile(
    r"(?:sin|cos|tan|tg|cot|جي?ب|جتا|جا|ظا|ظل|تجب)(?! ?(?:\^|-1|inv))", re.IGNORECASE
)
# Only words known to leave the value alone are dropped: `half 3` and `under 3` are not 3.
_ROUGHLY = r"about|approx(?:imately)?|around|environ|حوال[يى]|تقر[يی]با|حدودا?"
_QUANTITY = (
    r"[QqVvHDKfλ]|Re|(?i:answer|ans|discharge|flow|velocity|head|diameter|length|pressure|power)"
    r"|ال(?:جواب|ناتج|تصرف|تصريف|تدفق|غزار[ةه]|سرع[ةه]|ضاغط|قطر|طول|ضغط|قدر[ةه]|مساح[ةه])"
)
_IN_WORDS = (
    (re.compile(rf" (?:{_ROUGHLY})$", re.IGNORECASE), ""),
    (re.compile(rf"\b(?:{_ROUGHLY}|is|equals|[يت]ساو[يى])\.? ", re.IGNORECASE), "="),
    (re.compile(r"\b(?:minus|negative|moins|سالب|منف[يی]) *(?=[0-9])", re.IGNORECASE), "-"),
    (re.compile(rf"^(?:(?:{_QUANTITY}) +|[Øø⌀] *)(?=-?[0-9][^=:]*$)"), "="),
)
# A unit joined to its symbol, as in `D_mm` or `D/mm`. Most others are subscripts too: h_m, h_ft.
_JOINED_UNIT = re.compile(
    r"[_/] ?\{?([mck]m|kw|kpa|lp[sm]|gpm|cfs|psi|(?:l|m\^?3 ?)/(?:s|min|h))\}?$", re.IGNORECASE
)
_JOINED_SORT = re.compile(r"[_/] ?\{?(deg|rad|rpm|rad/s)\}?$", re.IGNORECASE)
_NAME_BREAK = re.compile(r"[ ,،]+|(?=[(\[°])")
_UNIT_WORDS = 8
_LAST_BRACKET = re.compile(r"[(\[][^()\[\]]{2,}[)\]]$")
_DEGREE_SIGN = re.compile(r"°\w*")
_BRACKETED = re.compile(r"[(\[] *([^()\[\]]*)[)\]](?= *(?:$|[^\W\d_]|[%°×(\[]))")
# The 3 of `م 3/ثا` is a power, not the number.
_UNIT_END = re.compile(r"(?<=[ )\]%‰°])(?! |[2-6] ?/ ?[^\W\d])")


def without_name(text: str, wanted: Unit) -> tuple[str, str]:
    """Drop `Q =` or `Q1 = Q2 =`. Returns the rest, and the unit in a name such as `Q (L/s)`."""
    for pattern, sign in _IN_WORDS:
        text = pattern.sub(sign, text)
    *names, rest = (part.strip(" ") for part in _EQUALS.split(text))
    if not names:
        return rest, ""
    if START.match(names[0]):
        names[0], rest = rest, names[0]
    names = [name for name in names if name]
    if any(not _NAME.fullmatch(name) or _SCALED.search(name) for name in names):
        raise InputError(refusals.ARITHMETIC)
    units = {_unit_in(name, wanted) for name in names} - {""}
    if len(units) > 1:
        raise InputError(refusals.TWO_UNITS)
    if names and _is_unfinished(names[0], wanted):
        raise InputError(refusals.UNFINISHED)
    return rest, "".join(units)


def _is_unfinished(name: str, wanted: Unit) -> bool:
    """`D^5 = 0.01` gives a power of the answer, but `m^2 = 0.01` gives its unit."""
    if wanted.sort == "angle" and _FUNCTION_OF_ANGLE.match(name):
        return True
    if not _FUNCTION_OF_ONE.match(name):
        return False
    return not (_is_unit(name, wanted) and size_in(name, wanted))


def _is_unit(words: str, wanted: Unit) -> bool:
    """Of a name's words. Beside a unit of format 1, `F (dyn)` and `h (rev)` remain names."""
    return size_of(words, wanted.dimension, in_format_1=wanted.symbol in FIRST_SYMBOLS) is not None


def _unit_in(name: str, wanted: Unit) -> str:
    if "°" in name and wanted.symbol in FIRST_SYMBOLS:
        return "°"
    phrases = [name[gap.end() :] for gap in _NAME_BREAK.finditer(name)][-_UNIT_WORDS:]
    # Most short symbols are names as well: Pa is the pressure at a, and Dm a mean diameter.
    if len(name) > 2 or name in ("mm", "cm", "km", "kW"):
        phrases.insert(0, name)
    if joined := (_JOINED_SORT if wanted.sort else _JOINED_UNIT).search(name):
        phrases.append(joined[1])
    if wanted.sort == "temperature":
        # In `T at C`, the letter is a point.
        phrases = [each for each in phrases if len(each) > 1 or name.endswith(f" in {each}")]
    for phrase in phrases:
        # The `in` of `D in` is as likely to be an inlet, and `diameter Dm` has no unit.
        if _is_unit(phrase, wanted) and size_in(phrase, wanted) and phrase not in ("in", "Dm"):
            return phrase
    # A unit that is misspelt or of the wrong kind is handed on, to be refused.
    last = _LAST_BRACKET.search(name)
    if last and ("/" in last[0] or _is_unit(last[0], wanted)):
        return last[0]
    return sign[0] if (sign := _DEGREE_SIGN.search(name)) else ""


def from_number(text: str, wanted: Unit) -> tuple[str, str]:
    """Returns the text from its number on, and the unit that came before, if any."""
    if START.match(text):
        return text, ""
    bracketed = _BRACKETED.match(text)
    if bracketed and START.match(bracketed[1]):
        return f"{bracketed[1]} {text[bracketed.end() :]}", ""
    for gap in islice(_UNIT_END.finditer(text), _UNIT_WORDS):
        phrase, rest = text[: gap.start()].strip(" "), text[gap.start() :]
        if START.match(rest) and size_of(phrase, wanted.dimension):
            return rest, phrase
    raise InputError(refusals.NO_NUMBER)
