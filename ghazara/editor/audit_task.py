"""Auditing a draft in the background.

The marking worker takes the task, and at once passes it to a thread that watches a child process.
So an audit holds up no marking, holds no transaction, and can be stopped at its limits. The
database is the truth: the page that waits for an audit sends the task again if it has gone quiet.
"""

import logging
import threading
from datetime import timedelta
from functools import partial

from celery import shared_task
from django.db import connection, transaction
from django.db.models import F
from django.utils import timezone

from exercises.models import DraftAudit, Template
from grading.auditing.isolated import AuditCrashedError, isolated_report
from hydraulics.problems import Problem, to_dict

logger = logging.getLogger(__name__)

QUIET = timedelta(seconds=15)  # a running audit is heard from every two seconds
MOST_STARTS = 3
_HEARTBEAT = timedelta(seconds=0.5)
_STILL_GOOD = timedelta(hours=1)  # after which a new release may have brought new rules
_Status = DraftAudit.Status

_one_at_a_time = threading.Lock()


class _ReplacedError(Exception):
    """Nobody waits for this run any longer."""


def request(locked: Template, problem: Problem) -> None:
    if (audit := audit_of(locked, problem)).status == _Status.WAITING:
        transaction.on_commit(partial(_send, audit.pk))


def audit_of(locked: Template, problem: Problem) -> DraftAudit:
    """The template's audit, after replacing it unless it is of this problem and may yet serve."""
    if last := DraftAudit.objects.filter(template=locked).first():
        is_good = last.status == _Status.SOUND and timezone.now() - last.heard_at < _STILL_GOOD
        if last.problem == problem and (last.is_pending or is_good):
            return last
        last.delete()
    return DraftAudit.objects.create(template=locked, definition=to_dict(problem))


def follow_up(audit: DraftAudit) -> None:
    """Send it again if its message was lost or its worker died."""
    now = timezone.now()
    if audit.is_pending and now - audit.heard_at > QUIET:
        status = _Status.WAITING if audit.starts < MOST_STARTS else _Status.BROKEN
        unchanged = DraftAudit.objects.filter(pk=audit.pk, heard_at=audit.heard_at)
        if unchanged.update(status=status, heard_at=now) and status == _Status.WAITING:
            _send(audit.pk)


def _send(pk: int) -> None:
    try:
        audit_draft.delay(pk)
    except Exception as error:
        logger.warning("The broker is away, so audit %s will be sent again: %s", pk, error)


@shared_task(name="editor.audit_draft")  # type: ignore[untyped-decorator]
def audit_draft(pk: int) -> None:
    threading.Thread(target=_run_in_turn, args=(pk,), name="audit", daemon=True).start()


def _run_in_turn(pk: int) -> None:
    try:
        with _one_at_a_time:
            run(pk)
    except Exception as error:
        logger.warning("Audit %s was cut short, and will be sent again: %s", pk, error)
    finally:
        connection.close()


def run_or_send(pk: int) -> None:
    """For a caller who waits. While this process audits another, it is only queued."""
    if not _one_at_a_time.acquire(blocking=False):
        _send(pk)
        return
    try:
        run(pk)
    finally:
        _one_at_a_time.release()


def run(pk: int) -> None:
    """Does nothing unless the audit waits, so its message may be repeated."""
    audit = DraftAudit.objects.filter(pk=pk, status=_Status.WAITING).first()
    if audit is None:
        return
    waiting = DraftAudit.objects.filter(pk=pk, status=_Status.WAITING, starts=audit.starts)
    heard_at = timezone.now()
    if not waiting.update(status=_Status.RUNNING, starts=F("starts") + 1, heard_at=heard_at):
        return
    mine = DraftAudit.objects.filter(pk=pk, status=_Status.RUNNING, starts=audit.starts + 1)

    def tell(share: float) -> None:
        nonlocal heard_at
        if timezone.now() - heard_at >= _HEARTBEAT:
            heard_at = timezone.now()
            if not mine.update(progress=share, heard_at=heard_at):
                raise _ReplacedError

    try:
        report = isolated_report(audit.problem, tell)
    except _ReplacedError:
        return
    except AuditCrashedError:
        logger.exception("Audit %s failed", pk)
        mine.update(status=_Status.BROKEN)
        return
    status = _Status.SOUND if report.sound else _Status.UNSOUND
    mine.update(status=status, progress=1, report=report.to_json(), heard_at=timezone.now())
