"""The one way in which a course is changed: planned, then applied, and logged.

A plan is the change itself, made in a transaction that is rolled back. So a preview cannot differ
from what is then done, and one that is out of date is simply made again.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from typing import Any, NamedTuple

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from exercises.courses.allowances import class_terms, last_stop
from exercises.courses.terms import Terms
from exercises.models import Assignment, Attempt, Course
from grading.changes.effects import Effect, Position, effects_between, positions
from grading.grades.standings import lock_work, settle_assignment
from grading.models import Change
from grading.submissions.saved_answers import check_again

PREVIEW = "preview"  # as a consent, it applies nothing, however harmless
HOLD = "release_at"  # the edit that says until when a classmate keeps the marks back


@dataclass(frozen=True)
class Author:
    """Who makes a change, through which `door` (pages, api or lti), and what they have agreed to.

    `consent` is the digest of the plan that they were shown, or "" if they have seen none yet.
    With None, as for a program, the change is applied whatever it does.
    """

    name: str
    door: str = "pages"
    user: User | None = None
    consent: str | None = None

    @classmethod
    def person(cls, user: Any, consent: str | None = None, door: str = "pages") -> "Author":
        return cls(user.get_full_name() or user.get_username(), door, user, consent)


class Edit(NamedTuple):
    """One value that changed. `about` names the student or the problem, if it has one."""

    field: str
    before: Any
    after: Any
    about: str = ""


@dataclass
class Plan:
    now: datetime
    assignment: Assignment | None = None  # under which it is logged
    edits: list[Edit] = field(default_factory=list)
    effects: list[Effect] = field(default_factory=list)  # known once the change is whole

    def note(self, field: str, before: Any, after: Any, about: object = "") -> None:
        """Add an edit for the log, unless the value is as it was."""
        if before != after:
            self.edits.append(Edit(field, _plain(before), _plain(after), str(about)))

    @property
    def digest(self) -> str:
        effects = json.dumps([asdict(effect) for effect in self.effects])
        return hashlib.sha256(effects.encode()).hexdigest()[:32]


class UnconfirmedError(Exception):
    """Nothing was changed. Show the plan, and come back with its digest as the consent."""

    def __init__(self, plan: Plan) -> None:
        super().__init__("The change waits for its author's consent.")
        self.plan = plan


@contextmanager
def changing(
    course: Course, kind: str, author: Author, assignments: Iterable[Assignment] = ()
) -> Iterator[Plan]:
    """Make a change inside this, and `note` each edit on the plan.

    `assignments` are those whose students it can touch. They are locked and read afresh before it,
    and their grades are settled after it. Raises UnconfirmedError, with all of it undone, if it
    touches a student in a way that the author has not been shown.
    """
    touched = sorted(assignments, key=lambda assignment: assignment.pk)
    with transaction.atomic():
        for assignment in touched:
            lock_work(assignment)
        plan = Plan(timezone.now(), touched[0] if len(touched) == 1 else None)
        before = [positions(assignment, plan.now) for assignment in touched]
        holds = [_held_until(assignment, plan.now) for assignment in touched]
        yield plan
        for assignment, old, held in zip(touched, before, holds, strict=True):
            settle_assignment(assignment)
            _renew_reopened(assignment, old, plan.now)
            check_again(assignment)
            plan.note(
                HOLD, held, _held_until(assignment, plan.now), "" if plan.assignment else assignment
            )
            plan.effects += effects_between(assignment, old, positions(assignment, plan.now))
        log(course, kind, author, plan)


def log(course: Course, kind: str, author: Author, plan: Plan) -> None:
    """In the change's own transaction. Raises UnconfirmedError as `changing` does."""
    unseen = plan.effects and author.consent not in (None, plan.digest)
    if unseen or author.consent == PREVIEW:
        raise UnconfirmedError(plan)
    if plan.edits or plan.effects:
        Change.objects.create(
            course=course,
            assignment=plan.assignment,
            kind=kind,
            by=author.user,
            author=author.name[:300],
            door=author.door,
            made_at=plan.now,
            edits=[edit._asdict() for edit in plan.edits],
            effects=[asdict(effect) for effect in plan.effects],
        )


def retire_given_up(assignment: Assignment, student_ids: Iterable[int]) -> None:
    """Giving up is for good, until the student is given more. Then they get new numbers."""
    given_up = Attempt.objects.filter(
        item__assignment=assignment, retired="", revealed_at__isnull=False
    )
    for student in set(student_ids) & set(given_up.values_list("student", flat=True)):
        given_up.filter(student=student).update(retired=Attempt.Retired.SOLUTION)


def _held_until(assignment: Assignment, now: datetime) -> datetime | None:
    """How long students with times of their own keep the class's marks back."""
    close, waits = Terms(assignment).closes_at, assignment.feedback in ("after_close", "at_date")
    if not (close and waits) or assignment.marks_seen_at or assignment.marks_released:
        return None
    last = last_stop(assignment)
    return last if last and last > max(close, now) else None


def _renew_reopened(assignment: Assignment, before: dict[int, Position], now: datetime) -> None:
    if stopped := {student for student, position in before.items() if position.stopped}:
        terms = class_terms(assignment)
        reopened = [each for each in stopped & terms.keys() if not terms[each].has_stopped(now)]
        retire_given_up(assignment, reopened)
        if assignment.has_start and not assignment.on_paper:
            # Whoever never started may have read their problems since the close, with no clock.
            current = Attempt.objects.filter(item__assignment=assignment, retired="")
            for student in (each for each in reopened if not terms[each].started_at):
                current.filter(student=student).update(retired=Attempt.Retired.SOLUTION)


def _plain(value: Any) -> Any:
    return value.astimezone(UTC).isoformat() if isinstance(value, datetime) else value
