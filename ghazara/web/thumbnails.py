"""A published problem's figure, small and without labels.

It shows no number and is the same for everyone, so it needs no login and any cache may keep it.
"""

import logging
from functools import lru_cache

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.templatetags.static import static
from django.urls import reverse
from django.utils.cache import patch_cache_control
from django.views.decorators.http import require_safe

from exercises.models import Version
from exercises.publishing import published
from hydraulics.figure import lay_out
from hydraulics.figure.geometry import extent
from hydraulics.figure.shapes import draw_system
from hydraulics.figure.sheet import Sheet
from hydraulics.problems import Problem, Variant, draw

__all__ = ["thumbnail", "thumbnail_url"]

_log = logging.getLogger(__name__)

_PLAIN = "web/no-figure.svg"
_YEAR = 365 * 24 * 60 * 60
_SEED = 0
_MARGIN = 4
_LEAST_WIDTH = 320  # a lone fitting is not blown up to the size of a whole network


def thumbnail_url(version: Version) -> str:
    if not version.problem.nodes:
        return static(_PLAIN)
    # A primary key comes round again in a new database, while a browser keeps the old picture.
    return f"{reverse('thumbnail', args=[version.pk])}?v={version.published_at.timestamp():.0f}"


@lru_cache(maxsize=512)
def _svg(problem: Problem) -> str | None:
    """None for a problem that has no figure or cannot be drawn, which is found out only once."""
    if not problem.nodes:
        return None
    sheet = Sheet()
    try:
        [given] = draw(problem, 1, _SEED)
        draw_system(sheet, lay_out(Variant(problem, given)))
        frame = extent(sheet.taken).grown(_MARGIN)
    except Exception:  # whatever an author's system does to the drawing, its card is still shown
        _log.exception("The thumbnail of %s cannot be drawn", problem.slug)
        return None
    width = max(frame.right - frame.left, _LEAST_WIDTH)
    left, height = (frame.left + frame.right - width) / 2, frame.bottom - frame.top
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" '
        f'viewBox="{left:.0f} {frame.top:.0f} {width:.0f} {height:.0f}" '
        f'fill="none" stroke-linejoin="round">{"".join(sheet.shapes)}</svg>'
    )


@require_safe
def thumbnail(request: HttpRequest, pk: int) -> HttpResponse:
    svg = _svg(get_object_or_404(published(), pk=pk).problem)
    if svg is None:
        return redirect(static(_PLAIN))
    response = HttpResponse(svg, content_type="image/svg+xml")
    patch_cache_control(response, public=True, max_age=_YEAR, immutable=True)
    return response
