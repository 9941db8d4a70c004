"""Taking answers and reading their marks: what every door calls."""

import re
from collections.abc import Iterable, Mapping
from functools import partial

from django.db import transaction
from django.utils import timezone

from exercises.models import Attempt
from grading.bell import ring
from grading.marking import Marking
from grading.models import MAX_KEY_LENGTH, Mark, Submission
from grading.reading import Reading, read
from hydraulics.text import InputError, Text
from hydraulics.units import unit

__all__ = [
    "MAX_ANSWERS",
    "MAX_ANSWER_LENGTH",
    "MAX_KEY_LENGTH",
    "can_reveal",
    "marking_of",
    "reveal",
    "solution_due",
    "submit",
    "tries_used",
    "unreadable",
]

MAX_ANSWERS = 200
MAX_ANSWER_LENGTH = 10_000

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

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def _storable(text: str) -> str:
    """Replace what a database refuses. Dropping it could join two numbers into a third."""
    return _UNSTORABLE.sub("\N{REPLACEMENT CHARACTER}", text)


def submit(
    attempt: Attempt, answers: Mapping[str, str], *, idempotency_key: str = ""
) -> Submission:
    """Store the answers, and ring for a worker once they are committed.

    A key that this attempt has seen returns the first submission. Past a limit, InputError.
    """
    received_at = timezone.now()
    if len(answers) > MAX_ANSWERS:
        raise InputError(_TOO_MANY)
    if any(len(text) > MAX_ANSWER_LENGTH for pair in answers.items() for text in pair):
        raise InputError(_TOO_LONG)
    if len(idempotency_key) > MAX_KEY_LENGTH:
        raise InputError(_KEY_TOO_LONG)
    typed = {_storable(name): _storable(text) for name, text in answers.items()}
    key = _storable(idempotency_key)
    with transaction.atomic():
        # The lock puts this wholly before or after a reveal, or a twin with the same key.
        locked = Attempt.objects.select_for_update().only("revealed_at").get(pk=attempt.pk)
        if key and (first := attempt.submissions.filter(idempotency_key=key).first()):
            return first
        submission = attempt.submissions.create(
            answers=typed,
            received_at=received_at,
            counts=not solution_due(locked),
            idempotency_key=key,
        )
        transaction.on_commit(partial(ring, submission.pk), robust=True)
    return submission


def _readings(attempt: Attempt, answers: Mapping[str, str]) -> dict[str, Reading]:
    return {
        step.name: read(_storable(answers[step.name]), unit(step.unit))
        for step in attempt.version.problem.steps
        if step.name in answers
    }


def unreadable(attempt: Attempt, answers: Mapping[str, str]) -> dict[str, Reading]:
    """The answers that cannot be read, by step. A blank is not one of them."""
    return {name: each for name, each in _readings(attempt, answers).items() if each.error}


def marking_of(submission: Submission) -> Marking | None:
    """The marking that stands, or None while there is none."""
    latest = submission.marks.last()
    return Marking.from_dict(latest.marking) if latest else None


def _tries(attempt: Attempt, statuses: Iterable[str]) -> int:
    submissions = attempt.submissions.filter(counts=True, status__in=statuses)
    return sum(
        _is_try(_readings(attempt, answers))
        for answers in submissions.values_list("answers", flat=True)
    )


def _is_try(readings: Mapping[str, Reading]) -> bool:
    typed = [reading for reading in readings.values() if not reading.blank]
    return bool(typed) and not any(reading.error for reading in typed)


def tries_used(attempt: Attempt) -> int:
    """Submissions that count, less the blank, the unreadable and those we failed to mark."""
    return _tries(attempt, [Submission.Status.QUEUED, Submission.Status.GRADED])


def solution_due(attempt: Attempt) -> bool:
    """Whether the student has earned full marks, or has asked for the worked solution."""
    return (
        attempt.revealed_at is not None
        or Mark.objects.filter(submission__attempt=attempt, score=1).exists()
    )


def can_reveal(attempt: Attempt) -> bool:
    """Whether the student may ask for the worked solution: only after one marked try."""
    return _tries(attempt, [Submission.Status.GRADED]) > 0


def reveal(attempt: Attempt) -> None:
    """Open the worked solution, if `can_reveal` allows it. Later submissions earn nothing."""
    if can_reveal(attempt):
        Attempt.objects.filter(pk=attempt.pk, revealed_at=None).update(revealed_at=timezone.now())
        attempt.refresh_from_db(fields=["revealed_at"])
