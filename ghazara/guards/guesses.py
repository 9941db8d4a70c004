"""Counting wrong guesses. Never by address, because a whole class shares one."""

from collections.abc import Mapping
from datetime import datetime, timedelta

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from exercises.prepared import prepared
from ghazara.models import WrongGuess

WINDOW = timedelta(minutes=5)


@prepared
def _made(subject: str, since: datetime) -> QuerySet[WrongGuess, int]:
    guesses = WrongGuess.objects.filter(subject=subject, made_at__gt=since)
    return guesses.values_list("pk", flat=True)


class GuessLimit:
    """How many wrong guesses each subject may have within the window."""

    def __init__(self, limits: Mapping[str, int]) -> None:
        # Only a digest is stored: people type their password into the username's box.
        self._limits = {
            salted_hmac("guess", subject, algorithm="sha256").hexdigest(): limit
            for subject, limit in limits.items()
        }

    def is_spent(self) -> bool:
        since = timezone.now() - WINDOW
        return any(len(_made(subject, since)) >= limit for subject, limit in self._limits.items())

    def count_wrong(self) -> None:
        now = timezone.now()
        WrongGuess.objects.filter(made_at__lte=now - WINDOW).delete()
        WrongGuess.objects.bulk_create(WrongGuess(subject=s, made_at=now) for s in self._limits)


def wait_message() -> str:
    return _("There have been too many wrong tries. Wait 5 minutes, then try again.")
