"""Asking for a change from a form, and showing whom it would touch before it is made.

The preview holds the form that asked for the change, and posts it back to the same view:

    if asks_for_change(request, form):
        try:
            change_something(..., author_of(request))
        except UnconfirmedError as waiting:
            return preview_page(request, course, waiting.plan, back)
"""

from collections.abc import Callable, Iterable
from typing import TypeVar

from django.core.exceptions import ValidationError
from django.db.models import Model
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from exercises.models import Course
from ghazara.pages.course import page
from ghazara.pages.language_switch import accepted, switching
from ghazara.teach.changes.wording import STALE_PREVIEW, described
from grading.changes.plans import PREVIEW, Author, Plan, UnconfirmedError

_Grant = TypeVar("_Grant", bound=Model)
_OWN_FIELDS = {"csrfmiddlewaretoken", "consent", "language", "previewing", "revise"}


def asks_for_change(request: HttpRequest, *forms: BaseForm) -> bool:
    """Whether to plan the change that these forms describe, or to show them instead."""
    if request.method != "POST" or "revise" in request.POST:
        return False
    if "previewing" in request.POST:
        return all([form.is_valid() for form in forms])  # noqa: C419  (each must be cleaned)
    return accepted(request, *forms)


def author_of(request: HttpRequest) -> Author:
    consent = PREVIEW if switching(request) else request.POST.get("consent", "")
    return Author.person(request.user, consent)


def add_errors(form: BaseForm, refusal: ValidationError) -> None:
    """Beside the field at fault, where the form has it."""
    by_field = refusal.message_dict if hasattr(refusal, "error_dict") else {"": refusal.messages}
    for name, messages in by_field.items():
        form.add_error(name if name in form.fields else None, ValidationError(messages))


def preview_page(
    request: HttpRequest, course: Course, plan: Plan, back: str, *, revisable: bool = False
) -> HttpResponse:
    """`back` is where to go without changing anything. A `revisable` form can be shown again."""
    posted = request.POST.lists()
    return page(
        request,
        course,
        "teach/changes/preview.html",
        _("Check before you confirm"),
        plan=plan,
        change=described(plan.edits, plan.effects, of_course=plan.assignment is None),
        posted=[
            (name, text) for name, texts in posted if name not in _OWN_FIELDS for text in texts
        ],
        outrun=STALE_PREVIEW if "consent" in request.POST else "",
        back=back,
        revisable=revisable,
    )


def grant_or_withdraw(
    request: HttpRequest,
    course: Course,
    form: BaseForm,
    grant: Callable[..., None],
    granted: Iterable[_Grant],
    withdraw: Callable[[_Grant], None],
    button: str = "withdraw",
) -> HttpResponse | None:
    """Grant the form's values, or withdraw the row that the `button` names. None shows the page."""
    withdrawing = button in request.POST
    try:
        if withdrawing:
            for row in granted:
                if str(row.pk) == request.POST[button]:
                    withdraw(row)
            return redirect(request.path)
        if asks_for_change(request, form):
            grant(**form.cleaned_data)
            return redirect(request.path)
    except UnconfirmedError as waiting:
        return preview_page(request, course, waiting.plan, request.path, revisable=not withdrawing)
    except ValidationError as refusal:
        add_errors(form, refusal)
    return None
