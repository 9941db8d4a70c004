"""The accounts behind an LMS's own ids for its students."""

import secrets

from django.contrib.auth.models import User
from django.utils.text import slugify

from ghazara.api.models import Lms, LmsStudent

__all__ = ["student_of"]


def student_of(lms: Lms, external_id: str) -> User:
    """The account for this id, made on first sight. It has no password to log in with."""

    def new_account() -> User:
        # The random end keeps it apart from every name that a person or another LMS may choose.
        readable = slugify(f"{lms.name} {external_id}", allow_unicode=True)[:60]
        return User.objects.create_user(f"{readable}-{secrets.token_hex(6)}")

    # Django calls a callable default inside its transaction, so a lost race leaves no account.
    student, _ = LmsStudent.objects.select_related("user").get_or_create(
        lms=lms,
        external_id=external_id,
        defaults={"user": new_account},  # type: ignore[misc]
    )
    return student.user
