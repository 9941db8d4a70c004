import unicodedata
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from ghazara.api.keys import issue_key
from ghazara.api.models import MAX_NAME


class Command(BaseCommand):
    help = "Print a new API key. Keys with the same NAME belong to the same LMS."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", metavar="NAME")

    def handle(self, *args: Any, **options: Any) -> None:
        name = unicodedata.normalize("NFC", options["name"].strip())
        if not 1 <= len(name) <= MAX_NAME or not name.isprintable():
            raise CommandError(f"NAME must be 1 to {MAX_NAME} printable characters.")
        try:
            self.stdout.write(issue_key(name))
        except DatabaseError as error:
            raise CommandError(f"The database is not ready; run `ghazara init`. {error}") from None
