"""The pages with which a guard turns a request away."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from ghazara.guards.guesses import WINDOW, wait_message

__all__ = ["too_large", "too_many_guesses"]


def too_many_guesses(request: HttpRequest) -> HttpResponse:
    context = {
        "title": _("Wait a little"),
        "message": wait_message(),
        "again": request.get_full_path(),
    }
    response = render(request, "guards/refused.html", context, status=429)
    response["Retry-After"] = int(WINDOW.total_seconds())
    return response


def too_large(request: HttpRequest, message: str) -> HttpResponse:
    context = {"title": _("This is too large to send"), "message": message}
    return render(request, "guards/refused.html", context, status=413)
