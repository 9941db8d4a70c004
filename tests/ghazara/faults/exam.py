"""A running installation with a course, and the LMS and students that use it."""

import sqlite3
import time
import uuid
from contextlib import closing, contextmanager
from dataclasses import dataclass

import psycopg
import requests

from exercises.library import load
from hydraulics.problems import Variant
from tests.processes import PATIENCE, eventually

WRONG = {"Q": "1e-9 m3/s"}


@dataclass
class Student:
    name: str
    attempt: str
    right: dict


class Exam:
    def __init__(self, installation):
        self.installation = installation
        self.database = installation.env.get("DATABASE_URL")
        installation.initialise()
        self.key = installation.run("apikey", "lms").stdout.strip()
        self.serve()
        self.course = self.call("courses/", {"title": "Hydraulics", "time_zone": "UTC"})["id"]

    def serve(self):
        self.server = self.installation.start("serve", "--port", "0", "--processes", "2")
        self.url = self.server.url

    def request(self, path, body=None, method=None, **headers):
        return requests.request(
            method or ("GET" if body is None else "POST"),
            f"{self.url}/api/v1/{path}",
            json=body,
            headers={"Authorization": f"Bearer {self.key}", **headers},
            timeout=PATIENCE,
        )

    def call(self, path, body=None, method=None):
        """Like an LMS, send again under the same key while the server or its database is away."""
        once = {"Idempotency-Key": uuid.uuid4().hex}

        def replies():
            try:
                reply = self.request(path, body, method, **once)
            except (requests.ConnectionError, requests.exceptions.ChunkedEncodingError):
                return []
            return [] if reply.status_code == 503 else [reply]

        (reply,) = eventually(replies)
        assert reply.ok, f"{reply.text}\n{self.server.output}"
        return reply.json()

    def assign(self, **terms):
        fields = {
            "title": "Pipes in series",
            "preset": "homework",
            "due_at": "2099-01-01T00:00:00Z",
            "problems": [{"problem": "series-tanks", "points": 10}],
        }
        return self.call(f"courses/{self.course}/assignments/", fields | terms)["id"]

    def seat(self, assignment):
        """A new student, with an attempt at the assignment."""
        name = uuid.uuid4().hex
        self.call(f"courses/{self.course}/enrolments/", {"student": name, "name": name})
        wanted = {"problem": "series-tanks", "student": name, "assignment": assignment}
        attempt = self.call("attempts/", wanted | {"language": "en"})
        flow = Variant(load("series-tanks"), attempt["given"]).reference["Q"]
        return Student(name, attempt["id"], {"Q": f"{flow:.6f} m3/s"})

    def submit(self, student, answers):
        return self.call(f"attempts/{student.attempt}/submissions/", {"answers": answers})["id"]

    def outcome(self, submission):
        def status():
            return self.call(f"submissions/{submission}/")["status"]

        eventually(lambda: status() != "queued", self.logs)
        return status()

    def grades(self, assignment):
        path = f"courses/{self.course}/grades/?assignment={assignment}&limit=500"
        return {row["student"]: row["points"] for row in self.call(path)["results"]}

    def rows(self, query):
        if self.database:
            connection = psycopg.connect(self.database, autocommit=True)
        else:
            connection = sqlite3.connect(self.installation.data / "ghazara.sqlite3", PATIENCE)
        with closing(connection):
            return connection.execute(query).fetchall()

    def marks(self, assignment):
        """The scores of every stored submission's marks, by its id."""
        found = {}
        for submission, score in self.rows(
            "SELECT s.id, m.score FROM grading_submission s"
            " JOIN exercises_attempt a ON a.id = s.attempt_id"
            " JOIN exercises_item i ON i.id = a.item_id"
            " LEFT JOIN grading_mark m ON m.submission_id = s.id"
            f" WHERE i.assignment_id = {assignment}"
        ):
            scores = found.setdefault(str(uuid.UUID(str(submission))), [])
            scores += [] if score is None else [score]
        return found

    def wait_for_marks(self):
        waiting = "SELECT 1 FROM grading_submission WHERE status = 'queued' LIMIT 1"
        eventually(lambda: not self.rows(waiting), self.logs)

    def logs(self):
        return "\n".join(process.output[-2000:] for process in self.installation.processes)


def post_form(browser, url, fields):
    browser.get(url, timeout=PATIENCE).raise_for_status()
    token = {"csrfmiddlewaretoken": browser.cookies["csrftoken"]}
    return browser.post(url, fields | token, timeout=PATIENCE)


def kill(process):
    process.popen.kill()
    process.popen.wait()


@contextmanager
def stopwatch(what):
    """Print a time, for `pytest -s`. No test depends on one."""
    start = time.monotonic()
    yield
    print(f"\n{what}: {time.monotonic() - start:.2f} s")
