"""Telling a worker that a submission waits.

The database is the truth and the broker only a bell. A ring may be lost or repeated: the sweep
makes up for the first, and the task ignores the second.
"""

import contextlib
import logging
import queue
import threading
import time
from datetime import timedelta
from uuid import UUID

from django.db import close_old_connections
from django.utils import timezone

from grading.models import Submission
from grading.tasks import mark_submission

__all__ = ["keep_sweeping", "ring", "sweep"]

logger = logging.getLogger(__name__)

PATIENCE = timedelta(seconds=5)
SWEEP_SECONDS = 5
# Workers that are only behind must not be buried in repeats.
SWEEP_LIMIT = 200

_rings: queue.Queue[UUID] = queue.Queue(maxsize=10_000)
_ringer_lock = threading.Lock()
_ringer: threading.Thread | None = None


def ring(submission_id: UUID) -> None:
    """Ring from another thread, so that a broker that is down or frozen holds nobody up."""
    global _ringer
    with _ringer_lock:
        if _ringer is None or not _ringer.is_alive():
            _ringer = threading.Thread(target=_keep_ringing, name="bell", daemon=True)
            _ringer.start()
    with contextlib.suppress(queue.Full):
        _rings.put_nowait(submission_id)


def _keep_ringing() -> None:
    while True:
        submission_id = _rings.get()
        try:
            mark_submission.delay(str(submission_id))
        except Exception as error:
            logger.warning("Submission %s waits for the next sweep: %s", submission_id, error)


def sweep(*, everything: bool = False) -> None:
    """Ring again, oldest first, for what has waited too long, or for everything that waits."""
    waiting = Submission.objects.filter(status=Submission.Status.QUEUED)
    if not everything:
        waiting = waiting.filter(received_at__lte=timezone.now() - PATIENCE)[:SWEEP_LIMIT]
    for submission_id in waiting.values_list("pk", flat=True):
        mark_submission.delay(str(submission_id))


def keep_sweeping() -> None:
    """Sweep for ever, outliving any failure of the database or the broker."""
    behind = True
    while True:
        try:
            close_old_connections()
            sweep(everything=behind)
            behind = False
        except Exception as error:
            logger.warning("The sweep failed and will run again: %s", error)
            behind = True
        time.sleep(SWEEP_SECONDS)
