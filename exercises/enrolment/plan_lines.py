"""A line of a roster's plan, and the keys by which students' details are compared."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Literal

from django.contrib.auth.models import User

from exercises.enrolment.identity import name_key, number_key, plain
from exercises.models import Enrolment

DETAILS = ("name", "number", "email", "lms_username")

Kind = Literal["new", "enrolled", "changed", "withdrawn", "skipped", "conflict"]


@dataclass(eq=False)
class Line:
    """What becomes of one row. `row` is an unsaved enrolment that holds the roster's details."""

    row: Enrolment
    enrolment: Enrolment | None = None
    account: User | None = None  # from another course, for a new student
    changes: dict[str, str] = field(default_factory=dict)
    # Why the row cannot be taken as it stands. It stays after the row is settled.
    conflict: str = ""
    # Whom it may be, in this course or another: by its name, and by its number or addresses.
    namesakes: list[Enrolment] = field(default_factory=list)
    holders: list[Enrolment] = field(default_factory=list)
    # What the instructor may choose, what was chosen, and why that cannot be done.
    options: dict[str, Enrolment | None] = field(default_factory=dict)
    choice: str = ""
    obstacle: str = ""
    # The details that other students lose, because they are now this one's.
    takes: list[tuple[Enrolment, str]] = field(default_factory=list)

    @property
    def kind(self) -> Kind:
        if self.conflict and not self.choice:
            return "conflict"
        if self.choice == "skip":
            return "skipped"
        if self.enrolment is None:
            return "new"
        if not self.enrolment.active:
            return "withdrawn"
        return "changed" if self.changes else "enrolled"

    @property
    def columns(self) -> dict[str, str]:
        """The LMS's columns that the enrolment lacks, or has otherwise."""
        held = self.enrolment.lms_columns if self.enrolment else {}
        return {key: text for key, text in self.row.lms_columns.items() if held.get(key) != text}

    @property
    def writes(self) -> bool:
        changes = self.changes or self.columns or self.takes
        return self.kind == "new" or bool(self.enrolment and changes)


def logins(details: Enrolment) -> set[str]:
    """One set for both, because an LMS's username is often the e-mail address."""
    return {plain(text).casefold() for text in (details.email, details.lms_username)} - {""}


def numbers(details: Enrolment) -> set[str]:
    return {number_key(details.number)} - {""}


def is_named(details: Enrolment) -> bool:
    """Where no name was given, a number or an address stands in for it."""
    stand_ins = (details.number, details.email, details.lms_username)
    return name_key(details.name) not in {name_key(text) for text in stand_ins if text}


def differ(one: str, other: str, key: Callable[[str], str] = str.casefold) -> bool:
    """A blank differs from nothing."""
    return bool(one and other) and key(one) != key(other)


def index(
    enrolments: Iterable[Enrolment], keys: Callable[[Enrolment], Iterable[str]]
) -> defaultdict[str, list[Enrolment]]:
    found = defaultdict(list)
    for enrolment in enrolments:
        for key in keys(enrolment):
            found[key].append(enrolment)
    return found
