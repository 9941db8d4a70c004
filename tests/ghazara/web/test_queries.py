"""What an exam asks of the database. A request's first two queries find its session and user."""

import pytest

from ghazara.web import attempts
from grading.models import Grade
from grading.submissions.intake import submit
from grading.submissions.tasks import mark_submissions
from grading.submissions.worker import BATCH
from tests.courses import assign, attempt_of, enrol, hand_in
from tests.queries import queries

FETCH = {"X-Requested-With": "fetch"}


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


def test_logging_in(client, course):
    student = enrol(course, "student")
    student.set_password("a long password")
    student.save()
    with queries(7):  # Django stores the new session empty, and then fills it
        client.post("/login/", {"username": "student", "password": "a long password"})
    assert "_auth_user_id" in client.session


def test_starting_an_exam_opens_its_first_problem(client, course, student):
    exam = assign(course, "exam", ("series-tanks", "darcy-loss"))
    address = f"/assignments/{exam.pk}/"
    with queries(7):
        client.get(address)
    with queries(10):  # one fetches the problem, which only its first student pays for
        reply = client.post(address)
    assert reply.url == f"/attempts/{exam.items.first().attempts.get().pk}/"
    second = f"{address}problems/{exam.items.last().pk}/"
    with queries(8):
        client.get(second)


@pytest.mark.parametrize("earlier", [0, 5])
def test_answering_costs_the_same_however_many_answers_came_before(client, attempt, earlier):
    for number in range(earlier):
        hand_in(attempt, {"Q": str(number + 5)})
    address = f"/attempts/{attempt.pk}/"
    with queries(7):
        client.get(address)
    with queries(4):
        client.post(address, {"answer-Q": "99"})
    submission = attempt.submissions.get(status="queued")
    with queries(12):
        mark_submissions(str(submission.pk))
    with queries(7):
        assert 'data-state="graded"' in client.get(address, headers=FETCH).text


def test_a_limit_on_tries_costs_a_lock_and_a_count(client, course, student):
    address = f"/attempts/{attempt_of(assign(course), student).pk}/"
    client.get(address)
    with queries(6):
        client.post(address, {"answer-Q": "99"})


def test_a_batch_is_marked_in_the_queries_of_one(course):
    homework = assign(course)
    attempts = [attempt_of(homework, enrol(course, f"s{number}")) for number in range(BATCH + 1)]
    hand_in(attempts.pop(), {"Q": "99"})
    batch = [str(submit(attempt, {"Q": "99"}).pk) for attempt in attempts]
    with queries(12):
        mark_submissions(*batch)
    assert Grade.objects.count() == BATCH + 1


def test_the_script_gets_its_mark_in_the_reply_to_its_post(client, attempt, monkeypatch):
    def meanwhile(_):
        mark_submissions(str(attempt.submissions.get().pk))

    monkeypatch.setattr(attempts, "_LINGER_SECONDS", 600)
    monkeypatch.setattr(attempts.time, "sleep", meanwhile)
    reply = client.post(f"/attempts/{attempt.pk}/", {"answer-Q": "99"}, headers=FETCH)
    assert 'data-state="graded"' in reply.text


def test_the_script_hears_that_the_answer_is_saved_when_no_mark_comes(client, attempt):
    submit(attempt, {"Q": "99"})
    assert 'data-state="queued"' in client.get(f"/attempts/{attempt.pk}/", headers=FETCH).text


def test_only_some_threads_wait_for_a_mark_and_the_rest_answer_at_once(
    client, attempt, monkeypatch, settings
):
    address, waiting, states = f"/attempts/{attempt.pk}/", [], []
    submission = submit(attempt, {"Q": "99"})

    def another_asks(_):
        waiting.append(_)
        assert len(waiting) < settings.SERVER_THREADS
        states.append('data-state="queued"' in client.get(address, headers=FETCH).text)
        mark_submissions(str(submission.pk))

    monkeypatch.setattr(attempts, "_LINGER_SECONDS", 600)
    monkeypatch.setattr(attempts.time, "sleep", another_asks)
    client.get(address, headers=FETCH)
    assert states == [True, False, False, False]
