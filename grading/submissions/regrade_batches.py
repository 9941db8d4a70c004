"""Carrying out a regrade, one small batch at a time.

A batch and the record of it are one transaction, so it is done once or not at all.
"""

import logging
from uuid import UUID

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from exercises.models import Attempt, Version
from grading.grades.standings import settle
from grading.models import Mark, Regrade, Submission
from grading.submissions.timeouts import MAX_UNFINISHED, time_limited
from grading.submissions.worker import mark_for
from hydraulics.problems import Variant
from hydraulics.text import InputError

logger = logging.getLogger(__name__)

BATCH = 10


def next_regrade() -> Regrade | None:
    """Regrades take turns, so that an answer never waits behind more than one batch."""
    return Regrade.objects.filter(finished_at=None).first()


def marking_versions(submissions: QuerySet[Submission]) -> dict[UUID, int | None]:
    """By which version each one's standing mark was made."""
    return dict(submissions.order_by("marks__id").values_list("pk", "marks__version"))


def is_unsafe(submission: Submission) -> bool:
    """Whether it has hung or killed a worker. A regrade would stop at it for ever."""
    return submission.status == Submission.Status.FAILED and submission.unfinished >= MAX_UNFINISHED


def marked_again(submission: Submission, version: Version, variant: Variant) -> Mark | None:
    """None if marking breaks: one submission must not stop the rest of the class."""
    if is_unsafe(submission):
        return None
    try:
        with time_limited():
            return mark_for(submission, version, variant)
    except Exception:
        logger.exception("Submission %s could not be marked", submission.pk)
        return None


@transaction.atomic
def advance(regrade_id: int, done: int) -> bool:
    """Do the next batch, unless the regrade has got past `done` or it is not its turn."""
    regrade = Regrade.objects.select_for_update().filter(pk=regrade_id, done=done).first()
    if regrade is None or regrade != next_regrade():
        return False
    pieces = _next_pieces(regrade)
    by_attempt: dict[UUID, list[UUID]] = {}
    for attempt_id, submission_id in pieces:
        by_attempt.setdefault(attempt_id, []).extend(filter(None, [submission_id]))
    for attempt in Attempt.objects.filter(pk__in=by_attempt):
        _move(regrade, attempt, by_attempt[attempt.pk])

    regrade.advanced_at = timezone.now()
    regrade.done += len(pieces)
    regrade.total = max(regrade.total, regrade.done)
    if pieces:
        regrade.last_attempt, regrade.last_submission = pieces[-1]
    if len(pieces) < BATCH:
        regrade.finished_at = regrade.advanced_at
    regrade.save()
    return True


def _next_pieces(regrade: Regrade) -> list[tuple[UUID, UUID | None]]:
    attempts = Attempt.objects.filter(item=regrade.item_id).order_by("pk")
    ahead = Q()
    if regrade.last_attempt:
        attempts = attempts.filter(pk__gte=regrade.last_attempt)
        ahead = Q(pk__gt=regrade.last_attempt)
        if regrade.last_submission:
            ahead |= Q(submission__gt=regrade.last_submission)
    # An answer that is not seen here is marked later, and only by its attempt's new version.
    locked = list(attempts.select_for_update(no_key=True).values_list("pk", flat=True)[: BATCH + 1])
    pieces = attempts.filter(pk__in=locked).annotate(submission=F("submissions")).filter(ahead)
    return list(pieces.order_by("pk", "submission").values_list("pk", "submission")[:BATCH])


def _move(regrade: Regrade, attempt: Attempt, submission_ids: list[UUID]) -> None:
    try:
        variant = Variant(regrade.version.problem, attempt.given)
    except InputError:
        # Its numbers were drawn as the regrade began, too late to be checked. It stays as it is.
        regrade.failed += len(submission_ids)
        return
    Attempt.objects.filter(pk=attempt.pk).update(version=regrade.version)
    submissions = Submission.objects.filter(pk__in=submission_ids)
    marked_by = marking_versions(submissions)
    for submission in submissions:
        if marked_by[submission.pk] == regrade.version_id:
            continue
        mark = marked_again(submission, regrade.version, variant)
        if mark is None:
            regrade.failed += 1
            continue
        submissions.filter(pk=submission.pk).update(status=Submission.Status.GRADED)
        mark.save()
        regrade.marked += 1
    if submission_ids:
        settle(regrade.item_id, attempt.student_id)
