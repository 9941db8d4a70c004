from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from exercises.models import Course
from ghazara.api.keys import issue_key, lms_name
from ghazara.api.models import MAX_NAME
from ghazara.runtime.database import require_initialised


class Command(BaseCommand):
    help = "Print a new API key. Keys with the same NAME belong to the same LMS."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("--course", type=int, metavar="ID", help="reach only this course")

    def handle(self, *args: Any, **options: Any) -> None:
        name = lms_name(options["name"])
        if name is None:
            raise CommandError(f"NAME must be 1 to {MAX_NAME} printable characters.")
        require_initialised()
        course = Course.objects.filter(pk=options["course"]).first()
        if options["course"] is not None and course is None:
            raise CommandError(f"There is no course with the ID {options['course']}.")
        self.stdout.write(issue_key(name, course))
