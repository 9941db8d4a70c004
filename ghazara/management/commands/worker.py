from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser

from ghazara.runtime.background import work
from ghazara.runtime.database import require_initialised

_JOBS = {"marking": "Marking submissions.", "grades": "Delivering grades."}


class Command(BaseCommand):
    help = "Mark submissions from Redis, and deliver grades to LMSs."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--only", choices=list(_JOBS), help="do one job, and leave the other to another worker"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        if not settings.REDIS_URL:
            raise CommandError("A worker needs REDIS_URL. Without it, `ghazara serve` marks.")
        require_initialised()
        jobs = [options["only"]] if options["only"] else list(_JOBS)
        self.stdout.write(f"{' '.join(_JOBS[job] for job in jobs)} Press Ctrl-C to stop.")
        self.stdout.flush()
        raise SystemExit(work(marking="marking" in jobs, grades="grades" in jobs))
