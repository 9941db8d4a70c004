"""Exam day: parts fail while students answer, and nothing acknowledged is lost."""

import os
import signal
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

import psycopg
import pytest
import requests
from celery import Celery
from redis import Redis

from exercises.courses.terms import GRACE
from tests.ghazara.faults.exam import WRONG, kill, post_form, stopwatch
from tests.ghazara.faults.poisoned import CRASHES, HANGS, KILLS
from tests.ghazara.faults.stream import stream
from tests.processes import PATIENCE, eventually

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(os.name != "posix", reason="The faults are made with signals"),
]


@contextmanager
def mid_task(exam):
    """Hold the worker with a mark written and not committed. Yields the holder's process id."""
    student = exam.seat(assignment := exam.assign())
    exam.outcome(first := exam.submit(student, WRONG))
    with psycopg.connect(exam.database) as holder:
        holder.execute(
            "SELECT 1 FROM grading_grade WHERE item_id IN"
            " (SELECT id FROM exercises_item WHERE assignment_id = %s) FOR UPDATE",
            [assignment],
        )
        second = exam.submit(student, student.right)
        eventually(exam.blocked, exam.logs)
        yield holder.info.backend_pid, second
    assert exam.outcome(second) == "graded"
    assert exam.marks(assignment) == {first: [0], second: [1]}
    assert exam.grades(assignment) == {student.name: 10}


def deliver(exam, submissions):
    with Celery(broker=exam.redis_url, set_as_current=False, fixups=[]) as sender:
        for submission in submissions:
            sender.send_task("grading.mark_submission", [submission], queue="ghazara")


def answer_on_the_page(exam, fault):
    student = exam.seat(assignment := exam.assign())
    with requests.Session() as browser:
        link = exam.call(f"attempts/{student.attempt}/links/", {})["url"]
        url = post_form(browser, link, {}).url
        with stopwatch(f"A page opened, submitted and shown again with Redis {fault}"):
            page = post_form(browser, url, {"answer-Q": student.right["Q"]})
    assert "Your answers are saved" in page.text
    return assignment


def kill_server(exam):
    """Where the system names the serving child, it dies first, with no chance to finish."""
    pid = exam.server.popen.pid
    for listing in Path(f"/proc/{pid}/task").glob("*/children"):
        for child in listing.read_text().split():
            os.kill(int(child), signal.SIGKILL)
    kill(exam.server)


def test_a_worker_is_killed_mid_task(production):
    with stream(production, "a worker is killed") as students:
        with stopwatch("A killed worker replaced, and its task done"), mid_task(production):
            kill(production.worker)
            students.flow()
            production.start_worker()
        assert production.worker.popen.poll() is None


@pytest.mark.parametrize("shape", ["production", "embedded"])
def test_the_server_is_killed(request, shape):
    exam = request.getfixturevalue(shape)
    with stream(exam, f"the {shape} server is killed"):
        kill_server(exam)
        exam.serve()


def test_redis_stops_and_comes_back_empty(production):
    with stream(production, "Redis is stopped") as students:
        production.redis.terminate()
        production.redis.wait()
        try:
            students.flow()
            assignment = answer_on_the_page(production, "down")
        finally:
            production.start_redis()
    assert list(production.marks(assignment).values()) == [[1]]


def test_redis_is_wiped(production):
    with (
        stream(production, "Redis is wiped") as students,
        mid_task(production),
        Redis.from_url(production.redis_url) as broker,
    ):
        students.flow(12)
        eventually(lambda: broker.llen("ghazara"))
        broker.flushall()


def test_redis_freezes(production):
    with stream(production, "Redis is frozen") as students:
        seen = len(production.worker.output)
        production.redis.send_signal(signal.SIGSTOP)
        try:
            students.flow()
            assignment = answer_on_the_page(production, "frozen")
            eventually(lambda: "The sweep failed" in production.worker.output[seen:])
        finally:
            production.redis.send_signal(signal.SIGCONT)
    assert list(production.marks(assignment).values()) == [[1]]


def test_the_database_connections_are_cut(production):
    with stream(production, "connections are cut") as students, mid_task(production) as (spare, _):
        for _ in range(5):
            assert production.cut_connections(spare)
            students.flow(3)


def test_tasks_are_delivered_twice_and_to_two_workers_at_once(production):
    second = production.installation.start("worker")
    with stream(production, "double delivery") as students:
        with mid_task(production) as (_, held):
            eventually(lambda: deliver(production, [held]) or production.blocked() >= 2)
            deliver(production, list(students.marks))
        deliver(production, [held, *students.marks])
    assert second.stop() == 0


def test_a_thousand_submissions_whose_messages_were_lost_are_marked(production):
    student = production.seat(assignment := production.assign())
    production.outcome(first := production.submit(student, WRONG))
    students = [production.seat(assignment) for _ in range(20)]
    with psycopg.connect(production.database) as connection:
        connection.execute(
            "INSERT INTO grading_submission SELECT (jsonb_populate_record(s, jsonb_build_object("
            "'id', gen_random_uuid(), 'attempt_id', attempt, 'status', 'queued',"
            " 'idempotency_key', ''))).*"
            " FROM grading_submission s, unnest(%s::uuid[]) attempt, generate_series(1, 50)"
            " WHERE s.id = %s",
            [[each.attempt for each in students], first],
        )
    with stopwatch("A backlog of 1,000 marked"):
        production.wait_for_marks()
    assert list(production.marks(assignment).values()) == [[0]] * 1001


@pytest.mark.parametrize("shape", ["production", "embedded"])
@pytest.mark.parametrize("tries", [1, None])
def test_twenty_copies_of_one_submit_at_once_are_one_submission(request, shape, tries):
    exam = request.getfixturevalue(shape)
    student = exam.seat(assignment := exam.assign(tries=tries))
    path, together = f"attempts/{student.attempt}/submissions/", threading.Barrier(20)

    def submit(_):
        together.wait(PATIENCE)
        return exam.request(path, {"answers": WRONG}, **{"Idempotency-Key": "same"}).json()["id"]

    with ThreadPoolExecutor(20) as pool:
        [submission] = set(pool.map(submit, range(20)))
    exam.wait_for_marks()
    assert exam.marks(assignment) == {submission: [0]}


@pytest.mark.parametrize("shape", ["production", "embedded"])
def test_twenty_submits_at_once_never_exceed_the_tries(request, shape):
    exam = request.getfixturevalue(shape)
    student = exam.seat(assignment := exam.assign(tries=3))
    together = threading.Barrier(20)

    def submit(_):
        together.wait(PATIENCE)
        return exam.request(f"attempts/{student.attempt}/submissions/", {"answers": WRONG})

    with ThreadPoolExecutor(20) as pool:
        replies = list(pool.map(submit, range(20)))
    assert Counter(reply.json().get("code") for reply in replies) == {None: 3, "no_tries": 17}
    exam.wait_for_marks()
    assert exam.marks(assignment) == {reply.json()["id"]: [0] for reply in replies if reply.ok}


def test_an_answer_before_the_deadline_is_on_time_however_late_it_is_marked(production):
    assignment = production.assign(opens_at="2020-01-01T00:00:00Z")
    early, late = production.seat(assignment), production.seat(assignment)
    with mid_task(production):
        submission = production.submit(early, early.right)
        arrived = datetime.fromisoformat(
            production.call(f"submissions/{submission}/")["received_at"]
        )
        due = {"due_at": (arrived - GRACE).isoformat()}  # so it came in the last instant
        production.call(f"assignments/{assignment}/", due, "PATCH")
        production.submit(late, late.right)
        assert production.marks(assignment)[submission] == []
    production.wait_for_marks()
    assert production.grades(assignment) == {early.name: 10, late.name: 9}


@pytest.fixture(scope="module")
def teacher(production):
    """The browser of the course's instructor."""
    script = (
        "from django.contrib.auth.models import User\n"
        "from exercises.models import Course\n"
        "from exercises.courses.roles import make_instructor\n"
        "user = User.objects.create_user('teacher', password='a long password')\n"
        "make_instructor(user)\n"
        "Course.objects.get().instructors.add(user)"
    )
    done = production.installation.run("shell", "-c", script)
    assert done.returncode == 0, done.stderr
    with requests.Session() as browser:
        login = {"username": "teacher", "password": "a long password"}
        post_form(browser, f"{production.url}/login/", login).raise_for_status()
        yield browser


@pytest.mark.parametrize("poison", [CRASHES, HANGS, KILLS], ids=["crashes", "hangs", "kills"])
def test_a_submission_that_breaks_the_marker_is_set_aside(production, teacher, poison):
    student = production.seat(assignment := production.assign(tries=1))

    def set_aside():
        if production.worker.popen.poll() is not None:  # as a service manager would
            assert poison is KILLS, production.logs()
            production.start_worker()
        return production.call(f"submissions/{bad}/")["status"] == "failed"

    with stream(production, "a bad submission"), stopwatch("Set aside"):
        bad = production.submit(student, poison)
        eventually(set_aside, production.logs)
    gradebook = f"{production.url}/courses/{production.course}/gradebook/{assignment}/"
    # By now the class may fill several pages.
    found = teacher.get(gradebook, params={"q": student.name}, timeout=PATIENCE)
    assert "Could not be marked" in found.text
    assert production.outcome(good := production.submit(student, student.right)) == "graded"
    assert production.marks(assignment) == {bad: [], good: [1]}
    assert production.grades(assignment) == {student.name: 10}
