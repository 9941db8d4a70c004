"""Who sits an exam, and when: own sittings, restarts, admission and standing extra time."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from exercises.courses.allowances import terms_for
from exercises.courses.attempts import latest_attempt
from exercises.courses.limits import MAX_TIME_FACTOR
from exercises.locks import lock_afresh
from exercises.models import Assignment, Attempt, Booking, Enrolment
from grading.changes.plans import Author, Plan, changing
from grading.models import Change

_TIME_TO_START = timedelta(minutes=15)


def book(
    assignment: Assignment,
    enrolments: Sequence[Enrolment],
    opens_at: datetime,
    due_at: datetime,
    author: Author,
) -> Plan:
    """A sitting at times of their own, with new numbers. May raise ValidationError."""
    if due_at <= opens_at:
        raise ValidationError({"due_at": _("An assignment must open before it is due.")})
    with changing(assignment.course, Change.Kind.BOOKING, author, [assignment]) as plan:
        for enrolment in enrolments:
            over = terms_for(assignment, enrolment.student_id).has_stopped(plan.now)
            had = _store_booking(assignment, enrolment, opens_at, due_at, plan)
            # Correcting the times of a sitting that is to come or under way must not renew it.
            put_off = had and had.opens_at < plan.now < opens_at
            anew = had is None or put_off or (over and had.opens_at != opens_at)
            if anew and (started_at := clear_sitting(assignment, enrolment, plan)):
                assignment.bookings.filter(enrolment=enrolment).update(replaced_start=started_at)
                _drop_extra(assignment, enrolment, "minutes", plan)  # they were for that one
    return plan


def cancel_booking(assignment: Assignment, enrolment: Enrolment, author: Author) -> Plan:
    """The class's times hold for the student again, and so does a sitting that it replaced."""
    with changing(assignment.course, Change.Kind.BOOKING, author, [assignment]) as plan:
        for booking in assignment.bookings.filter(enrolment=enrolment):
            plan.note("opens_at", booking.opens_at, None, enrolment)
            plan.note("due_at", booking.due_at, None, enrolment)
            booking.delete()
            restore_sitting(assignment, enrolment, booking.replaced_start, plan)
    return plan


def restart(assignment: Assignment, enrolments: Sequence[Enrolment], author: Author) -> Plan:
    """A whole clock and new numbers. If the exam closes too soon for that, it stays open longer."""
    with changing(assignment.course, Change.Kind.RESTART, author, [assignment]) as plan:
        start_by = plan.now + _TIME_TO_START
        for enrolment in enrolments:
            clear_sitting(assignment, enrolment, plan)
            terms = terms_for(assignment, enrolment.student_id)
            needed = plan.now + _TIME_TO_START / 3 + timedelta(minutes=terms.minutes or 0)
            if assignment.minutes and terms.closes_at and terms.closes_at < needed:
                due_at = start_by + timedelta(minutes=assignment.minutes)  # extra minutes follow
                _store_booking(assignment, enrolment, min(terms.opens_at, plan.now), due_at, plan)
    return plan


def admit(enrolment: Enrolment, author: Author) -> Plan:
    """Vouch for a student who joined by the code, for every exam of the course."""
    with changing(enrolment.course, Change.Kind.ADMISSION, author) as plan:
        lock_afresh(enrolment)
        plan.note("admitted", enrolment.admitted, True, enrolment)
        enrolment.admitted = True
        enrolment.save(update_fields=["admitted"])
    return plan


def set_time_factor(enrolment: Enrolment, factor: float, author: Author) -> Plan:
    """Every time limit of the course is multiplied by it. May raise ValidationError."""
    if not 1 <= factor <= MAX_TIME_FACTOR:
        fault = _("Give a factor from 1 to 5, such as 1.25.")
        raise ValidationError({"time_factor": fault})
    timed = enrolment.course.assignments.filter(minutes__isnull=False)
    with changing(enrolment.course, Change.Kind.EXTRA_TIME, author, timed) as plan:
        lock_afresh(enrolment)
        plan.assignment = None
        plan.note("time_factor", enrolment.time_factor, factor, enrolment)
        enrolment.time_factor = factor
        enrolment.save(update_fields=["time_factor"])
    return plan


def clear_sitting(assignment: Assignment, enrolment: Enrolment, plan: Plan) -> datetime | None:
    """Within a change: the student starts again, on new numbers. What they earned still counts.

    Returns when they had started.
    """
    sitting = assignment.sittings.filter(student=enrolment.student_id).first()
    if sitting:
        plan.note("started_at", sitting.started_at, None, enrolment)
        sitting.delete()
    attempts = Attempt.objects.filter(item__assignment=assignment, student=enrolment.student_id)
    if attempts.exclude(retired=Attempt.Retired.SITTING).update(retired=Attempt.Retired.SITTING):
        plan.note("new_numbers", None, True, enrolment)
    return sitting.started_at if sitting else None


def restore_sitting(
    assignment: Assignment, enrolment: Enrolment, started_at: datetime | None, plan: Plan
) -> None:
    """Within a change: undo `clear_sitting`, unless the student has since started again."""
    student = enrolment.student_id
    if assignment.has_start:
        if started_at is None or assignment.sittings.filter(student=student).exists():
            return
        assignment.sittings.create(student_id=student, started_at=started_at)
        plan.note("started_at", None, started_at, enrolment)
    for item in assignment.items.all():
        if (latest := latest_attempt(item, student)) and latest.retired == Attempt.Retired.SITTING:
            Attempt.objects.filter(pk=latest.pk).update(retired="")


def _store_booking(
    assignment: Assignment, enrolment: Enrolment, opens_at: datetime, due_at: datetime, plan: Plan
) -> Booking | None:
    """Returns the one that it replaces."""
    had = assignment.bookings.filter(enrolment=enrolment).first()
    plan.note("opens_at", had and had.opens_at, opens_at, enrolment)
    plan.note("due_at", had and had.due_at, due_at, enrolment)
    if had and (had.opens_at, had.due_at) == (opens_at, due_at):
        return had
    times = {"opens_at": opens_at, "due_at": due_at}
    assignment.bookings.update_or_create(enrolment=enrolment, defaults=times)
    _drop_extra(assignment, enrolment, "days", plan)  # they were counted from the earlier due time
    return had


def _drop_extra(assignment: Assignment, enrolment: Enrolment, extra: str, plan: Plan) -> None:
    for extension in assignment.extensions.filter(enrolment=enrolment).exclude(**{extra: 0}):
        plan.note(f"extra_{extra}", getattr(extension, extra), 0, enrolment)
        setattr(extension, extra, 0)
        extension.save(update_fields=[extra])
