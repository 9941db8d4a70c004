"""Changing a course's time zone, which moves its times or the clock that they are read on."""

from datetime import UTC, datetime
from zoneinfo import ZoneInfo

from exercises.locks import lock_afresh
from exercises.models import Assignment, Booking, Course
from grading.changes.plans import Author, Plan, changing
from grading.models import Change

_TIMES = {
    Assignment: ("opens_at", "due_at", "marks_at", "solutions_at"),
    Booking: ("opens_at", "due_at"),
}


def change_zone(course: Course, zone: str, author: Author, *, keep_clock_times: bool) -> Plan:
    """With `keep_clock_times`, 23:59 stays 23:59 and so the moments move. Otherwise they stay.

    May raise ValidationError.
    """
    assignments = list(course.assignments.all())
    with changing(course, Change.Kind.ZONE, author, assignments) as plan:
        lock_afresh(course)
        old = course.zone
        plan.assignment = None
        plan.note("time_zone", course.time_zone, zone)
        course.time_zone = zone
        course.full_clean()
        course.save(update_fields=["time_zone"])
        if keep_clock_times:
            bookings = Booking.objects.filter(assignment__course=course)
            records: list[Assignment | Booking] = [*assignments, *bookings]
            for record in records:
                _move(record, old, course.zone, plan)
    return plan


def same_clock_time(moment: datetime, old: ZoneInfo, new: ZoneInfo) -> datetime:
    return moment.astimezone(old).replace(tzinfo=new).astimezone(UTC)


def _move(record: Assignment | Booking, old: ZoneInfo, new: ZoneInfo, plan: Plan) -> None:
    about = (
        record if isinstance(record, Assignment) else f"{record.assignment} · {record.enrolment}"
    )
    for name in _TIMES[type(record)]:
        if moment := getattr(record, name):
            setattr(record, name, same_clock_time(moment, old, new))
            typed = f"{moment.astimezone(old):%Y-%m-%d %H:%M}"
            plan.note(name, f"{typed} ({old})", f"{typed} ({new})", about)
    record.validate_constraints()  # an hour that the new zone skips can put a due time first
    record.save()
