"""The worker's one task: mark a stored submission."""

import logging

from celery import shared_task
from django.conf import settings
from django.db import InterfaceError, OperationalError, transaction

from grading.grades import settle
from grading.marking import mark
from grading.models import Mark, Submission

__all__ = ["mark_submission"]

logger = logging.getLogger(__name__)


@shared_task(name="grading.mark_submission")  # type: ignore[untyped-decorator]
def mark_submission(submission_id: str) -> None:
    """Mark a submission if it is still waiting, so that marking twice changes nothing."""
    waiting = Submission.objects.filter(pk=submission_id, status=Submission.Status.QUEUED)
    try:
        submission = waiting.select_related(
            "attempt__version", "attempt__item__assignment__course"
        ).first()
        if submission is None:
            return
        attempt = submission.attempt
        marking = mark(
            attempt.variant, submission.answers, carry_share=settings.GHAZARA_CARRY_SHARE
        )
        with transaction.atomic():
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
