"""Building up the `course` fixture: students, assignments and their answers."""

from datetime import timedelta

from django.contrib.auth.models import User
from django.utils import timezone

from exercises.models import Assignment, Template
from exercises.terms import PRESETS
from grading.changes import Author
from grading.numbers import attempt_on
from grading.submissions import submit
from grading.tasks import mark_submissions
from hydraulics.units import unit

AUTHOR = Author("tests")  # whose changes are applied without a preview


def enrol(course, username, **details):
    student = User.objects.create_user(username)
    course.enrolments.create(student=student, **{"name": username, **details})
    return student


def assign(course, preset="homework", slugs=("series-tanks",), **changes):
    """An assignment that opened yesterday and is due tomorrow."""
    now, day = timezone.now(), timedelta(days=1)
    fields = {"title": preset, "opens_at": now - day, "due_at": now + day} | PRESETS[preset]
    assignment = Assignment.objects.create(course=course, **fields | changes)
    for position, slug in enumerate(slugs):
        assignment.items.create(version=Template.objects.get(slug=slug).current, position=position)
    return assignment


def attempt_of(assignment, student, index=0):
    return attempt_on(assignment.items.all()[index], student, "en", timezone.now())


def right_answers(attempt):
    return {
        step.name: f"{attempt.variant.reference[step.name] / unit(step.unit).factor:.5f}"
        for step in attempt.version.problem.asked
    }


def hand_in(attempt, answers):
    """Submit, and mark at once."""
    submission = submit(attempt, answers)
    mark_submissions(str(submission.pk))
    submission.refresh_from_db()
    return submission
