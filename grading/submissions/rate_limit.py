"""The limit on how often one problem is submitted, counted in the serving process's memory."""

import threading
from collections import Counter
from time import monotonic
from uuid import UUID

SUBMISSIONS_A_MINUTE = 60

_lock = threading.Lock()
_by_minute: dict[float, Counter[UUID]] = {}


def is_too_fast(attempt: UUID) -> bool:
    with _lock:
        return _this_minute()[attempt] >= SUBMISSIONS_A_MINUTE


def count(attempt: UUID) -> None:
    with _lock:
        _this_minute()[attempt] += 1


def _this_minute() -> Counter[UUID]:
    minute = monotonic() // 60
    if minute not in _by_minute:
        _by_minute.clear()
    return _by_minute.setdefault(minute, Counter())
