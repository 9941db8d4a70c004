"""The kinds of answer: what a step of each must be, and what its right answer is.

A step's kind is apart from whether it earns marks. The evaluator holds every step as a float64, and
its kind says what that stands for. Each layer above has a `kinds.py`, keyed by the names here.
"""

import ast
import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from contextlib import suppress
from html import escape
from typing import TYPE_CHECKING, ClassVar

from hydraulics.problems import messages as say
from hydraulics.problems.definition import Step
from hydraulics.problems.formulas import mathml
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import RESULT_FIGURES, quantity_text
from hydraulics.problems.pipework.points import (
    LINE_POINTS,
    SHAPE_FEEDBACK,
    is_point,
    point_of,
    shape_fault,
)
from hydraulics.problems.solutions import prose
from hydraulics.text import InputError, Text
from hydraulics.units import Unit, unit
from hydraulics.units.systems import in_si

if TYPE_CHECKING:
    from hydraulics.problems.variants.reference import Variant

OF_A_NUMBER = ("formula", "unit", "floor", "spread", "relative_tolerance", "absolute_tolerance")

Stated = float | str  # an answer as it is stored, and as the API and the commands give it


class Kind(ABC):
    name: ClassVar[str]
    is_exact: ClassVar[bool] = True  # nobody rounds it, so it may be zero and is never nudged
    stands_alone: ClassVar[bool] = True  # rather than as one of the many parts of a drawing
    rules: ClassVar[Mapping[str, Text]] = {}  # the feedback for each that `broken_rule` may name

    def __init__(self, step: Step) -> None:
        self.step = step

    @staticmethod
    @abstractmethod
    def fits(step: Step) -> bool: ...

    @abstractmethod
    def stated(self, value: float) -> Stated: ...

    @abstractmethod
    def text(self, answer: Stated, language: str) -> str: ...

    @property
    def unit(self) -> str:
        """The symbol that stands beside its box."""
        return unit(self.step.unit).symbol

    def result_mathml(self, value: float, language: str, worked_in: Unit | None = None) -> str:
        """How its line of the worked solution ends. The numbers before it may not be in SI."""
        return f"<mo>=</mo><mtext>{escape(self.text(self.stated(value), language))}</mtext>"

    def faults(self) -> say.Found:
        """What is wrong with the step as one of this kind."""
        yield from ()

    def broken_rule(self, variant: "Variant", values: Mapping[str, float]) -> str | None:
        """A rule of physics that a wrong answer breaks, given all of a student's values."""
        return None


class Number(Kind):
    name = "number"
    is_exact = False

    @staticmethod
    def fits(step: Step) -> bool:
        return True

    def stated(self, value: float) -> float:
        return value

    def text(self, answer: Stated, language: str) -> str:
        return quantity_text(self.step, float(answer))

    def result_mathml(self, value: float, language: str, worked_in: Unit | None = None) -> str:
        """The value that the numbers give, then in the step's unit where that differs."""
        shown = unit(self.step.unit)
        first = worked_in or Unit(in_si(shown), 1.0, shown.dimension, shown.kind)
        is_same = math.isclose(first.factor, shown.factor) and first.offset == shown.offset
        return "".join(
            "<mo>=</mo>"
            + mathml.with_unit(mathml.number(each.from_si(value), RESULT_FIGURES)[0], each.symbol)
            for each in ((shown,) if is_same else (first, shown))
        )


class Choice(Kind):
    """One of the step's options, stated by its name."""

    name = "choice"

    @staticmethod
    def fits(step: Step) -> bool:
        return bool(step.choices)

    def stated(self, value: float) -> str:
        return self.step.choices[round(value)].name

    def label(self, answer: Stated) -> Text:
        """A name that a later version has dropped stands for itself."""
        labels = (option.label for option in self.step.choices if option.name == answer)
        return next(labels, Text(str(answer), str(answer)))

    def text(self, answer: Stated, language: str) -> str:
        label = self.label(answer)
        return prose.to_text(label[language], {}, {}, label.language_for(language))

    def result_mathml(self, value: float, language: str, worked_in: Unit | None = None) -> str:
        return f"<mo>⇒</mo><mtext>{escape(self.text(self.stated(value), language))}</mtext>"

    def faults(self) -> say.Found:
        step = self.step
        if len(step.choices) < 2:
            yield "choices_1_when", say.FEW_OPTIONS
        for field in OF_A_NUMBER:
            if getattr(step, field) not in ("", None):
                yield field, say.NOT_FOR_A_CHOICE
        if step.role == "drawn":
            yield "role", say.NOT_FOR_A_CHOICE


class GradePoint(Number):
    """The height of the energy line or the hydraulic line, at one end of a pipe."""

    name = "point"
    stands_alone = False
    rules = SHAPE_FEEDBACK

    @staticmethod
    def fits(step: Step) -> bool:
        return is_point(step)

    def faults(self) -> say.Found:
        with suppress(InputError):
            tree = parse(self.step.equals).tree
            if isinstance(tree, ast.Call) and ast.unparse(tree.func) in LINE_POINTS:
                return
        yield "equals", say.NOT_A_POINT

    def broken_rule(self, variant: "Variant", values: Mapping[str, float]) -> str | None:
        point = point_of(self.step)
        return shape_fault(variant, values, point) if point else None


KINDS: list[type[Kind]] = [Choice, GradePoint, Number]  # a step is of the first that fits it


def answer_kind(step: Step) -> Kind:
    return next(kind for kind in KINDS if kind.fits(step))(step)


def rule_feedback() -> dict[str, Text]:
    """For every rule of every kind, by its name."""
    return {name: words for kind in KINDS for name, words in kind.rules.items()}
