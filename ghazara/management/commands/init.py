from typing import Any

from django.core.management import BaseCommand

from ghazara.runtime.database import initialise


class Command(BaseCommand):
    help = "Create or upgrade the database, and load the built-in problems. Safe to repeat."

    def handle(self, *args: Any, **options: Any) -> None:
        initialise()
        self.stdout.write("The database is ready.")
