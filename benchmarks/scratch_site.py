"""Django on a database of its own, for a benchmark that needs no server."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

import django
from django.core.management import call_command
from django.db import connection


@contextmanager
def scratch_site() -> Iterator[None]:
    """With the built-in problems. Models can be imported only inside it."""
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(
            DJANGO_SETTINGS_MODULE="ghazara.settings",
            GHAZARA_DATA=folder,
            GHAZARA_HTTPS="0",
            DATABASE_URL="",
            REDIS_URL="",
        )
        django.setup()
        from exercises.authoring.builtin import load_builtin_problems

        call_command("migrate", verbosity=0)
        load_builtin_problems()
        try:
            yield
        finally:
            connection.close()
