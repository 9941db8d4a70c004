"""A verdict in words, for every page that shows a marked answer."""

from dataclasses import dataclass
from typing import Self

from django.utils.translation import gettext_lazy as _

from grading.marking import Part
from hydraulics.problems.notation import number_text
from hydraulics.problems.solutions.words import Source, Words, literal, paragraphs

VERDICTS = {
    "correct": _("Correct"),
    "carried": _("Follows from your earlier answer"),
    "wrong": _("Not correct"),
    "unreadable": _("Could not be read"),
    "blank": _("Not answered"),
}


@dataclass(frozen=True)
class Remark:
    """What is written beside a box."""

    verdict: str
    message: list[Words]  # its paragraphs
    choices: tuple[str, ...] = ()
    earned: str = ""  # of the step's marks, where the problem tells of them

    @classmethod
    def of(cls, part: Part, language: str, source: Source) -> Self:
        message = [literal(part.message, language)]
        if part.written:
            message = paragraphs(part.written, language, source)
        earned = ""
        if part.marks and part.is_judged and source.problem.shows_marks:
            earned = f"{number_text(part.earned or 0, 3)}/{number_text(part.marks)}"
        return cls(part.verdict, message, part.choices, earned)

    @property
    def heading(self) -> str:
        return str(VERDICTS[self.verdict])

    @property
    def detail(self) -> list[Words]:
        """The marker's message, unless the verdict's usual heading has already said it."""
        said = " ".join(self.message).rstrip(".") == str(VERDICTS[self.verdict])
        return [] if said or self.verdict == "blank" else self.message
