"""A deadline for a whole HTTP call.

The timeouts of requests start again with every byte that arrives, so a reply that drips never
ends. Connecting and sending have no such gap; here each read of the reply gets only what is left.
"""

import http.client
import io
import socket
import time
from contextvars import ContextVar
from functools import cache
from typing import Any

from requests import Response
from requests.adapters import HTTPAdapter

_ends: ContextVar[float] = ContextVar("ends")


class DeadlineAdapter(HTTPAdapter):
    """Reading a reply times out `seconds` after its call began."""

    def __init__(self, seconds: float) -> None:
        super().__init__()
        self.seconds = seconds

    def send(self, *args: Any, **kwargs: Any) -> Response:
        _ends.set(time.monotonic() + self.seconds)
        return super().send(*args, **kwargs)

    def get_connection_with_tls_context(self, *args: Any, **kwargs: Any) -> Any:
        pool: Any = super().get_connection_with_tls_context(*args, **kwargs)
        pool.ConnectionCls = _with_deadline(type(pool).ConnectionCls)
        return pool


@cache
def _with_deadline(connection: type) -> type:
    """The pool's own kind of connection, which depends on the scheme and on any proxy."""
    return type(connection.__name__, (connection,), {"response_class": _Reply})


class _Reply(http.client.HTTPResponse):
    def __init__(self, sock: socket.socket, *args: Any, **kwargs: Any) -> None:
        super().__init__(sock, *args, **kwargs)
        self.fp = io.BufferedReader(_Reader(self.fp.detach(), sock, _ends.get()))


class _Reader(io.RawIOBase):
    def __init__(self, source: Any, sock: socket.socket, ends: float) -> None:
        self._source, self._socket, self._ends = source, sock, ends

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> Any:
        left = self._ends - time.monotonic()
        if left <= 0:
            raise TimeoutError("The reply is too slow")
        self._socket.settimeout(min(left, self._socket.gettimeout() or left))
        return self._source.readinto(buffer)

    def close(self) -> None:
        self._source.close()
        super().close()
