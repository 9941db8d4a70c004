"""Numbers as an author or an instructor types them, in Latin or Arabic digits."""

import math
import re

from hydraulics.digits import western_digits
from hydraulics.text import InputError, Text

_DIRECTION_MARKS = "\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
_UNMARKED = str.maketrans("", "", _DIRECTION_MARKS)
_PLAIN = str.maketrans("٫،٬−–", ".,,--", _DIRECTION_MARKS)
_NUMBER = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9]).*")
_LIST_SEPARATOR = re.compile(r",?\s+|,$|[;؛]")

_TWO_WAYS = Text("“{text}” can be read in two ways.", "تحتمل «{text}» قراءتين.")
_THOUSANDS = Text(
    "Use a decimal point, and no thousands sign.",
    "استعمل النقطة للكسر العشري، ولا تكتب فاصل الآلاف.",
)
_SPACES = Text(
    "Put a space between values, and use a point for decimals.",
    "افصل بين القيم بمسافة، واستعمل النقطة للكسر العشري.",
)
_NOT_A_NUMBER = Text(
    "“{text}” is not a number. Write it like 12.5, with no unit.",
    "«{text}» ليس عددًا. اكتبه على الصورة 12.5 دون وحدة.",
)


def unmarked(text: str) -> str:
    """Pasting from an Arabic page brings invisible marks that no formula or name can hold."""
    return text.translate(_UNMARKED)


def read_number(typed: str) -> float:
    """A comma is a decimal sign where it can be no other."""
    plain = western_digits(typed).translate(_PLAIN).strip()
    if "٬" in typed or _MAYBE_THOUSANDS.fullmatch(plain):
        raise InputError(_TWO_WAYS.format(text=typed).then(_THOUSANDS))
    plain = plain.replace(",", ".")
    if not _NUMBER.fullmatch(plain) or not math.isfinite(float(plain)):
        raise InputError(_NOT_A_NUMBER.format(text=typed))
    return float(plain)


def read_numbers(typed: str) -> list[float]:
    """With spaces between them: `100 150 200`."""
    items = [item for item in _LIST_SEPARATOR.split(typed.replace("،", ",")) if item]
    for item in items:
        if "," in item:  # in a list even `10,20` has two readings
            raise InputError(_TWO_WAYS.format(text=item).then(_SPACES))
    return [read_number(item) for item in items]


def write_number(value: float) -> str:
    """The shortest text that reads back as exactly this number."""
    return repr(float(value)).removesuffix(".0")
