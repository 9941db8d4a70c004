"""Putting students into a course: from a roster, or one by one."""

from collections.abc import Callable, Iterable, Sequence

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from exercises.enrolment.accounts import find_accounts, free_usernames
from exercises.enrolment.decisions import Decisions
from exercises.enrolment.identity import name_key, number_key, plain, tidy
from exercises.enrolment.passwords import hashes
from exercises.enrolment.plan_lines import DETAILS, Line, logins
from exercises.enrolment.roster_plan import plan, plan_digest
from exercises.models import Course, Enrolment


class StalePlanError(Exception):
    """An import would not do what was shown. `lines` is what it would do now."""

    def __init__(self, lines: list[Line]) -> None:
        super().__init__()
        self.lines = lines


def details(
    name: str | None,
    number: str | None = None,
    email: str | None = None,
    lms_username: str | None = None,
    columns: Iterable[tuple[str, str]] = (),
) -> Enrolment:
    """A student's details, tidied, as an unsaved enrolment."""
    return Enrolment(
        name=tidy(name or "") or tidy(number or lms_username or email or ""),
        number=plain(number or ""),
        email=plain(email or ""),
        lms_username=tidy(lms_username or ""),
        lms_columns={key.replace("\0", ""): value.replace("\0", "") for key, value in columns},
    )


def lock_roster(course: Course) -> None:
    """Whoever changes who is in a course takes this first, and holds it until they commit."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)


def _create_accounts(rows: Sequence[Enrolment], batch: str, ready: dict[str, str]) -> list[User]:
    while True:
        usernames = free_usernames(rows)
        ready |= hashes(batch, (name for name in usernames if name not in ready))
        try:
            with transaction.atomic():
                users = [User(username=name, password=ready[name]) for name in usernames]
                return User.objects.bulk_create(users, batch_size=200)
        except IntegrityError:
            # Another course may have taken one of the usernames meanwhile.
            if free_usernames(rows) == usernames:
                raise


def _without_account(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.kind == "new" and line.account is None]


def _enrol(course: Course, lines: Sequence[Line], batch: str, ready: dict[str, str]) -> None:
    needy = _without_account(lines)
    users = _create_accounts([line.row for line in needy], batch, ready)
    for line, user in zip(needy, users, strict=True):
        line.account = user
    for line in lines:
        if line.account:
            line.row.course, line.row.student = course, line.account
    Enrolment.objects.bulk_create([line.row for line in lines if line.account], batch_size=200)


def import_roster(
    course: Course,
    rows: Sequence[Enrolment],
    by: User,
    batch: str,
    decisions: Decisions | None = None,
    *,
    shown: str | None = None,
    record: Callable[[list[Line]], object] | None = None,
) -> list[Line]:
    """Do what `plan` shows. Open conflicts are left out, and nobody is withdrawn or restored.

    Raises StalePlanError unless the plan's digest is still `shown`. `record` is called in the
    transaction that made the changes.
    """

    def planned() -> list[Line]:
        lines = plan(course, rows, by, decisions)
        if shown not in (None, plan_digest(lines)):
            raise StalePlanError(lines)
        return lines

    # Hashing takes seconds, and SQLite would hold up every student's answer during them.
    ready = hashes(batch, free_usernames(line.row for line in _without_account(planned())))
    with transaction.atomic():
        lock_roster(course)
        lines = planned()
        _enrol(course, lines, batch, ready)
        for line in lines:
            for holder, detail in line.takes:
                course.enrolments.filter(pk=holder.pk).update(**{detail: ""})
            if line.enrolment and line.writes:
                course.enrolments.filter(pk=line.enrolment.pk).update(
                    lms_columns=line.enrolment.lms_columns | line.columns, **line.changes
                )
        if record and any(line.writes for line in lines):
            record(lines)
    return lines


def _refuse_clash(others: Iterable[Enrolment], number: str, addresses: set[str]) -> None:
    key = number_key(number)
    for other in others:
        if (key and key == number_key(other.number)) or addresses & logins(other):
            message = _("%(name)s already has this student number, e-mail or username.")
            raise ValidationError(message % {"name": other})


@transaction.atomic
def add_student(course: Course, row: Enrolment, by: User, batch: str) -> Enrolment:
    lock_roster(course)
    others = list(course.enrolments.all())
    _refuse_clash(others, row.number, logins(row))
    if not (row.number or logins(row)) and name_key(row.name) in {name_key(e.name) for e in others}:
        raise ValidationError(
            _("A student has this name already. Give a student number to tell them apart.")
        )
    lines = [Line(row)]
    find_accounts(course, lines, by)
    # The instructor typed these details, so an account that is in doubt is not the student's.
    _enrol(course, [Line(row, account=lines[0].account)], batch, {})
    return row


@transaction.atomic
def correct(enrolment: Enrolment, row: Enrolment) -> None:
    """Change a student's details. Their username stays, since it is on their slip."""
    lock_roster(enrolment.course)
    _refuse_clash(
        enrolment.course.enrolments.exclude(pk=enrolment.pk),
        row.number if row.number != enrolment.number else "",
        logins(row) - logins(enrolment),
    )
    for name in DETAILS:
        setattr(enrolment, name, getattr(row, name))
    enrolment.save(update_fields=DETAILS)
