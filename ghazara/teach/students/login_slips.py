"""Login slips. They are the answer to a POST, since a redirect would have to store passwords."""

import re
from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises.enrolment.passwords import Slip, awaiting_first_login, reset_passwords, slips_of
from exercises.language import active_language
from exercises.models import Course
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import switchable, switching
from hydraulics.text import LANGUAGES


def batch_of(request: HttpRequest) -> str:
    batch = request.POST.get("batch", "")
    if not re.fullmatch("[0-9a-f]{32}", batch):
        raise BadRequest
    return batch


def site_address(request: HttpRequest, route: str) -> dict[str, Any]:
    """An address for students, and whether it would work only on the instructor's computer."""
    local = re.fullmatch(r"(127\.0\.0\.1|localhost|\[::1\])(:\d+)?", request.get_host())
    return {"address": request.build_absolute_uri(reverse(route)), "local": bool(local)}


def language_of(request: HttpRequest) -> str:
    """The language chosen for the slips. The language button changes theirs too."""
    language = request.POST.get("slip_language", "")
    return language if language in LANGUAGES and not switching(request) else active_language()


def show(request: HttpRequest, course: Course, slips: Sequence[Slip]) -> HttpResponse:
    if not slips:
        return redirect("teach:students", course.pk)
    return page(
        request,
        course,
        "teach/students/slips.html",
        _("Login slips"),
        slips=slips,
        batch=batch_of(request),
        slip_language=language_of(request),
        **site_address(request, "login"),
    )


@course_view
@require_POST
@switchable
def issue(request: HttpRequest, course: Course) -> HttpResponse:
    """New passwords for the chosen students, or for all who have never logged in."""
    enrolments = course.enrolments.select_related("student")
    if switching(request):  # the same slips, and no password is touched
        return show(request, course, slips_of(enrolments, batch_of(request)))
    if "unused" in request.POST:
        chosen = awaiting_first_login(enrolments)
    else:
        ticked = set(request.POST.getlist("chosen"))
        chosen = [enrolment for enrolment in enrolments if str(enrolment.pk) in ticked]
    slips = reset_passwords(chosen, batch_of(request))
    if not chosen:
        messages.warning(request, _("No student was chosen, so no password was changed."))
    elif len(slips) < len(chosen):
        messages.warning(
            request,
            _("Staff, withdrawn students and those who log in through an LMS get no new password."),
        )
    return show(request, course, slips)
