"""The pages with which a guard refuses a request."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from ghazara.guards.guesses import WINDOW, wait_message


def refusal_page(
    request: HttpRequest, status: int, title: str, message: str, again: str = ""
) -> HttpResponse:
    context = {"title": title, "message": message, "again": again}
    return render(request, "guards/refused.html", context, status=status)


def too_many_guesses(request: HttpRequest) -> HttpResponse:
    again = request.get_full_path()
    response = refusal_page(request, 429, _("Wait a little"), wait_message(), again)
    response["Retry-After"] = int(WINDOW.total_seconds())
    return response
