"""Whether the database could store a submission now. One whose disk is full still answers reads."""

import logging
import math
import shutil
import threading
import time
from pathlib import Path

from django.contrib.sessions.models import Session
from django.db import Error, connection, transaction
from django.utils import timezone
from django.utils.crypto import get_random_string
from psycopg.errors import InsufficientPrivilege

__all__ = ["can_store"]

_log = logging.getLogger(__name__)

TRIAL_SECONDS = 1.0  # between trial writes, however often anyone asks
_TRIAL_BYTES = 32_000  # the pages that a submission changes
# For a while SQLite writes over its old log, so a trial would pass on a disk that is already full.
_LEAST_FREE_BYTES = 1_000_000

_trying = threading.Lock()
_tried_at, _stored = -math.inf, True


def can_store() -> bool:
    """While one thread makes a trial, the others are given the last one's result."""
    global _tried_at, _stored
    if _trying.acquire(blocking=False):
        try:
            if time.monotonic() - _tried_at >= TRIAL_SECONDS:
                _stored = _trial()
                _tried_at = time.monotonic()
        finally:
            _trying.release()
    return _stored and _has_room()


def _has_room() -> bool:
    """PostgreSQL's disk may be on another machine, so only its trial can tell."""
    if connection.vendor != "sqlite":
        return True
    try:
        folder = Path(connection.settings_dict["NAME"]).resolve().parent
        return shutil.disk_usage(folder).free >= _LEAST_FREE_BYTES
    except OSError:
        return False


def _trial() -> bool:
    try:
        (_write_a_row if connection.vendor == "sqlite" else _write_a_table)()
    except Error as error:
        if isinstance(error.__cause__, InsufficientPrivilege):  # which says nothing of the disk
            return True
        _log.error("The database cannot store anything: %s", error)
        return False
    return True


def _write_a_row() -> None:
    """A session that has already expired, so that no harm is done if it is left behind."""
    Session.objects.create(
        pk=get_random_string(32), session_data="-" * _TRIAL_BYTES, expire_date=timezone.now()
    ).delete()


def _write_a_table() -> None:
    """A new table needs new blocks of the disk, where a row might fit into an old gap."""
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(
            "CREATE TEMPORARY TABLE trial AS "
            f"SELECT repeat('-', 1000) FROM generate_series(1, {_TRIAL_BYTES // 1000})"
        )
        cursor.execute("DROP TABLE pg_temp.trial")
