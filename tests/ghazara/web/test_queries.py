"""What an exam asks of the database. A request's first two queries find its session and user."""

from contextlib import contextmanager

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from ghazara.web import attempts
from grading.submissions import submit
from grading.tasks import mark_submission
from tests.courses import assign, attempt_of, enrol, hand_in

FETCH = {"X-Requested-With": "fetch"}


@contextmanager
def queries(expected):
    with CaptureQueriesContext(connection) as captured:
        yield
    asked = [query["sql"] for query in captured if "SAVEPOINT" not in query["sql"]]
    assert len(asked) == expected, "\n".join(asked)


@pytest.fixture
def student(course, client):
    student = enrol(course, "student")
    client.force_login(student)
    return student


@pytest.fixture
def exam(course):
    return assign(course, "exam", feedback="at_once")


@pytest.fixture
def attempt(client, exam, student):
    client.post(f"/assignments/{exam.pk}/")
    return attempt_of(exam, student)


def test_starting_an_exam(client, exam, student):
    address = f"/assignments/{exam.pk}/"
    problem = f"{address}problems/{exam.items.get().pk}/"
    with queries(7):
        client.get(address)
    with queries(7):
        client.post(address)
    with queries(7):
        client.get(problem)


@pytest.mark.parametrize("earlier", [0, 5])
def test_answering_costs_the_same_however_many_answers_came_before(client, attempt, earlier):
    for number in range(earlier):
        hand_in(attempt, {"Q": str(number + 5)})
    address = f"/attempts/{attempt.pk}/"
    with queries(8):
        client.get(address)
    with queries(9):
        client.post(address, {"answer-Q": "99"}, headers=FETCH)
    submission = attempt.submissions.get(status="queued")
    with queries(9 if earlier else 10):  # the first also stores a grade
        mark_submission(str(submission.pk))
    with queries(7):
        assert 'data-state="graded"' in client.get(address, headers=FETCH).text


def test_the_script_gets_a_mark_that_comes_while_it_waits(client, attempt, monkeypatch):
    submission = submit(attempt, {"Q": "99"})
    monkeypatch.setattr(attempts, "_LINGER_SECONDS", 600)
    monkeypatch.setattr(attempts.time, "sleep", lambda _: mark_submission(str(submission.pk)))
    assert 'data-state="graded"' in client.get(f"/attempts/{attempt.pk}/", headers=FETCH).text


def test_the_script_hears_that_the_answer_is_saved_when_no_mark_comes(client, attempt):
    submit(attempt, {"Q": "99"})
    assert 'data-state="queued"' in client.get(f"/attempts/{attempt.pk}/", headers=FETCH).text
