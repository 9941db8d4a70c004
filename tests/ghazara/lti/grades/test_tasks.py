"""Real processes: marking goes on while an LMS hangs, and its grade arrives afterwards."""

from contextlib import closing

import pytest

from tests.ghazara.lti.grades.lms import STALL, Lms
from tests.processes import eventually

# Leaves an unmarked submission in a course of the LMS at URL, for the sweep to find.
HAND_IN = """
from types import SimpleNamespace
from django.utils import timezone
from exercises.models import Course
from grading.submissions.queue import PATIENCE
from tests.courses import assign, attempt_of, right_answers
from tests.ghazara.lti.grades.lms import Lms
lms, course = SimpleNamespace(url=URL), Course.objects.create(title="Hydraulics")
homework = assign(course)
Lms.link(lms, homework)
attempt = attempt_of(homework, Lms.enrol(lms, course, SUB))
overdue = timezone.now() - PATIENCE
attempt.submissions.create(
    answers=right_answers(attempt), version=attempt.version, received_at=overdue
)
"""


def hand_in(installation, lms, sub):
    done = installation.run("shell", "-c", f"URL, SUB = {lms.url!r}, {sub!r}\n{HAND_IN}")
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize(
    "workers",
    [[], [[]], [["--only", "marking"], ["--only", "grades"]]],
    ids=["one process", "one worker", "split workers"],
)
def test_marking_and_other_platforms_go_on_while_one_hangs(installation, request, lms, workers):
    if workers:
        port, start_redis = request.getfixturevalue("redis")
        start_redis()
        installation.env["REDIS_URL"] = f"redis://127.0.0.1:{port}/0"
        installation.env["DATABASE_URL"] = request.getfixturevalue("postgres")
    installation.initialise()
    lms.faults["scores"] = [STALL] * 100
    hand_in(installation, lms, "s1")
    running = [installation.start("worker", *options) for options in workers]
    running = running or [installation.start("serve", "--port", "0")]

    def output():
        return "".join(process.output for process in running)

    eventually(lms.stalled.is_set, output)
    with closing(Lms()) as healthy:
        hand_in(installation, healthy, "s2")
        assert eventually(lambda: healthy.given, output) == [("s2", 10)]
    assert lms.given == []
    lms.faults["scores"].clear()
    lms.released.set()
    assert eventually(lambda: lms.given, output) == [("s1", 10)]
    assert [process.stop() for process in running] == [0] * len(running)
    assert "Traceback" not in output()
