"""The canvas that a figure is drawn on: its SVG elements, and the room that they take up."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape

from hydraulics.figure.geometry import Box, Obstacle, heading, strokes

INK = "#1c2733"
WATER = "#cfe6f5"
BLUE = "#1d5f94"

_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


@lru_cache(maxsize=4096)  # a problem's figures share most of their coordinates
def number(value: float) -> str:
    return f"{round(value, 1) + 0.0:g}"


def text(words: str) -> str:
    """An author's words as XML character data."""
    return escape(_NOT_XML.sub(" ", words))


def pair(point: complex) -> str:
    return f"{number(point.real)} {number(point.imag)}"


def trace(points: Iterable[complex]) -> str:
    """Path data for a line through the points."""
    return "M" + " ".join(map(pair, points))


def arrowhead(tip: complex, way: complex, length: float = 9) -> str:
    base, half = tip - way * length, way * 1j * length * 0.3
    return trace((tip, base + half, base - half)) + "z"


@dataclass
class Canvas:
    language: str = "en"  # of an author's own labels
    shapes: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)  # path data of all the thin lines
    heads: list[str] = field(default_factory=list)  # and of their arrowheads
    labels: list[str] = field(default_factory=list)
    lettered: list[Box] = field(default_factory=list)  # where the labels are
    taken: list[Obstacle] = field(default_factory=list)
    description: str = ""  # of what is drawn, for a screen reader

    def path(self, data: str, **attributes: str | float) -> None:
        """Add a path. Attributes are our own constants and numbers, never an author's text."""
        written = "".join(
            f' {name.replace("_", "-")}="{value if isinstance(value, str) else number(value)}"'
            for name, value in attributes.items()
        )
        if data:
            self.shapes.append(f'<path d="{data}"{written}/>')

    def disc(self, centre: complex, radius: float, fill: str) -> None:
        self.shapes.append(
            f'<circle cx="{number(centre.real)}" cy="{number(centre.imag)}" '
            f'r="{number(radius)}" fill="{fill}"/>'
        )
        self.taken.append(Box.around([centre]).grown(radius))

    def rule(self, *points: complex) -> None:
        self.rules.append(trace(points))
        self.taken += strokes(points)

    def dimension_line(self, start: complex, end: complex) -> None:
        self.rule(start, end)
        length = min(9, abs(end - start) / 2.5)
        for tail, tip in ((start, end), (end, start)):
            way = heading(tail, tip)
            self.heads.append(arrowhead(tip, way, length))
            self.taken += strokes((tip - way * 3, tip - way * length), 2.5)
