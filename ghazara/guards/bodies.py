"""A request goes on only with the whole of its body, and only if that is within its limit."""

from collections.abc import Callable
from enum import Enum
from io import BytesIO
from wsgiref.types import WSGIEnvironment

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import Resolver404, resolve
from django.utils.translation import gettext as _

from exercises import rosters
from ghazara.guards.refusals import refusal_page
from hydraulics.problems import files
from hydraulics.problems.picture import decoding

MAX_BODY = 2_500_000  # bytes
_BY_ROUTE = {
    "admin:exercises_template_import": files.MAX_WITH_PICTURE,
    "admin:exercises_template_picture": decoding.MAX_BYTES,
    "teach:roster": rosters.MAX_BYTES,
    "teach:roster-confirm": 2 * rosters.MAX_BYTES,  # the same rows, signed and in base 64
}
_LEAST = min(MAX_BODY, *_BY_ROUTE.values())
_WRAPPING = 50_000  # for the rest of a form, around a file that is just at its limit
# Under these a chunked body that was cut ends like a whole one: granian's WSGI interface hides the
# error, and Python's own server leaves the chunks undecoded.
_BLIND_TO_CUTS = ("Granian", "WSGIServer")

FAULT = "ghazara.body_fault"  # in the WSGI environment, from whatever gave up on the body


class Fault(Enum):
    """Why a body is refused: the status, and the API's code."""

    CUT = 400, "invalid"
    TOO_SLOW = 408, "too_slow"
    NO_LENGTH = 411, "no_length"
    TOO_LARGE = 413, "too_large"
    NO_ROOM = 503, "unavailable"


class BodyLimitMiddleware:
    """Stands after the choice of language and before the CSRF check, which reads the body."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        fault = request.META.get(FAULT)
        if not fault and is_too_large(request.path_info, declared_length(request.META) or 0):
            fault = Fault.TOO_LARGE
        return _refusal(request, fault) if fault else self.get_response(request)


def declared_length(environ: WSGIEnvironment) -> int | None:
    """None for a chunked body, whose length shows only at its end."""
    if "chunked" in environ.get("HTTP_TRANSFER_ENCODING", "").lower():
        return None
    try:
        return max(int(environ.get("CONTENT_LENGTH") or 0), 0)
    except ValueError:
        return 0  # as Django takes it


def is_too_large(path: str, length: int) -> bool:
    return length > _LEAST and length > _limit(path)[1]


def _limit(path: str) -> tuple[int, int]:
    """The limit as it is stated, and the most bytes that pass."""
    try:
        stated = _BY_ROUTE[resolve(path).view_name]
    except (Resolver404, KeyError):
        return MAX_BODY, MAX_BODY
    return stated, stated + _WRAPPING


def gather(environ: WSGIEnvironment) -> Fault | None:
    """Read the body ahead of Django, which takes a cut one for whole, a chunked one for empty."""
    declared, path = declared_length(environ), environ["PATH_INFO"]
    if declared == 0:
        return None
    if declared is None and environ.get("SERVER_SOFTWARE", "").startswith(_BLIND_TO_CUTS):
        return Fault.NO_LENGTH
    if declared and is_too_large(path, declared):
        return Fault.TOO_LARGE
    pieces, length, most = [], 0, declared or _limit(path)[1] + 1
    try:
        while length < most and (piece := environ["wsgi.input"].read(most - length)):
            pieces.append(piece)
            length += len(piece)
    except (OSError, ValueError):  # each server has its own, for a lost line or a broken chunk
        return Fault.CUT
    if declared and length < declared:
        return Fault.CUT
    if not declared and length == most:
        return Fault.TOO_LARGE
    environ.update({"CONTENT_LENGTH": str(length), "wsgi.input": BytesIO(b"".join(pieces))})
    return None


def _refusal(request: HttpRequest, fault: Fault) -> HttpResponse:
    (status, code), message = fault.value, _explanation(request, fault)
    response: HttpResponse
    if request.path_info.startswith("/api/"):
        reply = {"error": message, "code": code, "fields": {"body": [message]}}
        response = JsonResponse(reply, status=status)
    elif fault is Fault.TOO_LARGE:
        response = refusal_page(request, status, _("This is too large to send"), message)
    else:
        response = refusal_page(request, status, _("This was not received"), message)
    if fault is Fault.NO_ROOM:
        response["Retry-After"] = "30"
    return response


def _explanation(request: HttpRequest, fault: Fault) -> str:
    match fault:
        case Fault.CUT:
            return _("Only part of what was sent arrived. Nothing of it was saved. Send it again.")
        case Fault.TOO_SLOW:
            return _(
                "What was sent took too long to arrive. Nothing of it was saved. "
                "Check your connection, and send it again."
            )
        case Fault.NO_LENGTH:
            return _("This server needs a Content-Length header. Nothing was saved.")
        case Fault.TOO_LARGE:
            return _(
                "What was sent is larger than the limit of %(size)s MB. Nothing of it was saved."
            ) % {"size": f"{_limit(request.path_info)[0] / 1e6:g}"}
        case Fault.NO_ROOM:
            return _(
                "The server is receiving too much at once. Nothing was saved. "
                "Send it again in a minute."
            )
