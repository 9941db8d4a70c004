"""Taking answers and reading their marks: what the pages and the API both call."""

from collections.abc import Mapping
from datetime import datetime
from functools import partial
from typing import Any, NamedTuple
from uuid import UUID

from django.db import transaction
from django.db.models import OuterRef, QuerySet, Subquery
from django.utils import timezone

from exercises.courses.terms import GRACE, RefusedError
from exercises.models import Attempt
from exercises.prepared import insert, prepared
from grading.marking import Marking
from grading.marking.kinds import answer_to
from grading.models import MAX_KEY_LENGTH, Mark, Submission, storable
from grading.reading import Reading
from grading.submissions import rate_limit
from grading.submissions.box_units import as_meant
from grading.submissions.progress import answering
from grading.submissions.queue import enqueue
from hydraulics.text import InputError, Text

MAX_ANSWERS = 200
MAX_ANSWER_LENGTH = 10_000
PAGE = 20  # submissions, in a student's history

_TOO_MANY = Text(
    "A submission holds at most {limit} answers.",
    "لا يجوز أن يزيد عدد الإجابات في التسليم الواحد على {limit}.",
).format(limit=MAX_ANSWERS)
_TOO_LONG = Text(
    "An answer or its name has at most {limit} characters.",
    "لا يجوز أن يزيد عدد أحرف الإجابة أو اسمها على {limit}.",
).format(limit=MAX_ANSWER_LENGTH)
_KEY_TOO_LONG = Text(
    "An idempotency key has at most {limit} characters.",
    "لا يجوز أن يزيد عدد أحرف مفتاح منع التكرار على {limit}.",
).format(limit=MAX_KEY_LENGTH)


class Handed(NamedTuple):
    submission: Submission
    answers: dict[str, str]  # for the boxes as they are labelled now
    marking: Marking | None  # the one that stands
    earlier_score: float | None  # of the mark that a regrade replaced


def submit(
    attempt: Attempt,
    answers: Mapping[str, str],
    *,
    idempotency_key: str = "",
    known_try: bool = False,
    arrived: datetime | None = None,
) -> Submission:
    """Store the answers, and queue them for a worker once they are committed.

    The time at which they `arrived` meets the deadline. A key that this attempt has seen
    returns the first submission. `known_try` says that `is_try` holds. Raises InputError past a
    limit of size, and RefusedError where the assignment takes no more answers.
    """
    received_at = arrived or timezone.now()
    if len(answers) > MAX_ANSWERS:
        raise InputError(_TOO_MANY)
    if any(len(text) > MAX_ANSWER_LENGTH for pair in answers.items() for text in pair):
        raise InputError(_TOO_LONG)
    if len(idempotency_key) > MAX_KEY_LENGTH:
        raise InputError(_KEY_TOO_LONG)
    typed = {storable(name): storable(text) for name, text in answers.items()}
    key = storable(idempotency_key)
    uses_a_try = known_try or is_try(attempt, typed)
    with answering(attempt, received_at) as progress:
        submission = Submission(
            attempt=attempt,
            answers=typed,
            version_id=attempt.version_id,
            received_at=received_at,
            grace=GRACE.seconds,
            counts=progress.earns,
            is_try=uses_a_try,
            follows=progress.followed(attempt),
            idempotency_key=key,
        )
        hurried = RefusedError("too_fast") if rate_limit.is_too_fast(attempt.pk) else None
        if refusal := progress.refusal or hurried:
            if key and (twin := attempt.submissions.filter(idempotency_key=key).first()):
                return twin
            raise refusal
        if not insert(submission, unless_there=True):
            return attempt.submissions.get(idempotency_key=key)
        rate_limit.count(attempt.pk)
        transaction.on_commit(partial(enqueue, submission.pk), robust=True)
    return submission


def _readings(attempt: Attempt, answers: Mapping[str, str]) -> dict[str, Reading]:
    return {
        step.name: answer_to(step, storable(answers[step.name])).reading
        for step in attempt.version.problem.steps
        if step.name in answers
    }


def is_try(attempt: Attempt, answers: Mapping[str, str]) -> bool:
    """Whether something is typed, and all of it can be read."""
    typed = [reading for reading in _readings(attempt, answers).values() if not reading.blank]
    return bool(typed) and not any(reading.error for reading in typed)


def unreadable(attempt: Attempt, answers: Mapping[str, str]) -> dict[str, Reading]:
    """The answers that cannot be read, by step. A blank is not one of them."""
    return {name: each for name, each in _readings(attempt, answers).items() if each.error}


def marking_of(submission: Submission) -> Marking | None:
    """The marking that stands, or None while there is none."""
    latest = submission.marks.last()
    return Marking.from_dict(latest.marking) if latest else None


def handed_in(attempt: Attempt, page: int = 1) -> list[Handed]:
    """One PAGE of submissions, the latest first."""
    start = (page - 1) * PAGE
    found = _with_markings(attempt.pk)[start : start + PAGE] if start else _first_page(attempt.pk)
    return [
        Handed(
            each,
            as_meant(each.answers, each.version_id, attempt.version),
            Marking.from_dict(each.standing) if each.standing else None,
            each.earlier_score,
        )
        for each in found
    ]


@prepared
def _first_page(attempt: UUID) -> QuerySet[Submission, Any]:
    return _with_markings(attempt)[:PAGE]


def _with_markings(attempt: UUID) -> QuerySet[Submission, Any]:
    marks = Mark.objects.filter(submission=OuterRef("pk")).reverse()
    submissions = Submission.objects.filter(attempt=attempt).reverse()
    return submissions.annotate(
        standing=Subquery(marks.values("marking")[:1]),
        earlier_score=Subquery(marks.values("score")[1:2]),
    )


def last_submission(attempt: Attempt) -> Submission | None:
    return next(iter(_last(attempt.pk)), None)


@prepared
def _last(attempt: UUID) -> QuerySet[Submission]:
    return Submission.objects.filter(attempt=attempt).reverse()[:1]
