"""Handing replies to the web server whole, and static files from memory.

A class fetches the same dozen files in the same minute, and Django would open and compress each of
them anew for every student.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings
from django.middleware.gzip import re_accepts_gzip

__all__ = ["WholeReplies"]

_CONDITIONS = ("HTTP_RANGE", "HTTP_IF_NONE_MATCH", "HTTP_IF_MODIFIED_SINCE")


class _Reply(NamedTuple):
    status: str
    headers: list[tuple[str, str]]
    body: bytes


class WholeReplies:
    """Wraps the site. The static files are fixed when it starts, which bounds what is kept."""

    def __init__(self, site: WSGIApplication) -> None:
        self._site = site
        self._files: dict[tuple[str, bool, bool], _Reply] = {}

    def __call__(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        if _wants_a_whole_file(environ):
            status, headers, body = self._file(environ)
            start(status, list(headers))
            return [body]
        response = self._site(environ, start)
        # Granian sends a list at once, and anything else piece by piece through another thread.
        return response if getattr(response, "streaming", True) else [_read(response)]

    def _file(self, environ: WSGIEnvironment) -> _Reply:
        key = (
            environ["PATH_INFO"],
            bool(re_accepts_gzip.search(environ.get("HTTP_ACCEPT_ENCODING", ""))),
            environ.get("HTTP_X_FORWARDED_PROTO") == "https",
        )
        if key in self._files:
            return self._files[key]
        head: list[Any] = []
        body = _read(self._site(environ, lambda *started: head.extend(started)))  # type: ignore[arg-type]
        status, headers = head[:2]
        headers = [header for header in headers if header[0] != "Content-Length"]
        reply = _Reply(status, [*headers, ("Content-Length", str(len(body)))], body)
        if status.startswith("200"):
            self._files[key] = reply
        return reply


def _wants_a_whole_file(environ: WSGIEnvironment) -> bool:
    return (
        environ["PATH_INFO"].startswith(settings.STATIC_URL)
        and environ["REQUEST_METHOD"] == "GET"
        and not any(header in environ for header in _CONDITIONS)
    )


def _read(response: Any) -> bytes:
    try:
        return b"".join(response)
    finally:
        response.close()
