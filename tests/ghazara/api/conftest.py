import pytest
from django.test import Client

from ghazara.api.keys import issue_key
from grading.submissions.tasks import mark_submissions


class Caller(Client):
    def __init__(self, name, course=None):
        super().__init__(headers={"Authorization": f"Bearer {issue_key(name, course)}"})

    def send(self, path, body, **headers):
        return self.post(f"/api/v1/{path}", body, "application/json", headers=headers)

    def read(self, path, **query):
        return self.get(f"/api/v1/{path}", query)

    def change(self, path, **body):
        return self.patch(f"/api/v1/{path}", body, "application/json")

    def put_json(self, path, body):
        return self.put(f"/api/v1/{path}", body, "application/json")

    def listed(self, path, **query):
        page = self.read(path, **query).json()
        results = page["results"]
        while page["next"]:
            page = self.get(page["next"]).json()
            results += page["results"]
        return results

    def set_work(self, **terms):
        """A new course with student 007, and an assignment in it."""
        course = self.send("courses/", {"title": "Hydraulics"}).json()["id"]
        self.send(f"courses/{course}/enrolments/", {"student": "007"})
        body = {
            "title": "Series",
            "opens_at": "2000-01-01T00:00:00Z",
            "due_at": "2900-01-01T00:00:00Z",
            "problems": [{"problem": "series-tanks"}],
        }
        return self.send(f"courses/{course}/assignments/", body | terms).json()

    def marked(self, attempt, answers, **headers):
        submission = self.submit(attempt, answers, **headers).json()
        mark_submissions(submission["id"])
        return self.marks(submission).json()

    def start(self, **changes):
        body = {"problem": "series-tanks", "student": "007", "language": "en"}
        return self.send("attempts/", body | changes)

    def submit(self, attempt, answers, **headers):
        return self.send(f"attempts/{attempt['id']}/submissions/", {"answers": answers}, **headers)

    def marks(self, submission):
        return self.get(f"/api/v1/submissions/{submission['id']}/")


@pytest.fixture
def caller(library):
    return Caller


@pytest.fixture
def lms(caller):
    return caller("Moodle")


@pytest.fixture
def attempt(lms):
    return lms.start().json()
