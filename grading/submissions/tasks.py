"""The worker's tasks: mark stored submissions, and take a regrade one batch further."""

import logging
import time
from uuid import UUID

from celery import shared_task
from django.db import connection

from grading.submissions.regrade_batches import advance, next_regrade
from grading.submissions.worker import DATABASE_ERRORS, mark_waiting

logger = logging.getLogger(__name__)

# SQLite has one writer, and another process gets its turn only if it looks between two batches.
_GAP_SECONDS = 0.05


@shared_task(name="grading.mark_submission")  # type: ignore[untyped-decorator]
def mark_submissions(*submission_ids: str) -> None:
    try:
        mark_waiting(tuple(map(UUID, submission_ids)))
    except DATABASE_ERRORS as error:
        logger.warning("%d submissions wait for the next sweep: %s", len(submission_ids), error)


@shared_task(name="grading.regrade_batch")  # type: ignore[untyped-decorator]
def regrade_batch(regrade_id: int, done: int) -> None:
    """Do the batch that follows `done` pieces of work, and queue the next behind whatever waits."""
    try:
        if advance(regrade_id, done) and (following := next_regrade()):
            if connection.vendor == "sqlite":
                time.sleep(_GAP_SECONDS)
            regrade_batch.delay(following.pk, following.done)
    except Exception as error:
        logger.warning("Regrade %s waits for the next sweep: %s", regrade_id, error)
