"""A problem's scene and shapes, drawn to the variant's numbers."""

from hydraulics.figure.canvas import Canvas
from hydraulics.problems import Problem, Variant


def draws(problem: Problem) -> bool:
    return bool(problem.scene or problem.sketch)


def draw(canvas: Canvas, variant: Variant, *, labelled: bool) -> None:
    canvas.disc(0j, 1, "none")
