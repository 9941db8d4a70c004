"""Taking answers and reading their marks: what every door calls."""

import re
from collections.abc import Mapping
from functools import partial

from django.db import transaction
from django.utils import timezone

from exercises.models import Attempt
from grading.bell import ring
from grading.marking import Marking
from grading.models import MAX_KEY_LENGTH, Submission
from grading.progress import progress_of
from grading.reading import Reading, read
from hydraulics.text import InputError, Text
from hydraulics.units import unit

__all__ = [
    "MAX_ANSWERS",
    "MAX_ANSWER_LENGTH",
    "MAX_KEY_LENGTH",
    "marking_of",
    "submit",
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

    A key that this attempt has seen returns the first submission. Raises InputError past a limit
    of size, and RefusedError where the assignment takes no more answers.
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
    is_try = _is_try(_readings(attempt, typed))
    with transaction.atomic():
        # The lock puts this wholly before or after a reveal, another try, or its own twin.
        locked = Attempt.objects.select_for_update(no_key=True).filter(pk=attempt.pk)
        attempt.revealed_at = locked.values_list("revealed_at", flat=True).get()
        if key and (first := attempt.submissions.filter(idempotency_key=key).first()):
            return first
        progress = progress_of(attempt, received_at)
        if refusal := progress.refusal:
            raise refusal
        submission = attempt.submissions.create(
            answers=typed,
            received_at=received_at,
            counts=not progress.solution_open,
            is_try=is_try,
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


def _is_try(readings: Mapping[str, Reading]) -> bool:
    typed = [reading for reading in readings.values() if not reading.blank]
    return bool(typed) and not any(reading.error for reading in typed)
