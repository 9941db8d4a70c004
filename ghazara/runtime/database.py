"""Setting the database up, and checking that this was done."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.files import locks
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from exercises.authoring.builtin import load_builtin_problems
from exercises.courses.roles import instructors_group
from ghazara.models import SharedKey
from ghazara.runtime import environment

_INIT_LOCK = int.from_bytes(b"ghazara")


def initialise() -> None:
    """Migrate, and load the built-in problems. Safe to repeat, even at the same moment."""
    with _alone():
        call_command("migrate", interactive=False, verbosity=0)
        instructors_group()
        load_builtin_problems()


@contextmanager
def _alone() -> Iterator[None]:
    """Machines share only PostgreSQL, so it holds the lock. For SQLite, a file does."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [_INIT_LOCK])
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [_INIT_LOCK])
        return
    folder = settings.DATA_FOLDER
    if not os.access(folder, os.W_OK):
        raise ImproperlyConfigured(
            f"The data folder {folder} is read-only. "
            "Set GHAZARA_DATA to a folder that you can write in."
        )
    with (folder / "init.lock").open("ab") as lock:
        locks.lock(lock, locks.LOCK_EX)
        yield


def adopt_shared_key() -> None:
    """Sign with the key that every other server of this database has, unless one is stated."""
    if not environment.stated_key():
        shared, _ = SharedKey.objects.get_or_create(pk=1, defaults={"value": settings.SECRET_KEY})
        settings.SECRET_KEY = shared.value


def require_initialised() -> None:
    """Refuse a database that is empty, or older than this code."""
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise ImproperlyConfigured("The database is not set up. Run `ghazara init` first.")
