"""How each kind of answer looks: its box, its blank on paper, and its line of the key."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import cached_property
from typing import ClassVar

from ghazara.pages.verdicts import Remark
from grading.marking.kinds import answer_to
from hydraulics.problems import Step, Variant
from hydraulics.problems.kinds import Kind, answer_kind
from hydraulics.problems.notation import (
    difference_text,
    number_text,
    quantity_text,
    symbol_html,
    with_powers,
)
from hydraulics.problems.parts import letter_of, marks_text
from hydraulics.problems.solutions.words import Source, Words, worded
from hydraulics.units import unit

# Sets a box apart from a form's own fields, whatever an author calls a step.
PREFIX = "answer-"
_BAND_FIGURES = 4


@dataclass(frozen=True)
class Box:
    """The defaults suit a kind that has no band."""

    template: ClassVar[str]
    blank: ClassVar[str] = "kinds/number/blank.html"
    # For steps that are answered together: the folder with their head, panel, solution and paper.
    panel: ClassVar[str] = ""

    kind: Kind
    name: str
    label: Words
    symbol_html: str
    language: str
    text: str
    remark: Remark | None
    source: Source | None = None

    @property
    def field(self) -> str:
        return PREFIX + self.name

    @property
    def unit_html(self) -> str:
        return with_powers(self.kind.unit)

    @property
    def letter(self) -> str:
        """Of its part."""
        return letter_of(self.source.problem, self.kind.step, self.language) if self.source else ""

    @property
    def worth(self) -> str:
        """Its marks, where the problem tells of them."""
        step = self.kind.step
        if not (self.source and self.source.problem.shows_marks and step.is_asked):
            return ""
        return marks_text(step.marks)[self.language]

    @property
    def hint(self) -> Words | None:
        hint = self.kind.step.hint
        return worded(hint, self.language, self.source) if hint else None

    @property
    def shown(self) -> str:
        """Its text, in a list of what was handed in."""
        return self.text

    @cached_property
    def read_as(self) -> str:
        return answer_to(self.kind.step, self.text).reading.shown

    def right_answer(self, variant: Variant) -> str:
        return self.kind.text(variant.right_answers[self.name], self.language)

    def tolerance(self, variant: Variant) -> str:
        """How far from the right answer a correct one may be."""
        return ""

    def accepted(self, variant: Variant) -> str:
        return self.right_answer(variant)

    def on_key(self, variant: Variant) -> tuple[str, str, str]:
        """The right answer, and the two ends of its band, without their unit."""
        return self.right_answer(variant), "", ""


class NumberBox(Box):
    template = "kinds/number/box.html"  # its script reads a number as it is typed

    def tolerance(self, variant: Variant) -> str:
        return f"± {difference_text(self.kind.step, variant.band[self.name])}"

    def accepted(self, variant: Variant) -> str:
        value, band = variant.reference[self.name], variant.band[self.name]
        return " … ".join(quantity_text(self.kind.step, value + side * band) for side in (-1, 1))

    def on_key(self, variant: Variant) -> tuple[str, str, str]:
        shown = unit(self.kind.step.unit)
        value = shown.from_si(variant.reference[self.name])
        band = variant.band[self.name] / shown.factor
        # Enough figures to show the band, with its ends rounded inwards: all between is right.
        figures = _BAND_FIGURES
        if value and band:
            figures = max(figures, Decimal(value).adjusted() - Decimal(band).adjusted() + 2)
        low = _rounded(value - band, figures, ROUND_CEILING)
        return number_text(value, figures), low, _rounded(value + band, figures, ROUND_FLOOR)


class PointBox(NumberBox):
    panel = "kinds/point/"


class ChoiceBox(Box):
    template = "kinds/choice/box.html"
    blank = "kinds/choice/blank.html"

    @cached_property
    def chosen(self) -> str:
        answer = answer_to(self.kind.step, self.text)
        return "" if answer.reading.value is None else str(answer.stated)

    @property
    def options(self) -> list[tuple[str, Words]]:
        choices = self.kind.step.choices
        return [(each.name, worded(each.label, self.language, None)) for each in choices]

    @property
    def shown(self) -> str:
        return self.kind.text(self.chosen, self.language) if self.chosen else self.text


BOXES: dict[str, type[Box]] = {"number": NumberBox, "point": PointBox, "choice": ChoiceBox}


def box_for(
    step: Step,
    language: str,
    text: str = "",
    remark: Remark | None = None,
    *,
    source: Source | None = None,
) -> Box:
    """`source` has the givens that the label may name."""
    kind, label = answer_kind(step), worded(step.label, language, source)
    box = BOXES[kind.name]
    return box(kind, step.name, label, symbol_html(step), language, text, remark, source)


def panels_of(boxes: Iterable[Box]) -> dict[str, list[Box]]:
    """The boxes that are answered together, by the folder of their templates."""
    panels: dict[str, list[Box]] = {}
    for box in boxes:
        if box.panel:
            panels.setdefault(box.panel, []).append(box)
    return panels


def _rounded(value: float, figures: int, rounding: str) -> str:
    exact = Decimal(f"{value:.12g}")
    figures = min(figures, 12)
    last_place = Decimal(1).scaleb(exact.adjusted() - figures + 1)
    return number_text(float(exact.quantize(last_place, rounding)), figures)
