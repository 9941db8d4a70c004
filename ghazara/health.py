"""Whether the site can take submissions. That needs the database, and not the broker."""

from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from grading.models import Submission

__all__ = ["healthz"]


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    try:
        Submission.objects.exists()
    except Error:
        return JsonResponse({"status": "no database"}, status=503)
    return JsonResponse({"status": "ok"})
