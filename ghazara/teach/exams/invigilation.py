"""The invigilator's live page: who has started, and what can be done for them."""

from collections import Counter
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from exercises.courses.allowances import class_terms
from exercises.courses.limits import MAX_MINUTES
from exercises.models import Assignment, Course
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import switchable
from ghazara.teach.changes.confirmation import add_errors, asks_for_change, author_of, preview_page
from ghazara.teach.fields import CountField, TickedStudentsField
from grading.changes.extensions import extend, extend_all
from grading.changes.plans import UnconfirmedError
from grading.changes.sittings import admit, restart
from grading.insight.invigilation import STATES, Seat, seats

_STATES = {
    "unadmitted": _("Waiting to be admitted"),
    "sitting": _("Sitting now"),
    "waiting": _("Has not started"),
    "later": _("Not open yet"),
    "finished": _("Time ended"),
    "absent": _("Did not sit"),
}


class ActionForm(forms.Form):
    action = forms.ChoiceField(
        choices=[(name, name) for name in ("add", "add-all", "restart", "admit")], required=False
    )
    minutes = CountField(label=_("extra minutes"), most=MAX_MINUTES)

    def __init__(self, data: Any, course: Course) -> None:
        super().__init__(data)
        self.fields["students"] = TickedStudentsField(course, required=False)

    def clean(self) -> None:
        if self.errors:
            return
        action = self.cleaned_data["action"] or "add"  # its button is nameless, as Enter is
        self.cleaned_data["action"] = action
        if action != "add-all" and not self.cleaned_data["students"]:
            raise ValidationError(gettext("Tick at least one student."))
        if action.startswith("add") and not self.cleaned_data["minutes"]:
            raise ValidationError(gettext("Say how many minutes to add."))


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
@switchable
def invigilate(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    form = ActionForm(request.POST if request.method == "POST" else None, course)
    if asks_for_change(request, form):
        try:
            messages.success(request, _act(request, assignment, **form.cleaned_data))
        except UnconfirmedError as waiting:
            return preview_page(request, course, waiting.plan, request.path)
        except ValidationError as refusal:
            add_errors(form, refusal)
        else:
            return redirect(request.path)
    now = timezone.now()
    found, ticked = seats(assignment, now), set(request.POST.getlist("students"))
    counts = Counter(seat.state for seat in found)
    return page(
        request,
        course,
        "teach/exams/invigilate.html",
        gettext("Invigilating “%(title)s”") % {"title": assignment.title},
        assignment=assignment,
        form=form,
        now=now,
        counts=[(_STATES[state], counts[state]) for state in STATES if counts[state]],
        rows=[_row(seat) | {"ticked": str(seat.enrolment.pk) in ticked} for seat in found],
    )


def _act(
    request: HttpRequest, assignment: Assignment, action: str, students: Any, minutes: int
) -> str:
    author = author_of(request)
    if action == "admit":
        for enrolment in students:
            admit(enrolment, author)
        return gettext("They are admitted to this course’s exams.")
    if action == "restart":
        restarted = restart(assignment, students, author).edits
        if not restarted:
            raise ValidationError(gettext("They have not started, so there is nothing to restart."))
        return gettext("They can start again, with a whole clock and new numbers.")
    if action == "add":
        plan = extend(assignment, students, author, minutes=minutes)
    else:
        plan = extend_all(assignment, minutes, author)
    terms = class_terms(assignment)
    for enrolment in students if action == "add" else ():
        if terms[enrolment.student_id].has_stopped(plan.now):
            over = gettext("Even with it, the time is over for %(student)s, who cannot answer.")
            messages.warning(request, over % {"student": enrolment})
    given = sum(edit.field == "extra_minutes" for edit in plan.edits)
    added = gettext("Minutes added: %(minutes)d. Students who got them: %(count)d.")
    return added % {"minutes": minutes, "count": given}


def _row(seat: Seat) -> dict[str, Any]:
    """Written out here, since a whole class's rows are drawn every few seconds."""

    def clock(moment: Any) -> str:
        if moment is None:
            return "—"
        local = timezone.localtime(moment)
        return (
            f"{local:%H:%M:%S}" if local.date() == timezone.localdate() else f"{local:%m-%d %H:%M}"
        )

    left, terms = seat.seconds_left, seat.terms
    return {
        "id": str(seat.enrolment.pk),
        "name": seat.enrolment.name,
        "number": seat.enrolment.number,
        "state": seat.state,
        "words": _STATES[seat.state],
        "started": clock(terms.started_at),
        "seconds": "" if left is None else str(left),
        "left": "—" if left is None else f"{left // 3600}:{left // 60 % 60:02}:{left % 60:02}",
        "extra": str(terms.extra_minutes + terms.standing_minutes or ""),
        "saved": clock(seat.saved_at),
        "submitted": str(seat.submitted),
    }
