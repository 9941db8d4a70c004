"""An author's picture, sent apart from the pages that show it so that a browser fetches it once."""

from functools import lru_cache

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.cache import patch_cache_control
from django.views.decorators.http import require_safe

from exercises.authoring.pictures import stored_content
from exercises.authoring.publication import IN_LIBRARY, published
from ghazara.pages.figures import is_signed_for
from hydraulics.problems.picture.content import MEDIA_TYPE, embedded
from hydraulics.problems.picture.decoding import lightened

_YEAR = 365 * 24 * 60 * 60
_THUMBNAIL_SIDE, _THUMBNAIL_BYTES = 480, 12_000


@require_safe
def picture(request: HttpRequest, signature: str, name: str) -> HttpResponse:
    if not is_signed_for(request.user, name, signature) or not (content := stored_content(name)):
        raise Http404
    response = HttpResponse(content, MEDIA_TYPE)
    patch_cache_control(response, private=True, max_age=_YEAR, immutable=True)
    return response


@require_safe
def picture_thumbnail(request: HttpRequest, pk: int) -> HttpResponse:
    """Open to all, like any thumbnail of the practice library."""
    if not (name := get_object_or_404(published(), IN_LIBRARY, pk=pk).problem.picture):
        raise Http404
    response = HttpResponse(_small(name), MEDIA_TYPE)
    patch_cache_control(response, public=True, max_age=_YEAR, immutable=True)
    return response


@lru_cache(maxsize=512)
def _small(name: str) -> bytes:
    return lightened(embedded(name), _THUMBNAIL_SIDE, _THUMBNAIL_BYTES).content
