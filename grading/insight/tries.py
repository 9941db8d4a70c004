"""The marked tries of a class, in one query."""

from typing import Any, NamedTuple

from django.db.models import QuerySet

from exercises.models import Enrolment, Item
from grading.models import Mark, earning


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
