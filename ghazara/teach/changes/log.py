"""The log of a course's changes."""

from dataclasses import replace

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.models import Course
from ghazara.pages.course import course_view, page
from ghazara.teach.changes.wording import described
from grading.changes.effects import Effect
from grading.changes.plans import Edit

CHANGES_PER_PAGE = 20
_FEW_ROWS = 10  # of edits and of effects; a change's own page has them all


@course_view
@require_safe
def log(request: HttpRequest, course: Course) -> HttpResponse:
    changes = course.changes.select_related("assignment").reverse()
    assignment = None
    if wanted := _number(request, "assignment"):
        assignment = get_object_or_404(course.assignments, pk=wanted)
        changes = changes.filter(assignment=assignment)
    if one := _number(request, "change"):
        changes = changes.filter(pk=one)
    shown = Paginator(changes, CHANGES_PER_PAGE).get_page(request.GET.get("page"))
    most = None if one else _FEW_ROWS
    rows = []
    for change in shown:
        edits, effects = [Edit(**e) for e in change.edits], [Effect(**e) for e in change.effects]
        whole = described(edits, effects, of_course=change.assignment is None)
        cut = replace(whole, edits=whole.edits[:most], effects=whole.effects[:most])
        rows.append((change, cut, cut != whole))
    template = "teach/changes/log.html"
    return page(
        request, course, template, _("Changes"), rows=rows, shown=shown, assignment=assignment
    )


def _number(request: HttpRequest, name: str) -> int:
    text = request.GET.get(name, "")
    return int(text) if text.isdecimal() and len(text) < 19 else 0
