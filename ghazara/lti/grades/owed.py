"""The scores that a platform should hold for an assignment, as things stand."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import Max

from exercises.courses.allowances import class_terms
from exercises.courses.terms import GRACE
from ghazara.lti.grades.models import Column
from ghazara.lti.models import Person
from grading.grades.gradebook import by_assignment, class_list
from grading.models import Grade
from grading.submissions.progress import record_marks_seen


@dataclass(frozen=True)
class Score:
    """`points` is None when the student has no score that they may see."""

    sub: str
    points: float | None
    maximum: float
    submitted_at: datetime | None


@dataclass(frozen=True)
class Owed:
    scores: dict[int, Score]  # by user id, for each student whom the platform knows
    changes_at: datetime | None  # when the clock alone next shows a score


def owed(column: Column, now: datetime) -> Owed:
    assignment, course = column.assignment, column.assignment.course
    people = Person.objects.filter(
        issuer=column.context.platform.issuer, user__enrolments__course=course
    ).exclude(user__courses=course)
    subs = dict(people.values_list("user", "sub"))
    book = by_assignment([assignment], class_list(course))
    terms = class_terms(assignment)
    grades = Grade.objects.filter(item__assignment=assignment).order_by()
    submitted = dict(grades.values_list("student").annotate(Max("submitted_at")))
    # Platforms divide by the maximum, and an assignment may have lost all its problems.
    maximum = book.points or 1.0

    scores = {}
    moments = []
    for row in book.rows:
        student = row.enrolment.student_id
        if student not in subs or student not in terms:
            continue
        shown = terms[student].shows_marks(now)
        if shown and row.total is not None:
            record_marks_seen(terms[student], now)
            scores[student] = Score(subs[student], row.total, maximum, submitted.get(student))
        else:
            scores[student] = Score(subs[student], None, maximum, None)
        if not shown and (release := terms[student].marks_from):
            moments.append(release + GRACE)
    return Owed(scores, min((moment for moment in moments if moment >= now), default=None))
