"""Handing replies to the web server whole, and static files from memory.

A class fetches the same dozen files in the same minute, and Django would open and compress each of
them anew for every student.
"""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings

from ghazara.guards.bodies import FAULT, gather

_CONDITIONS = ("HTTP_RANGE", "HTTP_IF_NONE_MATCH", "HTTP_IF_MODIFIED_SINCE")


class Reply(NamedTuple):
    status: str
    headers: list[tuple[str, str]]
    body: bytes


class WholeReplies:
    """Wraps the site. The static files are fixed when it starts, which bounds what is kept."""

    def __init__(self, site: WSGIApplication) -> None:
        self._site = site
        self._files: dict[tuple[str, bool, bool], Reply] = {}

    def __call__(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        """For any WSGI server but ours, whose receiver gathers the body itself."""
        environ[FAULT] = gather(environ)
        status, headers, body = self.kept(environ) or self.made(environ)
        start(status, list(headers))
        return [body]

    def kept(self, environ: WSGIEnvironment) -> Reply | None:
        """The reply, if it is in memory. This never waits."""
        return self._files.get(_variant(environ)) if _wants_a_whole_file(environ) else None

    def made(self, environ: WSGIEnvironment) -> Reply:
        """The site's reply."""
        variant = _variant(environ) if _wants_a_whole_file(environ) else None
        head: list[Any] = []
        body = _read(self._site(environ, lambda *started: head.extend(started)))  # type: ignore[arg-type]
        status, headers = head[:2]
        if variant and status.startswith("200"):
            headers = [header for header in headers if header[0] != "Content-Length"]
            headers.append(("Content-Length", str(len(body))))
            self._files[variant] = Reply(status, headers, body)
        return Reply(status, headers, body)


def _variant(environ: WSGIEnvironment) -> tuple[str, bool, bool]:
    return (
        environ["PATH_INFO"],
        bool(re.search(r"\bgzip\b", environ.get("HTTP_ACCEPT_ENCODING", ""))),
        environ.get("HTTP_X_FORWARDED_PROTO") == "https",
    )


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
