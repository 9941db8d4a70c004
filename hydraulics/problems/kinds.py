"""The kinds of answer: what a step of each must be, and what its right answer is.

A step's kind is apart from whether it earns marks. The evaluator holds every step as a float64, and
its kind says what that stands for. Each layer above has a `kinds.py`, keyed by the names here.
"""

import ast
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
from hydraulics.text import InputError, Text
from hydraulics.units import SI_UNITS, unit

if TYPE_CHECKING:
    from hydraulics.problems.variants.reference import Variant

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

    def result_mathml(self, value: float, language: str) -> str:
        """How its line of the worked solution ends."""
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

    def result_mathml(self, value: float, language: str) -> str:
        """The value that the numbers give, in SI, then in the step's unit where that differs."""
        shown = unit(self.step.unit)
        printed = "<mo>=</mo>" + mathml.number(value / shown.factor, RESULT_FIGURES)[0]
        if shown.symbol:
            printed += f'<mspace width="0.3em"></mspace><mtext>{escape(shown.symbol)}</mtext>'
        if shown.factor == 1:
            return printed
        in_si = "<mo>=</mo>" + mathml.number(value, RESULT_FIGURES)[0]
        if si := SI_UNITS[shown.dimension].symbol:
            in_si += f'<mspace width="0.3em"></mspace><mtext>{si}</mtext>'
        return in_si + printed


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


KINDS: list[type[Kind]] = [GradePoint, Number]  # a step is of the first that fits it


def answer_kind(step: Step) -> Kind:
    return next(kind for kind in KINDS if kind.fits(step))(step)


def rule_feedback() -> dict[str, Text]:
    """For every rule of every kind, by its name."""
    return {name: words for kind in KINDS for name, words in kind.rules.items()}
