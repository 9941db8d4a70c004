"""The marked tries of a class, and how many of its students have handed one in."""

from typing import Any, NamedTuple

from django.db.models import Count, Exists, OuterRef, QuerySet

from exercises.models import Assignment, Attempt, Course, Enrolment, Item
from grading.models import Mark, Submission, earning


class Try(NamedTuple):
    student_id: int
    answers: dict[str, str]
    marking: dict[str, Any]  # in its stored form, which is quicker to count than to rebuild


def tries_on(item: Item) -> list[Try]:
    """The counting tries of those still in the course, oldest first, with the marks that stand."""
    marks = Mark.objects.filter(
        earning("submission__"),
        submission__attempt__item=item,
        submission__attempt__student__in=students_of(item),
    ).order_by("submission__received_at", "id")
    columns = ("submission", "submission__attempt__student", "submission__answers", "marking")
    return list({key: Try(*rest) for key, *rest in marks.values_list(*columns)}.values())


def students_of(item: Item) -> QuerySet[Enrolment, Any]:
    return Enrolment.objects.filter(course=item.assignment.course_id, active=True).values("student")


def turnout_by_assignment(course: Course) -> dict[int, int]:
    """By the assignment's id. One problem of it is enough."""
    items = Item.objects.filter(assignment__course=course)
    return _students_by("item__assignment", items, course.pk)


def turnout_by_problem(assignment: Assignment) -> dict[int, int]:
    """By the item's id."""
    return _students_by("item", assignment.items.all(), assignment.course_id)


def _students_by(field: str, items: QuerySet[Item], course_id: int) -> dict[int, int]:
    """The items are named outright and the rest is asked of each attempt on them.

    Left to join the tables, a database may start from other courses' students or submissions.
    """
    enrolled = Enrolment.objects.filter(course=course_id, student=OuterRef("student"), active=True)
    answers = Submission.objects.filter(earning(), attempt=OuterRef("pk"))
    attempts = Attempt.objects.filter(item__in=list(items.order_by().values_list("pk", flat=True)))
    answered = attempts.filter(Exists(enrolled), Exists(answers))
    return dict(answered.values_list(field).annotate(Count("student", distinct=True)))
