"""What a student may do and see on an attempt now. Every door asks here."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Count, F, Q, QuerySet
from django.utils import timezone

from exercises.locks import lock_attempts
from exercises.models import Assignment, Attempt, Item
from exercises.prepared import prepared
from exercises.terms import RefusedError, Terms, student_terms, terms_of
from grading.marking import Marking
from grading.models import Submission, earning

__all__ = ["Progress", "answering", "progress_by_item", "progress_of", "reveal"]

_Solutions = Assignment.Solutions


@dataclass(frozen=True)
class Progress:
    """`terms` is None for practice in the library, which has no limits."""

    terms: Terms | None
    now: datetime
    revealed: bool
    tries_used: int  # less the blank, the unreadable and those we failed to mark
    tries_marked: int
    full_marks: bool
    withheld: bool = False  # the solution, while the student sits an exam on the same problem

    @property
    def tries_left(self) -> int | None:
        limit = self.terms.tries if self.terms else None
        return None if limit is None else max(limit - self.tries_used, 0)

    @property
    def unseen(self) -> RefusedError | None:
        """Why the student may not even see the problem."""
        return self.terms.why_unseen(self.now) if self.terms else None

    @property
    def refusal(self) -> RefusedError | None:
        """Why no answer is taken."""
        return self.terms.why_unanswerable(self.now, self.tries_used) if self.terms else None

    @property
    def shows_marks(self) -> bool:
        return self.terms is None or self.terms.shows_marks(self.now)

    @property
    def solution_due(self) -> bool:
        return self.solution_open and not self.withheld

    @property
    def solution_open(self) -> bool:
        """Whether the solution has been opened, withheld or not. Later answers earn nothing."""
        if self.terms and (self.unseen or self._solutions == _Solutions.NEVER):
            return False
        if self.terms and self.terms.is_closed(self.now):
            return True
        spent = self.tries_left == 0 and self.tries_marked == self.tries_used
        done = self.revealed or self.full_marks or spent
        return done and self._solutions == _Solutions.WHEN_DONE

    @property
    def can_reveal(self) -> bool:
        """Whether the student may give up and see the solution: only after one marked try."""
        offered = self._solutions == _Solutions.WHEN_DONE and not self.unseen
        return offered and self.tries_marked > 0 and not (self.solution_open or self.withheld)

    def shown(self, submission: Submission, marking: Marking | None) -> Marking | None:
        """As much of a marking as its student may see."""
        if marking is None or self.terms is None:
            return marking
        if not submission.is_try:
            # It cost no try, so it must not tell whether its other answers were right.
            parts = {n: part for n, part in marking.parts.items() if part.value is None}
            return Marking(0.0, parts)
        return marking if self.shows_marks else None

    @property
    def _solutions(self) -> str:
        return self.terms.assignment.solutions if self.terms else _Solutions.WHEN_DONE


def progress_of(attempt: Attempt, now: datetime | None = None) -> Progress:
    """At most three queries, given an attempt fetched with `version` and its item's course."""
    progress = _counted(attempt, terms_of(attempt), now or timezone.now())
    if progress.solution_due or progress.can_reveal:
        return replace(progress, withheld=_in_an_exam(attempt, progress.now))
    return progress


@contextmanager
def answering(attempt: Attempt, now: datetime) -> Iterator[Progress]:
    """Store an answer inside this. Rely on `refusal` and `solution_open` alone, which will hold."""
    terms = terms_of(attempt)
    if terms and terms.tries is None and terms.assignment.solutions != _Solutions.WHEN_DONE:
        # As in most exams, only the clock decides, so there is nothing to count or to lock.
        yield Progress(terms, now, revealed=False, tries_used=0, tries_marked=0, full_marks=False)
        return
    with transaction.atomic():
        # The lock puts this wholly before or after a reveal or another try.
        [attempt.revealed_at] = lock_attempts((attempt.pk,))
        yield _counted(attempt, terms, now)


def _counted(attempt: Attempt, terms: Terms | None, now: datetime) -> Progress:
    used, marked, full = next(iter(_attempt_counts(attempt.pk, attempt.item_id)), (0, 0, 0))
    return Progress(terms, now, attempt.revealed_at is not None, used, marked, full > 0)


def progress_by_item(
    items: Collection[Item], terms: Mapping[int, Terms], student_id: int, now: datetime
) -> dict[int, Progress]:
    """For lists of problems, in one query, given the student's terms by assignment.

    A list shows no solution, so every one is withheld: only `progress_of` opens one.
    """
    found = {item: rest for item, *rest in _assigned_counts(student_id)}
    progress = {}
    for item in items:
        revealed_at, used, marked, full = found.get(item.pk, (None, 0, 0, 0))
        progress[item.pk] = Progress(
            terms=terms[item.assignment_id],
            now=now,
            revealed=revealed_at is not None,
            tries_used=used,
            tries_marked=marked,
            full_marks=full > 0,
            withheld=True,
        )
    return progress


@prepared
def _attempt_counts(attempt: UUID, item: int | None) -> QuerySet[Submission, Any]:
    submissions = Submission.objects.filter(attempt=attempt).order_by()
    counts = _counts(practice=item is None)
    return submissions.values("attempt").annotate(**counts).values_list(*counts)


@prepared
def _assigned_counts(student: int) -> QuerySet[Submission, Any]:
    return (
        Submission.objects.filter(attempt__student=student, attempt__item__isnull=False)
        .order_by()
        .values_list("attempt__item", "attempt__revealed_at")
        .annotate(**_counts(practice=False))
    )


def _counts(*, practice: bool) -> dict[str, Count]:
    full = Q(marks__score=1, marks__version=F("attempt__version"))  # a regrade can take it back
    return {
        "used": Count("pk", distinct=True, filter=earning() & ~Q(status=Submission.Status.FAILED)),
        "marked": Count("pk", distinct=True, filter=earning() & Q(status=Submission.Status.GRADED)),
        "full": Count("pk", filter=full if practice else full & earning()),
    }


def _in_an_exam(attempt: Attempt, now: datetime) -> bool:
    """Whether the student's clock is running in another assignment that sets the same problem."""
    exams = Assignment.objects.filter(
        sittings__student=attempt.student_id,
        minutes__isnull=False,
        items__version__template=attempt.version.template_id,
    )
    if attempt.item:
        exams = exams.exclude(pk=attempt.item.assignment_id)
    sat = student_terms(attempt.student_id, exams).values()
    return any(terms.why_unanswerable(now) is None for terms in sat)


def reveal(attempt: Attempt) -> None:
    """Open the worked solution, if that is allowed. Later submissions earn nothing."""
    if progress_of(attempt).can_reveal:
        Attempt.objects.filter(pk=attempt.pk, revealed_at=None).update(revealed_at=timezone.now())
        attempt.refresh_from_db(fields=["revealed_at"])
