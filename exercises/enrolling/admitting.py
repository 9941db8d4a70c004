"""Putting students into a course: from a roster, one by one, or by the join code."""

from collections.abc import Iterable, Sequence

from django.contrib.auth import authenticate
from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from exercises.enrolling.identity import name_key, number_key, plain, tidy
from exercises.enrolling.matching import DETAILS, Line, find_accounts, logins, plan
from exercises.enrolling.passwords import hashes
from exercises.enrolling.usernames import free_usernames
from exercises.models import Course, Enrolment
from exercises.models.course import new_join_code

__all__ = [
    "add_student",
    "code_in",
    "correct",
    "course_with_code",
    "details",
    "import_roster",
    "join",
    "renew_code",
    "sign_up",
]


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


def _lock(course: Course) -> None:
    Course.objects.select_for_update().get(pk=course.pk)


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


def import_roster(course: Course, rows: Sequence[Enrolment], by: User, batch: str) -> list[Line]:
    """Do what `plan` shows. Conflicts are left out, and nobody is withdrawn or restored."""
    # Hashing takes seconds, and SQLite would hold up every student's answer during them.
    expected = _without_account(plan(course, rows, by))
    ready = hashes(batch, free_usernames(line.row for line in expected))
    with transaction.atomic():
        _lock(course)
        lines = plan(course, rows, by)
        _enrol(course, lines, batch, ready)
        for line in lines:
            if (enrolment := line.enrolment) is None:
                continue
            columns = enrolment.lms_columns | line.row.lms_columns
            if line.changes or columns != enrolment.lms_columns:
                course.enrolments.filter(pk=enrolment.pk).update(
                    lms_columns=columns, **line.changes
                )
    return lines


def _refuse_clash(others: Iterable[Enrolment], number: str, addresses: set[str]) -> None:
    key = number_key(number)
    for other in others:
        if (key and key == number_key(other.number)) or addresses & logins(other):
            message = _("%(name)s already has this student number, e-mail or username.")
            raise ValidationError(message % {"name": other})


@transaction.atomic
def add_student(course: Course, row: Enrolment, by: User, batch: str) -> Enrolment:
    _lock(course)
    others = list(course.enrolments.all())
    _refuse_clash(others, row.number, logins(row))
    if not (row.number or logins(row)) and name_key(row.name) in {name_key(e.name) for e in others}:
        raise ValidationError(
            _("A student has this name already. Give a student number to tell them apart.")
        )
    lines = [Line(row)]
    find_accounts(course, lines, by)
    _enrol(course, lines, batch, {})
    return row


@transaction.atomic
def correct(enrolment: Enrolment, row: Enrolment) -> None:
    """Change a student's details. Their username stays, since it is on their slip."""
    _lock(enrolment.course)
    _refuse_clash(
        enrolment.course.enrolments.exclude(pk=enrolment.pk),
        row.number if row.number != enrolment.number else "",
        logins(row) - logins(enrolment),
    )
    for name in DETAILS:
        setattr(enrolment, name, getattr(row, name))
    enrolment.save(update_fields=DETAILS)


def renew_code(course: Course) -> None:
    course.join_code, course.open_to_join = new_join_code(), True
    course.save(update_fields=["join_code", "open_to_join"])


def code_in(typed: str) -> str:
    """A join code may be typed in any case, and with any spaces or digits."""
    return "".join(filter(str.isalnum, plain(typed))).upper()


def course_with_code(typed: str) -> Course | None:
    """The course with this code, open or not."""
    code = code_in(typed)
    return Course.objects.filter(join_code__iexact=code).first() if code else None


def _holder_of(course: Course, number: str) -> Enrolment | None:
    key = number_key(number)
    return next((e for e in course.enrolments.all() if key and number_key(e.number) == key), None)


@transaction.atomic
def join(course: Course, student: User, row: Enrolment) -> Enrolment:
    """Enrol a student who has the code. One who is in already stays as they are."""
    _lock(course)
    if enrolment := course.enrolments.filter(student=student).first():
        if not enrolment.active:
            raise ValidationError(
                _("You were withdrawn from this course. Ask your instructor to restore you.")
            )
        return enrolment
    if not course.open_to_join:
        raise ValidationError(_("This course is closed to joining. Ask your instructor."))
    if _holder_of(course, row.number):
        raise ValidationError(
            _(
                "This student number already has an account in the course. "
                "Log in with it, or ask your instructor for your login slip."
            )
        )
    return course.enrolments.create(student=student, name=row.name, number=row.number)


def sign_up(course: Course, row: Enrolment, password: str) -> Enrolment:
    """Make an account and join with it, or do neither. Sent twice, it finds the first account."""
    holder = _holder_of(course, row.number)
    # This logs in, so a wrong password must count against the same limit as at the login page.
    if holder and authenticate(username=holder.student.username, password=password):
        return join(course, holder.student, row)
    hashed = make_password(password)
    with transaction.atomic():
        _lock(course)
        created = False
        while not created:
            [username] = free_usernames([row])
            user, created = User.objects.get_or_create(
                username=username, defaults={"password": hashed}
            )
        return join(course, user, row)
