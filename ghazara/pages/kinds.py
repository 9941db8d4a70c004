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
from hydraulics.problems.notation import number_text, quantity_text, symbol_html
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

    @property
    def field(self) -> str:
        return PREFIX + self.name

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
        return f"± {quantity_text(self.kind.step, variant.band[self.name])}"

    def accepted(self, variant: Variant) -> str:
        value, band = variant.reference[self.name], variant.band[self.name]
        return " … ".join(quantity_text(self.kind.step, value + side * band) for side in (-1, 1))

    def on_key(self, variant: Variant) -> tuple[str, str, str]:
        factor = unit(self.kind.step.unit).factor
        value, band = variant.reference[self.name] / factor, variant.band[self.name] / factor
        # Enough figures to show the band, with its ends rounded inwards: all between is right.
        figures = _BAND_FIGURES
        if value and band:
            figures = max(figures, Decimal(value).adjusted() - Decimal(band).adjusted() + 2)
        low = _rounded(value - band, figures, ROUND_CEILING)
        return number_text(value, figures), low, _rounded(value + band, figures, ROUND_FLOOR)


class PointBox(NumberBox):
    panel = "kinds/point/"


BOXES: dict[str, type[Box]] = {"number": NumberBox, "point": PointBox}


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
    return BOXES[kind.name](kind, step.name, label, symbol_html(step), language, text, remark)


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
