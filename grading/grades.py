"""From marks to grades: the try that counts, the late penalty and overrides."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from exercises.models import Assignment, Attempt, Item
from exercises.terms import Terms, class_terms, terms_for
from grading.models import Grade, Override, Submission

__all__ = ["Standing", "override", "settle", "settle_assignment", "standings"]


@dataclass(frozen=True)
class Standing:
    score: float | None = None
    overridden: bool = False
    days_late: int = 0
    submitted_at: datetime | None = None


_FIELDS = ["score", "overridden", "days_late", "submitted_at"]


def standings(
    item: Item, terms: Mapping[int, Terms], supposing: Mapping[UUID, float] | None = None
) -> dict[int, Standing]:
    """Where these students stand, by user id, `supposing` that some submissions had other scores.

    The best try counts, less its late penalty. While marks are hidden the last one counts, so
    that trying many answers blind gains nothing.
    """
    tries = Submission.objects.filter(
        _of(terms, "attempt__student"), attempt__item=item, counts=True, is_try=True
    ).order_by("received_at", "marks__id")
    columns = ("pk", "attempt__student", "received_at", "marks__score")
    latest = {submission: rest for submission, *rest in tries.values_list(*columns)}

    found: dict[int, Standing] = {}
    last_counts = item.assignment.feedback == Assignment.Feedback.AFTER_CLOSE
    for submission, (student, arrived, marked) in latest.items():
        earned = (supposing or {}).get(submission, marked)
        if earned is not None and (own := terms.get(student)):
            score = earned * own.share_kept(arrived)
            if student not in found or last_counts or score > (found[student].score or 0):
                found[student] = Standing(score, False, own.days_late(arrived), arrived)
    by_hand = item.overrides.filter(_of(terms, "student")).values_list("student", "score")
    for student, score in dict(by_hand).items():
        if score is not None:
            found[student] = Standing(score, True, 0, found.get(student, Standing()).submitted_at)
    return found


def settle(item: Item, student_id: int) -> None:
    """Bring one grade up to date. Call it in the transaction that changed what it rests on."""
    _store(item, {student_id: terms_for(item.assignment, student_id)})


def settle_assignment(assignment: Assignment) -> None:
    """Bring every grade up to date, after a change of times, penalties or extensions."""
    terms = class_terms(assignment)
    for item in assignment.items.all():
        _store(item, terms)


@transaction.atomic
def override(item: Item, student: User, score: float | None, reason: str, by: User) -> None:
    """Set a score from 0 to 1 by hand, or with None go back to the marks. The history is kept."""
    Override.objects.create(item=item, student=student, score=score, reason=reason, by=by)
    settle(item, student.pk)


def _of(terms: Mapping[int, Terms], field: str) -> Q:
    # A whole class is not listed: it would outgrow the database's limit on parameters.
    return Q(**{field: next(iter(terms))}) if len(terms) == 1 else Q()


@transaction.atomic(savepoint=False)
def _store(item: Item, terms: Mapping[int, Terms]) -> None:
    # Two writers take turns, so the later one sees the marks of both.
    attempts = Attempt.objects.filter(_of(terms, "student"), item=item)
    list(attempts.select_for_update(no_key=True).order_by("pk").values_list("pk"))
    found = standings(item, terms)
    rows = item.grades.filter(_of(terms, "student")).values_list("student", *_FIELDS)
    stored = {student: Standing(*rest) for student, *rest in rows}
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
