"""The Celery apps. `ghazara.runtime.background` runs them.

`app` marks. `delivery` takes grades to LMSs, from a queue of its own, so that an LMS that hangs
holds up no marking. They are two apps because the workers of one app share their queues.
"""

from typing import Any

from celery import Celery, signals
from celery.app.amqp import AMQP
from django.conf import settings
from django.db import close_old_connections
from kombu import Connection
from kombu.transport import TRANSPORT_ALIASES

# A platform takes one thread at most, and one that fails is paused.
DELIVERY_THREADS = 8
RECONNECT_SECONDS = 2

TRANSPORT_ALIASES["embedded"] = "ghazara.runtime.broker:Transport"


class _Connection(Connection):  # type: ignore[misc]
    def ensure_connection(self, *args: Any, **kwargs: Any) -> Any:
        """After a long outage a worker would look for Redis only every 32 s. No setting says so."""
        pauses = {"interval_start": RECONNECT_SECONDS, "interval_step": 0}
        return super().ensure_connection(*args, **pauses | kwargs)


class _Amqp(AMQP):  # type: ignore[misc]
    Connection = _Connection


def _configuration() -> dict[str, Any]:
    return {
        "broker_url": settings.REDIS_URL or "embedded://localhost/",
        # Without these, a frozen Redis holds its caller for minutes.
        "broker_transport_options": {"socket_timeout": 3, "socket_connect_timeout": 3},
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


def _delivery_configuration() -> dict[str, Any]:
    configuration = _configuration()
    if not settings.REDIS_URL:
        configuration["broker_url"] = "memory://localhost/"
        configuration["broker_transport_options"] = {"polling_interval": 0.2}
    return configuration | {
        "task_default_queue": "ghazara-grades",
        "task_acks_late": False,
        "worker_pool": "threads",
        "worker_concurrency": DELIVERY_THREADS,
    }


# Without Celery's fix-up for Django, which would connect to the database anew for every task.
app = Celery("ghazara", amqp=_Amqp, fixups=[])
app.add_defaults(_configuration)
delivery = Celery("ghazara-grades", amqp=_Amqp, set_as_current=False, fixups=[])
delivery.add_defaults(_delivery_configuration)


@signals.task_prerun.connect  # type: ignore[untyped-decorator]
def _check_connections(**_: Any) -> None:
    close_old_connections()
