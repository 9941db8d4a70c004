"""The pictures of the two grade lines. Each is "" when the points are not on one pipeline."""

from collections.abc import Mapping

from django import template
from django.utils.translation import get_language

from ghazara.web.lines import drawn_heights
from hydraulics.figure import corrected_svg, drawing_svg
from hydraulics.problems import Variant

register = template.Library()


@register.simple_tag
def lines_to_draw(variant: Variant, typed: Mapping[str, str]) -> str:
    return drawing_svg(variant, drawn_heights(variant.problem, typed), get_language() or "en")


@register.simple_tag
def lines_corrected(variant: Variant, handed_in: Mapping[str, str]) -> str:
    return corrected_svg(variant, drawn_heights(variant.problem, handed_in), get_language() or "en")
