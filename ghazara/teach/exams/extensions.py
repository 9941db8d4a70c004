"""More days, minutes or tries for single students."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from exercises.courses.allowances import class_terms, terms_for
from exercises.courses.limits import MAX_DAYS, MAX_MINUTES, MAX_TRIES
from exercises.models import Assignment, Course, Enrolment, Extension
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import switchable
from ghazara.teach.changes.confirmation import author_of, grant_or_withdraw
from ghazara.teach.fields import CountField, StudentField
from grading.changes.extensions import extend, withdraw_extension


class ExtensionForm(forms.Form):
    days = CountField(
        label=_("extra days"),
        most=MAX_DAYS,
        help_text=_("Moves the due time. If the student’s clock has run out, they sit again."),
    )
    minutes = CountField(
        label=_("extra minutes"),
        most=MAX_MINUTES,
        help_text=_("Added to the time limit and to the due time."),
    )
    tries = CountField(label=_("extra tries"), most=MAX_TRIES, help_text=_("For each problem."))

    def __init__(self, data: Any, assignment: Assignment) -> None:
        super().__init__(data, label_suffix="")
        useful = {
            "days": assignment.due_at,
            "minutes": assignment.due_at or assignment.minutes,
            "tries": assignment.tries,
        }
        self.extras = [name for name in Extension.EXTRAS if useful[name]]
        extras = {name: self.fields[name] for name in self.extras}
        self.fields = {"student": StudentField(assignment.course), **extras}

    def clean(self) -> None:
        if not self.errors and not any(self.cleaned_data[name] for name in self.extras):
            raise ValidationError(gettext("Say how much more the student gets."))


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
@switchable
def extensions(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    granted = assignment.extensions.select_related("enrolment").order_by("enrolment__name")
    form = ExtensionForm(request.POST if request.method == "POST" else None, assignment)

    def grant(student: Enrolment, **more: int) -> None:
        extend(assignment, [student], author_of(request), **more)
        named = {"student": student}
        messages.success(request, gettext("The extension for %(student)s is saved.") % named)
        if terms_for(assignment, student.student_id).has_stopped(timezone.now()):
            over = gettext("Even with it, the time is over for %(student)s, who cannot answer.")
            messages.warning(request, over % named)

    def withdraw(extension: Extension) -> None:
        withdraw_extension(assignment, extension.enrolment, author_of(request))
        messages.success(request, gettext("The extension is withdrawn."))

    if response := grant_or_withdraw(request, course, form, grant, granted, withdraw):
        return response
    terms = class_terms(assignment)
    return page(
        request,
        course,
        "teach/exams/extensions.html",
        gettext("Extensions for “%(title)s”") % {"title": assignment.title},
        assignment=assignment,
        form=form,
        rows=[(each, terms.get(each.enrolment.student_id)) for each in granted],
    )
