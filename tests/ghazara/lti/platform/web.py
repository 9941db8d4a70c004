"""A small threaded HTTP server on loopback, for the test platform."""

import json
import threading
import traceback
from dataclasses import dataclass, field
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit


@dataclass
class Request:
    method: str
    path: str
    query: dict
    headers: Message
    body: bytes

    @property
    def form(self):
        return self.query | dict(parse_qsl(self.body.decode()))

    @property
    def bearer(self):
        return self.headers.get("Authorization", "").removeprefix("Bearer ")


@dataclass
class Reply:
    body: str = ""
    status: int = 200
    kind: str = "text/html; charset=utf-8"
    headers: dict = field(default_factory=dict)


def json_reply(value, status=200, kind="application/json", **headers):
    return Reply(json.dumps(value), status, kind, headers)


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        parts = urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        query = dict(parse_qsl(parts.query))
        try:
            reply = self.server.answer(Request(self.command, parts.path, query, self.headers, body))
        except Exception:
            # A failure in this thread would not reach the test by itself.
            self.server.complaints.append(f"{self.command} {self.path}\n{traceback.format_exc()}")
            reply = Reply("Refused", 400)
        content = reply.body.encode()
        self.send_response(reply.status)
        headers = {"Content-Type": reply.kind, "Content-Length": len(content), **reply.headers}
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    def do_POST(self):
        self.do_GET()

    def do_PUT(self):
        self.do_GET()

    def log_message(self, *_):
        """Requests are not worth printing: `complaints` has the ones that failed."""


class Server(ThreadingHTTPServer):
    """Serves `answer(request)`. To a browser, localhost and 127.0.0.1 are different sites."""

    def __init__(self, answer):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.answer = answer
        self.complaints = []
        self.url = f"http://localhost:{self.server_port}"
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def close(self):
        self.shutdown()
        self.server_close()
