"""Taking answers and reading their marks: what every door calls."""

import re
from collections.abc import Mapping
from functools import partial
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import OuterRef, QuerySet, Subquery
from django.utils import timezone

from exercises.models import Attempt
from exercises.prepared import insert, prepared
from grading.bell import ring
from grading.marking import Marking
from grading.models import MAX_KEY_LENGTH, Mark, Submission
from grading.progress import answering
from grading.reading import Reading, read
from hydraulics.text import InputError, Text
from hydraulics.units import unit

__all__ = [
    "MAX_ANSWERS",
    "MAX_ANSWER_LENGTH",
    "MAX_KEY_LENGTH",
    "UNSTORABLE",
    "Handed",
    "handed_in",
    "is_try",
    "last_submission",
    "marking_of",
    "submit",
    "unreadable",
]

Handed = tuple[Submission, Marking | None]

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

UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def _storable(text: str) -> str:
    """Replace what a database refuses. Dropping it could join two numbers into a third."""
    return UNSTORABLE.sub("\N{REPLACEMENT CHARACTER}", text)


def submit(
    attempt: Attempt,
    answers: Mapping[str, str],
    *,
    idempotency_key: str = "",
    known_try: bool = False,
) -> Submission:
    """Store the answers, and ring for a worker once they are committed.

    A key that this attempt has seen returns the first submission. `known_try` says that `is_try`
    holds. Raises InputError past a limit of size, and RefusedError where the assignment takes no
    more answers.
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
    uses_a_try = known_try or is_try(attempt, typed)
    with answering(attempt, received_at) as progress:
        submission = Submission(
            attempt=attempt,
            answers=typed,
            received_at=received_at,
            counts=not progress.solution_open,
            is_try=uses_a_try,
            idempotency_key=key,
        )
        if refusal := progress.refusal:
            if key and (twins := _with_key(attempt.pk, key)):
                return twins[0]
            raise refusal
        if not insert(submission, unless_there=True):
            return _with_key(attempt.pk, key)[0]
        transaction.on_commit(partial(ring, submission.pk), robust=True)
    return submission


@prepared
def _with_key(attempt: UUID, key: str) -> QuerySet[Submission]:
    return Submission.objects.filter(attempt=attempt, idempotency_key=key)


def _readings(attempt: Attempt, answers: Mapping[str, str]) -> dict[str, Reading]:
    return {
        step.name: read(_storable(answers[step.name]), unit(step.unit))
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


def handed_in(attempt: Attempt) -> list[Handed]:
    """Every submission with the marking that stands, oldest first, in one query."""
    return [
        (each, Marking.from_dict(each.standing) if each.standing else None)
        for each in _with_markings(attempt.pk)
    ]


@prepared
def _with_markings(attempt: UUID) -> QuerySet[Submission, Any]:
    latest = Mark.objects.filter(submission=OuterRef("pk")).reverse().values("marking")[:1]
    return Submission.objects.filter(attempt=attempt).annotate(standing=Subquery(latest))


def last_submission(attempt: Attempt) -> Submission | None:
    return next(iter(_last(attempt.pk)), None)


@prepared
def _last(attempt: UUID) -> QuerySet[Submission]:
    return Submission.objects.filter(attempt=attempt).reverse()[:1]
