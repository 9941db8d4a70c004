"""Setting a grade by hand."""

from django.contrib.auth.models import User

from exercises.courses.attempts import problems_of
from exercises.courses.terms import RefusedError
from exercises.locks import lock_afresh
from exercises.models import Item
from grading.changes.plans import Author, changing
from grading.grades.standings import settle
from grading.models import Change, Override


def override(item: Item, student: User, score: float | None, reason: str, by: User) -> None:
    """Set a share of the item's points, or with None go back to the marks. The history is kept.

    Raises RefusedError for a problem of a pool that is not the student's.
    """
    assignment = item.assignment
    with changing(assignment.course, Change.Kind.OVERRIDE, Author.person(by)) as plan:
        lock_afresh(assignment)  # the student may have no attempt to lock
        if item not in problems_of(assignment, student.pk):
            raise RefusedError("not_drawn")
        before = _points(item, student)
        Override.objects.create(
            item=item, student=student, score=score, out_of=item.points, reason=reason, by=by
        )
        settle(item.pk, student.pk)
        about = f"{assignment.course.enrolments.get(student=student)} · {item}"
        plan.assignment = assignment
        plan.note("grade", before, _points(item, student), about)
        plan.note("reason", None, reason, about)


def _points(item: Item, student: User) -> float | None:
    score = item.grades.filter(student=student).values_list("score", flat=True).first()
    return item.points_for(score)
