"""A small LMS on loopback, with Moodle's addresses and its rule on timestamps, that can fail."""

import json
import threading
from datetime import datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

from ghazara.lti.models import Context, Person, Platform
from tests.courses import enrol

# A fault: a reply that never gets past its headers, and so lasts until the call's deadline.
STALL = 599


class Lms:
    """`faults` holds what the next requests for a path's last part get: a status, or a function
    that is called first and may return one.
    """

    def __init__(self):
        self.port = 0
        self.requests, self.scores, self.items, self.tokens = [], [], [], []
        self.faults = {"token": [], "scores": [], "lineitems": []}
        self.stalled, self.released = threading.Event(), threading.Event()
        self.start()
        self.url = f"http://127.0.0.1:{self.port}"

    def start(self):
        self.server = ThreadingHTTPServer(("127.0.0.1", self.port), _Handler)
        self.server.lms, self.port = self, self.server.server_port
        self.server.handle_error = lambda *_: None  # callers hang up on it
        threading.Thread(target=self.server.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self.released.set()
        self.server.shutdown()
        self.server.server_close()

    def hang(self):
        self.released.wait()
        return 503

    @property
    def given(self):
        return [(score["userId"], score.get("scoreGiven")) for score in self.scores]

    def answer(self, path, token, body):
        self.requests.append(path)
        kind = urlsplit(path).path.rsplit("/", 1)[1]
        if self.faults[kind]:
            fault = self.faults[kind].pop(0)
            if status := fault() if callable(fault) else fault:
                return status, {}
        if kind == "token":
            self.tokens.append(f"Bearer t{len(self.requests)}")
            return 200, {"access_token": f"t{len(self.requests)}", "expires_in": 3600}
        if token not in self.tokens:
            return 401, {}
        if kind == "scores":
            return self._score(json.loads(body))
        if not body:
            return 200, self.items
        url = f"{self.url}/lineitems/{len(self.items)}/lineitem?type_id=1"
        self.items.append(json.loads(body) | {"id": url})
        return 201, self.items[-1]

    def _score(self, score):
        def second(each):
            return int(datetime.fromisoformat(each["timestamp"]).timestamp())

        earlier = [each for each in self.scores if each["userId"] == score["userId"]]
        if any(second(each) >= second(score) for each in earlier):
            return 409, {}
        self.scores.append(score)
        return 200, {}

    def link(self, assignment, line_item="/lineitems/7/lineitem?type_id=1"):
        platform, _ = Platform.objects.get_or_create(
            name="Moodle",
            issuer=self.url,
            client_id="ghazara",
            **{f"{name}_url": f"{self.url}/{name}" for name in ("login", "token", "keys")},
        )
        context, _ = Context.objects.get_or_create(
            platform=platform,
            context_id=str(assignment.course_id),
            course=assignment.course,
            line_items_url=f"{self.url}/lineitems?type_id=1",
        )
        return context.links.create(
            assignment=assignment, line_item_url=line_item and self.url + line_item
        )

    def enrol(self, course, sub):
        student = enrol(course, sub)
        Person.objects.create(issuer=self.url, sub=sub, user=student)
        return student


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        status, reply = self.server.lms.answer(self.path, self.headers["Authorization"], body)
        self.send_response(status)
        if status == STALL:
            self._stall()
        self.end_headers()
        self.wfile.write(json.dumps(reply).encode())

    do_GET = do_POST

    def _stall(self):
        self.flush_headers()
        self.wfile.write(b"Wait: ")
        self.server.lms.stalled.set()
        while not self.server.lms.released.wait(1):
            self.wfile.write(b".")
        self.wfile.write(b"\r\n")

    def log_message(self, *arguments):
        """Keep the tests' output clear."""
