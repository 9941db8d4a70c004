"""Checking a password, with a limit on wrong ones for each username."""

import logging
from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.http import HttpRequest

from ghazara.guards.guesses import Allowance, wait_message

__all__ = ["THROTTLED", "WRONG_PASSWORDS", "ThrottledBackend"]

logger = logging.getLogger(__name__)

WRONG_PASSWORDS = 10
THROTTLED = "throttled"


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
        user = User.objects.filter(username=username).first()
        # The stored hash is part of the subject, so a new password starts a new count.
        stored = user.password if user else ""
        allowance = Allowance({f"login {stored} {username}": WRONG_PASSWORDS})
        if allowance.is_spent():
            if user:
                logger.warning("User %s must wait after too many wrong passwords", user.pk)
            if request is None:
                return None
            raise ValidationError(wait_message(), THROTTLED)  # any login form shows it
        if user is None:
            make_password(password)  # takes as long as checking one
        elif user.check_password(password) and self.user_can_authenticate(user):
            return user
        allowance.count_wrong()
        return None
