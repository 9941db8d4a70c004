"""A student's submissions to one problem, as they were typed."""

from dataclasses import dataclass
from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import Exists, OuterRef, QuerySet

from exercises.models import Attempt
from ghazara.pages.kinds import Box, box_for
from ghazara.pages.verdicts import Remark
from ghazara.web.mastery import percent
from grading.models import Submission
from grading.submissions.intake import PAGE, Handed, handed_in
from grading.submissions.progress import Progress
from hydraulics.problems.solutions.words import Givens


@dataclass(frozen=True)
class Entry:
    submission: Submission
    boxes: list[Box]  # those that were filled in
    percent: int | None  # before any late penalty; None while there is no mark to show
    is_try: bool  # one that we failed to mark is none
    earlier_percent: int | None  # before a regrade changed it


@dataclass(frozen=True)
class History:
    entries: list[Entry]  # the latest first
    page: "Page[int]"
    latest: Entry | None
    corrected: bool  # whether the problem has been regraded since some of these
    earlier: list[Attempt]  # the numbers that these replaced


def history(
    attempt: Attempt, latest: list[Handed], progress: Progress, page: str | None, language: str
) -> History:
    shown = Paginator(range(progress.submissions), PAGE).get_page(page)
    handed = handed_in(attempt, shown.number) if shown.number > 1 else latest
    return History(
        entries=[_entry(attempt, each, progress, language) for each in handed],
        page=shown,
        latest=_entry(attempt, latest[0], progress, language) if latest else None,
        corrected=any(each.submission.version_id != attempt.version_id for each in handed),
        earlier=_earlier(attempt),
    )


def _earlier(attempt: Any) -> list[Attempt]:
    if not attempt.has_earlier:
        return []
    return list(_replaced(attempt.item_id, attempt.student_id).exclude(pk=attempt.pk))


def with_earlier(attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
    """Attempts as `history` needs them."""
    return attempts.annotate(has_earlier=Exists(_replaced(OuterRef("item"), OuterRef("student"))))


def _replaced(item: int | OuterRef, student: int | OuterRef) -> QuerySet[Attempt]:
    answered = Exists(Submission.objects.filter(attempt=OuterRef("pk")))
    attempts = Attempt.objects.filter(answered, item=item, student=student).exclude(retired="")
    return attempts.order_by("-started_at")


def _entry(attempt: Attempt, handed: Handed, progress: Progress, language: str) -> Entry:
    submission, typed, whole, earlier = handed
    marking = progress.shown(submission, whole)
    parts = marking.parts if marking else {}
    givens = Givens(attempt.version.problem, attempt.given)
    remarks = {name: Remark.of(part, language, givens) for name, part in parts.items()}
    boxes = [
        box_for(step, language, text, remarks.get(step.name), source=givens)
        for step in attempt.version.problem.steps
        if (text := typed.get(step.name))
    ]
    is_try = submission.is_try and submission.status != Submission.Status.FAILED
    score = percent(marking.score) if marking and is_try else None
    was = None if score is None or earlier is None else percent(earlier)
    return Entry(submission, boxes, score, is_try, None if was == score else was)
