"""How many of those still in a course have handed in a try that counts."""

from django.db.models import Count, QuerySet

from exercises.models import Assignment, Attempt, Course
from grading.models import earning


def turnout_by_assignment(course: Course) -> dict[int, int]:
    """By the assignment's id. One problem of it is enough."""
    return _students_by("item__assignment", _answered(course))


def turnout_by_problem(assignment: Assignment) -> dict[int, int]:
    """By the item's id."""
    return _students_by("item", _answered(assignment.course).filter(item__assignment=assignment))


def _answered(course: Course) -> QuerySet[Attempt]:
    return Attempt.objects.filter(
        earning("submissions__"),
        item__assignment__course=course,
        student__in=course.enrolments.filter(active=True).values("student"),
    )


def _students_by(field: str, attempts: QuerySet[Attempt]) -> dict[int, int]:
    return dict(attempts.values_list(field).annotate(Count("student", distinct=True)))
