"""Setting an assignment's problems to its students, each with numbers that no classmate has."""

import hashlib
import json
import secrets
from collections.abc import Collection, Iterator, Mapping
from datetime import datetime

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet

from exercises.language import known_language
from exercises.models import Assignment, Attempt, Item, Sitting
from exercises.prepared import insert, prepared
from exercises.terms import RefusedError, terms_for
from hydraulics.problems import Problem, draw
from hydraulics.text import InputError

__all__ = ["attempt_on", "begin", "set_to_class"]

_LUCKY_DRAWS = 3


def begin(assignment: Assignment, student: User, now: datetime) -> None:
    """Start the student's clock, once, if the assignment is timed. May raise RefusedError."""
    refusal = terms_for(assignment, student.pk).why_unseen(now)
    if refusal and refusal.code != "not_begun":
        raise refusal
    if refusal:
        sitting = Sitting(assignment=assignment, student_id=student.pk, started_at=now)
        insert(sitting, unless_there=True)


def attempt_on(item: Item, student: User, language: str, now: datetime) -> Attempt:
    """The student's one attempt on this problem, made on first sight. May raise RefusedError."""
    if refusal := terms_for(item.assignment, student.pk).why_unseen(now):
        raise refusal
    if own := _own(item.pk, student.pk):
        return own[0]
    # The database refuses a second attempt and a classmate's numbers, so no lock is needed.
    for given in _candidates(item):
        attempt = _attempt(item, student.pk, given, language)
        if insert(attempt, unless_there=True):
            return attempt
        if own := _own(item.pk, student.pk):
            return own[0]
    raise RefusedError("no_numbers")


@prepared
def _own(item: int, student: int) -> QuerySet[Attempt]:
    return Attempt.objects.filter(item=item, student=student)


@transaction.atomic
def set_to_class(assignment: Assignment, language: str) -> None:
    """Give everyone in the course their numbers now, as for printing. No clock is started."""
    enrolled = assignment.course.enrolments.filter(active=True).values_list("student_id", flat=True)
    for item in assignment.items.select_related("version"):
        while True:
            taken = dict(item.attempts.values_list("student_id", "fingerprint"))
            waiting = [student for student in enrolled if student not in taken]
            if not waiting:
                break
            free = _unused(item.version.problem, set(taken.values()), len(waiting))
            attempts = [
                _attempt(item, student, given, language)
                for student, given in zip(waiting, free, strict=False)
            ]
            # A student may be opening the problem at this moment; the next round sees it.
            Attempt.objects.bulk_create(attempts, ignore_conflicts=True)


def _candidates(item: Item) -> Iterator[dict[str, float]]:
    problem = item.version.problem
    for _ in range(_LUCKY_DRAWS):
        yield draw(problem, 1, secrets.randbits(63))[0]
    for _ in range(_LUCKY_DRAWS):
        yield from _unused(problem, set(item.attempts.values_list("fingerprint", flat=True)), 1)


def _unused(problem: Problem, taken: Collection[str], count: int) -> list[dict[str, float]]:
    try:
        variants = draw(problem, len(taken) + count, secrets.randbits(63))
    except InputError:
        raise RefusedError("no_numbers") from None
    return [given for given in variants if _fingerprint(given) not in taken]


def _attempt(item: Item, student_id: int, given: dict[str, float], language: str) -> Attempt:
    return Attempt(
        student_id=student_id,
        item=item,
        version=item.version,
        given=given,
        fingerprint=_fingerprint(given),
        language=known_language(language),
    )


def _fingerprint(given: Mapping[str, float]) -> str:
    return hashlib.sha256(json.dumps(given, sort_keys=True).encode()).hexdigest()[:32]
