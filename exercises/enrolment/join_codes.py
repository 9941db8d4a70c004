"""Joining a course by its code, with the student's one account."""

import re

from django.contrib.auth import authenticate
from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.enrolment.accounts import free_usernames
from exercises.enrolment.admission import lock_roster
from exercises.enrolment.identity import is_distinctive, number_key, plain
from exercises.enrolment.names import resemble
from exercises.enrolment.plan_lines import numbers
from exercises.models import Course, Enrolment
from exercises.models.course import new_join_code

MAY_HAVE_ACCOUNT = "may_have_account"  # the code of a ValidationError
_ACCOUNTS_TRIED = 3  # since each costs a hash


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
    lock_roster(course)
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
    return course.enrolments.create(
        student=student, name=row.name, number=row.number, joined_at=timezone.now()
    )


def is_someone_else(student: User, row: Enrolment) -> bool:
    """Whether the account's courses know it, and none of them by this name or this number."""
    known = list(student.enrolments.all())
    return bool(known) and not any(
        numbers(row) & numbers(e) or resemble(row.name, e.name) for e in known
    )


def _accounts_with(number: str) -> list[Enrolment]:
    """In any course, those that have this number and can log in with a password."""
    key = number_key(number)
    # The database narrows them down by their digits, whatever stands between those.
    near = Enrolment.objects.filter(
        number__iregex="[^0-9]*".join(re.sub("[^0-9]", "", key)[-8:]) or ".",
        student__is_active=True,
        student__is_staff=False,
        student__is_superuser=False,
    ).select_related("student")
    return [e for e in near if key in numbers(e) and e.student.has_usable_password()]


def _existing_account(row: Enrolment, password: str, *, another: bool) -> User | None:
    found = _accounts_with(row.number)
    own = list(dict.fromkeys(e.student for e in found if resemble(row.name, e.name)))
    for student in own[:_ACCOUNTS_TRIED]:
        if authenticate(username=student.username, password=password):
            return student
    if own and is_distinctive(row.number):
        message = _(
            "You already have an account, from another course. Log in with it to join this one. "
            "If you have lost its password, ask that course's instructor for a new one."
        )
        raise ValidationError(message, "has_account")
    if not another and (own or (found and is_distinctive(row.number))):
        message = _(
            "This student number has an account in another course. If it is yours, log in with it."
        )
        raise ValidationError(message, MAY_HAVE_ACCOUNT)
    return None


def sign_up(course: Course, row: Enrolment, password: str, *, another: bool = False) -> Enrolment:
    """Make an account and join with it, or do neither. Sent twice, it finds the first account.

    One who has an account is sent to log in, unless this is its password. Where that is in doubt,
    `another` says that the account with their number is someone else's.
    """
    holder = _holder_of(course, row.number)
    # This logs in, so a wrong password must count against the same limit as at the login page.
    if holder and authenticate(username=holder.student.username, password=password):
        return join(course, holder.student, row)
    if not holder and (student := _existing_account(row, password, another=another)):
        return join(course, student, row)
    hashed = make_password(password)
    with transaction.atomic():
        lock_roster(course)
        created = False
        while not created:
            [username] = free_usernames([row])
            user, created = User.objects.get_or_create(
                username=username, defaults={"password": hashed}
            )
        return join(course, user, row)
