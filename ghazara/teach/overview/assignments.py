"""Setting, changing and deleting an assignment, and releasing its marks and solutions."""

from copy import copy
from dataclasses import replace

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from exercises.courses.items import in_use
from exercises.courses.terms import PRESETS
from exercises.language import said
from exercises.locks import lock_afresh
from exercises.models import Assignment, Course
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import switchable
from ghazara.pages.stale_forms import Basis
from ghazara.teach.changes.confirmation import add_errors, asks_for_change, author_of, preview_page
from ghazara.teach.overview.forms import ItemsForm, TermsForm
from grading.changes.assignments import (
    InUseError,
    change_assignment,
    delete_assignment,
    set_assignment,
)
from grading.changes.plans import PREVIEW, UnconfirmedError

_reads_and_posts = require_http_methods(["GET", "HEAD", "POST"])
_SWITCHES = {
    "release-marks": {"marks_released": True},
    "hide-marks": {"marks_released": False},
    "release-solutions": {"solutions_released": True},
    "hide-solutions": {"solutions_released": False},
    "paper": {"on_paper": True},
}


@course_view
@_reads_and_posts
@switchable
def add(request: HttpRequest, course: Course) -> HttpResponse:
    preset = PRESETS.get(request.GET.get("preset", ""), PRESETS["homework"])
    assignment = Assignment(course=course, opens_at=timezone.now(), **preset)
    return _form(request, assignment, _("New assignment"))


@course_view
@_reads_and_posts
@switchable
def edit(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    title = _("Edit “%(title)s”") % {"title": assignment.title}
    if request.method != "POST":
        return _form(request, assignment, title)
    with transaction.atomic():
        lock_afresh(assignment)
        return _form(request, assignment, title)


@course_view
@_reads_and_posts
@switchable
def switch(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    """A term that one button changes."""
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    back = reverse("teach:assignment", args=[course.pk, assignment.pk])
    if (terms := _SWITCHES.get(request.POST.get("switch", ""))) and asks_for_change(request):
        author = author_of(request)
        if releasing := terms.get("marks_released") or terms.get("solutions_released"):
            # It reaches students who are still sitting, later, so it is never one stray click.
            author = replace(author, consent=author.consent or PREVIEW)
        try:
            change_assignment(assignment, terms, None, author)
        except UnconfirmedError as waiting:
            return preview_page(request, course, waiting.plan, back)
        released = _("They are released. Each student gets theirs once their own time has ended.")
        messages.success(request, released if releasing else _("The assignment is saved."))
    return redirect(back)


@course_view
@_reads_and_posts
def delete(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    refused = in_use(assignment.items.all()).exists()
    if request.method == "POST" and not refused:
        try:
            delete_assignment(assignment, author_of(request))
        except InUseError:
            refused = True
        else:
            messages.success(request, _("The assignment is deleted."))
            return redirect("teach:overview", course.pk)
    title = _("Delete “%(title)s”") % {"title": assignment.title}
    template = "teach/overview/delete.html"
    return page(request, course, template, title, assignment=assignment, refused=refused)


def _form(request: HttpRequest, assignment: Assignment, title: str) -> HttpResponse:
    course, basis = assignment.course, None
    posted: QueryDict | None = request.POST if request.method == "POST" else None
    if assignment.pk:
        as_saved = TermsForm(instance=assignment), ItemsForm(None, assignment, request.user)
        basis = Basis(posted, *as_saved)
        posted = basis.data
    terms = TermsForm(posted, instance=copy(assignment))  # a model's form writes on its instance
    items = ItemsForm(posted, assignment, request.user)
    if asks_for_change(request, terms, items) and not (basis and basis.stale):
        wanted = terms.cleaned_data, items.wanted(), author_of(request)
        try:
            if assignment.pk:
                change_assignment(assignment, *wanted)
            else:
                assignment = set_assignment(course, *wanted)
        except UnconfirmedError as waiting:
            back = reverse("teach:assignment", args=[course.pk, assignment.pk])
            return preview_page(request, course, waiting.plan, back, revisable=True)
        except ValidationError as refusal:
            add_errors(terms, refusal)
        except InUseError as refusal:  # a student opened the problem just now
            items.add_error(None, said(refusal.text))
        else:
            messages.success(request, _("The assignment is saved."))
            return redirect("teach:assignment", course.pk, assignment.pk)
    shown = {"assignment": assignment, "terms": terms, "items": items, "basis": basis}
    return page(request, course, "teach/overview/edit.html", title, **shown)
