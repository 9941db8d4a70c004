"""Receiving each request whole, and noting when, before it takes one of the site's few threads.

The event loop waits for bodies, so a stalled one costs a connection and what it has sent.
"""

import asyncio
import gc
import sys
from collections.abc import Awaitable, Callable
from functools import partial
from io import BytesIO
from typing import Any
from urllib.parse import unquote_to_bytes
from wsgiref.types import WSGIEnvironment

from django.utils import timezone

from ghazara.guards.bodies import FAULT, Fault, declared_length, is_too_large
from ghazara.runtime.arrival import ARRIVED_AT
from ghazara.runtime.static_cache import Reply, WholeReplies
from ghazara.runtime.threads import Threads

# A body has this long, and a second more for each so many bytes, but never this long in silence.
PATIENCE_SECONDS = 30
BYTES_A_SECOND = 5000
# For all the bodies that a process holds. Large ones may fill only half, so answers still get in.
MEMORY_BYTES = 200_000_000
SMALL_BYTES = 16_000
UNCOLLECTED_BYTES = 20_000_000

_Message = dict[str, Any]
_Receive = Callable[[], Awaitable[_Message]]
_Send = Callable[[_Message], Awaitable[None]]
_UNPREFIXED = ("CONTENT_LENGTH", "CONTENT_TYPE")


class WholeRequests:
    """The site as an ASGI application."""

    def __init__(self, site: WholeReplies, threads: Threads) -> None:
        self._site = site
        self._threads = threads
        self._held = self._uncollected = 0  # bytes

    async def __call__(self, scope: _Message, receive: _Receive, send: _Send) -> None:
        environ = _environ(scope)
        reply = self._site.kept(environ) or await self._answer(environ, receive)
        headers = [
            (name.encode(), value.encode("latin-1").strip()) for name, value in reply.headers
        ]
        if FAULT in environ and scope["http_version"] != "2":
            headers.append((b"connection", b"close"))  # the rest of the body will not be read
        status = int(reply.status[:3])
        await send({"type": "http.response.start", "status": status, "headers": headers})
        await send({"type": "http.response.body", "body": reply.body})

    async def _answer(self, environ: WSGIEnvironment, receive: _Receive) -> Reply:
        """The site words a refusal too, since it knows the language."""
        body = environ["wsgi.input"] = BytesIO()
        if fault := await self._gather(environ, receive, body):
            environ[FAULT] = fault
            self._held -= body.tell()
            body.truncate(body.seek(0))
        environ[ARRIVED_AT] = timezone.now()
        length = body.tell()
        body.seek(0)
        environ["CONTENT_LENGTH"] = str(length)
        environ.pop("HTTP_TRANSFER_ENCODING", None)
        try:
            return await self._threads.run(partial(self._site.made, environ))
        finally:
            self._release(length)

    def _release(self, length: int) -> None:
        """Django's requests refer to themselves, and the collector counts objects, not bytes."""
        self._held -= length
        self._uncollected += length
        if self._uncollected > UNCOLLECTED_BYTES:
            self._uncollected = 0
            gc.collect()

    async def _gather(
        self, environ: WSGIEnvironment, receive: _Receive, body: BytesIO
    ) -> Fault | None:
        declared, path = declared_length(environ), environ["PATH_INFO"]
        if declared and is_too_large(path, declared):
            return Fault.TOO_LARGE
        clock = asyncio.get_running_loop().time
        begun = clock()
        while body.tell() != declared:
            earned = begun + body.tell() / BYTES_A_SECOND
            try:
                async with asyncio.timeout_at(min(earned, clock()) + PATIENCE_SECONDS):
                    message = await receive()
            except TimeoutError:
                return Fault.TOO_SLOW
            if message["type"] == "http.disconnect":
                return Fault.CUT
            self._held += body.write(message.pop("body", b""))
            if declared is None and is_too_large(path, body.tell()):
                return Fault.TOO_LARGE
            if self._held > (MEMORY_BYTES if body.tell() <= SMALL_BYTES else MEMORY_BYTES // 2):
                return Fault.NO_ROOM
            if not message.get("more_body"):
                return None if declared in (None, body.tell()) else Fault.CUT
        return None


def _environ(scope: _Message) -> WSGIEnvironment:
    environ = {
        "REQUEST_METHOD": scope["method"],
        "SCRIPT_NAME": "",
        "PATH_INFO": unquote_to_bytes(scope["raw_path"]).decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "SERVER_NAME": scope["server"][0],
        "SERVER_PORT": str(scope["server"][1]),
        "SERVER_PROTOCOL": f"HTTP/{scope['http_version']}",
        "REMOTE_ADDR": scope["client"][0],
        "wsgi.version": (1, 0),
        "wsgi.url_scheme": scope["scheme"],
        "wsgi.errors": sys.stderr,
        "wsgi.multithread": True,
        "wsgi.multiprocess": True,
        "wsgi.run_once": False,
    }
    for name, value in scope["headers"]:
        if b"_" in name:  # or X_Forwarded_Proto would pass for the proxy's header
            continue
        key, text = name.decode().upper().replace("-", "_"), value.decode("latin-1")
        if key in _UNPREFIXED:
            environ[key] = text
        elif (key := f"HTTP_{key}") in environ:
            environ[key] += ("; " if key == "HTTP_COOKIE" else ",") + text
        else:
            environ[key] = text
    return environ
