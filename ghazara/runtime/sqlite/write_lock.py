"""One writer at a time, among all the threads and processes that use a database.

SQLite's own lock lets the next writer in before the last has finished the checkpoint that follows
its commit. Up to 3.51.2 that race can corrupt the file (https://sqlite.org/wal.html#walresetbug).
This lock is held until the commit returns, which is after its checkpoint.
"""

import os
import threading
import time

from django.core.files import locks
from django.db import OperationalError

from ghazara.runtime.environment import SQLITE_PATIENCE_SECONDS

_NAP_SECONDS = 0.001  # a file lock cannot be waited for with a time limit
_threads = threading.RLock()


class WriteLock:
    """A connection's claim to write. Threads queue, and the first of them waits for a lock file."""

    def __init__(self, database: str | None) -> None:
        """`database` is its file, or None if it is in memory, where no other process is."""
        self._path = database and f"{os.path.realpath(database)}-turn"
        self._file: int | None = None
        self.held = False

    def take(self) -> None:
        deadline = time.monotonic() + SQLITE_PATIENCE_SECONDS
        if not _threads.acquire(timeout=SQLITE_PATIENCE_SECONDS):
            raise OperationalError("database is locked")
        self.held = True
        try:
            if self._path:
                self._lock(self._path, deadline)
        except BaseException:
            self.release()
            raise

    def _lock(self, path: str, deadline: float) -> None:
        try:
            self._file = os.open(path, os.O_RDONLY | os.O_CREAT, 0o644)
            while not locks.lock(self._file, locks.LOCK_EX | locks.LOCK_NB):
                if time.monotonic() >= deadline:
                    raise OperationalError("database is locked")
                time.sleep(_NAP_SECONDS)
        except OSError as error:
            raise OperationalError(f"cannot lock {path} ({error.strerror})") from error

    def release(self) -> None:
        if not self.held:
            return
        file, self._file, self.held = self._file, None, False
        try:
            if file is not None:
                locks.unlock(file)  # closing would not do it, were a forked child to have it open
        finally:
            _threads.release()
            if file is not None:
                os.close(file)
