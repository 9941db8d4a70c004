"""How each kind of answer is asked for in Moodle."""

from collections.abc import Iterable
from typing import Protocol

from exercises.moodle.cloze import gap
from exercises.moodle.ranges import ranges
from hydraulics.problems import Step, Variant
from hydraulics.problems.kinds import answer_kind
from hydraulics.text import Text

_HOW = Text(
    "Type each answer as a number alone, in the unit shown, to three significant figures or more.",
    "اكتب كل إجابة عددًا فقط، بالوحدة المبيّنة، وبثلاثة أرقام معنوية على الأقل. "
    "استعمل الأرقام بهذا الشكل: 123.",
)
_HEIGHTS = Text(
    "Draw the lines on paper, and type the height of each point here.",
    "ارسم الخطوط على الورق، ثم اكتب هنا ارتفاع كل نقطة.",
)


class Gap(Protocol):
    instructions: tuple[Text, ...]

    def cloze(self, variant: Variant, step: Step, language: str) -> str: ...


class NumberGap:
    instructions: tuple[Text, ...] = (_HOW,)

    def cloze(self, variant: Variant, step: Step, language: str) -> str:
        return gap(ranges(variant, step), language)


class PointGap(NumberGap):
    instructions: tuple[Text, ...] = (_HEIGHTS, _HOW)


GAPS: dict[str, Gap] = {"point": PointGap(), "number": NumberGap()}


def instructions(asked: Iterable[Step], language: str) -> str:
    """What the kinds of these steps have to say, each thing once, in the order of GAPS."""
    kinds = {answer_kind(step).name for step in asked}
    said = (text for name in GAPS if name in kinds for text in GAPS[name].instructions)
    return " ".join(text[language] for text in dict.fromkeys(said))
