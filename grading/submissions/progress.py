"""What a student may do and see on an attempt now. The pages and the API both ask here."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Count, F, Q, QuerySet
from django.utils import timezone

from exercises.courses.allowances import is_sitting_an_exam, terms_of
from exercises.courses.attempts import LATEST_LAST
from exercises.courses.terms import GRACE, NO_GRACE, RefusedError, Terms
from exercises.locks import lock_attempts
from exercises.models import Assignment, Attempt
from exercises.prepared import prepared
from grading.marking import Marking
from grading.models import Submission, earning

_Feedback, _Solutions = Assignment.Feedback, Assignment.Solutions


@dataclass(frozen=True)
class Progress:
    """`terms` is None for practice in the library, which has no limits."""

    terms: Terms | None
    now: datetime
    # What is recorded with the attempt:
    revealed: bool = False
    solution_shown: bool = False
    retired: str = ""
    tries_before: int = 0
    # Its submissions. The blank, the unreadable and those we failed to mark are no tries.
    submissions: int = 0
    own_tries: int = 0
    tries_waiting: int = 0
    tries_marked: int = 0
    full_marks: int = 0
    withheld: bool = False  # the solution, while the student sits an exam
    grace: timedelta = NO_GRACE

    @property
    def tries_used(self) -> int:
        """They carry over to new numbers, unless those come with a new sitting."""
        return 0 if self.retired == Attempt.Retired.SITTING else self.tries_before + self.own_tries

    @property
    def tries_left(self) -> int | None:
        limit = self.terms.tries if self.terms else None
        return None if limit is None else max(limit - self.tries_used, 0)

    @property
    def answered(self) -> bool:
        return bool(self.tries_used or self.tries_waiting or self.tries_marked)

    @property
    def unseen(self) -> RefusedError | None:
        """Why the student may not even see the problem. No change of terms hides work handed in."""
        if self.terms is None or (self.submissions and self.terms.enrolled):
            return None
        return self.terms.why_unseen(self.now)

    @property
    def refusal(self) -> RefusedError | None:
        """Why no answer is taken."""
        if self.terms is None:
            return RefusedError("in_exam") if self.withheld else None
        refusal = self.terms.why_unanswerable(self.now, self.tries_used, self.grace)
        return refusal or (RefusedError("replaced") if self.retired else None)

    @property
    def earns(self) -> bool:
        """Whether an answer on these numbers could still earn marks."""
        return not (self.solution_shown or self.solution_open)

    @property
    def reopened(self) -> bool:
        """Whether the student may answer again, but only on new numbers."""
        if self.terms is None or self.terms.why_unanswerable(self.now, self.tries_used):
            return False
        spoilt = self.retired or (self.solution_shown and not self.solution_open)
        return bool(spoilt) and not self.terms.shows_solutions(self.now)

    @property
    def shows_marks(self) -> bool:
        return self.terms is None or self.terms.shows_marks(self.now)

    @property
    def solution_due(self) -> bool:
        return self.solution_open and not self.withheld

    @property
    def solution_open(self) -> bool:
        """Whether the terms open the solution, withheld or not."""
        if self.unseen:
            return False
        if self.terms and self.terms.shows_solutions(self.now):
            return True
        spent = self.tries_left == 0 and not self.tries_waiting
        done = self.revealed or self.full_marks > 0 or spent
        return done and self._solutions == _Solutions.WHEN_DONE

    @property
    def can_reveal(self) -> bool:
        """Whether the student may give up and see the solution: only after one marked try."""
        offered = self._solutions == _Solutions.WHEN_DONE and not (self.unseen or self.retired)
        return offered and self.tries_marked > 0 and not (self.solution_open or self.withheld)

    @property
    def may_change_choice(self) -> bool:
        """Whether that is free: only the last try counts, and no mark has told of the others."""
        if self.terms is None or self.shows_marks or self.terms.assignment.marks_seen_at:
            return False
        return self.terms.assignment.counted_try == Assignment.CountedTry.LAST

    def followed(self, attempt: Attempt) -> int:
        """The `follows` of a submission that is made now."""
        weighs = attempt.version.problem.asks_a_choice and not self.may_change_choice
        return self.submissions if weighs else 0

    def shown(self, submission: Submission, marking: Marking | None) -> Marking | None:
        """As much of a marking as its student may see."""
        if marking is None or self.terms is None:
            return marking
        if not submission.is_try:
            # It cost no try, so it must not tell whether its other answers were right.
            parts = {n: part for n, part in marking.parts.items() if not part.is_judged}
            return Marking(0.0, parts)
        return marking if self.shows_marks else None

    @property
    def _solutions(self) -> str:
        return self.terms.assignment.solutions if self.terms else _Solutions.WHEN_DONE


def progress_of(attempt: Attempt, now: datetime | None = None) -> Progress:
    """For showing to the student, given an attempt fetched with `version` and its item's course."""
    progress = counted(attempt, terms_of(attempt), now or timezone.now())
    if progress.terms and progress.tries_marked:
        record_marks_seen(progress.terms, progress.now)
    if attempt.item is None or progress.solution_due or progress.can_reveal:
        # Any worked solution may be of the exam's problem, under another name.
        own = attempt.item.assignment_id if attempt.item and not attempt.retired else None
        sitting = is_sitting_an_exam(attempt.student_id, progress.now, besides=own)
        return replace(progress, withheld=sitting)
    return progress


@contextmanager
def answering(attempt: Attempt, arrived: datetime) -> Iterator[Progress]:
    """Store an answer inside this. Rely only on `refusal`, `earns` and `followed`, which hold."""
    terms = terms_of(attempt)
    if terms and terms.tries is None and terms.assignment.solutions != _Solutions.WHEN_DONE:
        # As in most exams, only the clock decides, so there is nothing to count or to lock.
        progress = _progress(terms, arrived, *_recorded(attempt), grace=GRACE)
        if progress.may_change_choice or not attempt.version.problem.asks_a_choice:
            yield progress
            return
    sitting = terms is None and is_sitting_an_exam(attempt.student_id, arrived)
    with transaction.atomic():
        # The lock puts this wholly before or after a reveal or another try.
        [facts] = lock_attempts((attempt.pk,))
        attempt.revealed_at, attempt.solution_shown_at, attempt.retired = facts
        yield replace(counted(attempt, terms, arrived), withheld=sitting, grace=GRACE)


def counted(attempt: Attempt, terms: Terms | None, now: datetime) -> Progress:
    """In one query, and without asking whether the solution is withheld."""
    counts = next(iter(_attempt_counts(attempt.pk, attempt.item_id)), ())
    return _progress(terms, now, *_recorded(attempt), *counts)


def student_progress(
    student_id: int, terms: Mapping[int, Terms], now: datetime
) -> dict[int, Progress]:
    """On each problem that the student has opened, by item, given their terms by assignment."""
    return {
        item: _progress(terms[assignment], now, *rest, withheld=True)
        for item, assignment, *rest in _of_student(student_id)
        if assignment in terms
    }


def class_progress(
    assignment: Assignment, terms: Mapping[int, Terms], now: datetime
) -> dict[tuple[int, int], Progress]:
    """By student and item, given the terms by student."""
    rows = _latest_last(Q(item__assignment=assignment), "student", "item")
    return {
        (student, item): _progress(terms[student], now, *rest, withheld=True)
        for student, item, *rest in rows
        if student in terms
    }


def show_solution(attempt: Attempt, progress: Progress) -> bool:
    """Whether the solution may be sent. If so, it is on record before it leaves."""
    if progress.solution_due and attempt.item_id and attempt.solution_shown_at is None:
        attempt.solution_shown_at = timezone.now()
        unshown = Attempt.objects.filter(pk=attempt.pk, solution_shown_at=None)
        unshown.update(solution_shown_at=attempt.solution_shown_at)
    return progress.solution_due


def reveal(attempt: Attempt) -> None:
    """Give up, if that is allowed. The solution opens, and later submissions earn nothing."""
    if progress_of(attempt).can_reveal:
        Attempt.objects.filter(pk=attempt.pk, revealed_at=None).update(revealed_at=timezone.now())
        attempt.refresh_from_db(fields=["revealed_at"])


def record_marks_seen(terms: Terms, now: datetime) -> None:
    """Call it when a student is about to be told a mark, if the terms show it."""
    seen = terms.assignment
    by_the_clock = seen.feedback in (_Feedback.AFTER_CLOSE, _Feedback.AT_DATE)
    by_hand = seen.marks_released or seen.solutions_released
    if by_the_clock and not (by_hand or seen.marks_seen_at) and terms.shows_marks(now):
        unchanged = {"due_at": seen.due_at, "feedback": seen.feedback, "marks_seen_at": None}
        Assignment.objects.filter(pk=seen.pk, **unchanged).update(marks_seen_at=now)
        seen.marks_seen_at = now


_RECORDED = ("revealed_at", "solution_shown_at", "retired", "tries_before")


def _recorded(attempt: Attempt) -> list[Any]:
    return [getattr(attempt, name) for name in _RECORDED]


def _progress(terms: Terms | None, now: datetime, *stored: Any, **rest: Any) -> Progress:
    revealed_at, shown_at, *others = stored
    # An answer that waited for a thread may have arrived before the solution left.
    shown = shown_at is not None and shown_at <= now
    return Progress(terms, now, revealed_at is not None, shown, *others, **rest)


@prepared
def _attempt_counts(attempt: UUID, item: int | None) -> QuerySet[Attempt, Any]:
    counts = _counts(practice=item is None)
    return Attempt.objects.filter(pk=attempt).values("pk").annotate(**counts).values_list(*counts)


@prepared
def _of_student(student: int) -> QuerySet[Attempt, Any]:
    return _latest_last(Q(student=student, item__isnull=False), "item", "item__assignment")


def _latest_last(which: Q, *keys: str) -> QuerySet[Attempt, Any]:
    counts = _counts(practice=False)
    attempts = Attempt.objects.filter(which).values("pk").annotate(**counts)
    return attempts.order_by(*LATEST_LAST).values_list(*keys, *_RECORDED, *counts)


def _counts(*, practice: bool) -> dict[str, Count]:
    """In the order of the fields of Progress."""
    status, tried = Submission.Status, earning("submissions__")
    # A regrade can take full marks back.
    full = Q(submissions__marks__score=1, submissions__marks__version=F("version"))
    filters = {
        "stored": Q(),
        "used": tried
        & Q(submissions__automatic=False, submissions__status__in=[status.QUEUED, status.GRADED]),
        "waiting": tried & Q(submissions__status=status.QUEUED),
        "marked": tried & Q(submissions__status=status.GRADED),
        "full": full if practice else full & tried,
    }
    return {name: Count("submissions", distinct=True, filter=q) for name, q in filters.items()}
