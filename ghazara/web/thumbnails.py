"""A listed problem's figure, small and without labels.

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

from exercises.authoring.publication import IN_LIBRARY, published
from exercises.models import Version
from hydraulics.figure import has_figure, outline_svg
from hydraulics.problems import Problem, Variant, draw

_log = logging.getLogger(__name__)

_PLAIN = "web/no-figure.svg"
_YEAR = 365 * 24 * 60 * 60
_SEED = 0


def thumbnail_url(version: Version) -> str:
    if not has_figure(version.problem):
        return static(_PLAIN)
    route = "picture-thumbnail" if version.problem.picture else "thumbnail"
    # A primary key comes round again in a new database, while a browser keeps the old picture.
    return f"{reverse(route, args=[version.pk])}?v={version.published_at.timestamp():.0f}"


@lru_cache(maxsize=512)
def _svg(problem: Problem) -> str | None:
    """None for a problem that has no figure or cannot be drawn, which is found out only once."""
    if not has_figure(problem):
        return None
    try:
        return outline_svg(Variant(problem, draw(problem, 1, _SEED)[0]))
    except Exception:  # whatever an author's system does to the drawing, its card is still shown
        _log.exception("The thumbnail of %s cannot be drawn", problem.slug)
        return None


@require_safe
def thumbnail(request: HttpRequest, pk: int) -> HttpResponse:
    svg = _svg(get_object_or_404(published(), IN_LIBRARY, pk=pk).problem)
    if svg is None:
        return redirect(static(_PLAIN))
    response = HttpResponse(svg, content_type="image/svg+xml")
    patch_cache_control(response, public=True, max_age=_YEAR, immutable=True)
    return response
