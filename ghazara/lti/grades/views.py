"""The instructor's page of grades that have not reached the LMS."""

from dataclasses import dataclass
from datetime import datetime

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import OuterRef, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from exercises.models import Course
from ghazara.lti.grades.comparison import hasten
from ghazara.lti.grades.delivery import retry_now
from ghazara.lti.grades.models import Column, Delivery, Lane
from ghazara.lti.models import Context, Link, Person
from ghazara.pages.course import course_view, page
from grading.grades.gradebook import points_text

PAGE_SIZE = 100


@dataclass(frozen=True)
class Row:
    student: str
    assignment: str
    score: str
    why: str
    status: int | None
    next_try: datetime | None


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
def deliveries(request: HttpRequest, course: Course) -> HttpResponse:
    if request.method == "POST":
        hasten(Column.objects.filter(assignment__course=course))
        retry_now(course)
        messages.success(request, _("The grades are being sent again. Reload in a moment."))
        return redirect("lti:deliveries", course.pk)
    context = Context.objects.filter(course=course).select_related("platform").first()
    state = _state(course, context, request.GET.get("page")) if context else {}
    return page(request, course, "lti/deliveries.html", _("Grades sent to the LMS"), **state)


def _state(course: Course, context: Context, number: str | None) -> dict[str, object]:
    lane = Lane.objects.filter(platform=context.platform).first() or Lane()
    every = Delivery.objects.filter(column__context=context).exclude(sub="")
    name = course.enrolments.filter(student=OuterRef("student")).values("name")
    waiting = (
        every.exclude(due_at=None)
        .select_related("column__assignment")
        .order_by("column", Subquery(name), "pk")
    )
    shown = Paginator(waiting, PAGE_SIZE).get_page(number)
    names = dict(course.enrolments.values_list("student", "name"))
    known = Person.objects.filter(issuer=context.platform.issuer).values("user")
    links = Link.objects.filter(context=context).values("assignment")
    return {
        "platform": context.platform,
        "page": shown,
        "rows": [_row(delivery, names.get(delivery.student_id, ""), lane) for delivery in shown],
        "delivered": every.filter(due_at=None, points__isnull=False).count(),
        "strangers": course.enrolments.filter(active=True).exclude(student__in=known),
        "unlinked": course.assignments.exclude(pk__in=links),
    }


def _row(delivery: Delivery, student: str, lane: Lane) -> Row:
    failed = lane if lane.reason else delivery
    waits = [delivery.due_at, None if lane.holder else lane.free_at]
    next_try = max(filter(None, waits))
    score = f"{points_text(delivery.points)} / {points_text(delivery.maximum)}"
    return Row(
        student=student,
        assignment=delivery.column.assignment.title,
        score="" if delivery.points is None else score,
        why=failed.get_reason_display() or _("Waiting for its turn."),
        status=failed.status,
        next_try=next_try if next_try > timezone.now() else None,
    )
