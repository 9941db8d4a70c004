"""What the benchmark puts in its database, and reads back. Needs Django set up."""

from datetime import datetime, timedelta
from itertools import cycle, islice
from uuid import uuid4

from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.db import connection, transaction
from django.urls import reverse
from django.utils import timezone

from exercises.courses.allowances import terms_of
from exercises.courses.terms import PRESETS
from exercises.models import Course, Enrolment, Template
from grading.models import Mark, Submission, earning

__all__ = ["close_exams", "enrol", "marked", "multiply", "on_time", "set_exam", "waiting"]

PROBLEM = "series-tanks"


def enrol(usernames: list[str], password: str) -> Course:
    """One hash serves for all. Checking it still costs each login its full price."""
    course, hashed = Course.objects.create(title="Load", simulated=True), make_password(password)
    users = User.objects.bulk_create(User(username=name, password=hashed) for name in usernames)
    Enrolment.objects.bulk_create(
        Enrolment(course=course, student=user, name=user.username) for user in users
    )
    return course


def set_exam(course: Course, tries: int | None = None) -> str:
    """The address of a new timed exam, with marks shown at once and nobody's numbers drawn yet."""
    now = timezone.now()
    exam = course.assignments.create(
        title="Exam",
        opens_at=now,
        due_at=now + timedelta(days=1),
        **PRESETS["exam"] | {"feedback": "at_once", "tries": tries},
    )
    exam.items.create(version=Template.objects.get(slug=PROBLEM).versions.latest("number"))
    return reverse("assignment", args=[exam.pk])


def close_exams(course: Course, moment: datetime) -> None:
    course.assignments.update(due_at=moment)


def on_time(since: datetime) -> dict[str, Submission]:
    """The submissions since then that are marked, count, and lose nothing as late, by username."""
    recent = Submission.objects.filter(
        earning(), received_at__gte=since, status=Submission.Status.GRADED
    ).select_related("attempt__student", "attempt__item__assignment__course")
    return {
        each.attempt.student.username: each
        for each in recent
        if (terms := terms_of(each.attempt)) and not terms.days_late(each.sent_at)
    }


def marked() -> int:
    return Mark.objects.count()


def waiting() -> bool:
    return Submission.objects.filter(status=Submission.Status.QUEUED).exists()


@transaction.atomic
def multiply(times: int) -> None:
    """Copy the marked submissions until there are `times` as many."""
    marks = list(Mark.objects.select_related("submission"))
    copies = [
        Mark(
            submission=Submission(
                id=uuid4(),
                attempt_id=mark.submission.attempt_id,
                answers=mark.submission.answers,
                version_id=mark.submission.version_id,
                received_at=mark.submission.received_at,
                status=Submission.Status.GRADED,
            ),
            version_id=mark.version_id,
            score=mark.score,
            marking=mark.marking,
        )
        for mark in islice(cycle(marks), (times - 1) * len(marks))
    ]
    Submission.objects.bulk_create((copy.submission for copy in copies), batch_size=1000)
    Mark.objects.bulk_create(copies, batch_size=1000)
    if connection.vendor == "postgresql":  # as it would have done itself, had they come slowly
        connection.cursor().execute("ANALYZE")
