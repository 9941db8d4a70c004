"""Django's sessions in the database, found by a prepared query."""

from datetime import datetime
from typing import Any

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db.models import QuerySet
from django.utils import timezone

from exercises.prepared import prepared

__all__ = ["SessionStore"]


@prepared
def _stored(key: str) -> QuerySet[Session, tuple[str, datetime]]:
    return Session.objects.filter(pk=key).values_list("session_data", "expire_date")


class SessionStore(db.SessionStore):
    def load(self) -> dict[str, Any]:
        key = self.session_key or ""
        for data, expires_at in _stored(key) if key.isalnum() else ():
            if expires_at > timezone.now():
                return self.decode(data)
        self._session_key = None  # as in Django: a key that is not known is never taken up
        return {}

    def exists(self, session_key: str) -> bool:
        return bool(_stored(session_key))

    def cycle_key(self) -> None:
        """A session with no key yet gets its new one when it is saved, in one write and not two."""
        if self.session_key is None:
            self.modified = True
        else:
            super().cycle_key()
