"""Students who always get more time."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from exercises.authoring.fields import NumberField
from exercises.models import Course
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import switchable
from ghazara.teach.changes.previews import add_errors, asks_for_change, author_of, preview_page
from ghazara.teach.overview.fields import StudentField
from grading.changes.plans import UnconfirmedError
from grading.changes.sittings import set_time_factor

__all__ = ["extra_time"]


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
    withdrawing = "withdraw" in request.POST
    form = FactorForm(request.POST if request.method == "POST" else None, course)
    try:
        if withdrawing:
            for enrolment in given:
                if str(enrolment.pk) == request.POST["withdraw"]:
                    set_time_factor(enrolment, 1, author_of(request))
                    messages.success(request, gettext("The extra time is withdrawn."))
            return redirect(request.path)
        if asks_for_change(request, form):
            typed = form.cleaned_data
            set_time_factor(typed["student"], typed["time_factor"], author_of(request))
            messages.success(request, gettext("The extra time is saved."))
            return redirect(request.path)
    except UnconfirmedError as waiting:
        return preview_page(request, course, waiting.plan, request.path, revisable=not withdrawing)
    except ValidationError as refusal:
        add_errors(form, refusal)
    rows = [(enrolment, f"{enrolment.time_factor:g}") for enrolment in given]
    title = gettext("Standing extra time")
    return page(request, course, "teach/exams/extra_time.html", title, form=form, rows=rows)
