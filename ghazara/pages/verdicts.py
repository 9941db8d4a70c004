"""A verdict in words, for every page that shows a marked answer."""

from dataclasses import dataclass
from typing import Self

from django.utils.translation import gettext_lazy as _

from grading.marking import Part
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

    @classmethod
    def of(cls, part: Part, language: str, source: Source) -> Self:
        if part.written:
            return cls(part.verdict, paragraphs(part.written, language, source), part.choices)
        return cls(part.verdict, [literal(part.message, language)], part.choices)

    @property
    def heading(self) -> str:
        return str(VERDICTS[self.verdict])

    @property
    def detail(self) -> list[Words]:
        """The marker's message, unless the verdict's usual heading has already said it."""
        said = " ".join(self.message).rstrip(".") == str(VERDICTS[self.verdict])
        return [] if said or self.verdict == "blank" else self.message
