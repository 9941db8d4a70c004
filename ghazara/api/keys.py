"""Issuing, recognising and revoking API keys."""

import secrets
import unicodedata

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from exercises.models import Course
from exercises.prepared import prepared
from ghazara.api.models import MAX_NAME, ApiKey, Lms
from ghazara.guards.hashers import digest


def lms_name(typed: str) -> str | None:
    """The name as it is stored, or None if it cannot be one."""
    name = unicodedata.normalize("NFC", typed.strip())
    return name if 1 <= len(name) <= MAX_NAME and name.isprintable() else None


@transaction.atomic
def issue_key(name: str, course: Course | None = None) -> str:
    """A new key for the LMS of this name. It cannot be read back later."""
    key = f"ghz_{secrets.token_hex(32)}"
    lms, _ = Lms.objects.get_or_create(name=name)
    lms.keys.create(prefix=key[:12], digest=digest(key), course=course, tied=course is not None)
    return key


def live_keys() -> QuerySet[ApiKey]:
    return ApiKey.objects.filter(revoked_at=None).exclude(tied=True, course=None)


def recognise(key: str) -> ApiKey | None:
    return next(iter(_with_digest(digest(key))), None)


@prepared
def _with_digest(stored: str) -> QuerySet[ApiKey]:
    return live_keys().select_related("lms").filter(digest=stored)


def revoke(keys: QuerySet[ApiKey]) -> None:
    keys.filter(revoked_at=None).update(revoked_at=timezone.now())
