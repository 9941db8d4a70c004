"""The points of a shape: `x, y`, `arc(x, y, radius, from, to)` and `curve(x, y)`, between `;`."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from hydraulics.problems import messages as say
from hydraulics.problems.sketch.records import Shape
from hydraulics.text import InputError, Text

MAX_LENGTH = 1500

PieceKind = Literal["point", "arc", "curve"]
UNITS = {"point": ("m", "m"), "curve": ("m", "m"), "arc": ("m", "m", "m", "rad", "rad")}

_FORMS = {"point": "x, y", "curve": "curve(x, y)", "arc": "arc(x, y, radius, from, to)"}
_CALL = re.compile(r"(arc|curve)\s*\((.*)\)", re.DOTALL)
_MISWRITTEN = Text(
    "Point {n} must be written as {form}, with a semicolon before the next.",
    "تُكتب النقطة {n} هكذا: {form}، وبعدها فاصلة منقوطة تفصلها عن التالية.",
)
_LOOSE_CURVE = Text(
    "A curve needs a point before it and a point after it.",
    "يحتاج المنحنى إلى نقطة قبله ونقطة بعده.",
)


class Piece(NamedTuple):
    """A `curve` is a corner that the line rounds without reaching it."""

    kind: PieceKind
    formulas: tuple[str, ...]


@lru_cache(maxsize=2048)
def pieces(text: str) -> tuple[Piece, ...]:
    """Raises InputError if they are miswritten. The formulas themselves are not read here.

    >>> [piece.formulas for piece in pieces("0, 0; max(a, b), H")]
    [('0', '0'), ('max(a, b)', 'H')]
    """
    if len(text) > MAX_LENGTH:
        raise InputError(say.TOO_LONG.format(n=MAX_LENGTH))
    written = filter(None, map(str.strip, re.split("[;؛]", text.replace("،", ","))))
    found = tuple(_piece(n, each) for n, each in enumerate(written, start=1))
    if found and "curve" in (found[0].kind, found[-1].kind):
        raise InputError(_LOOSE_CURVE)
    return found


def positions(shape: Shape) -> Iterator[tuple[str, str, str]]:
    """The field, the text and the unit of each formula that places a shape."""
    for piece in pieces(shape.points):
        for formula, unit in zip(piece.formulas, UNITS[piece.kind], strict=True):
            yield "points", formula, unit
    if shape.width:
        yield "width", shape.width, "m"


def _piece(number: int, text: str) -> Piece:
    kind: PieceKind = "point"
    if call := _CALL.fullmatch(text):
        kind, text = "arc" if call[1] == "arc" else "curve", call[2]
    formulas = _split(text)
    if kind == "point" and len(formulas) == 1 and text[0] + text[-1] == "()":
        formulas = _split(text[1:-1])  # as a point is written on paper
    if len(formulas) != len(UNITS[kind]) or not all(formulas):
        raise InputError(_MISWRITTEN.format(n=number, form=_FORMS[kind]))
    return Piece(kind, formulas)


def _split(text: str) -> tuple[str, ...]:
    """At the commas that are inside no brackets."""
    parts, depth, start = [], 0, 0
    for at, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if character == "," and depth == 0:
            parts.append(text[start:at])
            start = at + 1
    return tuple(part.strip() for part in (*parts, text[start:]))
