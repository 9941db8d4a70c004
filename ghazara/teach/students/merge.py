"""Merging two accounts: choose them, see the grades that would result, and confirm."""

from dataclasses import replace
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods

from exercises.models import Course, Enrolment
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import switchable, switching
from ghazara.teach.changes.wording import described
from grading.changes.merges import merge
from grading.changes.plans import PREVIEW, Author, Plan, UnconfirmedError
from grading.grades.gradebook import by_assignment, points_text
from hydraulics.text import isolate


class _Account(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, obj: Any) -> str:
        return f"{isolate(obj)} · {isolate(obj.student.username)}"


class _MergeForm(forms.Form):
    kept = _Account(None, label=gettext_lazy("The account to keep"))
    spare = _Account(None, label=gettext_lazy("The account to take out of the course"))
    spare_details = forms.BooleanField(
        label=gettext_lazy("Use the name and number of the account that is taken out"),
        required=False,
    )

    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for field in self.fields.values():
            if isinstance(field, _Account):
                field.queryset = course.enrolments.select_related("student")
                field.error_messages["invalid_choice"] = _(
                    "This account is no longer in the course. It may have been merged already."
                )


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
@switchable
def merge_page(request: HttpRequest, course: Course) -> HttpResponse:
    posted = request.POST if request.method == "POST" else None
    form = _MergeForm(course, posted, initial={"kept": request.GET.get("kept")})
    preview = {}
    if form.is_valid():
        kept, spare = form.cleaned_data["kept"], form.cleaned_data["spare"]
        choice = "{} {} {}".format(kept.pk, spare.pk, form.cleaned_data["spare_details"])
        # A consent is for the accounts that were shown, which may since have been chosen anew.
        shown, _space, digest = request.POST.get("consent", "").rpartition(" ")
        confirmed = digest and shown == choice and not switching(request)
        try:
            merge(
                author=Author.person(request.user, digest if confirmed else PREVIEW),
                linked=_known_to_an_lms(course),
                **form.cleaned_data,
            )
        except ValidationError as error:
            form.add_error(None, error)
        except UnconfirmedError as error:
            preview = _preview(kept, spare, error.plan)
            preview |= {"consent": f"{choice} {error.plan.digest}", "differs": bool(digest)}
        else:
            done = _("The accounts are merged. The student logs in as %(username)s.")
            messages.success(request, done % {"username": isolate(kept.student.username)})
            return redirect("teach:students", course.pk)
    elif switching(request):
        form.errors.clear()
    template = "teach/students/merge.html"
    return page(request, course, template, _("Merge two accounts"), form=form, **preview)


def _known_to_an_lms(course: Course) -> set[int]:
    known = Q(student__lti_person__isnull=False) | Q(student__lms_student__isnull=False)
    return set(course.enrolments.filter(known).values_list("student", flat=True))


def _preview(kept: Enrolment, spare: Enrolment, plan: Plan) -> dict[str, Any]:
    book = by_assignment(kept.course.assignments.all(), [kept, spare])
    own = {each.assignment: each for each in plan.effects if each.student == kept.student_id}
    grades = []
    for column, first, second in zip(book.columns, *(row.cells for row in book.rows), strict=True):
        effect = own.get(column.pk)
        points = (first.points, second.points, effect.after if effect else first.points)
        if effect or points != (None, None, None):
            grades.append(
                {
                    "title": column.title,
                    "out_of": points_text(column.points),
                    "points": [points_text(each) for each in points],
                    "loses": (points[2] or 0) < max(points[0] or 0, points[1] or 0),
                }
            )
    after = {edit.field: edit.after for edit in plan.edits}
    merged = Enrolment(name=after.get("name", kept.name), number=after.get("number", kept.number))
    besides = [each for each in plan.effects if each.notes or each.student != kept.student_id]
    change = replace(described([], besides), several=True)
    return {"kept": kept, "merged": merged, "grades": grades, "change": change}
