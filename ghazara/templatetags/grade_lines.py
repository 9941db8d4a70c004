"""The pictures of the two grade lines. Each is "" when the points are not on one pipeline."""

from collections.abc import Mapping

from django import template

from exercises.language import active_language
from ghazara.web.lines import drawn_heights
from hydraulics.figure import corrected_svg, drawing_svg
from hydraulics.problems import Variant

register = template.Library()


@register.simple_tag
def lines_to_draw(variant: Variant, typed: Mapping[str, str]) -> str:
    return drawing_svg(variant, drawn_heights(variant.problem, typed), active_language())


@register.simple_tag
def lines_corrected(variant: Variant, handed_in: Mapping[str, str]) -> str:
    return corrected_svg(variant, drawn_heights(variant.problem, handed_in), active_language())
