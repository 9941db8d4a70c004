"""Setting the database up, and checking that this was done."""

import os

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.files import locks
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from exercises.builtin import load_builtin_problems
from exercises.roles import instructors_group
from ghazara import environment
from ghazara.models import SharedKey

__all__ = ["adopt_shared_key", "initialise", "require_initialised"]


def initialise() -> None:
    """Migrate, and load the built-in problems. Safe to repeat, even at the same moment."""
    folder = settings.DATA_FOLDER
    if not os.access(folder, os.W_OK):
        raise ImproperlyConfigured(
            f"The data folder {folder} is read-only. "
            "Set GHAZARA_DATA to a folder that you can write in."
        )
    with (folder / "init.lock").open("ab") as lock:
        locks.lock(lock, locks.LOCK_EX)
        call_command("migrate", interactive=False, verbosity=0)
        instructors_group()
        load_builtin_problems()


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
