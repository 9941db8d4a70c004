"""What an instructor may still change in a course, and whether its problems go round."""

from functools import lru_cache

from django.db.models import Exists, OuterRef, Q, QuerySet

from exercises.models import Attempt, Item
from hydraulics.problems import Problem, draw
from hydraulics.text import InputError

__all__ = ["goes_round", "in_use"]


def in_use(items: QuerySet[Item]) -> QuerySet[Item]:
    """Those on which a student has numbers or a mark: they are neither swapped nor removed."""
    marked = items.filter(overrides__isnull=False).values("pk")
    return items.filter(Exists(Attempt.objects.filter(item=OuterRef("pk"))) | Q(pk__in=marked))


@lru_cache(maxsize=256)
def goes_round(problem: Problem, students: int) -> bool:
    """Whether the problem has a variant for each of so many students."""
    try:
        draw(problem, max(students, 1), seed=0)
    except InputError:
        return False
    return True
