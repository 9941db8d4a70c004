"""Whether the site can take submissions, which needs no broker, and how far marking is behind."""

import logging
import math
import shutil
import threading
import time
from pathlib import Path

from django.contrib.sessions.models import Session
from django.db import Error, connection, transaction
from django.db.models import Count, Min, Q
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import timezone
from django.utils.crypto import get_random_string
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, Gauge, generate_latest
from psycopg.errors import InsufficientPrivilege

from grading.models import Submission

_log = logging.getLogger(__name__)

TRIAL_SECONDS = 1.0  # between trial writes, however often anyone asks
_TRIAL_BYTES = 32_000  # the pages that a submission changes
# For a while SQLite writes over its old log, so a trial would pass on a disk that is already full.
_LEAST_FREE_BYTES = 1_000_000

_trying = threading.Lock()
_tried_at, _stored = -math.inf, True


_MEANINGS = {
    "oldest_unmarked_seconds": "Age of the oldest submission that waits to be marked; 0 for none.",
    "unmarked_submissions": "Submissions that wait to be marked.",
    "failed_submissions": "Submissions set aside because they crashed the marker.",
}


def _backlog() -> dict[str, float]:
    """From the database, so every server gives the same answer. Empty if it does not reply."""
    queued, failed = Submission.Status.QUEUED, Submission.Status.FAILED
    try:
        found = Submission.objects.filter(status__in=[queued, failed]).aggregate(
            oldest=Min("received_at", filter=Q(status=queued)),
            # Counting a column of the index keeps SQLite to that index, whatever its statistics.
            queued=Count("status", filter=Q(status=queued)),
            failed=Count("status", filter=Q(status=failed)),
        )
    except Error:
        return {}
    now = timezone.now()
    age = (now - (found["oldest"] or now)).total_seconds()
    figures = (round(max(age, 0), 3), found["queued"], found["failed"])
    return dict(zip(_MEANINGS, figures, strict=True))


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    backlog = _backlog()
    if not backlog:
        return JsonResponse({"status": "no database"}, status=503)
    if not can_store():
        return JsonResponse({"status": "cannot store", **backlog}, status=503)
    return JsonResponse({"status": "ok", **backlog})


@require_safe
@never_cache
def metrics(request: HttpRequest) -> HttpResponse:
    registry, backlog = CollectorRegistry(), _backlog()
    Gauge("ghazara_database_up", "Whether the database answers.", registry=registry).set(
        bool(backlog)
    )
    Gauge("ghazara_database_writable", "Whether it can store more.", registry=registry).set(
        bool(backlog) and can_store()
    )
    for name, value in backlog.items():
        Gauge(f"ghazara_{name}", _MEANINGS[name], registry=registry).set(value)
    return HttpResponse(generate_latest(registry), content_type=CONTENT_TYPE_LATEST)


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
