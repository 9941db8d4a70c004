"""Where in a problem a fault is, and how a message speaks of other places."""

from collections.abc import Iterable
from functools import reduce
from typing import NamedTuple

from hydraulics.problems import messages as say
from hydraulics.problems.definition import Problem
from hydraulics.text import Text

_MOST_NAMED = 5


class Place(NamedTuple):
    section: str
    row: int | None
    field: str


Placed = tuple[Place, Text]


def where(problem: Problem, places: Iterable[Place]) -> Text:
    """Such as “A, V and pipe 1”."""
    rows = list(dict.fromkeys(_row(problem, place) for place in places))
    if len(rows) > _MOST_NAMED:
        rows[_MOST_NAMED - 1 :] = [say.MORE_PLACES.format(n=len(rows) - _MOST_NAMED + 1)]
    *others, last = rows
    if not others:
        return last
    first = reduce(lambda first, last: say.COMMA.format(first=first, last=last), others)
    return say.AND.format(first=first, last=last)


def either(names: Iterable[str]) -> Text:
    """Such as “D1 or D2”."""
    texts = (say.AS_TYPED.format(text=name) for name in names)
    return reduce(lambda first, last: say.OR.format(first=first, last=last), texts)


def _row(problem: Problem, place: Place) -> Text:
    if place.row is None:
        return say.VISCOSITY if place.field == "viscosity" else say.STATEMENT
    name = getattr(getattr(problem, place.section)[place.row], "name", "").strip()[:50]
    if name and place.section in say.QUANTITIES:
        return say.AS_TYPED.format(text=name)
    return say.ROWS[place.section].format(name=name or place.row + 1)
