"""The pictures of the two grade lines. Each is "" when the points are not on one pipeline."""

from collections.abc import Mapping

from django import template
from django.utils.translation import gettext as _

from exercises.language import active_language
from ghazara.pages.kinds import Box
from grading.marking.kinds import answer_to
from hydraulics.figure import corrected_svg, drawing_svg, grid_svg
from hydraulics.problems import Variant
from hydraulics.problems.pipework.points import is_point, point_of

register = template.Library()
register.simple_tag(grid_svg, name="lines_on_paper")


@register.simple_tag
def lines_to_draw(variant: Variant, typed: Mapping[str, str]) -> str:
    return drawing_svg(variant, _heights(variant, typed), active_language())


@register.simple_tag
def lines_corrected(variant: Variant, handed_in: Mapping[str, str]) -> str:
    return corrected_svg(variant, _heights(variant, handed_in), active_language())


@register.filter
def by_line(boxes: list[Box]) -> list[tuple[str, list[Box]]]:
    """The title and the boxes of each line that has any."""
    titles = {"tel": _("Total energy line"), "hgl": _("Hydraulic gradient line")}
    lines: dict[str, list[Box]] = {line: [] for line in titles}
    for box in boxes:
        if point := point_of(box.kind.step):
            lines[point.line].append(box)
    return [(titles[line], points) for line, points in lines.items() if points]


def _heights(variant: Variant, typed: Mapping[str, str]) -> dict[str, float]:
    """In metres, for each point whose box can be read."""
    points = filter(is_point, variant.problem.steps)
    read = {step.name: answer_to(step, typed.get(step.name, "")).reading.value for step in points}
    return {name: height for name, height in read.items() if height is not None}
