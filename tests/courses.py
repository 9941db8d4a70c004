"""Building up the `course` fixture: students, assignments and their answers."""

from datetime import timedelta

from django.contrib.auth.models import User
from django.utils import timezone

from exercises.courses.attempts import begin
from exercises.courses.terms import PRESETS
from exercises.models import Assignment, Attempt, Template
from grading.changes.assignments import change_assignment
from grading.changes.plans import Author
from grading.submissions.assigned_attempts import attempt_on
from grading.submissions.intake import submit
from grading.submissions.saved_answers import hand_in_saved
from grading.submissions.tasks import mark_submissions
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


def sit(exam, student, index=0):
    begin(exam, student, timezone.now())
    return attempt_of(exam, student, index)


def fresh(attempt):
    """As the next request would find it."""
    return Attempt.objects.get(pk=attempt.pk)


def change(assignment, problems=None, **terms):
    return change_assignment(assignment, terms, problems, AUTHOR)


def points(student):
    """Over all that the student has a grade for."""
    graded = student.grades.exclude(score=None).select_related("item")
    return sum(round(grade.score * grade.item.points, 2) for grade in graded)


def sweep_saved():
    """Hand in what was saved, as the sweep does, and mark it."""
    handed = hand_in_saved()
    for submission in handed:
        mark_submissions(str(submission))
    return len(handed)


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
