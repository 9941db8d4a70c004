"""Which of a roster's rows are students that the course already has. Nothing here writes."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from django.contrib.auth.models import User
from django.db.models import Q
from django.utils.translation import gettext as _

from exercises.enrolling.identity import name_key, number_key, plain
from exercises.models import Course, Enrolment

__all__ = ["DETAILS", "Line", "find_accounts", "logins", "plan"]

DETAILS = ("name", "number", "email", "lms_username")

Kind = Literal["new", "enrolled", "changed", "withdrawn", "conflict"]


@dataclass
class Line:
    """What becomes of one row. `row` is an unsaved enrolment that holds the roster's details."""

    row: Enrolment
    enrolment: Enrolment | None = None
    account: User | None = None
    conflict: str = ""
    changes: dict[str, str] = field(default_factory=dict)

    @property
    def kind(self) -> Kind:
        if self.conflict:
            return "conflict"
        if self.enrolment is None:
            return "new"
        if not self.enrolment.active:
            return "withdrawn"
        return "changed" if self.changes else "enrolled"


def logins(details: Enrolment) -> set[str]:
    """One set for both, because an LMS's username is often the e-mail address."""
    return {plain(text).casefold() for text in (details.email, details.lms_username)} - {""}


def _numbers(details: Enrolment) -> set[str]:
    return {number_key(details.number)} - {""}


def _index(
    enrolments: Iterable[Enrolment], keys: Callable[[Enrolment], Iterable[str]]
) -> defaultdict[str, list[Enrolment]]:
    index = defaultdict(list)
    for enrolment in enrolments:
        for key in keys(enrolment):
            index[key].append(enrolment)
    return index


def _differ(one: str, other: str, key: Callable[[str], str] = str.casefold) -> bool:
    return bool(one and other) and key(one) != key(other)


def _contradict(one: Enrolment, other: Enrolment) -> bool:
    return (
        _differ(one.number, other.number, number_key)
        or _differ(one.email, other.email)
        or _differ(one.lms_username, other.lms_username)
    )


def _refuse_unfit(lines: Sequence[Line]) -> None:
    limits = {name: getattr(Enrolment._meta.get_field(name), "max_length") for name in DETAILS}  # noqa: B009
    seen = set()
    for line in lines:
        row = line.row
        identity = row.number.casefold() or (
            logins(row) and (name_key(row.name), *sorted(logins(row)))
        )
        if any(len(getattr(row, name)) > limit for name, limit in limits.items()):
            line.conflict = _("A name, number or address in this row is too long.")
        elif identity and identity in seen:
            line.conflict = _("An earlier row has the same student number or address.")
        elif identity:
            seen.add(identity)


def _match_identifiers(lines: Sequence[Line], enrolled: Sequence[Enrolment]) -> None:
    exact = _index(enrolled, lambda e: {e.number.casefold()} - {""})
    loose, by_login = _index(enrolled, _numbers), _index(enrolled, logins)
    # What several rows share, such as an office's address, identifies none of them.
    login_rows = Counter(key for line in lines for key in logins(line.row))
    number_rows = Counter(number_key(line.row.number) for line in lines)
    claimed = set()
    for line in lines:
        row, number = line.row, number_key(line.row.number)
        numbered = exact[row.number.casefold()] or (
            loose[number] if number_rows[number] == 1 else []
        )
        addressed = [e for key in logins(row) if login_rows[key] == 1 for e in by_login[key]]
        both = [e for e in numbered if e in addressed]
        found = list(dict.fromkeys(both or numbered + addressed))
        if len(found) > 1:
            names = " / ".join(map(str, found[:3]))
            line.conflict = _("This row fits more than one student: %(names)s.") % {"names": names}
        elif found and (found[0] in claimed or _differ(row.number, found[0].number, number_key)):
            message = _("This row's address or username already belongs to %(name)s.")
            line.conflict = message % {"name": found[0]}
        elif found:
            line.enrolment = found[0]
            claimed.add(found[0])


def _match_names(lines: Sequence[Line], enrolled: Sequence[Enrolment]) -> None:
    """Only for rows and students left over, and never against their numbers or addresses."""
    claimed = {line.enrolment for line in lines}
    left = _index((e for e in enrolled if e not in claimed), lambda e: [name_key(e.name)])
    groups = defaultdict(list)
    for line in lines:
        if line.kind == "new":
            groups[name_key(line.row.name)].append(line)
    for name, group in groups.items():
        for line in group:
            fits = [e for e in left[name] if not _contradict(line.row, e)]
            if not fits:
                continue
            known = (line.row.number, logins(line.row))
            twin = next((e for e in fits if (e.number, logins(e)) == known), None)
            if twin or len(fits) == len(group) == 1:
                line.enrolment = twin or fits[0]
                left[name].remove(line.enrolment)
            else:
                line.conflict = _(
                    "Several students have this name, and nothing tells which one this is. "
                    "Give each a student number, in the course and in the file."
                )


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
    if enrolment.name and name_key(row.name) == name_key(enrolment.name):
        changes.pop("name", None)
    return changes


def find_accounts(course: Course, lines: Sequence[Line], by: User) -> None:
    """Let new students keep the account that they have in another course of this instructor.

    Not in a co-instructor's: anyone can be named a co-instructor without being asked, and their
    students' passwords could then be reset.
    """
    teachers = course.instructors.all() if by.is_superuser else course.instructors.filter(pk=by.pk)
    known = (
        Enrolment.objects.filter(course__instructors__in=teachers, course__simulated=False)
        .filter(active=True, student__is_active=True)
        .exclude(Q(student__is_staff=True) | Q(student__is_superuser=True))
        .exclude(student__in=course.enrolments.values("student"))
        .select_related("student")
    )
    index = _index(known, lambda e: _numbers(e) | logins(e))
    used: set[User] = set()
    for line in lines:
        if line.kind != "new":
            continue
        row = line.row
        # One identifier is not enough: two classes may both be numbered from 1.
        accounts = {
            e.student
            for key in _numbers(row) | logins(row)
            for e in index[key]
            if not _differ(row.number, e.number, number_key)
            and (
                name_key(row.name) == name_key(e.name)
                or (_numbers(row) & _numbers(e) and logins(row) & logins(e))
            )
        }
        if len(accounts) == 1 and not accounts & used:
            used |= accounts
            line.account = accounts.pop()


def plan(course: Course, rows: Iterable[Enrolment], by: User) -> list[Line]:
    """A line for each row, in order."""
    lines = [Line(row) for row in rows]
    enrolled = list(course.enrolments.select_related("student").order_by("pk"))
    _refuse_unfit(lines)
    _match_identifiers([line for line in lines if not line.conflict], enrolled)
    _match_names(lines, enrolled)
    for line in lines:
        if line.enrolment:
            line.changes = _changes(line.row, line.enrolment)
    find_accounts(course, lines, by)
    return lines
