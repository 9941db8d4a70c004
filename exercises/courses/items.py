"""An assignment's problems: which each student gets, which are in use, and their variants."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache

from django.db.models import Exists, OuterRef, Q, QuerySet

from exercises.models import Assignment, Attempt, Item
from hydraulics.problems import Problem, draw
from hydraulics.text import InputError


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


def in_use(items: QuerySet[Item]) -> QuerySet[Item]:
    """Those on which a student has numbers or a mark: they are neither swapped nor removed."""
    marked = items.filter(overrides__isnull=False).values("pk")
    return items.filter(Exists(Attempt.objects.filter(item=OuterRef("pk"))) | Q(pk__in=marked))


@lru_cache(maxsize=256)
def has_enough_variants(problem: Problem, students: int) -> bool:
    """Whether the problem has a variant for each of so many students."""
    try:
        draw(problem, max(students, 1), seed=0)
    except InputError:
        return False
    return True
