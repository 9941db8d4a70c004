"""From marks to grades: the try that counts, the late penalty and overrides."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from exercises.locks import lock_afresh, lock_attempts_on
from exercises.models import Assignment, Course, Item
from exercises.prepared import prepared
from exercises.terms import Terms, class_terms, terms_for_each
from grading.models import Grade, Override, Submission, earning

__all__ = [
    "FEW",
    "Standing",
    "override",
    "settle",
    "settle_assignment",
    "settle_course",
    "standings",
]

FEW = 20  # students, who are named in a query; a whole class would outgrow its parameters


@dataclass(frozen=True)
class Standing:
    score: float | None = None
    overridden: bool = False
    days_late: int = 0
    submitted_at: datetime | None = None


_Students = tuple[int, ...] | None  # None is everyone
_FIELDS = ["score", "overridden", "days_late", "submitted_at"]


def standings(
    item: Item, terms: Mapping[int, Terms], supposing: Mapping[UUID, float] | None = None
) -> dict[int, Standing]:
    """Where these students stand, by user id, `supposing` that some submissions had other scores.

    The best try counts, or the last where the assignment says so, less its late penalty.
    """
    latest = {submission: rest for submission, *rest in _tries(item.pk, _only(terms))}

    found: dict[int, Standing] = {}
    last_counts = item.assignment.last_try_counts
    for submission, (student, arrived, marked) in latest.items():
        earned = (supposing or {}).get(submission, marked)
        if earned is not None and (own := terms.get(student)):
            score = earned * own.share_kept(arrived)
            if student not in found or last_counts or score > (found[student].score or 0):
                found[student] = Standing(score, False, own.days_late(arrived), arrived)
    for student, score in dict(_by_hand(item.pk, _only(terms))).items():
        if score is not None:
            found[student] = Standing(score, True, 0, found.get(student, Standing()).submitted_at)
    return found


@transaction.atomic(savepoint=False)
def settle(item_id: int, *student_ids: int) -> None:
    """Bring a FEW grades up to date. Call it in the transaction that changed what they rest on."""
    # Two writers take turns, so the later one sees the marks and the terms of both.
    lock_attempts_on(item_id, student_ids)
    [item] = _item(item_id)
    _store(item, terms_for_each(item.assignment, student_ids))


@transaction.atomic(savepoint=False)
def settle_assignment(assignment: Assignment) -> None:
    """Bring every grade up to date, after a change of times, penalties or extensions."""
    lock_afresh(assignment)
    items = list(assignment.items.all())
    for item in items:
        lock_attempts_on(item.pk, None)
    terms = class_terms(assignment)
    for item in items:
        _store(item, terms)


def settle_course(course: Course) -> None:
    """After a change of time zone: late days are counted on the course's clock."""
    for assignment in course.assignments.order_by("pk"):
        settle_assignment(assignment)


@transaction.atomic
def override(item: Item, student: User, score: float | None, reason: str, by: User) -> None:
    """Set a score from 0 to 1 by hand, or with None go back to the marks. The history is kept."""
    lock_afresh(item.assignment)  # the student may have no attempt to lock
    Override.objects.create(item=item, student=student, score=score, reason=reason, by=by)
    settle(item.pk, student.pk)


def _only(terms: Mapping[int, Terms]) -> _Students:
    return tuple(terms) if 0 < len(terms) <= FEW else None


def _of(students: _Students, field: str = "student") -> Q:
    return Q() if students is None else Q(**{f"{field}__in": students})


@prepared
def _tries(item: int, students: _Students) -> QuerySet[Submission, Any]:
    tries = Submission.objects.filter(
        _of(students, "attempt__student"), earning(), attempt__item=item
    ).order_by("received_at", "marks__id")
    return tries.values_list("pk", "attempt__student", "received_at", "marks__score")


@prepared
def _by_hand(item: int, students: _Students) -> QuerySet[Override, Any]:
    return Override.objects.filter(_of(students), item=item).values_list("student", "score")


@prepared
def _stored(item: int, students: _Students) -> QuerySet[Grade, Any]:
    return Grade.objects.filter(_of(students), item=item).values_list("student", *_FIELDS)


@prepared
def _item(item: int) -> QuerySet[Item]:
    return Item.objects.filter(pk=item).select_related("assignment__course").order_by()


def _store(item: Item, terms: Mapping[int, Terms]) -> None:
    found = standings(item, terms)
    stored = {student: Standing(*rest) for student, *rest in _stored(item.pk, _only(terms))}
    now = timezone.now()
    changed = [
        Grade(item=item, student_id=student, changed_at=now, **vars(standing))
        for student in terms
        if (standing := found.get(student, Standing())) != stored.get(student, Standing())
    ]
    Grade.objects.bulk_create(
        changed,
        update_conflicts=True,
        unique_fields=["item", "student"],
        update_fields=[*_FIELDS, "changed_at"],
    )
