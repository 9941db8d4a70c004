import json
import re
import uuid
from urllib.request import Request, urlopen

import jsonschema
import pytest
from django.core.management import call_command

from exercises.models import Attempt
from grading.models import Submission
from tests.processes import eventually

ARABIC = re.compile("[\u0621-\u064a]")


def assert_refused(reply, field):
    assert reply.status_code == 400
    assert list(reply.json()["fields"]) == [field]
    assert reply.json()["error"].startswith(field)


def test_an_attempt_has_the_question_and_no_answer(attempt):
    variant = Attempt.objects.get(pk=attempt["id"]).variant
    assert attempt["given"] == variant.given
    assert attempt["figure"].startswith("<svg")
    assert [(p["name"], p["unit"]) for p in attempt["parts"] if p["asked"]] == [("Q", "m³/s")]
    assert str(variant.reference["Q"])[:8] not in json.dumps(attempt)


def test_an_id_may_be_a_number(lms):
    lms.start(student=7), lms.start(student="7"), lms.start(student="007")
    assert Attempt.objects.values("student").distinct().count() == 2


@pytest.mark.parametrize("field", ["problem", "student", "language"])
@pytest.mark.parametrize("value", [None, "", " ", [], {}, True, 1.5, "a\0", "\ud800", "x" * 256])
def test_a_bad_field_is_named(lms, field, value):
    assert_refused(lms.start(**{field: value}), field)


@pytest.mark.parametrize("field", ["problem", "language", "assignment"])
def test_what_does_not_exist_is_named(lms, field):
    assert_refused(lms.start(**{field: "unheard-of"}), field)


@pytest.mark.parametrize(
    "body",
    [b"[]", b"null", b"{", b"\xff", b'{"a": NaN}', b"9" * 5000, b"[" * 10**5],
    ids=range(7),
)
def test_a_body_that_is_no_json_object_is_refused(lms, body):
    assert_refused(lms.send("attempts/", body), "body")


@pytest.mark.parametrize(
    ("answers", "field"),
    [
        (None, "answers"),
        (["1"], "answers"),
        ({"Z": "1"}, "answers.Z"),
        ({"\ud800": "1"}, "answers.\ufffd"),
        *(({"Q": bad}, "answers.Q") for bad in (True, [1], "1\0", "\udc00", "1" * 201)),
    ],
)
def test_bad_answers_are_named_and_not_stored(lms, attempt, answers, field):
    assert_refused(lms.submit(attempt, answers), field)
    assert not Submission.objects.exists()


def test_a_repeated_idempotency_key_stores_nothing_new(lms, attempt):
    replies = [lms.submit(attempt, {"Q": 0.1, "Ke": None}, idempotency_key=k) for k in "aab"]
    first, again, other = (reply.json()["id"] for reply in replies)
    assert first == again != other
    assert Submission.objects.get(pk=first).answers == {"Q": "0.1", "Ke": ""}


@pytest.mark.parametrize("key", ["", "x" * 256, "é", "a\0"])
def test_a_bad_idempotency_key_is_named(lms, attempt, key):
    assert_refused(lms.submit(attempt, {}, idempotency_key=key), "Idempotency-Key")


@pytest.mark.parametrize(
    "path", ["", "attempts", "submissions/1/", f"submissions/{uuid.UUID(int=1)}/"]
)
def test_a_wrong_address_gets_json(lms, path):
    reply = lms.get(f"/api/v1/{path}", headers={"Accept": "text/html"})
    assert (reply.status_code, set(reply.json())) == (404, {"error", "code", "fields"})


def test_errors_follow_accept_language(lms):
    for body in ({}, b"{"):
        reply = lms.send("attempts/", body, accept_language="ar").json()
        assert all(ARABIC.search(messages[0]) for messages in reply["fields"].values())
    assert not ARABIC.search(lms.send("attempts/", {}, accept_language="en").json()["error"])


def test_the_schema_is_valid_and_needs_no_key(client, tmp_path):
    call_command("spectacular", validate=True, fail_on_warn=True, file=tmp_path / "schema")
    paths = client.get("/api/v1/schema/?format=json").json()["paths"]
    assert len(paths) == 21
    assert "/api/v1/attempts/{id}/submissions/" in paths


@pytest.mark.parametrize("reply", [lambda course: 1 / 0, lambda course: float("nan")])
def test_a_fault_of_ours_is_logged_and_answered_in_json(lms, monkeypatch, caplog, reply):
    monkeypatch.setattr("ghazara.api.responses.course_reply", reply)
    failed = lms.send("courses/", {"title": "Hydraulics"})
    assert (failed.status_code, failed.json()["code"]) == (500, "failed")
    assert "An API request failed" in caplog.text


def test_a_real_server_marks_in_the_attempts_language_as_the_schema_says(installation):
    site = installation.demo()
    headers = {"Authorization": f"Bearer {installation.run('apikey', 'LMS').stdout.strip()}"}

    def call(path, body=None):
        # An iterator is sent in chunks, with no Content-Length, as many HTTP clients do.
        data = body and iter([json.dumps(body).encode()])
        with urlopen(Request(f"{site.url}/api/v1/{path}", data, headers)) as reply:
            return json.load(reply)

    attempt = call("attempts/", {"problem": "series-tanks", "student": "طالب", "language": "ar"})
    sent = call(f"attempts/{attempt['id']}/submissions/", {"answers": {"Q": "٩٩٩ لتر/دقيقة؟؟"}})
    address = f"submissions/{sent['id']}/"
    eventually(lambda: call(address)["status"] == "graded")
    marks = call(address)
    assert marks["score"] == 0
    assert ARABIC.search(attempt["statement"]) and ARABIC.search(marks["parts"]["Q"]["message"])

    def with_nulls(node):
        return node | {"type": [node["type"], "null"]} if node.get("nullable") else node

    schema = json.loads(json.dumps(call("schema/?format=json")), object_hook=with_nulls)
    for name, reply in [("Attempt", attempt), ("Submission", sent), ("Submission", marks)]:
        shape = schema["components"]["schemas"][name]
        jsonschema.validate(reply, shape | {"components": schema["components"]})
        assert set(reply) == set(shape["properties"])
