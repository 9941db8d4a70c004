"""The workers, in both shapes: on Redis, or in the server's own process.

Importing this registers every task. A worker dies if one is registered while it starts.
"""

import threading
from collections.abc import Callable

from ghazara.celery import app, delivery
from ghazara.editor import audit_task  # noqa: F401
from ghazara.lti.grades.tasks import keep_scanning
from grading.submissions.queue import keep_sweeping

# Workers share nothing but the queue, so they need not hear of each other.
_ALONE = {"without_gossip": True, "without_heartbeat": True, "without_mingle": True}


def work(*, marking: bool = True, grades: bool = True) -> int:
    """Mark, deliver grades, or both, until a signal stops this process. Returns the exit status."""
    if grades:
        _start("scan", keep_scanning)
    worker = (app if marking else delivery).Worker(quiet=True, redirect_stdouts=False, **_ALONE)
    if marking:
        _start("sweep", keep_sweeping)
    if marking and grades:
        _start_delivery()
    worker.start()
    return int(worker.exitcode or 0)


def work_in_background() -> None:
    """Mark and deliver for as long as this process lives. What is cut short stays queued."""
    _start("scan", keep_scanning)
    _start("worker", app.WorkController(**_ALONE).start)
    _start("sweep", keep_sweeping)
    _start_delivery()


def _start_delivery() -> None:
    # A process has one event loop, and it is the marking worker's.
    _start("delivery", delivery.WorkController(use_eventloop=False, **_ALONE).start)


def _start(name: str, job: Callable[[], object]) -> None:
    threading.Thread(target=job, name=name, daemon=True).start()
