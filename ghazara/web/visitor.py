"""Who is asking for a page."""

from typing import cast

from django.contrib.auth.models import User
from django.http import HttpRequest

__all__ = ["student_of"]


def student_of(request: HttpRequest) -> User:
    """For a view that has already required a login."""
    return cast(User, request.user)
