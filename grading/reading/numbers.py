"""Reads the number at the start of a folded answer."""

import math
import re
import unicodedata
from typing import NamedTuple

from grading.reading import refusals
from grading.reading.characters import FRACTIONS, has_persian_slash, is_right_to_left
from hydraulics.text import InputError


class Number(NamedTuple):
    text: str  # a spelling that has only this reading
    value: float
    figures: int  # 0 for a fraction, which is exact
    resolution: float


# On an Arabic keyboard the full stop and comma keys type ز and و; ر looks like a comma.
_POINTS = ".ز"
_COMMAS = ",،و"
_ONLY_DECIMAL = "٫ر·"
_DECIMAL = _POINTS + _COMMAS + _ONLY_DECIMAL
_THOUSANDS = "٬"

START = re.compile(rf"[-+]? *(?:[{_DECIMAL}]?[0-9]|[{FRACTIONS}])")

_SIGN = re.compile(r"([-+]?) *")
_FRACTION = re.compile(
    rf"(?:([0-9]+) ?)?([{FRACTIONS}])|(?:([0-9]+) (?=[0-9]{{1,2}} */))?([0-9]+) */ *([0-9]+)"
)
_DIGITS = re.compile(
    rf"""[0-9]*
    (?: (?!·10(?![0-9]) | (?<=[0-9])\.10[ ]*(?:\^|\*\*))  # the dots of 2·10^3 and 2.10^3 multiply
        [{_DECIMAL}{_THOUSANDS}'] [0-9]+
      | [ ][0-9]{{3}}(?![0-9])
      | (?<=[.,٫]00[0-9]) [ ][0-9]{{1,2}}(?![0-9]|[ ]*[\^*/])  # 0.001 58, but not 0.001 1/s
    )*""",
    re.VERBOSE,
)
_SEPARATOR = re.compile(r"([^0-9])")
_INTEGER = r"[-+]? *[0-9]+"
_RAISED = rf" *(?:\^|\*\*|[اأ]س) *(?:({_INTEGER})|[(\[{{] *({_INTEGER}) *[)\]}}])"
_BARE_POWER = re.compile(rf"10{_RAISED}")
_EXPONENT = re.compile(
    rf"\.? *[eE] *(?:({_INTEGER})|\(({_INTEGER})\))"
    rf"|(?: *(?:[×xX*·.]|\\times|\\cdot|في) *| +)10{_RAISED}"
    r"| *[×xX*·] *10([-+][0-9]+)"
)
# A lone zero starts no list and no thousands: this is a phone's added space, or Spain's 0'5.
_LOOSE_POINT = re.compile(r"^0 ?[.,،٫'] ?(?=[0-9])")
# After a decimal comma the dot of 1,5.10-3 can only multiply.
_FRENCH_TIMES = re.compile(r"^([0-9]+,[0-9]+)\.(?=10-[0-9])")
_MINUS_LAST = re.compile(r" *-(?![-\s]*[0-9.,٫]|-)")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:_[0-9]{3})+")
_LAKHS = re.compile(r"[1-9][0-9]?(?:_[0-9]{2})+_[0-9]{3}")


def read_number(text: str, typed: str) -> tuple[tuple[Number, ...], str]:
    """The one or two readings of the number that starts `text`, and what follows it.

    `typed` is the answer before folding, whose script decides what a slash or a last minus means.
    """
    signed = _SIGN.match(text)
    assert signed is not None
    sign, text = signed[1], _LOOSE_POINT.sub("0.", text[signed.end() :])
    text = _FRENCH_TIMES.sub(r"\1×", text)
    exponent = None
    if fraction := _FRACTION.match(text):
        numbers, end = _fraction(fraction, typed), fraction.end()
    elif power := _BARE_POWER.match(text):
        exponent = _exponent(power)
        numbers, end = (_decimal("1", exponent),), power.end()
    else:
        digits = _DIGITS.match(text)
        assert digits is not None
        end = digits.end()
        if power := _EXPONENT.match(text, end):
            exponent, end = _exponent(power), power.end()
        numbers = tuple(_decimal(each, exponent) for each in _spellings(digits[0]))
    if minus := _MINUS_LAST.match(text, end):
        # Right to left, a minus typed last is shown on the left, where it belongs. After a power
        # of ten it could belong to either part.
        if sign or exponent is not None or not is_right_to_left(typed):
            raise InputError(refusals.MINUS_LAST)
        sign, end = "-", minus.end()
    if sign == "-":
        numbers = tuple(n._replace(text=f"-{n.text}", value=0.0 - n.value) for n in numbers)
    return numbers, text[end:].removeprefix(". ").strip(" ")


def _exponent(power: re.Match[str]) -> int:
    return int(next(filter(None, power.groups())).replace(" ", ""))


def _decimal(digits: str, exponent: int | None) -> Number:
    whole, _, decimals = digits.partition(".")
    text = digits if exponent is None else f"{digits}e{exponent}"
    value = float(text)
    figures = len((whole + decimals).lstrip("0"))
    if math.isinf(value) or (figures and not value):
        raise InputError(refusals.OUT_OF_RANGE)
    return Number(text, value, figures or 1, float(f"1e{(exponent or 0) - len(decimals)}"))


def _fraction(fraction: re.Match[str], typed: str) -> tuple[Number, ...]:
    if fraction[2]:
        whole = fraction[1]
        above, below = unicodedata.normalize("NFKC", fraction[2]).split("⁄")
    else:
        whole, above, below = fraction.group(3, 4, 5)
    if whole:
        if int(above) >= int(below):
            raise InputError(refusals.ONE_NUMBER)
        return (Number(f"{whole} {above}/{below}", int(whole) + int(above) / int(below), 0, 0.0),)
    if not int(below):
        raise InputError(refusals.ZERO_DENOMINATOR)
    exact = Number(f"{above}/{below}", int(above) / int(below), 0, 0.0)
    persian = has_persian_slash(typed)
    if exact.value and not persian:
        return (exact,)
    decimal = _decimal(f"{above}.{below}", None)
    if exact.value:
        return decimal, exact
    # Nobody writes zero as 0/158.
    return (decimal,) if persian else (decimal, _decimal("0", None))


def _spellings(digits: str) -> tuple[str, ...]:
    """What a run of digits and separators can mean, each with no grouping and a plain point."""
    pieces = _SEPARATOR.split(digits)
    groups, signs = pieces[::2], pieces[1::2]
    if not signs:
        if not digits:
            raise InputError(refusals.NO_NUMBER)
        return (digits,)
    if len(signs) == 1:
        sign, decimal = signs[0], f"{groups[0] or 0}.{groups[1]}"
        if sign in _POINTS or sign in _ONLY_DECIMAL:
            return (decimal,)
        if _is_grouped(groups, signs):
            return (decimal, "".join(groups)) if sign in _COMMAS else ("".join(groups),)
        # The Arabic thousands sign looks like a comma, and is typed for one.
        if sign in _COMMAS or sign == _THOUSANDS:
            return (decimal,)
    elif _is_grouped(groups, signs):
        return ("".join(groups),)
    else:
        while signs[-1] == " " and len(signs) > 1 and len(groups[-2]) % 3 == 0:
            groups[-2:] = ["".join(groups[-2:])]  # decimals set in threes: 0.000 001
            signs.pop()
        if _ends_in_decimals(groups, signs):
            return (f"{''.join(groups[:-1]) or 0}.{groups[-1]}",)
    raise InputError(refusals.ONE_NUMBER if " " in digits else refusals.SEPARATORS)


def _is_grouped(groups: list[str], signs: list[str]) -> bool:
    if len(set(signs)) > 1 or signs[0] in _ONLY_DECIMAL:
        return False
    pattern = "_".join(groups)
    lakhs = signs[0] in _COMMAS + _THOUSANDS and _LAKHS.fullmatch(pattern)
    return bool(lakhs or _GROUPED.fullmatch(pattern))


def _ends_in_decimals(groups: list[str], signs: list[str]) -> bool:
    last = signs[-1]
    if last not in _DECIMAL:
        return False
    if len(signs) == 1:
        return last not in _COMMAS or not _GROUPED.fullmatch(f"{groups[0]}_000")
    alike = any(last in family and signs[0] in family for family in (_POINTS, _COMMAS))
    return not alike and _is_grouped(groups[:-1], signs[:-1])
