"""The instructor's decisions on a roster's conflicts, and what follows from them."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from exercises.enrolment.identity import name_key, plain
from exercises.enrolment.matches import listed
from exercises.enrolment.plan_lines import DETAILS, Line, is_named, logins, numbers
from exercises.models import Course, Enrolment


@dataclass(frozen=True)
class Decisions:
    """`rows` has a key of `Line.options` by the row's place, from 0. `rule` settles the others.

    The rule is "name" or "number", for what tells who a row is; or "new" or "skip". It leaves
    alone any row that it does not plainly decide.
    """

    rule: str = ""
    rows: Mapping[int, str] = field(default_factory=dict)


def apply_decisions(course: Course, lines: Sequence[Line], decisions: Decisions) -> None:
    matched = {line.enrolment for line in lines}
    named = {e for line in lines for e in line.namesakes}
    for place, line in enumerate(lines):
        if found := line.conflict and line.namesakes + line.holders:
            line.options = {str(e.pk): e for e in found if e not in matched}
            line.options |= {"new": None, "skip": None}
            wanted = decisions.rows.get(place) or _by_rule(course, line, decisions.rule, named)
            line.choice = wanted if wanted in line.options else ""
    _refuse_twice_chosen(lines)
    _refuse_taking_from_unsettled(course, lines)
    for line in lines:
        _follow_choice(course, line)
        if line.enrolment:
            line.changes = _changes(line.row, line.enrolment)
    changes = {line.enrolment: line.changes for line in lines}
    for line in lines:
        line.takes = [
            (holder, detail)
            for holder in _rivals(course, line)
            for detail in _shared(line.row, holder)
            if detail not in changes.get(holder, {})
        ]


def _by_rule(course: Course, line: Line, rule: str, named: set[Enrolment]) -> str:
    row = line.row
    if rule == "number":
        numbered = [e for e in line.holders if numbers(e) & numbers(row)] or line.holders
        found = [e for e in numbered if e.course_id == course.pk] or numbered
    elif rule == "name":
        found = [e for e in line.namesakes if logins(e) & logins(row)] or line.namesakes
        # Unless each holder is named in another row, this may be one of them under a new name.
        unexplained = [e for e in line.holders if e not in named]
        if not found and any(
            e.course_id == course.pk or logins(e) & logins(row) for e in unexplained
        ):
            return ""
    else:
        return rule
    if not found:
        return "new"
    return str(found[0].pk) if len(found) == 1 else ""


def _chosen(line: Line) -> Enrolment | None:
    return line.options.get(line.choice)


def _refuse_twice_chosen(lines: Sequence[Line]) -> None:
    times = Counter(chosen.student for line in lines if (chosen := _chosen(line)))
    times.update(line.account for line in lines if line.account)
    for line in lines:
        if (chosen := _chosen(line)) and times[chosen.student] > 1:
            message = _("Another row is also taken to be %(name)s.")
            line.choice, line.obstacle = "", message % {"name": listed([chosen])}


def _rivals(course: Course, line: Line) -> list[Enrolment]:
    """The other students of the course who hold a settled row's number or addresses."""
    if line.choice in ("", "skip"):
        return []
    return [e for e in line.holders if e.course_id == course.pk and e != _chosen(line)]


def _refuse_taking_from_unsettled(course: Course, lines: Sequence[Line]) -> None:
    """A student whose own row is left out stays just as they are, and so keeps their number."""
    takers = defaultdict(list)
    for line in lines:
        for holder in _rivals(course, line):
            takers[holder].append(line)
    settled = {_chosen(line) for line in lines}
    waiting = [
        e
        for line in lines
        if line.choice in ("", "skip")
        for e in line.namesakes
        if e not in settled
    ]
    while waiting:
        holder = waiting.pop()
        for line in takers.pop(holder, []):
            waiting += filter(None, [_chosen(line)])
            message = _("Settle the row of %(name)s too, who has this number or address now.")
            line.choice, line.obstacle = "", message % {"name": listed([holder])}


def _follow_choice(course: Course, line: Line) -> None:
    chosen = _chosen(line)
    if chosen and chosen.course_id == course.pk:
        line.enrolment = chosen
    elif chosen:
        line.account = chosen.student
    if line.kind != "new":
        line.account = None


def _shared(row: Enrolment, holder: Enrolment) -> list[str]:
    addresses = [
        name
        for name in ("email", "lms_username")
        if plain(getattr(holder, name)).casefold() in logins(row)
    ]
    return ["number"] * bool(numbers(row) & numbers(holder)) + addresses


def _changes(row: Enrolment, enrolment: Enrolment) -> dict[str, str]:
    """A blank never erases a detail, and a number never loses its leading zeros."""
    changes = {
        name: new
        for name in DETAILS
        if (new := getattr(row, name)) and new != getattr(enrolment, name)
    }
    if enrolment.number.lstrip("0") == row.number.lstrip("0") and len(row.number) < len(
        enrolment.number
    ):
        changes.pop("number", None)
    if enrolment.name and (name_key(row.name) == name_key(enrolment.name) or not is_named(row)):
        changes.pop("name", None)
    return changes
