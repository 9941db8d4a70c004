"""Marking the submissions that wait, a batch at a time. Marking one twice changes nothing."""

import logging
from collections import defaultdict
from collections.abc import Iterable
from uuid import UUID

from django.conf import settings
from django.db import InterfaceError, OperationalError, transaction
from django.db.models import QuerySet

from exercises.locks import lock_attempts
from exercises.models import Version
from exercises.prepared import insert, prepared
from grading import marking
from grading.grades.standings import FEW, settle
from grading.models import Mark, Submission
from grading.submissions.box_units import as_meant
from grading.submissions.timeouts import MAX_UNFINISHED, UnmarkableError, guarded
from hydraulics.problems import Variant

logger = logging.getLogger(__name__)

BATCH = FEW
# These are no fault of a submission, which stays queued.
DATABASE_ERRORS = (InterfaceError, OperationalError)

_QUEUED = Submission.Status.QUEUED


def mark_waiting(submission_ids: tuple[UUID, ...]) -> None:
    """Mark those of a batch that still wait, and set aside any that cannot be marked."""
    by_item: dict[int | None, list[Submission]] = defaultdict(list)
    suspects = []
    for submission in _batch(submission_ids):
        if submission.status != _QUEUED:  # asked in SQL, this would read the whole backlog
            continue
        if submission.unfinished:  # it may kill this worker too, so it goes last and alone
            suspects.append([submission])
        else:
            by_item[submission.attempt.item_id].append(submission)
    for submissions in (*by_item.values(), *suspects):
        if marks := list(_marks(submissions)):
            _store_or_set_aside(marks)


@prepared
def _batch(submissions: tuple[UUID, ...]) -> QuerySet[Submission]:
    found = Submission.objects.filter(pk__in=submissions).select_related("attempt__version")
    return found.defer("attempt__version__definition")


@prepared
def _states(submissions: tuple[UUID, ...]) -> QuerySet[Submission, tuple[UUID, str, int, int]]:
    found = Submission.objects.filter(pk__in=submissions).order_by()
    return found.values_list("pk", "status", "attempt__version", "attempt__student")


def _marks(submissions: list[Submission]) -> Iterable[Mark]:
    for submission in submissions:
        attempt = submission.attempt
        try:
            _ = attempt.version.problem  # may ask the database, whose slowness is no hang
            with guarded(submission):
                mark = mark_for(submission, attempt.version, attempt.variant)
        except DATABASE_ERRORS:
            raise
        except UnmarkableError:
            _set_aside(submission, unfinished=MAX_UNFINISHED)  # so that no regrade takes it up
        except Exception:
            _set_aside(submission)
        else:
            yield mark


def _store_or_set_aside(marks: list[Mark]) -> None:
    try:
        _store(marks)
    except DATABASE_ERRORS:
        raise
    except Exception:
        if len(marks) == 1:
            _set_aside(marks[0].submission)
            return
        for mark in marks:
            _store_or_set_aside([mark])


@transaction.atomic
def _store(marks: list[Mark]) -> None:
    """The marks are all of one item, or all of practice."""
    # Whoever stores a mark holds its attempt, so of two workers only the first finds it queued.
    lock_attempts(tuple({mark.submission.attempt_id for mark in marks}))
    states = set(_states(tuple(mark.submission_id for mark in marks)))
    # One whose attempt a regrade or a merge has moved meanwhile stays queued, for the next sweep.
    marks = [
        mark
        for mark in marks
        if (mark.submission_id, _QUEUED, mark.version_id, mark.submission.attempt.student_id)
        in states
    ]
    if not marks:
        return
    submissions = Submission.objects.filter(pk__in=[mark.submission_id for mark in marks])
    submissions.update(status=Submission.Status.GRADED)
    insert(*marks)
    if item_id := marks[0].submission.attempt.item_id:
        settle(item_id, *{mark.submission.attempt.student_id for mark in marks})


def _set_aside(submission: Submission, unfinished: int = 0) -> None:
    logger.exception("Submission %s could not be marked", submission.pk)
    waiting = Submission.objects.filter(pk=submission.pk, status=_QUEUED)
    waiting.update(status=Submission.Status.FAILED, unfinished=unfinished)


def mark_for(submission: Submission, version: Version, variant: Variant) -> Mark:
    """Not yet stored. The variant is the student's numbers in that version of the problem."""
    answers = as_meant(submission.answers, submission.version_id, version)
    earlier = _followed(submission, version) if submission.follows else ()
    share = settings.GHAZARA_CARRY_SHARE
    found = marking.mark(variant, answers, carry_share=share, earlier=earlier)
    return Mark(submission=submission, version=version, score=found.score, marking=found.to_dict())


def _followed(submission: Submission, version: Version) -> list[dict[str, str]]:
    """The tries before it, in the order in which they got the attempt's lock."""
    others = Submission.objects.filter(attempt=submission.attempt_id).exclude(pk=submission.pk)
    before = others.order_by("follows", "received_at")[: submission.follows]
    is_practice = submission.attempt.item_id is None  # which shows the verdicts of any submission
    return [
        as_meant(each.answers, each.version_id, version)
        for each in before
        if (each.is_try or is_practice) and each.status != Submission.Status.FAILED
    ]
