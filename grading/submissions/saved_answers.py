"""Saving an assignment's boxes as they are typed, and handing them in when an exam's time ends."""

from collections.abc import Mapping
from datetime import UTC, datetime, timedelta
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from exercises.courses.allowances import class_terms, terms_of
from exercises.courses.limits import YEARS
from exercises.courses.terms import GRACE, Terms
from exercises.locks import lock_attempts
from exercises.models import Assignment, Attempt
from exercises.prepared import insert, upsert
from grading.marking.kinds import answer_to
from grading.models import SavedAnswers, Submission, earning, storable
from grading.reading import MAX_LENGTH
from grading.submissions.box_units import as_meant
from grading.submissions.progress import counted

# A submission that arrived within the grace may still be waiting for a thread.
_WAIT = GRACE + timedelta(seconds=3)
_NEVER = datetime(YEARS.stop, 1, 1, tzinfo=UTC)
_AN_INSTANT = timedelta(microseconds=1)  # puts a hand-in after all that it is made of
_AT_A_TIME = 5000  # some seconds' work, after which the sweep sees to its other duties
_IN_A_QUERY = 500


def save_answers(attempt: Attempt, answers: Mapping[str, str], arrived: datetime) -> bool:
    """Keep the boxes in place of those saved before, unless the assignment takes no answer now."""
    terms = terms_of(attempt)
    if terms is None or attempt.retired or terms.why_unanswerable(arrived, 0, GRACE):
        return False
    # The cut is past the reader's limit, so what is cut is never read as another number.
    typed = {
        step.name: storable(answers[step.name][: 2 * MAX_LENGTH])
        for step in attempt.version.problem.steps
        if answers.get(step.name)
    }
    saved = SavedAnswers(
        attempt_id=attempt.pk,
        answers=typed,
        version_id=attempt.version_id,
        saved_at=arrived,
        check_at=_check_at(terms),
    )
    # The browser has a copy, and a class saves far more often than it submits.
    upsert(saved, unique=("attempt_id",), newest_by="saved_at", synced=False)
    attempt.saved = saved
    return True


def check_again(assignment: Assignment) -> None:
    """Its terms have changed, so a student's time may end sooner than it would have."""
    waiting = SavedAnswers.objects.filter(attempt__item__assignment=assignment).exclude(
        check_at=None
    )
    rows = list(waiting.values_list("pk", "attempt__student", "attempt__retired", "check_at"))
    terms = class_terms(assignment) if rows else {}
    sooner = [
        pk
        for pk, student, retired, check_at in rows
        if retired or (student in terms and check_at and _check_at(terms[student]) < check_at)
    ]
    for start in range(0, len(sooner), _IN_A_QUERY):
        waiting.filter(pk__in=sooner[start : start + _IN_A_QUERY]).update(check_at=timezone.now())


def hand_in_saved() -> list[UUID]:
    """Hand in for those whose time has ended, and return the submissions, which wait for marks."""
    now = timezone.now()
    due = SavedAnswers.objects.filter(check_at__lte=now).order_by("check_at")
    made = (_check(pk, now) for pk in list(due.values_list("pk", flat=True)[:_AT_A_TIME]))
    return [submission.pk for submission in made if submission]


def _check_at(terms: Terms) -> datetime:
    return terms.stops_at + _WAIT if terms.stops_at else _NEVER


@transaction.atomic
def _check(attempt_id: UUID, now: datetime) -> Submission | None:
    lock_attempts((attempt_id,))  # so that of two sweeps, only the first finds it due
    due = SavedAnswers.objects.filter(pk=attempt_id, check_at__lte=now)
    related = due.select_related("attempt__version", "attempt__item__assignment__course")
    saved = related.defer("attempt__version__definition").first()
    if saved is None or (terms := terms_of(saved.attempt)) is None:
        return None
    if not (terms.has_stopped(now - _WAIT) or saved.attempt.retired):
        due.update(check_at=_check_at(terms))
        return None
    due.update(check_at=None)
    progress = counted(saved.attempt, terms, saved.saved_at)
    spent = terms.tries and progress.tries_before + progress.own_tries >= terms.tries
    if spent or progress.revealed or progress.solution_shown or not terms.assignment.is_exam:
        return None
    tries = saved.attempt.submissions.filter(earning()).exclude(status=Submission.Status.FAILED)
    last, answers = tries.last(), _completed(saved, tries.filter(automatic=False).last())
    if not answers or (last and last.answers == answers):
        return None
    submission = Submission(
        attempt=saved.attempt,
        answers=answers,
        version_id=saved.attempt.version_id,
        received_at=max(saved.saved_at, last.received_at if last else saved.saved_at) + _AN_INSTANT,
        grace=GRACE.seconds,
        automatic=True,
        follows=progress.followed(saved.attempt),
    )
    insert(submission)
    return submission


def _completed(saved: SavedAnswers, last: Submission | None) -> dict[str, str] | None:
    """The student's own last try, with its blanks filled from the boxes, if those add anything."""
    version = saved.attempt.version
    submitted = as_meant(last.answers, last.version_id, version) if last else {}
    typed = as_meant(saved.answers, saved.version_id, version)
    added = {
        step.name: typed[step.name]
        for step in version.problem.steps
        if answer_to(step, submitted.get(step.name, "")).reading.blank
        and answer_to(step, typed.get(step.name, "")).reading.value is not None
    }
    return submitted | added if added else None
