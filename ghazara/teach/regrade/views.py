"""A regrade: its preview, its progress and its history, on one page."""

from typing import Any, cast

from django import forms
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from exercises.language import said
from exercises.models import Course, Item
from ghazara.course_pages import course_view, page
from grading.gradebook import points_text
from grading.models import Regrade
from grading.regrading import preview, start_regrade
from hydraulics.text import InputError

_REFRESH_SECONDS = 2


class _Confirmation(forms.Form):
    version = forms.IntegerField()


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
def regrade(request: HttpRequest, course: Course, item_id: int) -> HttpResponse:
    items = Item.objects.filter(assignment__course=course)
    item = get_object_or_404(
        items.select_related("assignment__course", "version__template__current"), pk=item_id
    )
    if request.method == "POST":
        _start(request, item)
        return redirect("teach:regrade", course.pk, item.pk)
    regrades = Regrade.objects.filter(item=item).select_related("by", "old_version", "version")
    history = list(regrades.reverse())
    running = next((each for each in history if each.finished_at is None), None)
    response = page(
        request,
        course,
        "teach/regrade/regrade.html",
        _("Regrade: %(problem)s") % {"problem": said(item.version.problem.title)},
        item=item,
        running=running,
        history=[each for each in history if each.finished_at],
        **({} if running else _previewed(course, item)),
    )
    if running:
        response["Refresh"] = str(_REFRESH_SECONDS)
    return response


def _start(request: HttpRequest, item: Item) -> None:
    form = _Confirmation(request.POST)
    if not form.is_valid():
        messages.error(request, _("Nothing was regraded. Look at the preview, then confirm it."))
        return
    try:
        start_regrade(item, form.cleaned_data["version"], cast(User, request.user))
    except InputError as error:
        messages.error(request, said(error.text))


def _previewed(course: Course, item: Item) -> dict[str, Any]:
    try:
        found = preview(item)
    except InputError as error:
        return {"refusal": said(error.text)}
    enrolments = {each.student_id: each for each in course.enrolments.all()}
    gains = [((each.after or 0) - (each.before or 0)) * item.points for each in found.changes]
    return {
        "preview": found,
        "points": points_text(item.points),
        "rises": sum(gain > 0 for gain in gains),
        "falls": sum(gain < 0 for gain in gains),
        "newly_asked": [said(step.label) for step in found.newly_asked],
        "rows": [
            {
                "enrolment": enrolments[change.student_id],
                "before": _points(change.before, item),
                "after": _points(change.after, item),
                "gain": f"{round(gain, 2):+g}".replace("-", "−"),
                "falls": gain < 0,
            }
            for change, gain in zip(found.changes, gains, strict=True)
        ],
    }


def _points(score: float | None, item: Item) -> str:
    return "—" if score is None else points_text(score * item.points)
