"""Who is asking for a page, and in which language."""

from typing import cast

from django.conf import settings
from django.contrib.auth.models import User
from django.http import HttpRequest
from django.utils.translation import get_language

__all__ = ["active_language", "student_of"]


def active_language() -> str:
    return get_language() or settings.LANGUAGE_CODE


def student_of(request: HttpRequest) -> User:
    """For a view that has already required a login."""
    return cast(User, request.user)
