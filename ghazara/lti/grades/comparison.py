"""Comparing what a platform is owed with what it was sent.

Every column is compared whole, again and again, so no change can be missed. Recent grades and
`changes` only bring a comparison forward, which lets a quiet column wait long between two.
"""

import logging
from dataclasses import replace
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Max, QuerySet
from django.utils import timezone

from ghazara.lti.grades.models import Column, Delivery, Lane
from ghazara.lti.grades.owed import Score, owed
from ghazara.lti.models import Link
from grading.models import Grade

logger = logging.getLogger(__name__)

# A grade is dated before it commits.
SLOW_COMMIT = timedelta(seconds=15)
SHORTEST_REST = timedelta(seconds=30)
LONGEST_REST = timedelta(hours=6)
SCAN_LIMIT = 20

_SCORE = ["sub", "points", "maximum", "submitted_at"]


def scan() -> None:
    """Compare the columns whose turn has come. With none, it only reads, in four queries."""
    _open_columns()
    if latest := Column.objects.aggregate(at=Max("compared_at"))["at"]:
        recent = Grade.objects.filter(changed_at__gte=latest - SLOW_COMMIT)
        hasten(Column.objects.filter(assignment__in=recent.values("item__assignment")))
    due = Column.objects.filter(compare_at__lte=timezone.now(), context__platform__active=True)
    # After a long stop, this term's columns go before those of old courses.
    for column_id in due.order_by("-changed_at").values_list("pk", flat=True)[:SCAN_LIMIT]:
        try:
            compare(column_id)
        except Exception:
            logger.exception("Grade column %s waits for its next comparison", column_id)


def _open_columns() -> None:
    """Give each newly linked assignment its column."""
    new = Link.objects.filter(assignment__lti_column=None).order_by()
    for assignment, context, platform in new.values_list(
        "assignment", "context", "context__platform"
    ):
        Lane.objects.get_or_create(platform_id=platform)
        Column.objects.get_or_create(assignment_id=assignment, defaults={"context_id": context})


def hasten(columns: QuerySet[Column]) -> None:
    """Have the next scan compare these."""
    now = timezone.now()
    # Reading first spares SQLite its one write lock when there is nothing to do.
    if (resting := columns.filter(compare_at__gt=now)).exists():
        resting.update(compare_at=now)


def compare(column_id: int) -> None:
    """Make a delivery due for each score that differs. No lock is held while grades are read."""
    now = timezone.now()
    this = Column.objects.filter(pk=column_id)
    column = this.select_related("assignment__course", "context__platform").first()
    if column is None:
        return
    # The rest is set before the reading, so that a change made meanwhile cuts it short.
    rest = min(max((now - column.changed_at) / 20, SHORTEST_REST), LONGEST_REST)
    this.update(compared_at=now, compare_at=now + rest)
    try:
        again_at = _record(column, now)
    except Exception:
        this.update(compare_at=now + SHORTEST_REST)
        raise
    if again_at:
        this.filter(compare_at__gt=again_at).update(compare_at=again_at)


def _record(column: Column, now: datetime) -> datetime | None:
    """Store the differences, and say when to look again if that cannot wait for the rest."""
    link = Link.objects.filter(context=column.context, assignment=column.assignment).first()
    # Without its link, the line item may have gone to another assignment.
    url = (link.line_item_url or column.line_item_url) if link else ""
    moved = url != column.line_item_url
    due = owed(column, now)
    scores = due.scores if link else {}
    rows = column.deliveries.values_list("student", *_SCORE)
    stored = {student: Score(*score) for student, *score in rows}

    changed = {}
    for student, score in scores.items():
        before = stored.get(student)
        if score.points is None:
            if before and (before.points is not None or not before.sub):
                changed[student] = score
        elif moved or score != before:
            changed[student] = score
    for student, before in stored.items():
        if before.sub and student not in scores:
            changed[student] = replace(before, sub="")
    if not changed and not moved:
        return due.changes_at

    revision = column.revision + 1
    deliveries = [
        Delivery(
            column=column,
            student_id=student,
            revision=revision,
            due_at=now if score.sub else None,
            **vars(score),
        )
        for student, score in changed.items()
    ]
    unchanged = Column.objects.filter(
        pk=column.pk, revision=column.revision, line_item_url=column.line_item_url
    )
    with transaction.atomic():
        if not unchanged.update(revision=revision, line_item_url=url, changed_at=now):
            return now
        Delivery.objects.bulk_create(
            deliveries,
            update_conflicts=True,
            unique_fields=["column", "student"],
            update_fields=[*_SCORE, "revision", "due_at", "failures", "reason", "status"],
        )
    return min(now + SHORTEST_REST, due.changes_at or now + SHORTEST_REST)
