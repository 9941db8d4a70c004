"""The heights of a student's grade lines, as their boxes give them."""

from collections.abc import Mapping

from grading.reading import read
from hydraulics.problems import Problem
from hydraulics.units import unit

__all__ = ["drawn_heights"]


def drawn_heights(problem: Problem, typed: Mapping[str, str]) -> dict[str, float]:
    """In metres, for each drawn step whose box can be read."""
    heights = {}
    for step in problem.steps:
        if step.role == "drawn":
            value = read(typed.get(step.name, ""), unit(step.unit)).value
            if value is not None:
                heights[step.name] = value
    return heights
