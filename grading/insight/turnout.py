"""How many of those still in a course have handed in a try that counts."""

from django.db.models import Count, Exists, OuterRef, QuerySet

from exercises.models import Assignment, Attempt, Course, Enrolment, Item
from grading.models import Submission, earning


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
