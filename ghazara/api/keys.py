"""Issuing, recognising and revoking API keys."""

import hashlib
import secrets

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from ghazara.api.models import ApiKey, Lms

__all__ = ["issue_key", "lms_with_key", "revoke"]


@transaction.atomic
def issue_key(name: str) -> str:
    """A new key for the LMS of this name. It cannot be read back later."""
    key = f"ghz_{secrets.token_hex(32)}"
    lms, _ = Lms.objects.get_or_create(name=name)
    ApiKey.objects.create(lms=lms, prefix=key[:12], digest=_digest(key))
    return key


def lms_with_key(key: str) -> Lms | None:
    return Lms.objects.filter(keys__digest=_digest(key), keys__revoked_at=None).first()


def revoke(keys: QuerySet[ApiKey]) -> None:
    keys.filter(revoked_at=None).update(revoked_at=timezone.now())


def _digest(key: str) -> str:
    # A key is random throughout, so a slow password hash would only slow down every request.
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()
