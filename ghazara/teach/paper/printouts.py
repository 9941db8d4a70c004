"""Sheets and their answer key, for an exam room with no network."""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from exercises.courses.attempts import set_to_class
from exercises.courses.items import has_enough_variants
from exercises.courses.terms import RefusedError
from exercises.language import active_language, title_of
from exercises.models import Assignment, Course, Enrolment, Item
from ghazara.pages.course import course_view, page
from ghazara.teach.paper.sheets import (
    key_of,
    outdated,
    question_of,
    students_with_numbers,
    variants_of,
)
from hydraulics.problems import Variant
from hydraulics.problems.solutions.words import literal
from hydraulics.text import LANGUAGES, InputError

# A batch is about this many questions, so that neither the server nor the print dialog stalls.
QUESTIONS_IN_A_BATCH = 150
ANSWERS_IN_A_BATCH = 1500


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
def sheets(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    if request.method == "POST":
        _give_numbers(request, assignment)
        return redirect(request.path)
    if "batch" in request.GET:
        return _printed(request, assignment, "sheets", QUESTIONS_IN_A_BATCH, question_of)
    ready = students_with_numbers(assignment)
    return page(
        request,
        course,
        "teach/paper/desk.html",
        _("“%(title)s” on paper") % {"title": assignment.title},
        assignment=assignment,
        outdated=outdated(assignment),
        ready=ready.count(),
        waiting=course.enrolments.filter(active=True).count() - ready.count(),
        languages=settings.LANGUAGES,
        sheet_batches=_batches(assignment, QUESTIONS_IN_A_BATCH),
        key_batches=_batches(assignment, ANSWERS_IN_A_BATCH),
    )


@course_view
@require_safe
def key(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    return _printed(
        request,
        assignment,
        "key",
        ANSWERS_IN_A_BATCH,
        lambda _item, variant, language: key_of(variant, language),
    )


def _give_numbers(request: HttpRequest, assignment: Assignment) -> None:
    try:
        set_to_class(assignment, _language(request))
    except RefusedError:
        students = assignment.course.enrolments.count()
        problems = [item.version.problem for item in assignment.items.select_related("version")]
        short = [
            problem for problem in problems if not has_enough_variants(problem, students)
        ] or problems
        refusal = _("No numbers were given: there are too few variants of %(problems)s.")
        titles = " / ".join(title_of(problem).isolated for problem in short)
        messages.error(request, refusal % {"problems": titles})
    else:
        messages.success(request, _("Every student has numbers of their own."))


def _printed(
    request: HttpRequest,
    assignment: Assignment,
    template: str,
    size: int,
    written: Callable[[Item, Variant, str], Any],
) -> HttpResponse:
    course, language = assignment.course, _language(request)
    batch = _batches(assignment, size).get_page(request.GET.get("batch"))
    students = list(batch)
    if not students:
        return redirect("teach:sheets", course.pk, assignment.pk)
    # The key must never hand out an answer that is known to be wrong, unless that is asked for.
    behind = outdated(assignment)
    newest = bool(behind) and template == "key" and "as_set" not in request.GET
    try:
        variants = variants_of(assignment, students, newest=newest)
    except InputError:
        newest, variants = False, variants_of(assignment, students)
    own = {
        one: {
            item: written(item, variant, language)
            for item, variant in variants[one.student_id].items()
        }
        for one in students
    }
    context = {
        "course": course,
        "assignment": assignment,
        "batch": batch,
        "outdated": behind,
        "newest": newest,
        "rows": [(one, list(questions.values())) for one, questions in own.items()],
        "problems": [
            (item, literal(item.version.problem.title, language), theirs)
            for item in assignment.items.select_related("version__template__current")
            if (theirs := [(one, each[item]) for one, each in own.items() if item in each])
        ],
        "left_out": course.enrolments.filter(active=True).count() - batch.paginator.count,
    }
    with translation.override(language):
        return render(request, f"teach/paper/{template}.html", context)


def _batches(assignment: Assignment, size: int) -> "Paginator[Enrolment]":
    each = assignment.pool or assignment.items.count() or 1
    return Paginator(students_with_numbers(assignment), max(size // each, 1))


def _language(request: HttpRequest) -> str:
    chosen = request.GET.get("language", "")
    return chosen if chosen in LANGUAGES else active_language()
