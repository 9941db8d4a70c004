"""Taking a backup, and putting one back."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.exceptions import ValidationError
from django.db import DEFAULT_DB_ALIAS, DataError, IntegrityError, connections
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from ghazara.backups import archive, tables
from ghazara.backups.archive import BadBackupError, LaterBackupError, Migration

_STAGE = "stage"


def back_up(path: Path) -> None:
    """Write the whole database to `path`, which appears only once it is complete."""
    descriptor, draft = tempfile.mkstemp(dir=path.parent)  # readable by its owner alone
    try:
        with os.fdopen(descriptor, "wb") as file, tables.snapshot(DEFAULT_DB_ALIAS):
            archive.write(file, tables.applied(DEFAULT_DB_ALIAS), tables.read(DEFAULT_DB_ALIAS))
            file.flush()
            os.fsync(descriptor)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


def restore(path: Path) -> None:
    """Replace everything in a migrated database by a backup, or else change nothing."""
    reached = archive.migrations_of(path)
    if not reached <= set(MigrationLoader(None).graph.nodes):
        raise LaterBackupError(path)
    try:
        if reached == tables.applied(DEFAULT_DB_ALIAS):
            tables.replace(DEFAULT_DB_ALIAS, archive.tables_in(path))
        else:
            with _upgraded(path, reached):
                tables.replace(DEFAULT_DB_ALIAS, tables.read(_STAGE))
    except (KeyError, TypeError, ValueError, ValidationError, DataError, IntegrityError) as error:
        reason = f"{type(error).__name__}: {error}".splitlines()[0]
        raise BadBackupError(f"{path} holds rows that cannot be restored ({reason}).") from error


@contextmanager
def _upgraded(path: Path, reached: set[Migration]) -> Iterator[None]:
    """An older backup goes into a scratch database of its own age, which is then migrated."""
    with tempfile.TemporaryDirectory() as folder:
        scratch = {"ENGINE": "django.db.backends.sqlite3", "NAME": str(Path(folder, "stage"))}
        connections.settings[_STAGE] = connections.configure_settings({"default": scratch})[
            "default"
        ]
        connection = connections[_STAGE]
        try:
            executor = MigrationExecutor(connection)
            graph = executor.loader.graph
            last = [
                m for m in reached if not any(c.key in reached for c in graph.node_map[m].children)
            ]
            executor.migrate(last)
            tables.replace(_STAGE, archive.tables_in(path))
            MigrationExecutor(connection).migrate(graph.leaf_nodes())
            yield
        finally:
            connection.close()
            del connections[_STAGE], connections.settings[_STAGE]
