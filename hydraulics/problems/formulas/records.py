"""What a word of the formula language is.

One record says how it is evaluated, what it measures, how it is printed, and what an author is
told of it.
"""

import ast
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING

from hydraulics.problems import messages as say
from hydraulics.problems.formulas import Evaluate, Value
from hydraulics.problems.formulas.measures import PURE, Measure, agree, alike, spoken
from hydraulics.problems.notation import Binding, brackets
from hydraulics.text import InputError, Text

if TYPE_CHECKING:
    from hydraulics.problems.formulas.mathml import Printer
    from hydraulics.problems.formulas.parser import Formula

Arguments = list[ast.expr]
# What a tree measures, given the measures of any names of the function's own.
Measurer = Callable[[ast.expr, Mapping[str, Measure]], Measure]


@dataclass(frozen=True)
class Word:
    name: str
    example: str
    meaning: Text
    _: KW_ONLY
    written: str = ""  # where a textbook does not write its name


@dataclass(frozen=True)
class Constant(Word):
    value: float
    measure: Measure


@dataclass(frozen=True)
class Function(Word, ABC):
    _: KW_ONLY
    mathml: str = ""  # with `{}` for its arguments; by default its name, then those in brackets
    binding: Binding = Binding.POWER
    # The three parts of a worked line, for a step that is this call and is not worked as `x = …`.
    line: tuple[str, str, str] | None = None
    costly: bool = False  # it iterates, so a problem has few, and none inside another

    @abstractmethod
    def compiled(self, formula: "Formula", arguments: Arguments, depth: int) -> Evaluate:
        """Raises InputError where the arguments do not suit."""

    @abstractmethod
    def measured(self, arguments: Arguments, measure: Measurer) -> Measure:
        """Raises InputError where unlike things meet."""

    def printed(self, arguments: Arguments, printer: "Printer") -> str:
        inside = "<mo>,</mo>".join(map(printer, arguments))
        return (self.mathml or call(f"<mi>{self.name}</mi>")).format(inside)

    def work(self, arguments: Arguments) -> int:
        """Of a costly one: about how many operations it takes for one number."""
        return 20_000

    def raised(self, arguments: Arguments, power: str, printer: "Printer") -> str | None:
        """Where a power is not written after the brackets, as in sin²(θ)."""
        return None

    def worked(self, arguments: Arguments, printer: "Printer") -> ast.expr | None:
        """The arithmetic that a student does for it, to be printed when numbers are put in."""
        return None


@dataclass(frozen=True)
class Plain(Function):
    """A function of its arguments' values, which may be arrays."""

    evaluate: Callable[..., Value]
    measures: Callable[[str, list[Measure]], Measure]  # from its name and its arguments' measures
    takes: tuple[int, int] = (1, 1)  # the fewest arguments, and the most

    def compiled(self, formula: "Formula", arguments: Arguments, depth: int) -> Evaluate:
        if not self.takes[0] <= len(arguments) <= self.takes[1]:
            raise InputError(say.ARGUMENTS.format(name=self.name))
        evaluate, parts = self.evaluate, [formula.number(each, depth) for each in arguments]
        if len(parts) == 1:
            [only] = parts
            return lambda v: evaluate(only(v))
        return lambda v: evaluate(*[part(v) for part in parts])

    def measured(self, arguments: Arguments, measure: Measurer) -> Measure:
        return self.measures(self.name, [measure(each, {}) for each in arguments])


def call(title: str) -> str:
    return f"<mrow>{title}{brackets('{}')}</mrow>"


def one_of(name: str, arguments: list[Measure]) -> Measure:
    return alike(arguments, say.COMPARES_UNLIKE)


def pure(name: str, arguments: list[Measure]) -> Measure:
    return Measure(PURE.readings, all(argument.bare for argument in arguments))


def pure_of_pure(name: str, arguments: list[Measure]) -> Measure:
    for argument in arguments:
        if not agree(argument, PURE):
            raise InputError(say.NEEDS_PURE.format(name=name, found=spoken(argument)))
    return pure(name, arguments)
