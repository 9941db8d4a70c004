"""The limits on a call, against a server on loopback that sends its reply as a test says."""

import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import pytest
import requests

from ghazara.lti import calls, deadline
from ghazara.lti.calls import GuardedSession
from tests.processes import PATIENCE

OK = b"HTTP/1.1 200 OK\r\n"
CHUNKED = OK + b"Transfer-Encoding: chunked\r\n\r\n"
DRIP_SECONDS = 0.05


@contextmanager
def serving(start, *, drips=False):
    """Each request gets `start`, and then perhaps dots. Yields the address and the callers."""
    ended, callers = threading.Event(), []

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"

        def do_GET(self):
            callers.append(self.client_address)
            with suppress(OSError):  # the caller hangs up
                self.wfile.write(start)
                for _ in range(int(PATIENCE / DRIP_SECONDS) if drips else 0):
                    if ended.wait(DRIP_SECONDS):
                        break
                    self.wfile.write(b".")
            self.close_connection = drips

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", callers
        finally:
            ended.set()
            server.shutdown()


@pytest.mark.parametrize(
    "start",
    [
        pytest.param(b"HTTP/1.1 200 ", id="status"),
        pytest.param(OK + b"Wait: ", id="header"),
        pytest.param(OK + b"\r\n", id="body"),
        pytest.param(CHUNKED + b"1;", id="size of a chunk"),
        pytest.param(CHUNKED + b"0\r\nWait: ", id="trailer"),
    ],
)
def test_a_reply_that_drips_times_out_wherever_it_drips(monkeypatch, start):
    monkeypatch.setattr(calls, "CALL_SECONDS", 0.5)
    with (
        serving(start, drips=True) as (url, _),
        GuardedSession([url]) as session,
        pytest.raises(requests.Timeout),
    ):
        session.get(url)


def test_each_call_on_a_kept_connection_has_a_deadline_of_its_own(monkeypatch):
    clock = SimpleNamespace(monotonic=lambda: 0)
    monkeypatch.setattr(deadline, "time", clock)
    reply = OK + b"Content-Length: 2\r\n\r\n[]"
    with serving(reply) as (url, callers), GuardedSession([url]) as session:
        assert session.get(url).json() == []
        clock.monotonic = lambda: 2 * calls.CALL_SECONDS
        assert session.get(url).json() == []
    assert callers[0] == callers[1]
