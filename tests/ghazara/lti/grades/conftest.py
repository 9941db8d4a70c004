from contextlib import closing
from datetime import timedelta

import pytest
from django.core.cache import cache
from django.utils import timezone

from ghazara.lti.grades.comparison import scan
from ghazara.lti.grades.delivery import send_due, waiting_platforms
from grading.changes.overrides import override
from tests.courses import assign
from tests.ghazara.lti.grades.lms import Lms


@pytest.fixture
def lms():
    cache.clear()
    with closing(Lms()) as lms:
        yield lms


@pytest.fixture
def later(monkeypatch):
    """Moves the clock on, and does what the watch and the worker would do then."""
    now = [timezone.now() + timedelta(minutes=1)]
    monkeypatch.setattr(timezone, "now", lambda: now[0])

    def later(**span):
        now[0] += timedelta(**span or {"milliseconds": 10})
        scan()
        for platform in waiting_platforms():
            while send_due(platform):
                pass

    return later


@pytest.fixture
def homework(course, lms, later):
    homework = assign(course)
    lms.link(homework)
    return homework


@pytest.fixture
def student(course, lms):
    return lms.enrol(course, "s1")


@pytest.fixture
def give(homework, student, instructor):
    def give(score, to=student, assignment=homework):
        override(assignment.items.first(), to, score, "Checked by hand", instructor)

    return give
