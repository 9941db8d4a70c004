"""Turning a marking that hangs, or that kills its process each time, into an ordinary error."""

import ctypes
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from django.db.models import F
from django.utils import timezone

from grading.models import Submission

# A marking takes milliseconds.
HUNG_SECONDS = 15
MAX_UNFINISHED = 3
_GRACE_SECONDS = 3

_STARTED_AT = timezone.now()
_marking_since: dict[int, float] = {}  # by thread


class UnmarkableError(Exception):
    """The marking of this submission does not come to an end."""


@contextmanager
def guarded(submission: Submission) -> Iterator[None]:
    """Wrap the arithmetic alone, outside any transaction. Raises UnmarkableError."""
    # Whatever killed a worker is older than the one that replaces it, so the rest pay nothing.
    with (
        _counted(submission) if submission.received_at < _STARTED_AT else nullcontext(),
        time_limited(),
    ):
        yield


@contextmanager
def time_limited() -> Iterator[None]:
    """Guard against a hang alone, which needs no database. Raises UnmarkableError."""
    _marking_since[threading.get_ident()] = time.monotonic()
    try:
        yield
    finally:
        _marking_since.pop(threading.get_ident(), None)


@contextmanager
def _counted(submission: Submission) -> Iterator[None]:
    """A process that dies can record nothing, so the count goes up first and is cleared after."""
    row = Submission.objects.filter(pk=submission.pk)
    allowed = row.filter(unfinished__lt=MAX_UNFINISHED)
    if not allowed.update(unfinished=F("unfinished") + 1):
        time.sleep(_GRACE_SECONDS)  # the others may be alive, and marking it at this moment
        if not allowed.update(unfinished=F("unfinished") + 1):
            raise UnmarkableError(f"{MAX_UNFINISHED} workers died while marking it.")
    yield
    row.update(unfinished=0)


def interrupt_hung() -> None:
    """Raise UnmarkableError in each thread that has been marking for too long."""
    for thread, since in _marking_since.copy().items():
        if time.monotonic() - since > HUNG_SECONDS and _marking_since.get(thread) == since:
            # A signal would reach only the main thread, and not on Windows.
            ctypes.pythonapi.PyThreadState_SetAsyncExc(
                ctypes.c_ulong(thread), ctypes.py_object(UnmarkableError)
            )
