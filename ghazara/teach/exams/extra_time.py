"""Students who always get more time."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from exercises.authoring.fields import NumberField
from exercises.models import Course, Enrolment
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import switchable
from ghazara.teach.changes.confirmation import author_of, grant_or_withdraw
from ghazara.teach.fields import StudentField
from grading.changes.sittings import set_time_factor


class FactorForm(forms.Form):
    time_factor = NumberField(
        label=_("time factor"), help_text=_("With 1.25, a limit of 60 minutes becomes 75.")
    )

    def __init__(self, data: Any, course: Course) -> None:
        super().__init__(data, label_suffix="")
        self.fields = {"student": StudentField(course), **self.fields}


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
@switchable
def extra_time(request: HttpRequest, course: Course) -> HttpResponse:
    given = course.enrolments.filter(time_factor__gt=1)
    form = FactorForm(request.POST if request.method == "POST" else None, course)

    def grant(student: Enrolment, time_factor: float) -> None:
        set_time_factor(student, time_factor, author_of(request))
        messages.success(request, gettext("The extra time is saved."))

    def withdraw(student: Enrolment) -> None:
        set_time_factor(student, 1, author_of(request))
        messages.success(request, gettext("The extra time is withdrawn."))

    if response := grant_or_withdraw(request, course, form, grant, given, withdraw):
        return response
    rows = [(enrolment, f"{enrolment.time_factor:g}") for enrolment in given]
    title = gettext("Standing extra time")
    return page(request, course, "teach/exams/extra_time.html", title, form=form, rows=rows)
