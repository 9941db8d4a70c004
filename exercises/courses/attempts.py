"""Setting an assignment's problems to its students, each with numbers that no classmate has."""

import hashlib
import json
import secrets
from collections.abc import Collection, Iterator, Mapping
from datetime import datetime

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Case, QuerySet, When

from exercises.courses.allowances import terms_for
from exercises.courses.items import drawn, held_by
from exercises.courses.terms import RefusedError, Terms
from exercises.language import known_language
from exercises.models import Assignment, Attempt, Item, Sitting
from exercises.prepared import insert, prepared
from exercises.spelling import searchable
from hydraulics.problems import Problem, draw
from hydraulics.text import InputError

_LUCKY_DRAWS = 3
# Orders a student's attempts on one item: the retired ones by age, and then the current one.
LATEST_LAST = (Case(When(retired="", then=1), default=0), "started_at")


def begin(assignment: Assignment, student: User, now: datetime, code: str = "") -> None:
    """Start the student's sitting, once, if the assignment has a start. May raise RefusedError."""
    terms = terms_for(assignment, student.pk)
    refusal = terms.why_unseen(now)
    if refusal and refusal.code != "not_begun":
        raise refusal
    if refusal:
        wanted = _plain(assignment.access_code)
        if wanted and not secrets.compare_digest(_plain(code), wanted):
            raise RefusedError("wrong_code")
        if terms.closes_at == Terms(assignment).closes_at:
            sitting = Sitting(assignment=assignment, student_id=student.pk, started_at=now)
            insert(sitting, unless_there=True)
        else:  # this start can bring the class's marks forward, and LMSs listen for its signal
            assignment.sittings.get_or_create(student=student, defaults={"started_at": now})


def _plain(code: str) -> bytes:
    """A code is read out or copied from a board, so its spelling and spaces do not count."""
    return "".join(searchable(code).split()).encode(errors="replace")


@prepared
def _items(assignment: int) -> QuerySet[Item]:
    items = Item.objects.filter(assignment=assignment)
    return items.select_related("version").defer("version__definition")


def problems_of(assignment: Assignment, student_id: int) -> list[Item]:
    """The student's problems, in order. One query, and more only for a pool."""
    items = _items(assignment.pk)
    for item in items:
        item.assignment = assignment
    return drawn(assignment, items, student_id, held_by([assignment], student_id)[student_id])


def latest_attempt(item: Item, student_id: int) -> Attempt | None:
    """The current one, or else the last that was retired."""
    for attempt in reversed(_own(item.pk, student_id)):
        attempt.item = item
        return attempt
    return None


def new_attempt(item: Item, student_id: int, language: str, tries_before: int = 0) -> Attempt:
    """Numbers for a student who has no current ones. May raise RefusedError."""
    if item.assignment.pool and item not in problems_of(item.assignment, student_id):
        raise RefusedError("not_drawn")
    # The database refuses a second attempt and a classmate's numbers, so no lock is needed.
    for given in _candidates(item):
        attempt = _attempt(item, student_id, given, language)
        attempt.tries_before = tries_before
        if insert(attempt, unless_there=True):
            return attempt
        if (own := latest_attempt(item, student_id)) and not own.retired:
            return own
    raise RefusedError("no_numbers")


@prepared
def _own(item: int, student: int) -> QuerySet[Attempt]:
    return Attempt.objects.filter(item=item, student=student).order_by(*LATEST_LAST)


@transaction.atomic
def set_to_class(assignment: Assignment, language: str) -> None:
    """Give everyone in the course their numbers now, as for printing. No clock is started."""
    enrolled = assignment.course.enrolments.filter(active=True).values_list("student_id", flat=True)
    items, held = list(assignment.items.select_related("version")), held_by([assignment])
    own = {student: drawn(assignment, items, student, held[student]) for student in enrolled}
    for item in items:
        while True:
            served = set(item.attempts.filter(retired="").values_list("student_id", flat=True))
            waiting = [each for each in own if item in own[each] and each not in served]
            if not waiting:
                break
            taken = set(item.attempts.values_list("fingerprint", flat=True))
            free = _unused(item.version.problem, taken, len(waiting))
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
