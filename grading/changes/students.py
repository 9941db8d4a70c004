"""Changes to who is in a course, each with its entry in the log."""

from collections.abc import Sequence

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from exercises.enrolment import admission
from exercises.enrolment.decisions import Decisions
from exercises.enrolment.plan_lines import DETAILS, Line
from exercises.locks import lock_afresh
from exercises.models import Course, Enrolment
from grading.changes.plans import Author, Plan, changing, log
from grading.models import Change


def import_roster(
    course: Course,
    rows: Sequence[Enrolment],
    by: User,
    batch: str,
    decisions: Decisions | None = None,
    *,
    shown: str | None = None,
) -> list[Line]:
    """Apply the roster's plan. Raises StalePlanError unless its digest is still `shown`."""

    def record(lines: list[Line]) -> None:
        plan = Plan(timezone.now())
        for line in lines:
            if line.kind == "new":
                plan.note("active", None, True, line.row)
            for name, value in line.changes.items():
                plan.note(name, getattr(line.enrolment, name), value, line.enrolment)
            for holder, name in line.takes:
                plan.note(name, getattr(holder, name), "", holder)
        log(course, Change.Kind.ROSTER, Author.person(by), plan)

    return admission.import_roster(course, rows, by, batch, decisions, shown=shown, record=record)


def add_student(course: Course, row: Enrolment, by: User, batch: str) -> Enrolment:
    """May raise ValidationError."""
    with changing(course, Change.Kind.ENROLMENT, Author.person(by)) as plan:
        added = admission.add_student(course, row, by, batch)
        plan.note("active", None, True, added)
    return added


def correct(enrolment: Enrolment, row: Enrolment, author: Author) -> Plan:
    """Give a student these details. May raise ValidationError."""
    with changing(enrolment.course, Change.Kind.ENROLMENT, author) as plan:
        for name in DETAILS:
            plan.note(name, getattr(enrolment, name), getattr(row, name), enrolment)
        admission.correct(enrolment, row)
    return plan


@transaction.atomic
def set_active(enrolment: Enrolment, active: bool, author: Author) -> Plan:
    """Withdraw or restore a student. Their work and grades are kept."""
    course = enrolment.course
    admission.lock_roster(course)
    lock_afresh(enrolment)
    # An exam's marks wait for the last student with times of their own, who may be this one.
    own = set(enrolment.extensions.values_list("assignment", flat=True))
    own.update(enrolment.bookings.values_list("assignment", flat=True))
    exams = [
        each
        for each in course.assignments.all()
        if each.is_exam and (each.pk in own or (each.minutes and enrolment.time_factor > 1))
    ]
    with changing(course, Change.Kind.ENROLMENT, author, exams) as plan:
        plan.assignment = None
        plan.note("active", enrolment.active, active, enrolment)
        enrolment.active = active
        enrolment.save(update_fields=["active"])
    return plan
