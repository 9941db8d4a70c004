"""The times and limits of an assignment, as they stand for one student."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property
from operator import attrgetter
from typing import Any

from django.db.models import OuterRef, QuerySet, Subquery

from exercises.models import Assignment, Attempt, Enrolment, Extension, Sitting
from exercises.prepared import prepared
from hydraulics.text import InputError, Text

__all__ = [
    "PRESETS",
    "RefusedError",
    "Terms",
    "class_terms",
    "student_terms",
    "terms_for",
    "terms_for_each",
    "terms_of",
    "with_terms",
]

PRESETS: dict[str, dict[str, Any]] = {
    "practice": {
        "tries": None,
        "minutes": None,
        "late_days": 0,
        "late_penalty": 0,
        "feedback": "at_once",
        "solutions": "when_done",
    },
    "homework": {
        "tries": 3,
        "minutes": None,
        "late_days": 3,
        "late_penalty": 10,
        "feedback": "at_once",
        "solutions": "after_close",
    },
    "exam": {
        "tries": None,
        "minutes": 60,
        "late_days": 0,
        "late_penalty": 0,
        "feedback": "after_close",
        "solutions": "after_close",
    },
}

_Key = int | OuterRef
_GRANTED = ("enrolled", "more_days", "more_minutes", "more_tries", "begun")
_granted_to = attrgetter(*_GRANTED)

_REFUSALS = {
    "not_enrolled": Text("You are not enrolled in this course.", "لست مسجّلًا في هذا المقرر."),
    "not_open": Text("This assignment has not opened yet.", "لم يُفتح هذا الواجب بعد."),
    "not_begun": Text("Start the exam first.", "ابدأ الامتحان أولًا."),
    "closed": Text("The time for this assignment is over.", "انتهى وقت هذا الواجب."),
    "no_tries": Text("No tries are left for this problem.", "لم تبقَ محاولات لهذه المسألة."),
    "no_numbers": Text(
        "This problem has too few variants to give you numbers of your own. Tell your instructor.",
        "نسخ هذه المسألة لا تكفي لتكون لك أرقام خاصة بك. أبلغ مدرّسك.",
    ),
}


class RefusedError(InputError):
    """The assignment does not allow this now. `code` says why, for programs."""

    def __init__(self, code: str) -> None:
        super().__init__(_REFUSALS[code])
        self.code = code


@dataclass(frozen=True)
class Terms:
    assignment: Assignment
    enrolled: bool = True
    extra_days: int = 0
    extra_minutes: int = 0
    extra_tries: int = 0
    started_at: datetime | None = None

    @property
    def tries(self) -> int | None:
        return self.assignment.tries and self.assignment.tries + self.extra_tries

    @property
    def minutes(self) -> int | None:
        return self.assignment.minutes and self.assignment.minutes + self.extra_minutes

    @cached_property
    def due_at(self) -> datetime | None:
        return self._after_due(0)

    @cached_property
    def closes_at(self) -> datetime | None:
        """The end of the late days. What is shown "after it closes" waits for this."""
        return self._after_due(self.assignment.late_days)

    @cached_property
    def stops_at(self) -> datetime | None:
        """The last moment at which an answer is taken: the close, or the end of a timed sitting."""
        ends = [self.closes_at]
        if self.minutes and self.started_at:
            ends.append(self.started_at + timedelta(minutes=self.minutes))
        return min(filter(None, ends), default=None)

    def has_opened(self, now: datetime) -> bool:
        return now >= self.assignment.opens_at

    def is_closed(self, now: datetime) -> bool:
        return self.closes_at is not None and now > self.closes_at

    def shows_marks(self, now: datetime) -> bool:
        return self.assignment.feedback == Assignment.Feedback.AT_ONCE or self.is_closed(now)

    def days_late(self, arrived: datetime) -> int:
        """Every day that has begun since the due time."""
        if self.due_at is None or arrived <= self.due_at:
            return 0
        days = max((arrived - self.due_at).days, 1)
        while arrived > (self._after_due(days) or arrived):
            days += 1
        return days

    def share_kept(self, arrived: datetime) -> float:
        return max(0.0, 1 - self.days_late(arrived) * self.assignment.late_penalty / 100)

    def why_unseen(self, now: datetime) -> RefusedError | None:
        """What keeps the student from seeing the problems, if anything does."""
        if not self.enrolled:
            return RefusedError("not_enrolled")
        if not self.has_opened(now):
            return RefusedError("not_open")
        if self.minutes and not self.started_at and not self.is_closed(now):
            return RefusedError("not_begun")
        return None

    def why_unanswerable(self, now: datetime, tries_used: int = 0) -> RefusedError | None:
        if unseen := self.why_unseen(now):
            return unseen
        if self.stops_at and now > self.stops_at:
            return RefusedError("closed")
        if self.tries and tries_used >= self.tries:
            return RefusedError("no_tries")
        return None

    def _after_due(self, days: int) -> datetime | None:
        if self.assignment.due_at is None:
            return None
        # Days are added on the course's wall clock, so 23:59 stays 23:59 when the clocks change.
        local = self.assignment.due_at.astimezone(self.assignment.course.zone)
        if days := days + self.extra_days:
            local += timedelta(days=days)
        return local.astimezone(UTC) + timedelta(minutes=self.extra_minutes)


def terms_for(assignment: Assignment, student_id: int) -> Terms:
    """One query, given an assignment fetched with its course."""
    return terms_for_each(assignment, (student_id,))[student_id]


def terms_for_each(assignment: Assignment, student_ids: tuple[int, ...]) -> dict[int, Terms]:
    """The terms of a few students, by user id, in one query."""
    found = _terms(assignment, student_ids)
    return {each: found.get(each) or Terms(assignment, enrolled=False) for each in student_ids}


def class_terms(assignment: Assignment) -> dict[int, Terms]:
    """The terms of everyone who is or was enrolled, by user id, in one query."""
    return _terms(assignment, None)


def student_terms(student_id: int, assignments: QuerySet[Assignment]) -> dict[int, Terms]:
    """One student's terms for each of these assignments, by its id, in one query."""
    granted = _granted(student_id, OuterRef("pk"), OuterRef("course"))
    rows = assignments.select_related("course").annotate(**granted)
    return {row.pk: _as_granted(row, *_granted_to(row)) for row in rows}


def with_terms(attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
    """Attempts that bring their terms along, as those stand when they are fetched."""
    paths = ("student", "item__assignment", "item__assignment__course")
    return attempts.select_related(paths[-1]).annotate(**_granted(*map(OuterRef, paths)))


def terms_of(attempt: Attempt) -> Terms | None:
    """None for practice in the library. One query, or none for an attempt from `with_terms`."""
    if attempt.item is None:
        return None
    if hasattr(attempt, "enrolled"):
        return _as_granted(attempt.item.assignment, *_granted_to(attempt))
    return terms_for(attempt.item.assignment, attempt.student_id)


def _granted(student: _Key, assignment: _Key, course: _Key) -> dict[str, Any]:
    enrolment = Enrolment.objects.filter(course=course, student=student).order_by()
    extension = Extension.objects.filter(assignment=assignment, enrolment__student=student)
    sitting = Sitting.objects.filter(assignment=assignment, student=student)
    found = (
        Subquery(enrolment.values("active")),  # as an Exists, it would read the whole class
        *(Subquery(extension.values(extra)) for extra in Extension.EXTRAS),
        Subquery(sitting.values("started_at")),
    )
    return dict(zip(_GRANTED, found, strict=True))


def _as_granted(assignment: Assignment, *granted: Any) -> Terms:
    enrolled, days, minutes, tries, started_at = granted
    return Terms(assignment, bool(enrolled), days or 0, minutes or 0, tries or 0, started_at)


def _terms(assignment: Assignment, students: tuple[int, ...] | None) -> dict[int, Terms]:
    rows = _allowances(assignment.pk, assignment.course_id, students)
    return {student: _as_granted(assignment, *granted) for student, *granted in rows}


@prepared
def _allowances(
    assignment: int, course: int, students: tuple[int, ...] | None
) -> QuerySet[Enrolment, Any]:
    enrolments = Enrolment.objects.filter(course=course).order_by()
    if students is not None:
        enrolments = enrolments.filter(student__in=students)
    granted = _granted(OuterRef("student"), assignment, course)
    return enrolments.values_list("student_id", *granted.values())
