"""What a sketch is made of, and what its author is told of each field."""

from dataclasses import dataclass
from typing import Annotated

from hydraulics.problems.entries import Caption, Entry, Formula, Heading, Since, shown
from hydraulics.text import Text

MAX_ROWS = {"bindings": 20, "sketch": 60}


@dataclass(frozen=True)
class Shape:
    points: Annotated[str, Entry.POINTS, Since(2)]


@dataclass(frozen=True)
class Binding:
    """One size of the scene, and what it is in this problem."""

    size: Annotated[str, Since(2)]
    formula: Formula


SCENE = Caption(Text("Scene", "المشهد"))
HEADINGS = {
    "bindings": Heading(
        Text("Sizes of the scene", "أبعاد المشهد"),
        Text("Size", "البعد"),
        Text("Add a size", "أضف بعدًا"),
        Text("What each size is in your problem.", "ما يقابل كل بعد في مسألتك."),
    ),
    "sketch": Heading(
        Text("Shapes", "الأشكال"),
        Text("Shape", "الشكل"),
        Text("Add a shape", "أضف شكلًا"),
        Text("Each is placed by formulas of the givens.", "يُحدَّد موضع كل منها بصيغ في المعطيات."),
    ),
}
CAPTIONS = {
    "bindings": {"size": shown(Text("Size", "البعد")), "formula": shown(Text("Is", "يساوي"))},
    "sketch": {"points": shown(Text("Points", "النقاط"))},
}
