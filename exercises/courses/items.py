"""Which of an assignment's problems each student gets."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence

from django.db.models import Q

from exercises.models import Assignment, Item

__all__ = ["drawn", "drawn_for", "held_by"]


def drawn_for(assignment: Assignment, items: Sequence[Item], student_id: int) -> list[Item]:
    """The student's own among all the assignment's `items`. Only a pool costs queries."""
    if not assignment.pool:
        return list(items)
    return drawn(assignment, items, student_id, held_by([assignment], student_id)[student_id])


def drawn(
    assignment: Assignment, items: Sequence[Item], student_id: int, held: Collection[int]
) -> list[Item]:
    """Those that the student holds stay theirs, whatever is added to the pool afterwards."""
    if not assignment.pool:
        return list(items)

    def lot(item: Item) -> tuple[bool, bytes]:
        return item.pk not in held, hashlib.sha256(f"{item.pk} {student_id}".encode()).digest()

    own = sorted(items, key=lot)[: assignment.pool]
    return [item for item in items if item in own]


def held_by(
    assignments: Iterable[Assignment], student_id: int | None = None
) -> defaultdict[int, set[int]]:
    """By student, the problems of pools on which they have numbers or a grade set by hand."""
    held: defaultdict[int, set[int]] = defaultdict(set)
    if pools := [assignment.pk for assignment in assignments if assignment.pool]:
        for path in ("attempts__student", "overrides__student"):
            whose = Q(**{path: student_id} if student_id else {f"{path}__isnull": False})
            rows = Item.objects.filter(whose, assignment__in=pools).order_by()
            for student, item in rows.values_list(path, "pk"):
                held[student].add(item)
    return held
