"""The broker of a server that has no Redis: Kombu's queues in memory, without their polling.

To notice an answer in time, a worker would otherwise look a hundred times a second, for ever.
"""

import threading
from contextlib import suppress
from typing import Any

from kombu.transport import memory

_LONGEST_WAIT_SECONDS = 0.5  # Celery's loop has other chores

_sent = threading.Event()


class Channel(memory.Channel):  # type: ignore[misc]
    def basic_publish(self, *args: Any, **kwargs: Any) -> None:
        super().basic_publish(*args, **kwargs)
        _sent.set()


class Transport(memory.Transport):  # type: ignore[misc]
    """For one worker in a process."""

    Channel = Channel

    def drain_events(self, connection: Any, timeout: float | None = None) -> None:
        _sent.clear()
        with suppress(TimeoutError):
            super().drain_events(connection, timeout=0)
            return
        _sent.wait(_LONGEST_WAIT_SECONDS)
        super().drain_events(connection, timeout=0)
