"""Links that log a student in once and open their attempt."""

import secrets
from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.models import Attempt
from ghazara.api.errors import ForbiddenError
from ghazara.api.keys import live_keys
from ghazara.api.models import ApiKey, LaunchLink
from ghazara.guards.hashers import digest

LIFETIME = timedelta(minutes=5)


def issue_link(key: ApiKey, attempt: Attempt) -> tuple[str, datetime]:
    """The link's secret, and when it expires."""
    if refusal := _refusal(key, attempt.student):
        raise refusal
    token, now = secrets.token_urlsafe(32), timezone.now()
    LaunchLink.objects.filter(expires_at__lte=now).delete()
    link = LaunchLink.objects.create(
        digest=digest(token), key=key, attempt=attempt, expires_at=now + LIFETIME
    )
    return token, link.expires_at


def live_link(token: str) -> LaunchLink | None:
    links = LaunchLink.objects.filter(expires_at__gt=timezone.now(), key__in=live_keys())
    link = links.select_related("key", "attempt__student").filter(digest=digest(token)).first()
    return link if link and not _refusal(link.key, link.attempt.student) else None


def spend(link: LaunchLink) -> bool:
    """True for only one of those who try at once."""
    return LaunchLink.objects.filter(pk=link.pk).delete()[0] > 0


def _refusal(key: ApiKey, student: User) -> ForbiddenError | None:
    if student.is_staff or student.is_superuser or not student.is_active:
        return ForbiddenError("not_a_student", _("A link logs in only an active student."))
    # Whoever holds the link is the student, in every course that the student takes.
    if key.tied and student.enrolments.filter(active=True).exclude(course=key.course_id).exists():
        message = _("This student also takes a course that this key does not reach.")
        return ForbiddenError("tied_key", message)
    return None
