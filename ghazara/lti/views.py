"""The addresses that an LMS is given."""

from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe

from ghazara.lti.keys import public_keys

__all__ = ["jwks"]


@require_safe
def jwks(request: HttpRequest) -> JsonResponse:
    return JsonResponse(public_keys())
