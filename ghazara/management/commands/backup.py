from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import DEFAULT_DB_ALIAS
from django.utils import timezone

from ghazara.runtime.backups import BadBackupError, archive, back_up, tables


class Command(BaseCommand):
    help = "Write everything to one file, and print its name. Safe while serving."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", nargs="?", type=Path, default=Path(), help="a file or a folder")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        if not tables.applied(DEFAULT_DB_ALIAS):
            raise CommandError("The database is empty. Is GHAZARA_DATA or DATABASE_URL right?")
        try:
            if file.is_dir():
                file /= f"ghazara-{timezone.now():%Y%m%d-%H%M%S}.backup"
            elif not _may_replace(file):
                raise CommandError(f"{file} exists and is not a backup. Choose another name.")
            back_up(file.resolve())  # a link stays, and leads to the new file
        except OSError as error:
            raise CommandError(f"Cannot write {file} ({error.strerror}).") from error
        self.stdout.write(str(file))


def _may_replace(file: Path) -> bool:
    """Nothing, an empty file or an earlier backup. A device or a pipe only seems empty."""
    if not file.is_file():
        return not file.exists()
    try:
        return not file.stat().st_size or bool(archive.header_of(file))
    except BadBackupError:
        return False
