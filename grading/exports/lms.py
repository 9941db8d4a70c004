"""CSV for Moodle, Canvas and Blackboard. Headers are English, which is what they look for."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from exercises.models import Enrolment
from grading.exports.cells import csv_bytes, inert, printable
from grading.grades.gradebook import Column, Gradebook, points_text

# A sign and then only these characters can call no function and reach no other program.
_HARMLESS = re.compile(r"[+@-][\w.@+-]*")
# Canvas skips a column with such a title, and takes a final "(12)" for its own assignment's id.
_CANVAS_TOTAL = re.compile(r"\b(Current|Final|Override) (Score|Points|Grade)")
_CANVAS_ID = re.compile(r"\((\d+)\)$")


@dataclass(frozen=True)
class Matching:
    """The columns by which an LMS finds a student, and the students who have none of them."""

    columns: tuple[str, ...]
    lacking: list[Enrolment]


@dataclass(frozen=True)
class _System:
    header: tuple[str, ...]
    student: Callable[[Enrolment], tuple[str, ...]]
    keys: tuple[tuple[str, ...], ...]  # the ways to match, the best first


def _identifier(text: str) -> str:
    """An apostrophe would spoil the match, so an identifier is whole or, if a formula, absent."""
    text = printable(text)
    return text if inert(text) == text or _HARMLESS.fullmatch(text) else ""


def _kept(student: Enrolment, column: str) -> str:
    return str(student.lms_columns.get(column) or "")


def _names(student: Enrolment) -> tuple[str, str]:
    first, last = _kept(student, "First Name"), _kept(student, "Last Name")
    return inert(first if first or last else student.name), inert(last)


def _moodle(student: Enrolment) -> tuple[str, ...]:
    identifiers = (student.number, student.email, student.lms_username)
    return *_names(student), *map(_identifier, identifiers)


def _canvas(student: Enrolment) -> tuple[str, ...]:
    return (
        inert(_kept(student, "Student") or student.name),
        _identifier(_kept(student, "ID")),
        _identifier(_kept(student, "SIS User ID") or student.number),
        _identifier(_kept(student, "SIS Login ID") or student.lms_username),
        inert(_kept(student, "Section")),
    )


def _blackboard(student: Enrolment) -> tuple[str, ...]:
    first, last = _names(student)
    return last, first, _identifier(student.lms_username), _identifier(student.number)


_SYSTEMS = {
    "moodle": _System(
        ("First name", "Last name", "ID number", "Email address", "Username"),
        _moodle,
        (("Email address",), ("ID number",), ("Username",)),
    ),
    "canvas": _System(
        ("Student", "ID", "SIS User ID", "SIS Login ID", "Section"),
        _canvas,
        (("ID", "SIS User ID", "SIS Login ID"),),
    ),
    "blackboard": _System(
        ("Last Name", "First Name", "Username", "Student ID"), _blackboard, (("Username",),)
    ),
}
SYSTEMS = tuple(_SYSTEMS)


def matching(lms: str, students: Sequence[Enrolment]) -> Matching:
    """The way of matching that finds the most students."""
    system = _SYSTEMS[lms]
    rows = [
        (each, dict(zip(system.header, system.student(each), strict=True))) for each in students
    ]
    ways = (
        Matching(key, [each for each, row in rows if not any(row[column] for column in key)])
        for key in system.keys
    )
    return min(ways, key=lambda way: len(way.lacking))


def lms_csv(lms: str, book: Gradebook) -> bytes:
    """A student whom the LMS cannot find is left out: one such row aborts Moodle's import."""
    system = _SYSTEMS[lms]
    left_out = set(matching(lms, [row.enrolment for row in book.rows]).lacking)
    header = list(system.header)
    for column in book.columns:
        # Columns are told apart by their titles, and two assignments may share one.
        title = first = _title(lms, column)
        copy = 1
        while title in header:
            copy += 1
            title = f"{first} #{copy}"
        header.append(title)
    rows = [header]
    if lms == "canvas":
        possible = [points_text(column.points) for column in book.columns]
        rows.append(["Points Possible", *[""] * (len(system.header) - 1), *possible])
    rows += (
        [*system.student(row.enrolment), *(points_text(cell.points) for cell in row.cells)]
        for row in book.rows
        if row.enrolment not in left_out
    )
    return csv_bytes(rows)


def _title(lms: str, column: Column) -> str:
    title = inert(column.title)
    if lms == "canvas":
        return _CANVAS_ID.sub(r"[\1]", _CANVAS_TOTAL.sub(r"\1-\2", title))
    if lms == "blackboard":
        # After a bar Blackboard expects the id of one of its own columns.
        return f"{title.replace('|', '/')} [Total Pts: {points_text(column.points)}]"
    return title
