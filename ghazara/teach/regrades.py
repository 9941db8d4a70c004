"""A regrade: its preview, its progress and its history, on one page."""

from typing import Any, cast

from django import forms
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from exercises.language import active_language, said, title_of
from exercises.models import Course, Item
from ghazara.pages.course import course_view, page
from ghazara.teach.changes.wording import STALE_PREVIEW, described
from grading.changes.plans import UnconfirmedError
from grading.changes.regrades import preview, start_regrade
from grading.models import Regrade
from hydraulics.problems.solutions.words import Givens, worded
from hydraulics.text import InputError

_REFRESH_SECONDS = 2


class _Confirmation(forms.Form):
    version = forms.IntegerField()
    consent = forms.CharField(required=False)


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
        _("Regrade: %(problem)s") % {"problem": title_of(item.version.problem).isolated},
        item=item,
        running=running,
        history=[each for each in history if each.finished_at],
        **({} if running else _previewed(item)),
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
        confirmed = form.cleaned_data
        start_regrade(item, confirmed["version"], cast(User, request.user), confirmed["consent"])
    except UnconfirmedError:
        messages.error(request, STALE_PREVIEW)
    except InputError as error:
        messages.error(request, said(error.text))


def _previewed(item: Item) -> dict[str, Any]:
    try:
        found = preview(item)
    except InputError as error:
        return {"refusal": said(error.text)}
    effects, symbols = found.plan.effects, Givens(found.version.problem)
    return {
        "preview": found,
        "change": described([], effects),
        "rises": sum(effect.gain > 0 for effect in effects),
        "falls": sum(effect.gain < 0 for effect in effects),
        "newly_asked": [
            worded(step.label, active_language(), symbols) for step in found.newly_asked
        ],
    }
