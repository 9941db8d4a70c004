"""The work that is set to one student, with as much of its grades as they may see."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from math import ceil
from typing import Any

from django.contrib.auth.models import User
from django.db.models import OuterRef, QuerySet, Subquery

from exercises.language import said
from exercises.models import Assignment, Course, Item
from exercises.prepared import prepared
from exercises.terms import Terms, student_terms, terms_for
from grading.gradebook import points_sum
from grading.models import Grade, Override
from grading.progress import Progress, progress_by_item

__all__ = [
    "Task",
    "Work",
    "courses_taken",
    "opened",
    "opened_one",
    "problems_of",
    "seconds_left",
    "task_of",
    "work_due",
    "work_of",
    "work_on",
]


@dataclass(frozen=True)
class Earned:
    points: float
    days_late: int
    reason: str  # of the override that stands, if one does


@dataclass(frozen=True)
class Task:
    """One problem of an assignment. `earned` is None with no grade, and while marks are hidden."""

    item: Item
    progress: Progress
    earned: Earned | None

    @property
    def title(self) -> str:
        return said(self.item.version.problem.title)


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
        return sum(task.progress.tries_used > 0 for task in self.tasks)

    @property
    def shows_marks(self) -> bool:
        return self.terms.shows_marks(self.now)

    @property
    def state(self) -> str:
        """One of waiting (for its clock to be started), over, running, late and open."""
        if self.terms.why_unseen(self.now):
            return "waiting"
        if self.terms.why_unanswerable(self.now):
            return "over"
        if self.terms.minutes:
            return "running"
        return "late" if self.terms.days_late(self.now) else "open"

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
    return Assignment.objects.filter(course__in=courses_taken(student), opens_at__lte=now)


@prepared
def opened_one(assignment: int, student: int, now: datetime) -> QuerySet[Assignment]:
    return opened(student, now).select_related("course").filter(pk=assignment)


@prepared
def problems_of(assignment: int) -> QuerySet[Item]:
    return (
        Item.objects.filter(assignment=assignment)
        .select_related("version")
        .defer("version__definition")
    )


def work_on(assignments: QuerySet[Assignment], student: User, now: datetime) -> list[Work]:
    """In four queries, which leave out the problems' titles."""
    terms = student_terms(student.pk, assignments)
    return _works(terms, list(Item.objects.filter(assignment__in=terms)), student, now)


def work_of(assignment: Assignment, student: User, now: datetime) -> Work:
    terms = {assignment.pk: terms_for(assignment, student.pk)}
    return _works(terms, problems_of(assignment.pk), student, now)[0]


def _works(terms: dict[int, Terms], items: list[Item], student: User, now: datetime) -> list[Work]:
    progress = progress_by_item(items, terms, student.pk, now)
    earned = _earned(student.pk)
    tasks = defaultdict(list)
    for item in items:
        tasks[item.assignment_id].append(_task(item, progress[item.pk], earned))
    return [Work(own, now, tasks[pk]) for pk, own in terms.items()]


def work_due(student: User, now: datetime) -> list[Work]:
    """What still takes answers, soonest first."""
    works = [work for work in work_on(opened(student, now), student, now) if work.state != "over"]
    return sorted(works, key=lambda work: (work.deadline is None, work.deadline or now))


def task_of(item: Item, student_id: int, progress: Progress) -> Task:
    return _task(item, progress, _earned(student_id))


def seconds_left(terms: Terms, now: datetime) -> int | None:
    """Until no more answers are taken; None if that never happens."""
    if terms.stops_at is None:
        return None
    return max(0, ceil((terms.stops_at - now).total_seconds()))


def _task(item: Item, progress: Progress, earned: dict[int, Earned]) -> Task:
    shown = progress.shows_marks and not progress.unseen
    return Task(item, progress, earned.get(item.pk) if shown else None)


@prepared
def _grades(student: int) -> QuerySet[Grade, Any]:
    overrides = Override.objects.filter(item=OuterRef("item"), student=student)
    grades = Grade.objects.filter(student=student).annotate(
        reason=Subquery(overrides.order_by("-id").values("reason")[:1])
    )
    return grades.values_list("item", "item__points", "score", "days_late", "overridden", "reason")


def _earned(student_id: int) -> dict[int, Earned]:
    return {
        item: Earned(points * score, days_late, reason if overridden else "")
        for item, points, score, days_late, overridden, reason in _grades(student_id)
        if score is not None
    }
