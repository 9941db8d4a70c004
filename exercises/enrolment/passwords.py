"""Passwords for login slips.

A password is derived from the site's secret and a batch: a random token that lives only in the
instructor's form. So nothing is stored but the hash, and yet a double click or a reload shows the
same slips, where fresh passwords would spoil those already printed.
"""

import secrets
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

from django.contrib.auth.hashers import identify_hasher, make_password
from django.contrib.auth.models import User
from django.utils.crypto import salted_hmac

from exercises.models import Enrolment

# Four syllables and four digits: one change of keyboard on a phone, and no look-alikes.
_PATTERN = ("bdfghjmnprstvwz", "aeiu") * 4 + ("23456789",) * 4


@dataclass(frozen=True)
class Slip:
    name: str
    number: str
    username: str
    password: str = field(repr=False)


def new_batch() -> str:
    return secrets.token_hex(16)


def _derive(purpose: str, batch: str, username: str) -> str:
    return salted_hmac(f"slip {purpose}", f"{batch} {username}", algorithm="sha256").hexdigest()


def _salt(batch: str, username: str) -> str:
    return _derive("salt", batch, username)[:32]


def _password(batch: str, username: str) -> str:
    rest, password = int(_derive("password", batch, username), 16), ""
    for letters in _PATTERN:
        rest, index = divmod(rest, len(letters))
        password += letters[index]
    return password


def _is_from(batch: str, user: User) -> bool:
    """Told by the salt, which spares hashing the whole class again."""
    if not user.has_usable_password():
        return False
    try:
        stored = identify_hasher(user.password).decode(user.password)
    except ValueError:
        return False
    return bool(stored["salt"] == _salt(batch, user.username))


def hashes(batch: str, usernames: Iterable[str]) -> dict[str, str]:
    """The batch's hashed password for each username. Slow, so call it outside a transaction."""

    def hashed(username: str) -> tuple[str, str]:
        return username, make_password(_password(batch, username), _salt(batch, username))

    with ThreadPoolExecutor(4) as pool:
        return dict(pool.map(hashed, usernames))


def slips_of(enrolments: Iterable[Enrolment], batch: str) -> list[Slip]:
    """Slips for those whose present password is from this batch."""
    return [
        Slip(e.name, e.number, e.student.username, _password(batch, e.student.username))
        for e in enrolments
        if _is_from(batch, e.student)
    ]


def can_reset(enrolment: Enrolment) -> bool:
    """Never staff, nor an account that logs in through an LMS and so has no password."""
    user = enrolment.student
    return (
        enrolment.active and user.has_usable_password() and not (user.is_staff or user.is_superuser)
    )


def awaiting_first_login(enrolments: Iterable[Enrolment]) -> list[Enrolment]:
    """Those who would log in with a slip, and have not yet."""
    return [each for each in enrolments if can_reset(each) and not each.student.last_login]


def reset_passwords(enrolments: Iterable[Enrolment], batch: str) -> list[Slip]:
    """Give new passwords to those who may have one, which also logs them out everywhere."""
    allowed = [enrolment for enrolment in enrolments if can_reset(enrolment)]
    users = [e.student for e in allowed if not _is_from(batch, e.student)]
    hashed = hashes(batch, (user.username for user in users))
    for user in users:
        user.password = hashed[user.username]
    User.objects.bulk_update(users, ["password"], batch_size=200)
    return slips_of(allowed, batch)
