"""Fetching each student's terms: the assignment's, with all that the student has been given."""

from collections.abc import Iterable
from datetime import datetime
from functools import cached_property
from operator import attrgetter
from typing import Any, cast

from django.db.models import Case, F, FilteredRelation, Q, QuerySet, When

from exercises.courses.terms import Terms
from exercises.models import Assignment, Attempt, Enrolment, Extension
from exercises.prepared import prepared

# In the order of the fields of Terms.
_GRANTED = (
    "enrolled",
    "more_days",
    "more_minutes",
    "more_tries",
    "begun",
    "resumed",
    "booked_from",
    "booked_until",
    "factor",
    "joined",
)
_granted_to = attrgetter(*_GRANTED)


class _LastStops:
    """When the last student with times of their own stops: one query for all these assignments."""

    def __init__(self, assignments: Iterable[Assignment]) -> None:
        self._exams = {each.pk: each for each in assignments if each.is_exam}

    def __call__(self, assignment: Assignment) -> datetime | None:
        return self._found.get(assignment.pk)

    @cached_property
    def _found(self) -> dict[int, datetime]:
        found: dict[int, datetime] = {}
        exams = list(self._exams)
        rows = (
            _own_times_in(exams[0]) if len(exams) == 1 else _with_own_times(Q(exam__pk__in=exams))
        )
        for pk, *granted in rows:
            if stop := _as_granted(self._exams[pk], self, *granted).stops_at:
                found[pk] = max(stop, found.get(pk, stop))
        return found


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
    return _of_one_student(list(_with_granted(assignments, student_id)))


def with_terms(attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
    """Attempts that bring their terms along, as those stand when they are fetched."""
    return _with_granted(attempts, F("student"), "item__assignment__")


def terms_of(attempt: Attempt) -> Terms | None:
    """None for practice in the library. One query, or none for an attempt from `with_terms`."""
    if attempt.item is None:
        return None
    assignment = attempt.item.assignment
    if hasattr(attempt, "enrolled"):
        return _as_granted(assignment, _LastStops([assignment]), *_granted_to(attempt))
    return terms_for(assignment, attempt.student_id)


def last_stop(assignment: Assignment) -> datetime | None:
    """When the last student who has times of their own in an exam can no longer answer."""
    return _LastStops([assignment])(assignment)


def is_sitting_an_exam(student_id: int, now: datetime, *, besides: int | None = None) -> bool:
    """Whether any of the student's clocks is running, in any course."""
    begun = Assignment.objects.filter(sittings__student=student_id, minutes__isnull=False)
    sat = _of_one_student(list(_with_granted(begun.order_by(), student_id)))
    return any(terms.clock_runs(now) for pk, terms in sat.items() if pk != besides)


def _of_one_student(rows: list[Assignment]) -> dict[int, Terms]:
    last_stops = _LastStops(rows)
    return {row.pk: _as_granted(row, last_stops, *_granted_to(row)) for row in rows}


def _with_granted(rows: QuerySet[Any], student: int | F, work: str = "") -> QuerySet[Any]:
    """`work` is the path from a row to its assignment, unless the row is one."""
    joined = rows.select_related(f"{work}course").annotate(
        member=_only(f"{work}course__enrolments", student=student),
        extra=_only(f"{work}extensions", enrolment=F("member__pk")),
        booked=_only(f"{work}bookings", enrolment=F("member__pk")),
        sat=_only(f"{work}sittings", student=student),
    )
    granted = dict(zip(_GRANTED, _columns("member__"), strict=True))
    return cast(QuerySet[Any], joined.annotate(**granted))


def _as_granted(assignment: Assignment, last_stops: _LastStops, *granted: Any) -> Terms:
    enrolled, days, minutes, tries, begun, resumed, opens, due, factor, joined = granted
    extras = (days or 0, minutes or 0, tries or 0)
    times = (begun, resumed, opens, due)
    return Terms(assignment, bool(enrolled), *extras, *times, factor or 1, joined, last_stops)


def _terms(assignment: Assignment, students: tuple[int, ...] | None) -> dict[int, Terms]:
    rows = _allowances(assignment.pk, assignment.course_id, students)
    last_stops = _LastStops([assignment])
    return {student: _as_granted(assignment, last_stops, *granted) for student, *granted in rows}


@prepared
def _allowances(
    assignment: int, course: int, students: tuple[int, ...] | None
) -> QuerySet[Enrolment, Any]:
    enrolments = Enrolment.objects.filter(course=course)
    if students is not None:
        enrolments = enrolments.filter(student__in=students)
    return _joined_to(assignment, enrolments).values_list("student_id", *_columns())


def _joined_to(assignment: int | F, enrolments: QuerySet[Enrolment]) -> QuerySet[Enrolment]:
    return enrolments.order_by().annotate(
        extra=_only("extensions", assignment=assignment),
        booked=_only("bookings", assignment=assignment),
        sat=_only("student__sittings", assignment=assignment),
    )


def _only(relation: str, **fields: Any) -> FilteredRelation:
    condition = Q(**{f"{relation}__{name}": value for name, value in fields.items()})
    return FilteredRelation(relation, condition=condition)


def _columns(enrolment: str = "") -> list[Any]:
    """For `_GRANTED`. Joins cost less than subqueries on the queries that an exam repeats."""
    return [
        F(f"{enrolment}active"),
        *(F(f"extra__{name}") for name in Extension.EXTRAS),
        *map(F, ("sat__started_at", "sat__resumed_until", "booked__opens_at", "booked__due_at")),
        F(f"{enrolment}time_factor"),
        Case(When(Q(**{f"{enrolment}admitted": False}), then=f"{enrolment}joined_at")),
    ]


@prepared
def _own_times_in(assignment: int) -> QuerySet[Enrolment, Any]:
    return _with_own_times(Q(exam__pk=assignment))


def _with_own_times(exams: Q) -> QuerySet[Enrolment, Any]:
    enrolments = Enrolment.objects.annotate(exam=FilteredRelation("course__assignments"))
    given = Q(extra__isnull=False) | Q(booked__isnull=False) | Q(time_factor__gt=1)
    found = _joined_to(F("exam__pk"), enrolments).filter(exams, given, active=True)
    return found.values_list("exam__pk", *_columns())
