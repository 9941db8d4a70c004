"""Where a drawn step lies: on which grade line, and at which end of which pipe."""

from typing import NamedTuple

from hydraulics.problems.definition import Step
from hydraulics.problems.formulas.parser import parse

LINE_POINTS = ("tel_start", "tel_end", "hgl_start", "hgl_end")


class Point(NamedTuple):
    line: str  # "tel" or "hgl"
    end: str  # "start" or "end"
    pipe: str


def point_of(step: Step) -> Point | None:
    """None for a step that is not drawn."""
    if step.role != "drawn":
        return None
    [(function, pipe)] = parse(step.equals).solved
    line, end = function.split("_")
    return Point(line, end, pipe)
