"""Changing the language of a page that holds work.

There the language button belongs to the page's own form. It posts the form with `language`, and
the view shows the same page again without acting on it.
"""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.views.i18n import set_language

from hydraulics.text import LANGUAGES

_P = ParamSpec("_P")


def switching(request: HttpRequest) -> bool:
    """Whether it was the language button that sent the form."""
    return "language" in request.POST


def accepted(request: HttpRequest, *forms: BaseForm) -> bool:
    """Whether to act on the forms. The language button leaves them as typed, without errors."""
    valid = [form.is_valid() for form in forms]
    if switching(request):
        for form in forms:
            form.errors.clear()
        return False
    return all(valid)


def switchable(
    view: Callable[Concatenate[HttpRequest, _P], HttpResponse],
) -> Callable[Concatenate[HttpRequest, _P], HttpResponse]:
    """Answer the language button in the language that it asks for, and remember the choice."""

    @wraps(view)
    def switched(request: HttpRequest, /, *args: _P.args, **kwargs: _P.kwargs) -> HttpResponse:
        language = request.POST.get("language")
        if language not in LANGUAGES:
            return view(request, *args, **kwargs)
        translation.activate(language)
        response = view(request, *args, **kwargs)
        response.cookies.update(set_language(request).cookies)
        return response

    return switched
