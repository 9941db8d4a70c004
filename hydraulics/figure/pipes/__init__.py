"""The textbook diagram of a system of tanks, pipes and pumps."""

from hydraulics.figure.canvas import Canvas
from hydraulics.figure.pipes.annotation import annotate
from hydraulics.figure.pipes.layout import lay_out
from hydraulics.figure.pipes.shapes import draw_system
from hydraulics.problems import Problem, Variant


def draws(problem: Problem) -> bool:
    return bool(problem.nodes)


def draw(canvas: Canvas, variant: Variant, *, labelled: bool) -> None:
    layout = lay_out(variant)
    draw_system(canvas, layout)
    if labelled:
        annotate(canvas, layout)
