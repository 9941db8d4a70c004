from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError

from ghazara.celery import work
from ghazara.database import require_initialised


class Command(BaseCommand):
    help = "Mark submissions from Redis, and sweep for any that have waited too long."

    def handle(self, *args: Any, **options: Any) -> None:
        if not settings.REDIS_URL:
            raise CommandError("A worker needs REDIS_URL. Without it, `ghazara serve` marks.")
        require_initialised()
        self.stdout.write("Marking submissions. Press Ctrl-C to stop.")
        self.stdout.flush()
        raise SystemExit(work())
