"""The limit on each request's body, applied before anything reads it."""

from collections.abc import Callable
from io import BytesIO

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import Resolver404, resolve
from django.utils.translation import gettext as _

from exercises import rosters
from ghazara.guards.pages import too_large
from hydraulics.problems import files

__all__ = ["MAX_BODY", "BodyLimitMiddleware"]

MAX_BODY = 2_500_000  # bytes
_BY_ROUTE = {
    "admin:exercises_template_import": files.MAX_BYTES,
    "teach:roster": rosters.MAX_BYTES,
    "teach:roster-confirm": 2 * rosters.MAX_BYTES,  # the same rows, signed and in base 64
}
_WRAPPING = 50_000  # for the rest of a form, around a file that is just at its limit


class BodyLimitMiddleware:
    """Stands after the choice of language and before the CSRF check, which reads the body."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        chunked = "chunked" in request.META.get("HTTP_TRANSFER_ENCODING", "").lower()
        length = _declared_length(request)
        if chunked or length > min(_BY_ROUTE.values()):
            stated, room = _limit(request)
            if chunked and length <= room:
                length = _gather(request, room + 1)
            if length > room:
                return _refusal(request, stated)
        return self.get_response(request)


def _declared_length(request: HttpRequest) -> int:
    try:
        return int(request.META.get("CONTENT_LENGTH") or 0)
    except ValueError:
        return 0  # as Django takes it


def _limit(request: HttpRequest) -> tuple[int, int]:
    """The limit as it is stated, and the most bytes that pass."""
    try:
        stated = _BY_ROUTE[resolve(request.path_info).view_name]
    except (Resolver404, KeyError):
        return MAX_BODY, MAX_BODY
    return stated, stated + _WRAPPING


def _gather(request: HttpRequest, most: int) -> int:
    """Give a chunked body a length. Without one, Django would take it to be empty."""
    body, source = BytesIO(), request.META["wsgi.input"]
    while (length := body.tell()) < most and (chunk := source.read(most - length)):
        body.write(chunk)
    body.seek(0)
    request.META["CONTENT_LENGTH"] = str(length)
    vars(request)["_stream"] = body
    return length


def _refusal(request: HttpRequest, limit: int) -> HttpResponse:
    message = _("What was sent is larger than the limit of %(size)s MB. Nothing of it was saved.")
    message %= {"size": f"{limit / 1e6:g}"}
    if request.path_info.startswith("/api/"):
        reply = {"error": message, "code": "too_large", "fields": {"body": [message]}}
        return JsonResponse(reply, status=413)
    return too_large(request, message)
