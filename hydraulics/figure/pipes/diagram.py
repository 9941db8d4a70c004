"""The finished figure, as SVG that is as valid in a file of its own as inside a page."""

import math

from hydraulics.figure.canvas import INK, Sheet, text
from hydraulics.figure.geometry import extent
from hydraulics.figure.pipes.annotation import annotate
from hydraulics.figure.pipes.captions import FONT_SIZE
from hydraulics.figure.pipes.layout import lay_out
from hydraulics.figure.pipes.shapes import draw_system
from hydraulics.figure.typeface import FAMILIES
from hydraulics.problems import Variant
from hydraulics.text import Text

_TITLE = Text("Diagram, not to scale: {title}", "رسم توضيحي دون مقياس: {title}")
_MARGIN = 5
_LEAST_WIDTH = 320  # of an outline: a lone fitting is not blown up to the size of a network


def figure_svg(variant: Variant, lang: str) -> str:
    """The variant's system with its own numbers and none of its answers; "" if it has none."""
    if not variant.problem.nodes:
        return ""
    layout, sheet = lay_out(variant), Sheet()
    draw_system(sheet, layout)
    annotate(sheet, layout)
    sheet.path("".join(sheet.rules), stroke=INK, stroke_width=0.7)
    sheet.path("".join(sheet.heads), fill=INK)
    frame = extent(sheet.taken).grown(_MARGIN)
    left, top = math.floor(frame.left), math.floor(frame.top)
    width, height = math.ceil(frame.right) - left, math.ceil(frame.bottom) - top
    title = text(_TITLE.format(title=variant.problem.title)[lang])
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" '
        f'width="{width}" height="{height}" role="img" direction="ltr"><title>{title}</title>'
        f'<g fill="none" stroke-linejoin="round">{"".join(sheet.shapes)}</g>'
        f'<g fill="{INK}" font-family="{FAMILIES}" font-size="{FONT_SIZE}" text-anchor="middle">'
        f"{''.join(sheet.labels)}</g></svg>"
    )


def outline_svg(variant: Variant) -> str:
    """The system of a problem that has one, with no labels, for a thumbnail."""
    sheet = Sheet()
    draw_system(sheet, lay_out(variant))
    frame = extent(sheet.taken).grown(_MARGIN)
    width = max(frame.right - frame.left, _LEAST_WIDTH)
    left, height = (frame.left + frame.right - width) / 2, frame.bottom - frame.top
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" '
        f'viewBox="{left:.0f} {frame.top:.0f} {width:.0f} {height:.0f}" '
        f'fill="none" stroke-linejoin="round">{"".join(sheet.shapes)}</svg>'
    )
