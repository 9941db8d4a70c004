"""The worker's tasks: mark a stored submission, and take a regrade one batch further."""

import logging
from uuid import UUID

from celery import shared_task
from django.conf import settings
from django.db import InterfaceError, OperationalError, transaction
from django.db.models import QuerySet

from exercises.attempts import lock
from exercises.prepared import prepared
from grading.grades import settle
from grading.guard import guarded
from grading.marking import mark
from grading.models import Mark, Submission
from grading.remarking import advance, next_regrade

__all__ = ["mark_submission", "regrade_batch"]

logger = logging.getLogger(__name__)


@shared_task(name="grading.mark_submission")  # type: ignore[untyped-decorator]
def mark_submission(submission_id: str) -> None:
    """Mark a submission if it is still waiting, so that marking twice changes nothing."""
    waiting = Submission.objects.filter(pk=submission_id, status=Submission.Status.QUEUED)
    try:
        submission = next(iter(_waiting(UUID(submission_id))), None)
        if submission is None:
            return
        attempt = submission.attempt
        with guarded(submission):
            marking = mark(
                attempt.variant, submission.answers, carry_share=settings.GHAZARA_CARRY_SHARE
            )
        with transaction.atomic():
            if attempt.item:
                # The attempt before the submission, as in a regrade, or the two could deadlock.
                lock(attempt.pk)
            # Of two workers that get this far, only one changes the row.
            if waiting.update(status=Submission.Status.GRADED):
                Mark.objects.create(
                    submission=submission,
                    version=attempt.version,
                    score=marking.score,
                    marking=marking.to_dict(),
                )
                if attempt.item:
                    settle(attempt.item, attempt.student_id)
    except (InterfaceError, OperationalError) as error:
        logger.warning("Submission %s waits for the next sweep: %s", submission_id, error)
    except Exception:
        logger.exception("Submission %s could not be marked", submission_id)
        waiting.update(status=Submission.Status.FAILED)


@prepared
def _waiting(submission: UUID) -> QuerySet[Submission]:
    waiting = Submission.objects.filter(pk=submission, status=Submission.Status.QUEUED)
    return waiting.select_related("attempt__version", "attempt__item__assignment__course")


@shared_task(name="grading.regrade_batch")  # type: ignore[untyped-decorator]
def regrade_batch(regrade_id: int, done: int) -> None:
    """Do the batch that follows `done` pieces of work, and queue the next behind whatever waits."""
    try:
        if advance(regrade_id, done) and (following := next_regrade()):
            regrade_batch.delay(following.pk, following.done)
    except Exception as error:
        logger.warning("Regrade %s waits for the next sweep: %s", regrade_id, error)
