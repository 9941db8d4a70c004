"""The `ghazara` command. Django is imported only by the commands that need a database."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence
from contextlib import suppress

__all__ = ["main"]

_NEED_NO_INIT = ("backup", "demo", "init", "migrate", "restore")
# These need no database. All but `export` print JSON Lines.
_SUMMARIES = {
    "problems": "list the built-in problems",
    "variants": "print distinct, audited variants of a problem, with their answers",
    "audit": "say whether a problem can be published, with its faults and cautions",
    "mark": "mark the answers on each line of a file",
    "solve": "solve the pipe system on each line of a file",
    "roster": "print the students in a class list, without enrolling them",
    "export": "print audited variants of a problem as Moodle XML",
}
_LINE_COMMANDS = "\n".join(f"  {name:<11}{summary}" for name, summary in _SUMMARIES.items())
USAGE = f"""\
usage: ghazara COMMAND [options]

Run the service
  demo       set everything up, make a sample course, and serve
  init       create or upgrade the database, and load the built-in problems
  serve      run the web server; without REDIS_URL it also marks submissions
  worker     mark submissions from Redis
  apikey     print a new API key for an LMS
  backup     write everything to one file; safe while serving
  restore    load a backup, into SQLite or PostgreSQL

Work without a database
{_LINE_COMMANDS}

`ghazara COMMAND --help` gives a command's options. Django's own commands, such as
createsuperuser and changepassword, work too: `ghazara help` lists them."""


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    arguments = list(sys.argv[1:] if argv is None else argv)
    if not arguments or arguments[0] in ("-h", "--help"):
        print(USAGE)
        return 0
    if arguments[0] == "--version":
        from importlib.metadata import PackageNotFoundError, version

        try:
            print("ghazara", version("ghazara"))
        except PackageNotFoundError:
            print("ghazara (not installed)")
        return 0
    try:
        if arguments[0] in _SUMMARIES:
            from ghazara.cli.commands import run  # late, so that `--help` does not load numpy

            return run(arguments, _SUMMARIES)
        return _manage(arguments)
    except KeyboardInterrupt:
        return 130


def _manage(arguments: list[str]) -> int:
    # By default, collecting garbage takes a quarter of a command's time, its exit included.
    gc.set_threshold(20_000)
    atexit.register(gc.freeze)
    from django.conf import settings
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import execute_from_command_line
    from django.db import OperationalError, ProgrammingError
    from django.db.migrations.exceptions import MigrationSchemaMissing

    # Not a default: another Django project's variable may be lying about in the shell.
    os.environ["DJANGO_SETTINGS_MODULE"] = "ghazara.settings"
    try:
        # Django would hold a bad setting back, and report our commands as unknown instead.
        _ = settings.INSTALLED_APPS
        execute_from_command_line(["ghazara", *arguments])
    except ImproperlyConfigured as error:
        return _refuse(str(error))
    except (MigrationSchemaMissing, OperationalError, ProgrammingError) as error:
        lack = "" if arguments[0] in _NEED_NO_INIT else _lack_of_init()
        return _refuse(lack or f"The database cannot be used: {error}")
    return 0


def _lack_of_init() -> str:
    """Django's own commands do not check for it, and trip over a missing table."""
    from django.core.exceptions import ImproperlyConfigured
    from django.db import Error

    from ghazara.runtime.database import require_initialised

    try:
        with suppress(Error):
            require_initialised()
    except ImproperlyConfigured as error:
        return str(error)
    return ""


def _refuse(reason: str) -> int:
    print(f"ghazara: {reason.splitlines()[0]}", file=sys.stderr)
    return 1
