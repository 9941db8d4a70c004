"""What the labels say, and how much room they take."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from hydraulics.figure.network import Link, Network
from hydraulics.problems.definition import Given, Pipe
from hydraulics.problems.formula import parse
from hydraulics.problems.notation import quantity_text, symbol_parts

FONT_SIZE = 15
SUBSCRIPT_SIZE = 11
LINE_HEIGHT = 21

# Ems in DejaVu Serif, the widest serif face that a reader's browser is likely to fall back on.
_WIDTHS = {
    **dict.fromkeys(" .,:/ijlftI()²³⁵\u00a0\u202f", 0.42),
    **dict.fromkeys(" .,", 0.33),
    **dict.fromkeys("0123456789abcdeghknopqrsuvxyz?λεν_", 0.65),
    **dict.fromkeys("ABCDEFGHJKLNOPQRSTUVXYZw=−-", 0.85),
    "m": 0.96,
}
_WIDEST = 1.2
_BOLD = 1.13


class Line(NamedTuple):
    """`symbol` with its `subscript`, then `value`. A part's name is a line with no value."""

    symbol: str
    subscript: str = ""
    value: str = ""

    @property
    def width(self) -> float:
        if not self.value:
            return _ems(self.symbol) * FONT_SIZE * _BOLD
        text = f"{self.symbol} = {self.value}"
        return _ems(text) * FONT_SIZE + _ems(self.subscript) * SUBSCRIPT_SIZE


Caption = tuple[Line, ...]


def size(caption: Caption) -> complex:
    """Width and height."""
    return complex(max((line.width for line in caption), default=0), LINE_HEIGHT * len(caption))


def named(name: str) -> Caption:
    return () if name.startswith("_") or not name.strip() else (Line(name),)


def stated(network: Network, *formulas: str) -> Caption:
    """A line for each formula that is the bare name of a given or of a step."""
    lines = []
    for formula in formulas:
        name = parse(formula).bare_name if formula.strip() else None
        if quantity := network.problem.quantities.get(name or ""):
            value = "?"
            if isinstance(quantity, Given):
                value = quantity_text(quantity, network.given[quantity.name])
            base, subscript = symbol_parts(quantity)
            lines.append(Line(base, subscript, value))
    return tuple(lines)


def undimensioned(network: Network, *formulas: str) -> Caption:
    """As `stated`, less what one of the author's dimension lines already shows."""
    shown = stated(network, *(dimension.name for dimension in network.problem.dimensions))
    return tuple(line for line in stated(network, *formulas) if line not in shown)


def link_caption(network: Network, link: Link) -> Caption:
    """A friction coefficient that all of several pipes share is left to the statement."""
    if not isinstance(link, Pipe):
        return named(link.name) + (() if link.b or link.c else stated(network, link.a))
    pipes = network.problem.pipes
    shared = len(pipes) > 1 and len({pipe.friction.strip() for pipe in pipes}) == 1
    return undimensioned(network, link.length, link.diameter, "" if shared else link.friction)


@lru_cache(maxsize=2048)
def _ems(text: str) -> float:
    return sum(_WIDTHS.get(c, _WIDEST) for c in text if not unicodedata.combining(c))
