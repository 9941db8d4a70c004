"""The threads that run the site, for the event loop to await.

Python's own pool takes its threads in turn. This takes the one that worked last, whose database
connection has its caches still warm.
"""

import asyncio
import threading
from collections import deque
from collections.abc import Callable
from queue import SimpleQueue
from typing import Any, TypeVar

_T = TypeVar("_T")
_Job = tuple[Callable[[], Any], asyncio.Future[Any]]


class Threads:
    def __init__(self, count: int) -> None:
        self._lock = threading.Lock()
        self._waiting: deque[_Job] = deque()
        self._idle: list[SimpleQueue[_Job]] = [SimpleQueue() for _ in range(count)]
        for inbox in self._idle:
            threading.Thread(target=self._work, args=(inbox,), name="site", daemon=True).start()

    async def run(self, work: Callable[[], _T]) -> _T:
        """Work begins in the order in which it came."""
        outcome: asyncio.Future[_T] = asyncio.get_running_loop().create_future()
        with self._lock:
            (self._idle.pop().put if self._idle else self._waiting.append)((work, outcome))
        return await outcome

    def _work(self, inbox: SimpleQueue[_Job]) -> None:
        while True:
            work, outcome = inbox.get()
            settle: Callable[[Any], None]
            try:
                settle, result = outcome.set_result, work()
            except BaseException as error:
                settle, result = outcome.set_exception, error
            with self._lock:
                if self._waiting:
                    inbox.put(self._waiting.popleft())
                else:
                    self._idle.append(inbox)
            outcome.get_loop().call_soon_threadsafe(settle, result)
            del work, outcome, settle, result  # an idle thread must not keep a body or a reply
