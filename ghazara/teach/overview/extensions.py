"""More days, minutes or tries for single students."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from exercises.limits import MAX_DAYS, MAX_MINUTES, MAX_TRIES
from exercises.models import Assignment, Course, Enrolment, Extension
from exercises.searching import found_by
from exercises.spelling import searchable
from exercises.terms import Terms
from ghazara.course_pages import course_view, page
from ghazara.teach.overview.boxes import CountBox
from grading.extensions import extend, withdraw_extension
from hydraulics.text import isolate

__all__ = ["extensions"]


class ExtensionForm(forms.Form):
    student = forms.CharField(
        label=_("student"),
        max_length=500,
        widget=forms.TextInput({"list": "students", "autocomplete": "off", "dir": "auto"}),
        help_text=_("Type a student number or part of a name."),
    )
    days = CountBox(label=_("extra days"), most=MAX_DAYS, help_text=_("Moves the due time."))
    minutes = CountBox(
        label=_("extra minutes"),
        most=MAX_MINUTES,
        help_text=_("Added to the time limit and to the due time."),
    )
    tries = CountBox(label=_("extra tries"), most=MAX_TRIES, help_text=_("For each problem."))

    def __init__(self, data: Any, assignment: Assignment) -> None:
        super().__init__(data, label_suffix="")
        self.students = _labelled(assignment.course.enrolments.select_related("student"))
        useful = {
            "days": assignment.due_at,
            "minutes": assignment.due_at or assignment.minutes,
            "tries": assignment.tries,
        }
        self.extras = [name for name in Extension.EXTRAS if useful[name]]
        for name in set(Extension.EXTRAS) - set(self.extras):
            del self.fields[name]

    def clean_student(self) -> Enrolment:
        typed = self.cleaned_data["student"]
        if typed in self.students:
            return self.students[typed]
        wanted = searchable(typed)
        # Vowel marks alone leave nothing, which would match a student with no number.
        everyone = list(self.students.values()) if wanted else []
        exact = [e for e in everyone if wanted in map(searchable, (e.number, e.student.username))]
        found = exact or found_by(typed, everyone)
        if len(found) == 1:
            return found[0]
        if found:
            message = gettext("Several students match “%(text)s”. Choose one from the list.")
        else:
            message = gettext("No student of this course matches “%(text)s”.")
        raise ValidationError(message, params={"text": isolate(typed)})

    def clean(self) -> None:
        if not self.errors and not any(self.cleaned_data[name] for name in self.extras):
            raise ValidationError(gettext("Say how much more the student gets."))


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
def extensions(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    granted = assignment.extensions.select_related("enrolment").order_by("enrolment__name")
    if "withdraw" in request.POST:
        for extension in granted:
            if str(extension.pk) == request.POST["withdraw"]:
                withdraw_extension(assignment, extension.enrolment)
                messages.success(request, gettext("The extension is withdrawn."))
        return redirect(request.path)
    form = ExtensionForm(request.POST if request.method == "POST" else None, assignment)
    if form.is_valid():
        student = form.cleaned_data["student"]
        extend(assignment, student, **{name: form.cleaned_data[name] for name in form.extras})
        saved = gettext("The extension for %(student)s is saved.")
        messages.success(request, saved % {"student": student})
        return redirect(request.path)
    return page(
        request,
        course,
        "teach/overview/extensions.html",
        gettext("Extensions for “%(title)s”") % {"title": assignment.title},
        assignment=assignment,
        form=form,
        rows=[(e, Terms(assignment, True, e.days, e.minutes, e.tries)) for e in granted],
    )


def _labelled(enrolments: Iterable[Enrolment]) -> dict[str, Enrolment]:
    """Namesakes without numbers are told apart by their usernames."""
    labelled: dict[str, Enrolment] = {}
    for enrolment in enrolments:
        label = f"{enrolment.name} ({enrolment.number or enrolment.student.username})"
        if label in labelled:
            label += f" {enrolment.student.username}"
        labelled[label] = enrolment
    return labelled
