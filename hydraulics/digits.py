"""The forms that a digit takes: in other scripts, and raised as a power."""

import re
import unicodedata

__all__ = ["SUPERSCRIPTS", "lowered", "raised", "western_digits"]

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_RAISE = str.maketrans("0123456789+-", SUPERSCRIPTS)
_LOWER = str.maketrans(SUPERSCRIPTS, "0123456789+-")
_OTHER_DIGIT = re.compile(r"[^\D0-9]")


def western_digits(text: str) -> str:
    """The text with 0 to 9 for the digits of any script. Powers and signs stay as they are.

    >>> western_digits("١٥٨ ۴۲ m³")
    '158 42 m³'
    """
    return _OTHER_DIGIT.sub(lambda digit: str(unicodedata.decimal(digit[0])), text)


def raised(power: int | str) -> str:
    """A whole number as a superscript.

    >>> raised(-12)
    '⁻¹²'
    """
    return str(power).translate(_RAISE)


def lowered(power: str) -> str:
    """A superscript in ordinary digits.

    >>> lowered("⁻¹²")
    '-12'
    """
    return power.translate(_LOWER)
