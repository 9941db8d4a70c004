"""A sitting for chosen students, at a time of its own."""

from datetime import datetime, time
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from exercises.models import Booking, Course, Enrolment
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import switchable
from ghazara.teach.changes.confirmation import author_of, grant_or_withdraw
from ghazara.teach.fields import MomentField, TickedStudentsField
from grading.changes.sittings import book, cancel_booking


class BookingForm(forms.Form):
    opens_at = MomentField(label=_("opens"), usual_time=time(0, 0))
    due_at = MomentField(label=_("due"), usual_time=time(23, 59))

    def __init__(self, data: Any, course: Course) -> None:
        super().__init__(data, label_suffix="")
        self.fields["students"] = TickedStudentsField(course, required=True)


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
@switchable
def bookings(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    booked = assignment.bookings.select_related("enrolment").order_by("opens_at", "enrolment__name")
    form = BookingForm(request.POST if request.method == "POST" else None, course)

    def grant(students: list[Enrolment], opens_at: datetime, due_at: datetime) -> None:
        book(assignment, students, opens_at, due_at, author_of(request))
        messages.success(request, gettext("The sitting is saved."))

    def cancel(booking: Booking) -> None:
        cancel_booking(assignment, booking.enrolment, author_of(request))
        messages.success(request, gettext("The class’s times hold for them again."))

    if response := grant_or_withdraw(request, course, form, grant, booked, cancel, "cancel"):
        return response
    title = gettext("Other sittings of “%(title)s”") % {"title": assignment.title}
    shown = {"assignment": assignment, "form": form, "booked": booked}
    return page(request, course, "teach/exams/bookings.html", title, **shown)
