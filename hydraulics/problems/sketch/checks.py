"""What is wrong with a sketch."""

from collections.abc import Iterator

from hydraulics.problems.checks.fields import FieldChecks
from hydraulics.problems.checks.places import Place, Placed
from hydraulics.problems.definition import Problem
from hydraulics.problems.formulas import Values


def faults(problem: Problem, check: FieldChecks) -> Iterator[Placed]:
    """Of the scene, the bindings and the shapes, as they are written."""
    for index, binding in enumerate(problem.bindings):
        for field, message in check.formula("formula", binding.formula, problem.quantities):
            yield Place("bindings", index, field), message


def sizes(problem: Problem) -> Iterator[tuple[Place, str, str]]:
    """Each formula whose dimension is checked, with the unit of what it must measure."""
    yield from ()


def labelled(problem: Problem, language: str) -> set[str]:
    """The names whose values it prints."""
    return set()


def reviewed(problem: Problem, values: Values) -> tuple[list[Placed], list[Placed]]:
    """What stops publishing, and the cautions, given arrays of the givens and steps."""
    return [], []
