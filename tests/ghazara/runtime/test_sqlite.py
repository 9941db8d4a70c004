"""Writers queue for their turn, and none keeps it however its transaction ends."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, nullcontext, suppress

import pytest
from django.db import OperationalError, connections, transaction
from django.db.utils import ConnectionHandler

from ghazara.runtime import environment
from ghazara.runtime.sqlite import base, write_lock

WRITE = "UPDATE tally SET n = n + 1"
# Takes the turn at a database, as another server would, and says whether it could.
RIVAL = """
import sys
from django.db import OperationalError
from ghazara.runtime.sqlite import write_lock
write_lock.SQLITE_PATIENCE_SECONDS = 0
try:
    write_lock.WriteLock(sys.argv[1]).take()
except OperationalError:
    print("refused")
else:
    print("taken", flush=True)
    sys.stdin.read()
"""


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
    monkeypatch.setattr(write_lock, "SQLITE_PATIENCE_SECONDS", 0)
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


def rival(own):
    command = [sys.executable, "-c", RIVAL, own.settings_dict["NAME"]]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


@pytest.mark.parametrize("atomic", [True, False])
def test_no_other_process_may_write_during_a_commit_and_its_checkpoint(connect, atomic):
    heard = []

    def listen(statement):
        if statement == ("COMMIT" if atomic else WRITE):
            heard.append(rival(own).communicate()[0])

    with connect() as own:
        own.ensure_connection()
        own.connection.set_trace_callback(listen)
        with transaction.atomic("own") if atomic else nullcontext():
            own.cursor().execute(WRITE)
        assert heard == ["refused\n"]
        assert rival(own).communicate()[0] == "taken\n"


def test_a_write_waits_for_another_process_but_not_for_one_that_was_killed(connect, monkeypatch):
    monkeypatch.setattr(write_lock, "SQLITE_PATIENCE_SECONDS", 0.05)
    with connect() as own, rival(own) as other:
        assert other.stdout.readline() == "taken\n"
        with pytest.raises(OperationalError, match="locked"):
            own.cursor().execute(WRITE)
        assert own.cursor().execute("SELECT n FROM tally").fetchall() == [(0,)]
        other.kill()
        other.wait()
        assert write_elsewhere(connect) == 1


def test_a_commit_is_synced_through_the_drives_cache(connect):
    with connect() as own:
        settings = {
            name: own.cursor().execute(f"PRAGMA {name}").fetchone()[0]
            for name in ("journal_mode", "synchronous", "fullfsync")
        }
    assert settings == {"journal_mode": "wal", "synchronous": 2, "fullfsync": 1}
