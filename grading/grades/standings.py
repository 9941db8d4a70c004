"""From marks to grades: the try that counts, the late penalty and overrides."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from exercises.courses.allowances import class_terms, terms_for_each
from exercises.courses.terms import Terms
from exercises.locks import lock_afresh, lock_all_attempts_on, lock_attempts_on
from exercises.models import Assignment, Item
from exercises.prepared import prepared, upsert
from grading.models import Grade, Override, Submission, earning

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

    On each set of numbers the best try counts, or the last where the assignment says so, less its
    late penalty. Of a student's sets of numbers, the best counts.
    """
    latest = {submission: rest for submission, *rest in _tries(item.pk, _only(terms))}

    by_attempt: dict[tuple[int, UUID], Standing] = {}
    last_counts = item.assignment.counted_try == Assignment.CountedTry.LAST
    for submission, (student, attempt, arrived, grace, automatic, marked) in latest.items():
        earned = (supposing or {}).get(submission, marked)
        if earned is not None and (own := terms.get(student)):
            sent = arrived - timedelta(seconds=grace)
            standing = Standing(earned * own.share_kept(sent), False, own.days_late(sent), arrived)
            # What we hand in for a student never costs them.
            if (last_counts and not automatic) or _beats(
                standing, by_attempt.get((student, attempt))
            ):
                by_attempt[student, attempt] = standing
    found: dict[int, Standing] = {}
    for (student, _), standing in by_attempt.items():
        if _beats(standing, found.get(student)):
            found[student] = standing
    by_hand = {student: rest for student, *rest in _by_hand(item.pk, _only(terms))}
    for student, (score, out_of) in by_hand.items():
        if score is not None:
            # It is the points that were typed, whatever the problem is worth now.
            score = score if out_of == item.points else min(score * out_of / item.points, 1.0)
            found[student] = Standing(score, True, 0, found.get(student, Standing()).submitted_at)
    return found


def _beats(standing: Standing, other: Standing | None) -> bool:
    return other is None or (standing.score or 0) > (other.score or 0)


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
    items = lock_work(assignment)
    terms = class_terms(assignment)
    for item in items:
        _store(item, terms)


def lock_work(assignment: Assignment) -> list[Item]:
    """Hold the assignment, read afresh, and all its attempts. Returns its problems."""
    lock_afresh(assignment)
    items = list(assignment.items.all())
    for item in items:
        lock_all_attempts_on(item.pk)
    return items


def _only(terms: Mapping[int, Terms]) -> _Students:
    return tuple(terms) if 0 < len(terms) <= FEW else None


def _of(students: _Students, field: str = "student") -> Q:
    return Q() if students is None else Q(**{f"{field}__in": students})


@prepared
def _tries(item: int, students: _Students) -> QuerySet[Submission, Any]:
    tries = Submission.objects.filter(
        _of(students, "attempt__student"), earning(), attempt__item=item
    ).order_by("received_at", "marks__id")
    return tries.values_list(
        "pk", "attempt__student", "attempt", "received_at", "grace", "automatic", "marks__score"
    )


@prepared
def _by_hand(item: int, students: _Students) -> QuerySet[Override, Any]:
    overrides = Override.objects.filter(_of(students), item=item)
    return overrides.values_list("student", "score", "out_of")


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
    for start in range(0, len(changed), FEW):
        upsert(*changed[start : start + FEW], unique=("item_id", "student_id"))
