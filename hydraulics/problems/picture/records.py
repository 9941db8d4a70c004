"""A label on a picture, and what an author is told of the picture's fields."""

from dataclasses import dataclass
from typing import Annotated

from hydraulics.problems.entries import Caption, Heading, Since, shown
from hydraulics.text import NO_TEXT, Text

MAX_ROWS = {"labels": 20}
MAX_WORDS = 60  # characters, in a label


@dataclass(frozen=True)
class Label:
    """Centred `x` per cent across the picture and `y` per cent down it."""

    shows: Annotated[str, Since(2)] = ""  # a given, with its value; or a step, with "?"
    words: Annotated[Text, Since(2)] = NO_TEXT
    x: Annotated[float, Since(2)] = 50.0
    y: Annotated[float, Since(2)] = 50.0


OWN_CAPTIONS = {
    "picture": Caption(Text("Picture", "الصورة")),
    "picture_description": Caption(
        Text("Description of the picture", "وصف الصورة"),
        Text(
            "For a student who cannot see it. The labels are read out after it.",
            "للطالب الذي لا يستطيع رؤيتها، وتُقرأ التسميات بعده.",
        ),
    ),
}
HEADINGS = {
    "labels": Heading(
        Text("Labels on the picture", "التسميات على الصورة"),
        Text("Label", "التسمية"),
        Text("Add a label", "أضف تسمية"),
        Text(
            "Drag a label to move it, or select it and use the arrow keys. A label hides what is "
            "under it, such as the book’s own number.",
            "اسحب التسمية لتحريكها، أو حدّدها واستعمل مفاتيح الأسهم. وتحجب التسمية ما تحتها، "
            "كالعدد المطبوع في الكتاب.",
        ),
    ),
}
CAPTIONS = {
    "labels": {
        "shows": shown(
            Text("Shows", "تعرض"),
            Text(
                "A given, with each student’s value, or a step, with a question mark.",
                "معطى تظهر قيمته لكل طالب، أو خطوة تظهر معها علامة استفهام.",
            ),
        ),
        "words": shown(Text("Words", "النص")),
        "x": Caption(Text("From the left, %", "البعد عن اليسار، %")),
        "y": Caption(Text("From the top, %", "البعد عن الأعلى، %")),
    },
}
