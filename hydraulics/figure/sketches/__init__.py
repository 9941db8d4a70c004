"""A problem's scene and shapes, drawn to the variant's numbers."""

from hydraulics.figure.canvas import Canvas
from hydraulics.figure.geometry import extent
from hydraulics.figure.sketches.captions import caption_of
from hydraulics.figure.sketches.drawing import WIDEST, draw_labelled, draw_outline
from hydraulics.problems import Problem, Variant
from hydraulics.problems.sketch import scenes
from hydraulics.problems.sketch.placing import located
from hydraulics.text import LANGUAGES


def draws(problem: Problem) -> bool:
    return bool(problem.scene or problem.sketch)


def draw(canvas: Canvas, variant: Variant, *, labelled: bool) -> None:
    problem, given = variant.problem, variant.given
    shapes = list(located(problem, given))
    if problem.scene:
        canvas.description = scenes.load(problem.scene).description[canvas.language]
    if labelled:
        captions = [caption_of(each, problem, given, canvas.language) for each in shapes]
        draw_labelled(canvas, shapes, captions)
    else:
        draw_outline(canvas, shapes)


def fits_a_phone(variant: Variant) -> bool:
    """Only a label that is itself too long can make it otherwise."""
    has_words = any(shape.label for shape in variant.problem.sketch)
    canvases = [Canvas(language) for language in (LANGUAGES if has_words else LANGUAGES[:1])]
    for canvas in canvases:
        draw(canvas, variant, labelled=True)
    return all(extent(canvas.taken).width < WIDEST + 1 for canvas in canvases)
