"""The overview of a course, and that of each of its assignments."""

from datetime import datetime
from typing import Any

from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from exercises.courses.allowances import class_terms
from exercises.courses.items import has_enough_variants
from exercises.courses.terms import Terms
from exercises.language import title_of
from exercises.models import Assignment, Course
from ghazara.pages.course import course_view, page
from grading.grades.gradebook import points_text
from grading.insight.tries import turnout_by_assignment, turnout_by_problem


@course_view
@require_safe
def course_overview(request: HttpRequest, course: Course) -> HttpResponse:
    now, handed_in = timezone.now(), turnout_by_assignment(course)
    rows = [
        {"assignment": one, "state": _state(one, now), "handed_in": handed_in.get(one.pk, 0)}
        for one in course.assignments.annotate(problems=Count("items")).order_by("opens_at", "id")
    ]
    students = course.enrolments.filter(active=True).count()
    template = "teach/overview/course.html"
    return page(request, course, template, course.title, rows=rows, students=students)


@course_view
@require_safe
def assignment_overview(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    students = course.enrolments.filter(active=True).count()
    handed_in = turnout_by_problem(assignment)
    rows = [
        {
            "item": item,
            "title": title_of(item.version.problem),
            "points": points_text(item.points),
            "handed_in": handed_in.get(item.pk, 0),
            "outdated": item.version.template.current_id != item.version_id,
            "too_few": not has_enough_variants(item.version.problem, students),
        }
        for item in assignment.items.select_related("version__template")
    ]
    return page(
        request,
        course,
        "teach/overview/assignment.html",
        assignment.title,
        assignment=assignment,
        terms=Terms(assignment),
        state=_state(assignment, timezone.now()),
        rows=rows,
        students=students,
        extensions=assignment.extensions.count(),
        bookings=assignment.bookings.count(),
        **_exam(assignment, timezone.now()),
    )


def _exam(assignment: Assignment, now: datetime) -> dict[str, Any]:
    """How many wait to be admitted, and until when someone who can still sit holds the rest up."""
    if not assignment.is_exam:
        return {}
    able = [t for t in class_terms(assignment).values() if t.enrolled and not t.has_stopped(now)]
    stops = [terms.stops_at for terms in able if terms.stops_at]
    return {
        "unadmitted": sum(terms.awaits_admission for terms in able),
        "held_until": max(stops, default=None) if Terms(assignment).is_closed(now) else None,
    }


def _state(assignment: Assignment, now: datetime) -> tuple[str, str]:
    """A name for the style sheet, and the words."""
    terms = Terms(assignment)
    if not terms.has_opened(now):
        return "waiting", _("Not open yet")
    if terms.is_closed(now):
        return "closed", _("Closed")
    if assignment.on_paper:
        return "paper", _("On paper")
    return ("late", _("Taking late work")) if terms.days_late(now) else ("open", _("Open"))
