"""What checks a problem's steps by a second method. They know its system by this face alone."""

from collections.abc import Callable, Collection, Iterator
from typing import Protocol

from hydraulics.problems.definition import Problem, Size
from hydraulics.problems.formulas import Value, Values
from hydraulics.problems.messages import Found
from hydraulics.problems.pipework import Pipework


class CrossCheck(Protocol):
    sections: tuple[str, ...]  # of a problem, that describe it

    def sizes(self, section: str, index: int | None) -> Iterator[Size]:
        """The formulas of one row, or with "" and None those of the problem itself."""

    def names(self) -> list[str]:
        """The givens and steps that size it. Raises InputError if a formula cannot be read."""

    def parts(self, function: str) -> Collection[str]:
        """The names that a solved function, such as `flow`, may be given."""

    def faults(self, section: str, index: int, sized: Found) -> Found:
        """What is wrong with one row. `sized` is what is wrong with its formulas."""

    def solver(self) -> Callable[[str, str, Values], Value]:
        """For one run of the steps: a solved function's value at a part."""


def cross_check_of(problem: Problem) -> CrossCheck:
    return Pipework(problem)
