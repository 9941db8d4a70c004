"""SQLite has one writer at a time, and the others nap for ever longer between their tries.

In a rush the database then stands idle. So the writers of one process queue for a lock instead,
and each starts the moment that the one before it ends. Between processes SQLite's own lock holds.
"""

import threading
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from django.db import OperationalError
from django.db.backends.sqlite3 import base

from ghazara.environment import SQLITE_PATIENCE_SECONDS

__all__ = ["DatabaseWrapper"]

_WRITES = ("INSERT", "UPDATE", "DELETE")
_LONGEST_KEPT = 5000
_turn = threading.RLock()


def _await_turn() -> None:
    if not _turn.acquire(timeout=SQLITE_PATIENCE_SECONDS):
        raise OperationalError("database is locked")


@lru_cache(maxsize=512)
def _with_question_marks(query: str) -> str:
    return base.SQLiteCursorWrapper.convert_query(None, query)  # type: ignore[arg-type]


class _Cursor(base.SQLiteCursorWrapper):
    _returned: Iterator[Any] | None = None

    def execute(self, query: str, params: Any = None) -> Any:
        self._returned = None
        if self.connection.in_transaction or not query.startswith(_WRITES):
            return super().execute(query, params)
        _await_turn()
        try:
            super().execute(query, params)
            # A write that returns rows is committed only once they have been read.
            self._returned = iter(super().fetchall())
        finally:
            _turn.release()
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
    _has_turn = False

    def create_cursor(self, name: str | None = None) -> Any:
        return self.connection.cursor(factory=_Cursor)

    def _start_transaction_under_autocommit(self) -> None:
        _await_turn()
        self._has_turn = True
        try:
            super()._start_transaction_under_autocommit()  # type: ignore[misc]
        except BaseException:
            self._give_way()
            raise

    def set_autocommit(
        self, autocommit: bool, force_begin_transaction_with_broken_autocommit: bool = False
    ) -> None:
        """Django turns it back on when a transaction has ended, and then runs its hooks."""
        if autocommit:
            self._give_way()
        super().set_autocommit(autocommit, force_begin_transaction_with_broken_autocommit)

    def _close(self) -> None:
        try:
            super()._close()  # type: ignore[misc]
        finally:
            self._give_way()

    def _give_way(self) -> None:
        if self._has_turn:
            self._has_turn = False
            _turn.release()
