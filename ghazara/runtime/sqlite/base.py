"""SQLite has one writer at a time, and the others nap for ever longer between their tries.

In a rush the database then stands idle. So the writers of one process queue for a lock instead,
and each starts the moment that the one before it ends. See `write_lock` for other processes.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from django.db.backends.sqlite3 import base

from ghazara.runtime.sqlite.write_lock import WriteLock

_WRITES = ("INSERT", "UPDATE", "DELETE")
_LONGEST_KEPT = 10_000


@lru_cache(maxsize=512)
def _with_question_marks(query: str) -> str:
    return base.SQLiteCursorWrapper.convert_query(None, query)  # type: ignore[arg-type]


class _Cursor(base.SQLiteCursorWrapper):
    lock: WriteLock
    _returned: Iterator[Any] | None = None

    def execute(self, query: str, params: Any = None) -> Any:
        self._returned = None
        if self.lock.held or self.connection.in_transaction or not query.startswith(_WRITES):
            return super().execute(query, params)
        self.lock.take()
        try:
            super().execute(query, params)
            # A write that returns rows is committed only once they have been read.
            self._returned = iter(super().fetchall())
        finally:
            self.lock.release()
        return self

    def fetchone(self) -> Any:
        return super().fetchone() if self._returned is None else next(self._returned, None)

    def fetchall(self) -> list[Any]:
        return super().fetchall() if self._returned is None else list(self._returned)

    def convert_query(self, query: str, *, param_names: Any = None) -> str:
        """Django takes as long to rewrite a query's placeholders as SQLite takes to answer it."""
        if param_names is None and len(query) < _LONGEST_KEPT:
            return _with_question_marks(query)
        return super().convert_query(query, param_names=param_names)


class DatabaseWrapper(base.DatabaseWrapper):
    _write_lock = WriteLock(None)  # never taken: each connection gets its own

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        self._write_lock = WriteLock(None if self.is_in_memory_db() else conn_params["database"])
        return super().get_new_connection(conn_params)

    def create_cursor(self, name: str | None = None) -> Any:
        cursor = self.connection.cursor(factory=_Cursor)
        cursor.lock = self._write_lock
        return cursor

    def _start_transaction_under_autocommit(self) -> None:
        self._write_lock.take()
        try:
            super()._start_transaction_under_autocommit()  # type: ignore[misc]
        except BaseException:
            self._write_lock.release()
            raise

    def set_autocommit(
        self, autocommit: bool, force_begin_transaction_with_broken_autocommit: bool = False
    ) -> None:
        """Django turns it back on when a transaction has ended, and then runs its hooks."""
        if autocommit:
            self._write_lock.release()
        super().set_autocommit(autocommit, force_begin_transaction_with_broken_autocommit)

    def _close(self) -> None:
        try:
            super()._close()  # type: ignore[misc]
        finally:
            self._write_lock.release()
