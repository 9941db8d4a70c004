"""The parts of a question, (a), (b) and (c), and what its answers are worth."""

import re
from typing import NamedTuple

from hydraulics.problems.definition import Problem, Step
from hydraulics.problems.notation import number_text
from hydraulics.text import Text

_LETTERS = Text("abcdefghijklmnopqrstuvwxyz", "أبجدهوزحطيكلمنسعفصقرشتثخذض")

# As a question's own text gives them: "[4 marks]" or "(درجتان)". From 20, درجة is of an angle.
MARKS_IN_TEXT = re.compile(
    r"[(\[] *(?:(?!(?:\d{3}|[2-9٢-٩]\d) *درج)(\d+(?:[.٫]\d+)?) *"
    r"(?:marks?|points?|pts|(?:درج|علام)(?:ات|[ةه]))"
    r"|((?:درج|علام)(?:تان|تين|[ةه] واحد[ةه]))) *[)\]]",
    re.IGNORECASE,
)


class Part(NamedTuple):
    first: int  # the index of the step that has its sentence
    letter: Text
    sentence: Text
    asked: tuple[Step, ...]

    def letter_for(self, language: str) -> str:
        """In the language in which this reader gets its sentence."""
        return self.letter[self.sentence.language_for(language)]

    @property
    def marks(self) -> float:
        return sum(step.marks for step in self.asked)


def parts_of(problem: Problem) -> list[Part]:
    """Steps before the first sentence are of no part."""
    starts = [index for index, step in enumerate(problem.steps) if step.part]
    return [
        Part(
            start,
            _letter(place),
            problem.steps[start].part,
            tuple(step for step in problem.steps[start:end] if step.is_asked),
        )
        for place, (start, end) in enumerate(zip(starts, [*starts[1:], None], strict=False))
    ]


def letter_of(problem: Problem, step: Step, language: str) -> str:
    """Of the part that asks for it, or "" if none does."""
    parts = parts_of(problem) if problem.shows_marks else ()
    return next((part.letter_for(language) for part in parts if step in part.asked), "")


def _letter(place: int) -> Text:
    rounds, index = divmod(place, len(_LETTERS.en))
    en, ar = (
        f"{letters[index]}{rounds + 1 if rounds else ''}" for letters in (_LETTERS.en, _LETTERS.ar)
    )
    return Text(en, "هـ" if ar == "ه" else ar)


def marks_text(marks: float) -> Text:
    """
    >>> [marks_text(n).ar for n in (1, 2, 3, 2.5, 11)]
    ['درجة واحدة', 'درجتان', '3 درجات', '2.5 درجة', '11 درجة']
    """
    number = number_text(marks)
    few = number.isdigit() and 3 <= int(number) % 100 <= 10
    ar = {"1": "درجة واحدة", "2": "درجتان"}.get(number, f"{number} {'درجات' if few else 'درجة'}")
    return Text(f"{number} mark{'' if number == '1' else 's'}", ar)
