"""Which of a roster's rows are students that the course already has. Nothing here writes.

A row is matched only where nothing speaks against it. Anything else is a conflict.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence

from django.utils.translation import gettext as _

from exercises.enrolment.identity import name_key, number_key
from exercises.enrolment.names import NameIndex, resemble
from exercises.enrolment.plan_lines import DETAILS, Line, differ, index, is_named, logins, numbers
from exercises.models import Enrolment
from hydraulics.text import isolate


def refuse_unfit(lines: Sequence[Line]) -> None:
    """These are mended in the file: the instructor is given nothing to choose."""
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


def match(lines: Sequence[Line], enrolled: Sequence[Enrolment]) -> None:
    _find_holders(lines, enrolled)
    _match_identifiers(lines, enrolled)
    _match_names(lines, enrolled)
    _doubt_namesakes(lines)
    claimed = {line.enrolment for line in lines}
    left = NameIndex((e.name, e) for e in enrolled if e not in claimed)
    for line in lines:
        if line.enrolment is None:
            line.namesakes = left.same(line.row.name) or left.resembling(line.row.name)
            line.conflict = _conflict(line)


def listed(students: Sequence[Enrolment]) -> str:
    return " / ".join(isolate(str(student)) for student in students[:3])


def _contradict(one: Enrolment, other: Enrolment) -> bool:
    return (
        differ(one.number, other.number, number_key)
        or differ(one.email, other.email)
        or differ(one.lms_username, other.lms_username)
    )


def _find_holders(lines: Sequence[Line], enrolled: Sequence[Enrolment]) -> None:
    exact = index(enrolled, lambda e: {e.number.casefold()} - {""})
    loose, by_login = index(enrolled, numbers), index(enrolled, logins)
    # What several rows share, such as an office's address, identifies none of them.
    login_rows = Counter(key for line in lines for key in logins(line.row))
    number_rows = Counter(number_key(line.row.number) for line in lines)
    for line in lines:
        row, number = line.row, number_key(line.row.number)
        numbered = exact[row.number.casefold()] or (
            loose[number] if number_rows[number] == 1 else []
        )
        own = sorted(key for key in logins(row) if login_rows[key] == 1)
        addressed = [e for key in own for e in by_login[key]]
        both = [e for e in numbered if e in addressed]
        line.holders = list(dict.fromkeys(both or numbered + addressed))


def _match_identifiers(lines: Sequence[Line], enrolled: Sequence[Enrolment]) -> None:
    """The same name goes first. One that only resembles it must resemble nobody who is left."""
    hopeful = [
        (line, line.holders[0])
        for line in lines
        if len(line.holders) == 1 and not _contradict(line.row, line.holders[0])
    ]
    claimed = set()
    for line, holder in hopeful:
        if holder not in claimed and name_key(line.row.name) == name_key(holder.name):
            line.enrolment = holder
            claimed.add(holder)
    students = NameIndex((e.name, e) for e in enrolled if e not in claimed)
    rows = NameIndex((line.row.name, line) for line in lines if line.enrolment is None)
    for line, holder in hopeful:
        if holder in claimed:
            continue
        name, both_named = line.row.name, is_named(line.row) and is_named(holder)
        if both_named and not resemble(name, holder.name):
            continue
        unrivalled = set(students.resembling(name)) <= {holder} and (
            set(rows.resembling(holder.name)) <= {line}
        )
        if unrivalled or (both_named and logins(line.row) & logins(holder)):
            line.enrolment = holder
            claimed.add(holder)


def _match_names(lines: Sequence[Line], enrolled: Sequence[Enrolment]) -> None:
    """Only for rows and students left over, and never against their numbers or addresses."""
    claimed = {line.enrolment for line in lines}
    left = index((e for e in enrolled if e not in claimed), lambda e: [name_key(e.name)])
    groups = defaultdict(list)
    for line in lines:
        if line.enrolment is None:
            groups[name_key(line.row.name)].append(line)
    for name, group in groups.items():
        for line in group:
            fits = [e for e in left[name] if not (line.holders or _contradict(line.row, e))]
            known = (line.row.number, logins(line.row))
            twin = next((e for e in fits if (e.number, logins(e)) == known), None)
            if twin or (fits and len(left[name]) == len(group) == 1):
                line.enrolment = twin or fits[0]
                left[name].remove(line.enrolment)
    for name, group in groups.items():
        for line in group:
            line.namesakes = left[name] if line.enrolment is None else []


def _doubt_namesakes(lines: Sequence[Line]) -> None:
    """Where one of two namesakes has another number, the other may have moved onto theirs."""
    doubted = {name_key(line.row.name) for line in lines if line.namesakes and line.row.number}
    for line in lines:
        held = line.enrolment
        if held and name_key(held.name) in doubted and not logins(line.row) & logins(held):
            line.enrolment = None


def _conflict(line: Line) -> str:
    row, found = line.row, list(dict.fromkeys(line.namesakes + line.holders))
    if not found:
        return ""
    if len(found) == 2 and len(line.namesakes) == len(line.holders) == 1:
        message = _("The name is that of %(name)s, but the number or address is that of %(other)s.")
        return message % {"name": listed(line.namesakes), "other": listed(line.holders)}
    if len(found) > 1:
        message = _("This row fits more than one student: %(names)s.")
    elif not line.namesakes:
        message = _("This row's number, address or username belongs to %(names)s.")
    elif differ(row.number, found[0].number, number_key):
        message = _("%(names)s is in the course with another student number.")
    elif _contradict(row, found[0]):
        message = _("%(names)s is in the course with another e-mail or username.")
    else:
        message = _("This row may be %(names)s, or another student with a similar name.")
    return message % {"names": listed(found)}
