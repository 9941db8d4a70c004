"""Setting, changing and deleting an assignment."""

from django.contrib import messages
from django.db import transaction
from django.db.models import ProtectedError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from exercises.models import Assignment, Course
from exercises.planning import in_use
from exercises.terms import PRESETS
from ghazara.course_pages import course_view, page
from ghazara.teach.overview.forms import ItemsForm, TermsForm
from grading.grades import settle_assignment

__all__ = ["add", "delete", "edit"]

_reads_and_posts = require_http_methods(["GET", "HEAD", "POST"])


@course_view
@_reads_and_posts
def add(request: HttpRequest, course: Course) -> HttpResponse:
    preset = PRESETS.get(request.GET.get("preset", ""), PRESETS["homework"])
    assignment = Assignment(course=course, opens_at=timezone.now(), **preset)
    return _form(request, assignment, _("New assignment"))


@course_view
@_reads_and_posts
def edit(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    return _form(request, assignment, _("Edit “%(title)s”") % {"title": assignment.title})


@course_view
@_reads_and_posts
def delete(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    refused = in_use(assignment.items.all()).exists()
    if request.method == "POST" and not refused:
        try:
            assignment.delete()
        except ProtectedError:
            refused = True
        else:
            messages.success(request, _("The assignment is deleted."))
            return redirect("teach:overview", course.pk)
    title = _("Delete “%(title)s”") % {"title": assignment.title}
    template = "teach/overview/delete.html"
    return page(request, course, template, title, assignment=assignment, refused=refused)


def _form(request: HttpRequest, assignment: Assignment, title: str) -> HttpResponse:
    course, data = assignment.course, request.POST if request.method == "POST" else None
    terms = TermsForm(data, instance=assignment)
    items = ItemsForm(data, assignment, request.user)
    if terms.is_valid() & items.is_valid():
        try:
            with transaction.atomic():
                terms.save()
                items.save()
                settle_assignment(assignment)
        except ProtectedError:  # a student opened the problem just now
            items.add_error(
                None, _("Students have numbers or marks on this problem, so it must stay.")
            )
        else:
            messages.success(request, _("The assignment is saved."))
            return redirect("teach:assignment", course.pk, assignment.pk)
    template = "teach/overview/edit.html"
    return page(request, course, template, title, assignment=assignment, terms=terms, items=items)
