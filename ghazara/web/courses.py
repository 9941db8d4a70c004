"""A student's pages for a course and its assignments."""

from collections.abc import Mapping
from datetime import datetime

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from exercises.courses.allowances import terms_for
from exercises.courses.attempts import problems_of
from exercises.courses.terms import RefusedError
from exercises.language import active_language, said
from exercises.models import Assignment, Item
from ghazara.guards.codes import begin_with_code
from ghazara.web.accounts.login import student_of
from ghazara.web.assigned_work import (
    courses_taken,
    opened,
    opened_one,
    seconds_left,
    work_of,
    work_on,
)
from ghazara.web.wording import moment, plain_terms
from grading.submissions.assigned_attempts import attempt_on


def refused(
    request: HttpRequest, assignment: Assignment, refusal: RefusedError, typed: Mapping[str, str]
) -> HttpResponse:
    """Why a problem is not shown, with whatever the student had typed into it."""
    context = {
        "reason": said(refusal.text),
        "assignment": None if refusal.code in {"not_enrolled", "not_open"} else assignment,
        "typed": [(step, text) for step, text in typed.items() if text],
    }
    status = 409 if refusal.code == "no_numbers" else 403
    return render(request, "web/refused.html", context, status=status)


def _assignment(pk: int, student: User, now: datetime) -> Assignment:
    if found := opened_one(pk, student.pk, now):
        return found[0]
    raise Http404


@require_safe
@never_cache
@login_required
def course_page(request: HttpRequest, course_id: int) -> HttpResponse:
    student, now = student_of(request), timezone.now()
    course = get_object_or_404(courses_taken(student), pk=course_id)
    works = work_on(opened(student, now).filter(course=course), student, now)
    return render(request, "web/course.html", {"course": course, "works": works})


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def assignment_page(request: HttpRequest, assignment_id: int) -> HttpResponse:
    """A POST starts an exam, and so goes straight to its first problem."""
    student, now = student_of(request), timezone.now()
    assignment = _assignment(assignment_id, student, now)
    code, fault = request.POST.get("code", ""), ""
    if request.method == "POST":
        try:
            begin_with_code(assignment, student, now, code)
        except RefusedError as refusal:
            if refusal.code not in {"wrong_code", "too_many_codes"}:
                return refused(request, assignment, refusal, {})
            fault = said(refusal.text)
        else:
            if items := problems_of(assignment, student.pk):
                return _to_attempt(request, items[0], now)
            return redirect("assignment", assignment_id)
    work = work_of(assignment, student, now)
    context = {"work": work, "course": work.assignment.course, "terms": plain_terms(work.terms)}
    context |= {"code": code, "fault": fault}
    return render(request, "web/assignment.html", context, status=403 if fault else 200)


@require_safe
@never_cache
@login_required
def assigned_problem(request: HttpRequest, assignment_id: int, item_id: int) -> HttpResponse:
    student, now = student_of(request), timezone.now()
    assignment = _assignment(assignment_id, student, now)
    item = next((each for each in problems_of(assignment, student.pk) if each.pk == item_id), None)
    if item is None:
        raise Http404
    return _to_attempt(request, item, now)


def _to_attempt(request: HttpRequest, item: Item, now: datetime) -> HttpResponse:
    try:
        attempt = attempt_on(item, student_of(request), active_language(), now)
    except RefusedError as refusal:
        return refused(request, item.assignment, refusal, {})
    return redirect("attempt", attempt.pk)


@require_safe
@never_cache
@login_required
def time_left(request: HttpRequest, assignment_id: int) -> JsonResponse:
    """What a page's countdown sets itself by."""
    student, now = student_of(request), timezone.now()
    assignment = _assignment(assignment_id, student, now)
    terms = terms_for(assignment, student.pk)
    until = ""
    if terms.stops_at:
        time = moment(terms.stops_at, assignment.course)
        until = _("Answers are taken until %(time)s.") % {"time": time}
    # A sitting that was restarted has ended, though the exam is still open.
    left = 0 if terms.why_unseen(now) else seconds_left(terms, now)
    return JsonResponse({"left": left, "until": until})
