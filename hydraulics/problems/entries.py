"""How a field of a problem is written, and what its author is told of it."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import Annotated, NamedTuple

from hydraulics.text import NO_TEXT, Text


class Entry(Enum):
    """How a field is written, where its type alone does not say."""

    NAME = auto()  # a short word, left to right; any plain `str`
    FORMULA = auto()
    POINTS = auto()  # pairs of formulas: "0, 0; L, H"
    GRID = auto()  # rows of cells, a row on each line
    PHRASE = auto()  # a line in either language or both; any plain `Text`
    PROSE = auto()  # sentences, likewise
    NUMBER = auto()
    NUMBERS = auto()
    SWAPS = auto()  # "step = formula", any number of times
    OPTIONS = auto()  # rows of their own, inside a row
    TICK = auto()
    CHOICE = auto()


class Since(NamedTuple):
    """The first format that has a field."""

    format: int


Formula = Annotated[str, Entry.FORMULA]
Prose = Annotated[Text, Entry.PROSE]


class Caption(NamedTuple):
    """The editor shows a row's fields in the order of their captions."""

    label: Text
    help: Text = NO_TEXT
    folded: bool = True  # most authors leave it alone
    options: Mapping[str, Text] = {}  # for a Literal


class Heading(NamedTuple):
    """Of a section: what all its rows are called, what one is, and the button that adds one."""

    plural: Text
    singular: Text
    add: Text
    help: Text


def shown(label: Text, help: Text = NO_TEXT, **options: Text) -> Caption:
    return Caption(label, help, False, options)
