"""Whether the site can take submissions, which needs no broker, and how far marking is behind."""

from typing import NamedTuple

from django.db import Error
from django.db.models import Count, Min, Q
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, Gauge, generate_latest

from ghazara.runtime.storing import can_store
from grading.models import Submission

__all__ = ["healthz", "metrics"]


class _Backlog(NamedTuple):
    oldest_unmarked_seconds: float
    unmarked_submissions: int
    failed_submissions: int


_MEANINGS = {
    "oldest_unmarked_seconds": "Age of the oldest submission that waits to be marked; 0 for none.",
    "unmarked_submissions": "Submissions that wait to be marked.",
    "failed_submissions": "Submissions set aside because they crashed the marker.",
}


def _backlog() -> _Backlog | None:
    """From the database, so every server gives the same answer. None if it does not reply."""
    queued, failed = Submission.Status.QUEUED, Submission.Status.FAILED
    try:
        found = Submission.objects.filter(status__in=[queued, failed]).aggregate(
            oldest=Min("received_at", filter=Q(status=queued)),
            # Counting a column of the index keeps SQLite to that index, whatever its statistics.
            queued=Count("status", filter=Q(status=queued)),
            failed=Count("status", filter=Q(status=failed)),
        )
    except Error:
        return None
    now = timezone.now()
    age = (now - (found["oldest"] or now)).total_seconds()
    return _Backlog(round(max(age, 0), 3), found["queued"], found["failed"])


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    backlog = _backlog()
    if not backlog:
        return JsonResponse({"status": "no database"}, status=503)
    if not can_store():
        return JsonResponse({"status": "cannot store", **backlog._asdict()}, status=503)
    return JsonResponse({"status": "ok", **backlog._asdict()})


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
    for name, value in backlog._asdict().items() if backlog else ():
        Gauge(f"ghazara_{name}", _MEANINGS[name], registry=registry).set(value)
    return HttpResponse(generate_latest(registry), content_type=CONTENT_TYPE_LATEST)
