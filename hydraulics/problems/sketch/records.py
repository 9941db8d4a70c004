"""What a sketch is made of, and what its author is told of each field."""

from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple

from hydraulics.problems.entries import Caption, Entry, Formula, Heading, Since, shown
from hydraulics.text import NO_TEXT, Text

MAX_ROWS = {"bindings": 20, "sketch": 60}
MAX_POINTS = 240  # in all the shapes together
MAX_LABELS = 20
MAX_WORDS = 60  # characters in a label

ShapeKind = Literal[
    "water", "oil", "mercury", "air", "surface",
    "wall", "ground", "solid", "gate", "hinge", "tube", "jet", "pump", "gauge",
    "arrow", "flow", "line", "dashed", "point",
    "height", "length", "dimension", "angle", "label",
]  # fmt: skip

FILLS = ("water", "oil", "mercury", "air", "solid")  # an outline, or with a width a band
STREAMS = ("tube", "jet")
MEASURES = ("height", "length", "dimension", "angle")


@dataclass(frozen=True)
class Shape:
    """One thing in the figure. Later shapes are drawn over earlier ones."""

    points: Annotated[str, Entry.POINTS, Since(2)]  # in metres, with y upwards: see `points`
    kind: ShapeKind = "water"
    shows: Formula = ""  # the name of a given, which is printed, or of a step, printed as "?"
    label: Text = NO_TEXT
    width: Formula = ""
    when: Formula = ""


@dataclass(frozen=True)
class Binding:
    """One size of the scene, and what it is in this problem."""

    size: Annotated[str, Since(2)]
    formula: Formula = ""


class Usage(NamedTuple):
    """How one kind of shape is written."""

    name: Text
    example: str  # of its points
    fewest: int
    most: int | None = None  # with a limit, it takes no arcs or curves


_BOX = "0, 0; L, 0; L, H; 0, H"
USAGES = {
    "water": Usage(Text("Water", "ماء"), _BOX, 3),
    "oil": Usage(Text("Oil, or another liquid", "زيت أو سائل آخر"), _BOX, 3),
    "mercury": Usage(Text("Mercury", "زئبق"), _BOX, 3),
    "air": Usage(Text("Air", "هواء"), _BOX, 3),
    "surface": Usage(Text("Free surface", "سطح حر"), "0, H; L, H", 2),
    "wall": Usage(Text("Wall", "جدار"), "0, H; 0, 0; L, 0; L, H", 2),
    "ground": Usage(Text("Ground, hatched", "أرض مهشّرة"), "0, 0; L, 0", 2),
    "solid": Usage(Text("Solid body", "جسم صلب"), "arc(0, 0, D/2, 0, 2*pi)", 3),
    "gate": Usage(Text("Gate or plate", "بوابة أو صفيحة"), "0, 0; 0, H", 2),
    "hinge": Usage(Text("Hinge", "مفصل"), "0, H", 1, 1),
    "tube": Usage(Text("Tube", "أنبوب"), "0, 0; L, 0; L, H", 1),
    "jet": Usage(Text("Jet", "نفث"), "0, 0; curve(L/2, 0); L, -H", 2),
    "pump": Usage(Text("Pump", "مضخة"), "0, 0; L, 0", 2, 2),
    "gauge": Usage(Text("Pressure gauge", "مقياس ضغط"), "0, 0; 0, D", 2, 2),
    "arrow": Usage(Text("Arrow of a force", "سهم قوة"), "-L, H; 0, H", 2),
    "flow": Usage(Text("Arrow of flow", "سهم جريان"), "0, 0; L, 0", 2),
    "line": Usage(Text("Thin line", "خط رفيع"), "0, 0; L, 0", 2),
    "dashed": Usage(Text("Dashed line", "خط متقطع"), "0, 0; L, 0", 2),
    "point": Usage(Text("Point", "نقطة"), "L/2, H/2", 1, 1),
    "height": Usage(Text("Vertical dimension", "بعد رأسي"), "0, 0; 0, H; -L/5, 0", 2, 3),
    "length": Usage(Text("Horizontal dimension", "بعد أفقي"), "0, 0; L, 0; 0, -H/5", 2, 3),
    "dimension": Usage(Text("Sloping dimension", "بعد مائل"), "0, 0; L, H", 2, 3),
    "angle": Usage(Text("Angle", "زاوية"), "0, 0; L, 0; L, H", 3, 3),
    "label": Usage(Text("Label", "تسمية"), "L/2, H/2", 1, 2),
}

SCENE = Caption(Text("Scene", "المشهد"))
HEADINGS = {
    "bindings": Heading(
        Text("Sizes of the scene", "أبعاد المشهد"),
        Text("Size", "البعد"),
        Text("Add a size", "أضف بعدًا"),
        Text(
            "Name a given to print its value, or a step to print “?”. A size that you leave empty "
            "has no label.",
            "اكتب اسم معطى لتُطبع قيمته، أو اسم خطوة لتُطبع علامة استفهام. والبعد الذي تتركه فارغًا "
            "يبقى بلا تسمية.",
        ),
    ),
    "sketch": Heading(
        Text("Shapes of your own", "أشكال ترسمها بنفسك"),
        Text("Shape", "الشكل"),
        Text("Add a shape", "أضف شكلًا"),
        Text(
            "A point is two formulas of the givens, in metres: rightwards, then upwards. Put a "
            "semicolon between points. Later shapes cover earlier ones.",
            "النقطة صيغتان بدلالة المعطيات، بالأمتار: نحو اليمين ثم نحو الأعلى. افصل بين النقاط "
            "بفاصلة منقوطة. ويُرسم كل شكل فوق ما قبله.",
        ),
    ),
}
CAPTIONS = {
    "bindings": {
        "formula": shown(Text("Size", "البعد")),
        "size": Caption(Text("Name in the scene", "الاسم في المشهد")),
    },
    "sketch": {
        "kind": Caption(
            Text("Kind", "النوع"),
            folded=False,
            options={kind: use.name for kind, use in USAGES.items()},
        ),
        "points": shown(Text("Points", "النقاط")),
        "shows": shown(
            Text("Shows", "يعرض"), Text("The name of a given or a step.", "اسم معطى أو خطوة.")
        ),
        "label": Caption(Text("Words", "النص")),
        "width": Caption(
            Text("Width", "العرض"),
            Text(
                "Of a tube or a jet. With a width, a liquid or a solid is a band along its points.",
                "عرض الأنبوب أو النفث. وإن أُعطي للسائل أو الجسم الصلب رُسم شريطًا يمر بنقاطه.",
            ),
        ),
        "when": Caption(
            Text("Only when", "فقط عندما"),
            Text("A condition on the givens.", "شرط على المعطيات."),
        ),
    },
}
