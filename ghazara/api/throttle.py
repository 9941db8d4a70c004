"""The rate limit: a count for each key and minute, kept in the serving process's memory."""

import threading
from collections import Counter
from time import monotonic
from typing import TYPE_CHECKING

from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from ghazara.api import config
from ghazara.api.models import ApiKey

if TYPE_CHECKING:  # rest_framework.views imports this module while it loads
    from rest_framework.views import APIView


class KeyThrottle(BaseThrottle):
    """The library's own throttles copy a list of every recent request on each new one."""

    _lock = threading.Lock()
    _minute = 0.0
    _counts: Counter[str] = Counter()

    def allow_request(self, request: Request, view: "APIView") -> bool:
        if not isinstance(key := request.auth, ApiKey):
            return True
        with self._lock:
            minute, self._second = divmod(monotonic(), 60)
            if minute != KeyThrottle._minute:
                KeyThrottle._minute = minute
                self._counts.clear()
            self._counts[key.digest] += 1
            return self._counts[key.digest] <= config.REQUESTS_A_MINUTE

    def wait(self) -> float:
        return 60 - self._second
