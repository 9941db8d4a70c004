"""Rows that are held until the transaction ends.

Everyone takes an assignment before its attempts, and attempts in the order of their keys, so that
no two can deadlock.
"""

from typing import Any
from uuid import UUID

from django.db.models import Model, QuerySet

from exercises.models import Attempt
from exercises.prepared import prepared


def lock_afresh(record: Model) -> None:
    """Also reads it again, so that nothing is done on values that someone has just changed."""
    locking = type(record)._default_manager.select_for_update(no_key=True)
    record.refresh_from_db(from_queryset=locking)


@prepared
def lock_attempts(attempts: tuple[UUID, ...]) -> QuerySet[Attempt, Any]:
    """Each row says when one was given up, when its solution was shown, and why it was retired."""
    found = _in_order().filter(pk__in=attempts)
    return found.values_list("revealed_at", "solution_shown_at", "retired")


@prepared
def lock_attempts_on(item: int, students: tuple[int, ...]) -> QuerySet[Attempt, Any]:
    return _in_order().filter(item=item, student__in=students).values_list("pk")


def lock_all_attempts_on(item: int) -> None:
    list(_in_order().filter(item=item).values_list("pk"))


def _in_order() -> QuerySet[Attempt]:
    return Attempt.objects.select_for_update(no_key=True).order_by("pk")
