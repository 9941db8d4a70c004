"""What the labels say, and how much room they take."""

from typing import NamedTuple

from hydraulics.figure import typeface
from hydraulics.figure.pipes.network import Link, Network
from hydraulics.problems.definition import Given, Pipe
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import quantity_text, symbol_parts

FONT_SIZE = 15
SUBSCRIPT_SIZE = 11
LINE_HEIGHT = 22.5  # holds Noto Serif too, the tall face that Android puts in the place of ours


class Line(NamedTuple):
    """`symbol` with its `subscript`, then `value`. A part's name is a line with no value."""

    symbol: str
    subscript: str = ""
    value: str = ""

    @property
    def width(self) -> float:
        words = f"{self.symbol} = {self.value}" if self.value else self.symbol
        return typeface.ems(words) * FONT_SIZE + typeface.ems(self.subscript) * SUBSCRIPT_SIZE


Caption = tuple[Line, ...]


def size(caption: Caption) -> complex:
    """Width and height."""
    return complex(max((line.width for line in caption), default=0), LINE_HEIGHT * len(caption))


def named(name: str) -> Caption:
    return () if name.startswith("_") or not name.strip() else (Line(" ".join(name.split())),)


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
