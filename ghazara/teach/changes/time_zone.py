"""Choosing what a new time zone does to a course's deadlines."""

from datetime import datetime
from zoneinfo import ZoneInfo

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods

from exercises.models import Course
from exercises.models.course import time_zones
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import switchable
from ghazara.teach.changes.confirmation import add_errors, asks_for_change, author_of, preview_page
from grading.changes.plans import UnconfirmedError
from grading.changes.time_zones import change_zone


class ZoneForm(forms.Form):
    keep = forms.ChoiceField(
        widget=forms.RadioSelect,
        error_messages={"required": gettext_lazy("Choose what happens to the times.")},
        choices=[
            ("clock", gettext_lazy("Keep the times as I typed them. The old zone was a mistake.")),
            ("moment", gettext_lazy("Keep every deadline at the same moment, on the new clock.")),
        ],
    )


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
@switchable
def zone(request: HttpRequest, course: Course) -> HttpResponse:
    name = request.GET.get("zone", course.time_zone)
    back = reverse("teach:overview", args=[course.pk])
    if name not in dict(time_zones()):
        raise Http404
    if name == course.time_zone:
        return redirect(back)
    form = ZoneForm(request.POST if request.method == "POST" else None)
    if asks_for_change(request, form):
        keep = form.cleaned_data["keep"] == "clock"
        try:
            change_zone(course, name, author_of(request), keep_clock_times=keep)
        except UnconfirmedError as waiting:
            return preview_page(request, course, waiting.plan, back, revisable=True)
        except ValidationError as refusal:
            add_errors(form, refusal)
        else:
            messages.success(request, _("The time zone is changed."))
            return redirect(back)
    course.refresh_from_db()
    rows = [
        (assignment, label, _written(moment, course.zone), _written(moment, ZoneInfo(name)))
        for assignment in course.assignments.all()
        for label, moment in ((_("opens"), assignment.opens_at), (_("due"), assignment.due_at))
        if moment
    ]
    title = _("Change the time zone")
    return page(request, course, "teach/changes/zone.html", title, form=form, rows=rows, zone=name)


def _written(moment: datetime, zone: ZoneInfo) -> str:
    return f"{moment.astimezone(zone):%Y-%m-%d %H:%M}"
