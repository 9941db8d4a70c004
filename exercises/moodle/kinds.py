"""How each kind of answer is asked for in Moodle."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Protocol

from exercises.moodle.cloze import choice, gap
from exercises.moodle.ranges import ranges
from hydraulics.problems import Step, Variant
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.solutions.words import filled
from hydraulics.text import NO_TEXT, Text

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

    def cloze(self, variant: Variant, step: Step, weight: int, language: str) -> str: ...


class NumberGap:
    instructions: tuple[Text, ...] = (_HOW,)

    def cloze(self, variant: Variant, step: Step, weight: int, language: str) -> str:
        return gap(ranges(variant, step), weight, language)


class PointGap(NumberGap):
    instructions: tuple[Text, ...] = (_HEIGHTS, _HOW)


class ChoiceGap:
    instructions: tuple[Text, ...] = ()

    def cloze(self, variant: Variant, step: Step, weight: int, language: str) -> str:
        # Only a mistake in the choice itself is named, since any slip before it may lead here.
        feedback = {
            values[step.name]: filled(mistake.feedback, variant)
            for mistake, values, _ in reversed(list(variant.mistaken()))
            if step.name in dict(mistake.formulas)
        }
        right = variant.reference[step.name]
        feedback.pop(right, None)
        options = (
            (filled(option.label, None), index == right, feedback.get(index, NO_TEXT))
            for index, option in enumerate(step.choices)
        )
        return choice(options, weight, language)


GAPS: dict[str, Gap] = {"point": PointGap(), "number": NumberGap(), "choice": ChoiceGap()}


def weights(asked: Sequence[Step]) -> list[int]:
    """In proportion to their marks. Moodle takes only whole ones."""
    marks = [Fraction(step.marks).limit_denominator(100) for step in asked]
    scale = min(math.lcm(*(each.denominator for each in marks)), 100)
    return [max(round(each * scale), 1) for each in marks]


def instructions(asked: Iterable[Step], language: str) -> str:
    """What the kinds of these steps have to say, each thing once, in the order of GAPS."""
    kinds = {answer_kind(step).name for step in asked}
    said = (text for name in GAPS if name in kinds for text in GAPS[name].instructions)
    return " ".join(text[language] for text in dict.fromkeys(said))
