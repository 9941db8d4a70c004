"""The work that is set to one student, with as much of its grades as they may see."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from functools import reduce
from math import ceil
from operator import or_
from typing import Any

from django.contrib.auth.models import User
from django.db.models import Exists, F, OuterRef, Q, QuerySet, Subquery

from exercises.courses.allowances import student_terms, terms_for
from exercises.courses.attempts import problems_of
from exercises.courses.items import drawn, held_by
from exercises.courses.terms import Terms
from exercises.language import title_of
from exercises.models import Assignment, Booking, Course, Item
from exercises.prepared import prepared
from grading.grades.gradebook import points_sum
from grading.models import Grade, Override, Regrade, Submission
from grading.submissions.progress import Progress, record_marks_seen, student_progress
from hydraulics.problems.solutions.words import Words

_STATES = {
    "not_open": "coming",
    "on_paper": "paper",
    "not_admitted": "unadmitted",
    "not_begun": "waiting",
}


@dataclass(frozen=True)
class Earned:
    points: float
    days_late: int
    reason: str  # of the override that stands, if one does
    regraded_at: datetime | None  # since the try that counts came


@dataclass(frozen=True)
class Task:
    """One problem of an assignment. `earned` is None with no grade, and while marks are hidden."""

    item: Item
    progress: Progress
    earned: Earned | None

    @property
    def title(self) -> Words:
        return title_of(self.item.version.problem)


@dataclass(frozen=True)
class Work:
    terms: Terms
    now: datetime
    tasks: list[Task]

    @property
    def assignment(self) -> Assignment:
        return self.terms.assignment

    @property
    def points(self) -> float:
        return points_sum(task.item.points for task in self.tasks)

    @property
    def earned(self) -> float | None:
        graded = [task.earned.points for task in self.tasks if task.earned]
        return points_sum(graded) if graded else None

    @property
    def answered(self) -> int:
        return sum(task.progress.answered for task in self.tasks)

    @property
    def shows_marks(self) -> bool:
        return self.terms.shows_marks(self.now)

    @property
    def state(self) -> str:
        """One of coming, paper, unadmitted, waiting (to be started), over, running, late, open."""
        if refusal := self.terms.why_unanswerable(self.now):
            return _STATES.get(refusal.code, "over")
        if self.terms.minutes:
            return "running"
        return "late" if self.terms.days_late(self.now) else "open"

    @property
    def listed(self) -> list[Task]:
        """All of them once the student may see the problems; before that, those with work."""
        if not self.terms.why_unseen(self.now):
            return self.tasks
        return [task for task in self.tasks if task.earned or task.progress.submissions]

    @property
    def regraded(self) -> bool:
        return any(task.earned and task.earned.regraded_at for task in self.tasks)

    @property
    def deadline(self) -> datetime | None:
        """The due time, or the end of a running clock if that is sooner."""
        return min(filter(None, [self.terms.due_at, self.terms.stops_at]), default=None)

    @property
    def minutes_if_begun(self) -> int | None:
        """What is left of a timed exam that closes before a whole sitting could end."""
        if self.terms.closes_at is None or self.terms.minutes is None:
            return None
        left = int((self.terms.closes_at - self.now).total_seconds() // 60)
        return left if left < self.terms.minutes else None


def courses_taken(student: User | int) -> QuerySet[Course]:
    return Course.objects.filter(enrolments__student=student, enrolments__active=True)


def opened(student: User | int, now: datetime) -> QuerySet[Assignment]:
    """Those that have opened for the class, and any in which the student has a sitting or work."""
    own = (
        Booking.objects.filter(assignment=OuterRef("pk"), enrolment__student=student),
        Grade.objects.filter(item__assignment=OuterRef("pk"), student=student, score__isnull=False),
        Submission.objects.filter(
            attempt__item__assignment=OuterRef("pk"), attempt__student=student
        ),
    )
    known = reduce(or_, map(Exists, own), Q(opens_at__lte=now))
    return Assignment.objects.filter(known, course__in=courses_taken(student))


@prepared
def opened_one(assignment: int, student: int, now: datetime) -> QuerySet[Assignment]:
    return opened(student, now).select_related("course").filter(pk=assignment)


def work_on(assignments: QuerySet[Assignment], student: User, now: datetime) -> list[Work]:
    """In a number of queries that does not grow with the work. It leaves out problems' titles."""
    return _all_of(student_terms(student.pk, assignments), student, now)


def work_of(assignment: Assignment, student: User, now: datetime) -> Work:
    terms = {assignment.pk: terms_for(assignment, student.pk)}
    return _works(terms, {assignment.pk: problems_of(assignment, student.pk)}, student, now)[0]


def work_due(student: User, now: datetime) -> list[Work]:
    """What still takes answers, soonest first."""
    terms = student_terms(student.pk, opened(student, now).filter(on_paper=False))
    works = _all_of(
        {pk: own for pk, own in terms.items() if not own.has_stopped(now)}, student, now
    )
    return sorted(works, key=lambda work: (work.deadline is None, work.deadline or now))


def _all_of(terms: dict[int, Terms], student: User, now: datetime) -> list[Work]:
    items = defaultdict(list)
    for item in Item.objects.filter(assignment__in=terms):
        items[item.assignment_id].append(item)
    held = held_by((own.assignment for own in terms.values()), student.pk)[student.pk]
    own_items = {
        pk: drawn(own.assignment, items[pk], student.pk, held) for pk, own in terms.items()
    }
    return _works(terms, own_items, student, now)


def _works(
    terms: dict[int, Terms], items: dict[int, list[Item]], student: User, now: datetime
) -> list[Work]:
    progress, earned = student_progress(student.pk, terms, now), _earned(student.pk)
    return [
        Work(
            own, now, [_task(i, progress.get(i.pk, Progress(own, now)), earned) for i in items[pk]]
        )
        for pk, own in terms.items()
    ]


def task_of(item: Item, student_id: int, progress: Progress) -> Task:
    return _task(item, progress, _earned(student_id, item.pk) if progress.shows_marks else {})


def seconds_left(terms: Terms, now: datetime) -> int | None:
    """Until no more answers are taken; None if that never happens."""
    if terms.stops_at is None:
        return None
    return max(0, ceil((terms.stops_at - now).total_seconds()))


def _task(item: Item, progress: Progress, earned: dict[int, Earned]) -> Task:
    shown = item.pk in earned and progress.shows_marks
    if shown and progress.terms:
        record_marks_seen(progress.terms, progress.now)
    return Task(item, progress, earned[item.pk] if shown else None)


@prepared
def _grades(student: int, item: int | None) -> QuerySet[Grade, Any]:
    overrides = Override.objects.filter(item=OuterRef("item"), student=student)
    regrades = Regrade.objects.filter(
        item=OuterRef("item"), started_at__gt=OuterRef("submitted_at")
    ).exclude(version=F("old_version"))
    grades = Grade.objects.filter(Q() if item is None else Q(item=item), student=student).annotate(
        reason=Subquery(overrides.reverse().values("reason")[:1]),
        regraded_at=Subquery(regrades.reverse().values("started_at")[:1]),
    )
    return grades.values_list(
        "item", "item__points", "score", "days_late", "overridden", "reason", "regraded_at"
    )


def _earned(student_id: int, only: int | None = None) -> dict[int, Earned]:
    return {
        item: Earned(points * score, late, reason if by_hand else "", None if by_hand else regraded)
        for item, points, score, late, by_hand, reason, regraded in _grades(student_id, only)
        if score is not None
    }
