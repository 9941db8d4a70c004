"""Writers queue for their turn, and none keeps it however its transaction ends."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress

import pytest
from django.db import OperationalError, connections, transaction
from django.db.utils import ConnectionHandler

from ghazara import environment
from ghazara.sqlite import base

WRITE = "UPDATE tally SET n = n + 1"


@pytest.fixture
def connect(tmp_path, django_db_blocker):
    """Opens the calling thread's connection to a file of its own, under the alias `own`."""
    handler = ConnectionHandler({"default": environment.database(tmp_path)})

    @contextmanager
    def connect():
        connections["own"] = own = base.DatabaseWrapper(handler.settings["default"], "own")
        try:
            with closing(own):
                yield own
        finally:
            del connections["own"]

    with django_db_blocker.unblock():
        with connect() as own:
            own.cursor().execute("CREATE TABLE tally AS SELECT 0 AS n")
        yield connect


def write_elsewhere(connect):
    def write():
        with connect() as own:
            return own.cursor().execute(WRITE).rowcount

    with ThreadPoolExecutor(1) as pool:
        return pool.submit(write).result()


def test_no_write_of_many_threads_is_lost(connect):
    def count(_):
        with connect() as own:
            for _ in range(20):
                with transaction.atomic("own"):
                    [(n,)] = own.cursor().execute("SELECT n FROM tally").fetchall()
                    own.cursor().execute("UPDATE tally SET n = %s", [n + 1])
                own.cursor().execute(WRITE)

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(count, range(6)))
    with connect() as own:
        assert own.cursor().execute("SELECT n FROM tally").fetchall() == [(240,)]


@pytest.mark.parametrize("end", ["commit", "error", "close"])
def test_the_turn_is_held_until_the_transaction_ends(connect, monkeypatch, end):
    monkeypatch.setattr(base, "SQLITE_PATIENCE_SECONDS", 0)
    with connect() as own:
        with suppress(ZeroDivisionError), transaction.atomic("own"):
            with pytest.raises(OperationalError, match="locked"):
                write_elsewhere(connect)
            {"commit": lambda: None, "error": lambda: 1 / 0, "close": own.close}[end]()
        assert write_elsewhere(connect) == 1


def test_a_write_that_returns_rows_is_committed_within_its_turn(connect):
    with connect() as own:
        cursor = own.cursor().execute("INSERT INTO tally VALUES (1), (2) RETURNING n")
        assert write_elsewhere(connect) == 3
        assert (cursor.fetchone(), cursor.fetchall(), cursor.fetchone()) == ((1,), [(2,)], None)
        assert cursor.execute("SELECT max(n) FROM tally").fetchone() == (3,)
