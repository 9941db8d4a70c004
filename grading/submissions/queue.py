"""Telling a worker that a submission or a regrade waits, and sweeping for what is overdue.

The database is the truth, and the broker only says that there is work. A message may be lost or
repeated: the sweep makes up for the first, and the task ignores the second.
"""

import contextlib
import logging
import queue
import threading
import time
from collections.abc import Sequence
from datetime import timedelta
from uuid import UUID

from django.db import close_old_connections
from django.utils import timezone

from grading.models import Regrade, Submission
from grading.submissions.regrade_batches import next_regrade
from grading.submissions.saved_answers import hand_in_saved
from grading.submissions.tasks import mark_submissions, regrade_batch
from grading.submissions.timeouts import interrupt_hung
from grading.submissions.worker import BATCH

logger = logging.getLogger(__name__)

PATIENCE = timedelta(seconds=5)
SWEEP_SECONDS = 5
# Workers that are only behind must not be buried in repeats.
SWEEP_LIMIT = 20
# In a rush submissions go in batches, which cost little more than one alone. The sender then
# pauses for each submission that it sent, so the batches grow with the rush and fade with it.
PAUSE_SECONDS = 0.02
LONGEST_PAUSE_SECONDS = 0.2

_unsent: queue.Queue[UUID | Regrade] = queue.Queue(maxsize=10_000)
_sender_lock = threading.Lock()
_sender: threading.Thread | None = None


def enqueue(waiting: UUID | Regrade) -> None:
    """Send from another thread, so that a broker that is down or frozen holds nobody up."""
    global _sender
    with _sender_lock:
        if _sender is None or not _sender.is_alive():
            _sender = threading.Thread(target=_keep_sending, name="queue", daemon=True)
            _sender.start()
    with contextlib.suppress(queue.Full):
        _unsent.put_nowait(waiting)


def _keep_sending() -> None:
    while True:
        gathered = [_unsent.get()]
        gathered += [_unsent.get() for _ in range(_unsent.qsize())]
        try:
            _send(gathered)
        except Exception as error:
            logger.warning("The broker is away, so saved work waits for a sweep: %s", error)
        time.sleep(min(PAUSE_SECONDS * (len(gathered) + 1), LONGEST_PAUSE_SECONDS))


def _send(waiting: Sequence[UUID | Regrade]) -> None:
    submissions = [str(each) for each in waiting if isinstance(each, UUID)]
    for start in range(0, len(submissions), BATCH):
        mark_submissions.delay(*submissions[start : start + BATCH])
    for each in waiting:
        if isinstance(each, Regrade):
            regrade_batch.delay(each.pk, each.done)


def sweep(*, everything: bool = False, limit: int | None = SWEEP_LIMIT) -> None:
    """Queue again, oldest first, what has waited too long, or everything that waits."""
    waiting = Submission.objects.filter(status=Submission.Status.QUEUED)
    if not everything:
        waiting = waiting.filter(received_at__lte=timezone.now() - PATIENCE)[:limit]
    _send(list(waiting.values_list("pk", flat=True)))
    regrade = next_regrade()
    if regrade and (everything or regrade.advanced_at <= timezone.now() - PATIENCE):
        _send([regrade])


def _queue_length() -> int:
    """How many messages the broker holds."""
    app = mark_submissions.app
    with app.connection_for_write() as connection:
        declared = connection.default_channel.queue_declare(app.conf.task_default_queue)
    return int(declared.message_count)


def keep_sweeping() -> None:
    """Sweep for ever, outliving any failure of the database or the broker."""
    behind = True
    while True:
        interrupt_hung()
        try:
            close_old_connections()
            handed_in = hand_in_saved()  # before the broker is asked, which may be away
            # With a short queue, a long backlog means that its messages were lost.
            sweep(everything=behind, limit=None if _queue_length() < SWEEP_LIMIT else SWEEP_LIMIT)
            _send(handed_in)
            behind = False
        except Exception as error:
            logger.warning("The sweep failed and will run again: %s", error)
            behind = True
        time.sleep(SWEEP_SECONDS)
