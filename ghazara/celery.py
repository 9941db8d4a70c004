"""The Celery app, and its worker in both shapes: on Redis, or in the server's own process."""

import threading
from typing import Any

from celery import Celery
from django.conf import settings

__all__ = ["app", "work", "work_in_background"]


def _configuration() -> dict[str, Any]:
    transport: dict[str, float]
    if settings.REDIS_URL:
        # Without these, a frozen Redis holds its caller for minutes.
        transport = {"socket_timeout": 3, "socket_connect_timeout": 3}
    else:
        transport = {"polling_interval": 0.01}
    return {
        "broker_url": settings.REDIS_URL or "memory://localhost/",
        "broker_transport_options": transport,
        "broker_connection_max_retries": None,
        "broker_connection_retry_on_startup": True,
        "task_default_queue": "ghazara",
        "task_ignore_result": True,
        "task_publish_retry": False,
        "task_acks_late": True,
        # Marking is arithmetic: more workers make it faster, and more threads would not.
        # This pool also runs on Windows, and leaves no children behind.
        "worker_pool": "solo",
        "worker_concurrency": 1,
        "worker_cancel_long_running_tasks_on_connection_loss": True,
        "worker_enable_remote_control": False,
        "worker_hijack_root_logger": False,
    }


app = Celery("ghazara")
app.add_defaults(_configuration)

# Workers share nothing but the queue, so they need not hear of each other.
_ALONE = {"without_gossip": True, "without_heartbeat": True, "without_mingle": True}


def work() -> int:
    """Mark and sweep until a signal stops this process. Returns the exit status."""
    worker = app.Worker(quiet=True, redirect_stdouts=False, **_ALONE)
    _start_sweeping()
    worker.start()
    return int(worker.exitcode or 0)


def work_in_background() -> None:
    """Mark and sweep for as long as this process lives. What is cut short stays queued."""
    worker = app.WorkController(**_ALONE)
    threading.Thread(target=worker.start, name="worker", daemon=True).start()
    _start_sweeping()


def _start_sweeping() -> None:
    # This module is imported before Django has loaded its models.
    from grading.bell import keep_sweeping

    threading.Thread(target=keep_sweeping, name="sweep", daemon=True).start()
