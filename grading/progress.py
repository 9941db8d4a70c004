"""What a student may do and see on an attempt now. Every door asks here."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import Count, Q
from django.utils import timezone

from exercises.models import Assignment, Attempt
from exercises.terms import RefusedError, Terms, terms_for
from grading.marking import Marking
from grading.models import Submission

__all__ = ["Progress", "progress_of", "reveal"]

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
        return offered and self.tries_marked > 0 and not self.solution_due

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
    """Two queries, given an attempt fetched with `item__assignment__course`."""
    earning = Q(counts=True, is_try=True)
    counts = attempt.submissions.aggregate(
        used=Count("pk", distinct=True, filter=earning & ~Q(status=Submission.Status.FAILED)),
        marked=Count("pk", distinct=True, filter=earning & Q(status=Submission.Status.GRADED)),
        full=Count("pk", filter=Q(marks__score=1) & (earning if attempt.item_id else Q())),
    )
    return Progress(
        terms=terms_for(attempt.item.assignment, attempt.student_id) if attempt.item else None,
        now=now or timezone.now(),
        revealed=attempt.revealed_at is not None,
        tries_used=counts["used"],
        tries_marked=counts["marked"],
        full_marks=counts["full"] > 0,
    )


def reveal(attempt: Attempt) -> None:
    """Open the worked solution, if that is allowed. Later submissions earn nothing."""
    if progress_of(attempt).can_reveal:
        Attempt.objects.filter(pk=attempt.pk, revealed_at=None).update(revealed_at=timezone.now())
        attempt.refresh_from_db(fields=["revealed_at"])
