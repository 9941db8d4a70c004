"""The finished figure, as SVG that is as valid in a file of its own as inside a page."""

import math
from typing import Protocol

from hydraulics.figure import pipes, sketches
from hydraulics.figure.canvas import INK, Canvas, text
from hydraulics.figure.geometry import extent
from hydraulics.figure.picture import picture_svg, unlabelled_svg
from hydraulics.figure.typeface import FAMILIES, FONT_SIZE
from hydraulics.problems import Problem, Variant
from hydraulics.problems.picture.content import size_of
from hydraulics.text import Text

_TITLE = Text("Diagram, not to scale: {title}", "رسم توضيحي دون مقياس: {title}")
_MARGIN = 5
_LEAST_WIDTH = 320  # of an outline: a lone fitting is not blown up to the size of a network


class Drawer(Protocol):
    """Something that draws one sort of figure. Pages know a figure by this face alone."""

    def draws(self, problem: Problem) -> bool: ...

    def draw(self, canvas: Canvas, variant: Variant, *, labelled: bool) -> None: ...


DRAWERS: list[Drawer] = [sketches, pipes]  # a problem gets the first that draws it


def has_figure(problem: Problem) -> bool:
    return bool(size_of(problem.picture)) or any(drawer.draws(problem) for drawer in DRAWERS)


def _drawn(variant: Variant, lang: str = "en", *, labelled: bool) -> Canvas:
    canvas = Canvas(lang)
    drawer = next(drawer for drawer in DRAWERS if drawer.draws(variant.problem))
    drawer.draw(canvas, variant, labelled=labelled)
    return canvas


def figure_svg(variant: Variant, lang: str) -> str:
    """The variant's figure, with its own numbers and none of its answers; "" if it has none."""
    if not has_figure(variant.problem):
        return ""
    if size_of(variant.problem.picture):
        return picture_svg(variant, lang)
    canvas = _drawn(variant, lang, labelled=True)
    canvas.path("".join(canvas.rules), stroke=INK, stroke_width=0.7)
    canvas.path("".join(canvas.heads), fill=INK)
    frame = extent(canvas.taken).grown(_MARGIN)
    left, top = math.floor(frame.left), math.floor(frame.top)
    width, height = math.ceil(frame.right) - left, math.ceil(frame.bottom) - top
    title = text(_TITLE.format(title=variant.problem.title)[lang])
    description = f"<desc>{text(canvas.description)}</desc>" if canvas.description else ""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" '
        f'width="{width}" height="{height}" role="img" direction="ltr"><title>{title}</title>'
        f"{description}"
        f'<g fill="none" stroke-linejoin="round">{"".join(canvas.shapes)}</g>'
        f'<g fill="{INK}" font-family="{FAMILIES}" font-size="{FONT_SIZE}" text-anchor="middle">'
        f"{''.join(canvas.labels)}</g></svg>"
    )


def outline_svg(variant: Variant) -> str:
    """The figure of a problem that has one, with no labels, for a thumbnail."""
    if size_of(variant.problem.picture):
        return unlabelled_svg(variant.problem.picture)
    canvas = _drawn(variant, labelled=False)
    frame = extent(canvas.taken).grown(_MARGIN)
    width = max(frame.right - frame.left, _LEAST_WIDTH)
    left, height = (frame.left + frame.right - width) / 2, frame.bottom - frame.top
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" '
        f'viewBox="{left:.0f} {frame.top:.0f} {width:.0f} {height:.0f}" '
        f'fill="none" stroke-linejoin="round">{"".join(canvas.shapes)}</svg>'
    )
