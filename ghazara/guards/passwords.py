"""Checking a password, with a limit on wrong ones for each username."""

import logging
from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest

from exercises.prepared import prepared
from ghazara.guards.guesses import GuessLimit, wait_message

logger = logging.getLogger(__name__)

WRONG_PASSWORDS = 10
THROTTLED = "throttled"


@prepared
def _named(username: str) -> QuerySet[User]:
    return User.objects.filter(username=username)


@prepared
def _numbered(pk: int) -> QuerySet[User]:
    return User.objects.filter(pk=pk)


def user_named(username: str) -> User | None:
    return next(iter(_named(username)), None)


class ThrottledBackend(ModelBackend):
    """An unknown username is treated like a known one, so a refusal does not tell them apart."""

    def authenticate(
        self,
        request: HttpRequest | None,
        username: str | None = None,
        password: str | None = None,
        **kwargs: Any,
    ) -> User | None:
        if username is None or password is None:
            return None
        user = user_named(username)
        # The stored hash is part of the subject, so a new password starts a new count.
        stored = user.password if user else ""
        limit = GuessLimit({f"login {stored} {username}": WRONG_PASSWORDS})
        if limit.is_spent():
            if user:
                logger.warning("User %s must wait after too many wrong passwords", user.pk)
            if request is None:
                return None
            raise ValidationError(wait_message(), THROTTLED)  # any login form shows it
        if user is None:
            make_password(password)  # takes as long as checking one
        elif user.check_password(password) and self.user_can_authenticate(user):
            return user
        limit.count_wrong()
        return None

    def get_user(self, user_id: int) -> User | None:
        return next(filter(self.user_can_authenticate, _numbered(user_id)), None)
