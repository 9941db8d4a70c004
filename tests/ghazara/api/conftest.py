import pytest
from django.test import Client

from ghazara.api.keys import issue_key


class Caller(Client):
    def __init__(self, name):
        super().__init__(headers={"Authorization": f"Bearer {issue_key(name)}"})

    def send(self, path, body, **headers):
        return self.post(f"/api/v1/{path}", body, "application/json", headers=headers)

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
