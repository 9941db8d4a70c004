"""Tells the page how a box will be read, while the student types."""

from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exercises.language import said
from grading.reading import read
from hydraulics.text import InputError
from hydraulics.units import unit


# It knows no attempt and touches no table, so it needs no login and outlives an expired one.
@require_safe
@never_cache
def reading(request: HttpRequest) -> JsonResponse:
    try:
        found = read(request.GET.get("text", ""), unit(request.GET.get("unit", "")[:40]))
    except InputError as error:
        return JsonResponse({"error": said(error.text)}, status=400)
    return JsonResponse(
        {
            "value": found.value,
            "shown": found.shown,
            "error": said(found.error),
            "choices": found.choices,
        }
    )
