from pathlib import Path
from typing import Any

from django.contrib.auth.models import User
from django.core.management import BaseCommand, CommandError, CommandParser

from ghazara.runtime.backups import BadBackupError, restore, verify
from ghazara.runtime.database import initialise


class Command(BaseCommand):
    help = "Load a backup into this database, SQLite or PostgreSQL, upgrading it if it is older."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--replace", action="store_true", help="discard what is there now")

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        try:
            verify(file)  # before the database is so much as migrated
            initialise()
            if User.objects.exists() and not replace:
                raise CommandError(
                    "This database is in use. Back it up, then add --replace to discard it."
                )
            restore(file)
        except BadBackupError as error:
            raise CommandError(f"{error} Nothing was restored.") from error
        initialise()  # the permissions and problems that are newer than the backup
        self.stdout.write(f"Restored {file}.")
