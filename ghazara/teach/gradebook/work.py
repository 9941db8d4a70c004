"""One student's work on one problem, and the instructor's correction of its grade."""

from contextlib import nullcontext
from typing import Any, cast

from django.contrib import messages
from django.contrib.auth.models import User
from django.core.paginator import Paginator
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _

from exercises.courses.allowances import terms_for
from exercises.courses.attempts import LATEST_LAST, problems_of
from exercises.language import title_of
from exercises.locks import lock_afresh
from exercises.models import Attempt, Course, Item
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import accepted, switchable
from ghazara.pages.stale_forms import Basis
from ghazara.teach.gradebook.attempt import answers_of, marks_of, question_of
from ghazara.teach.gradebook.forms import OverrideForm
from grading.changes.overrides import override
from grading.grades.gradebook import points_text
from grading.models import Submission
from hydraulics.problems.solutions.words import Givens

SUBMISSIONS_PER_PAGE = 25


@course_view
@switchable
def work(request: HttpRequest, course: Course, item_id: int, enrolment_id: int) -> HttpResponse:
    items = Item.objects.select_related("assignment__course", "version")
    item = get_object_or_404(items, pk=item_id, assignment__course=course)
    enrolment = get_object_or_404(course.enrolments.select_related("student"), pk=enrolment_id)
    student = enrolment.student
    own = item in problems_of(item.assignment, student.pk)
    overrides = item.overrides.filter(student=student).select_related("by").order_by("-id")
    with transaction.atomic() if request.method == "POST" else nullcontext():
        if request.method == "POST":
            lock_afresh(item.assignment)
            item.refresh_from_db(fields=["points"])
        grade = item.grades.filter(student=student).first()
        shown = (item.points, overrides.values_list("pk", flat=True).first())
        basis = Basis(request.POST if request.method == "POST" else None, beside=shown)
        form = OverrideForm(basis.data, out_of=item.points)
        if accepted(request, form) and own and not basis.stale:
            if form.score is not None or (grade and grade.overridden):
                reason = form.cleaned_data["reason"]
                override(item, student, form.score, reason, cast(User, request.user))
            withdrawn, saved = _("The marks count again."), _("The grade is set by hand.")
            messages.success(request, withdrawn if form.score is None else saved)
            return redirect("teach:work", course.pk, item.pk, enrolment.pk)

    attempts = list(item.attempts.filter(student=student).order_by(*LATEST_LAST))
    chosen = [each for each in attempts if str(each.pk) == request.GET.get("attempt")]
    attempt = next(reversed(chosen or attempts), None)
    return page(
        request,
        course,
        "teach/gradebook/work.html",
        enrolment.name,
        item=item,
        problem_title=title_of(item.version.problem),
        enrolment=enrolment,
        grade=grade,
        points=points_text(item.points_for(grade.score) if grade else None),
        own=own,
        basis=basis,
        attempts=attempts,
        out_of=points_text(item.points),
        form=form,
        overrides=[
            (each, points_text(each.points), points_text(each.out_of)) for each in overrides
        ],
        **(_handed_in(request, item, attempt) if attempt else {}),
    )


def _handed_in(request: HttpRequest, item: Item, attempt: Attempt) -> dict[str, Any]:
    language = request.LANGUAGE_CODE
    terms = terms_for(item.assignment, attempt.student_id)
    newest_first = attempt.submissions.order_by("-received_at", "id")
    pages = Paginator(newest_first.prefetch_related("marks__version"), SUBMISSIONS_PER_PAGE)
    shown = pages.get_page(request.GET.get("page"))
    givens = Givens(attempt.version.problem, attempt.given)
    submissions = [
        {
            "submission": each,
            "days_late": terms.days_late(each.sent_at),
            "marks": marks_of(each, item.points, language),
            "unmarked": answers_of(each, givens, None, language),
        }
        for each in shown
    ]
    return {
        "attempt": attempt,
        "question": question_of(attempt, language),
        "submissions": submissions,
        **_unsubmitted(attempt, language),
        "shown": shown,
    }


def _unsubmitted(attempt: Attempt, language: str) -> dict[str, Any]:
    """What was saved and differs from the last submission: something to judge an appeal by."""
    saved = getattr(attempt, "saved", None)
    if saved is None:
        return {}
    last = attempt.submissions.filter(automatic=False).last()
    handed = attempt.submissions.last()
    if last and last.received_at >= saved.saved_at:
        return {}
    typed = {n: t for n, t in saved.answers.items() if not handed or handed.answers.get(n) != t}
    givens = Givens(saved.version.problem, attempt.given)
    answers = answers_of(Submission(answers=typed), givens, None, language)
    return {"saved": saved, "unsubmitted": answers}
