"""Taking a backup, and putting one back."""

import os
import tempfile
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.exceptions import ValidationError
from django.db import DEFAULT_DB_ALIAS, DataError, IntegrityError, connections
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from ghazara.runtime.backups import archive, tables
from ghazara.runtime.backups.archive import (
    BadBackupError,
    Header,
    LaterBackupError,
    Migration,
    Table,
)

_STAGE = "stage"


def back_up(path: Path) -> None:
    """Write the whole database to `path`, which appears only once it is complete."""
    descriptor, draft = tempfile.mkstemp(dir=path.parent)  # readable by its owner alone
    try:
        with os.fdopen(descriptor, "wb") as file, tables.snapshot(DEFAULT_DB_ALIAS):
            header = Header(tables.applied(DEFAULT_DB_ALIAS), tables.sizes(DEFAULT_DB_ALIAS))
            archive.write(file, header, tables.read(DEFAULT_DB_ALIAS))
            file.flush()
            os.fsync(descriptor)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


def verify(path: Path) -> None:
    """Read a backup to its end, without a database, and refuse it unless it is whole."""
    for table in _opened(path)[1]:
        deque(table.rows, maxlen=0)


def restore(path: Path) -> None:
    """Replace everything in a migrated database by a backup, or else change nothing."""
    reached, stored = _opened(path)
    try:
        if reached == tables.applied(DEFAULT_DB_ALIAS):
            tables.replace(DEFAULT_DB_ALIAS, stored)
        else:
            with _upgraded(stored, reached):
                tables.replace(DEFAULT_DB_ALIAS, tables.read(_STAGE))
    except (KeyError, TypeError, ValueError, ValidationError, DataError, IntegrityError) as error:
        reason = f"{type(error).__name__}: {error}".splitlines()[0]
        raise BadBackupError(f"{path} holds rows that cannot be restored ({reason}).") from error


def _opened(path: Path) -> tuple[set[Migration], Iterator[Table]]:
    header = archive.header_of(path)
    if not header.migrations <= set(MigrationLoader(None).graph.nodes):
        raise LaterBackupError(path)
    # Where a backup does not count its rows, its migrations still tell which tables it must have.
    sizes = {**dict.fromkeys(tables.backed_up(header.migrations), 0), **header.sizes}
    return header.migrations, archive.whole_tables_in(path, sizes)


@contextmanager
def _upgraded(stored: Iterator[Table], reached: set[Migration]) -> Iterator[None]:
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
            tables.replace(_STAGE, stored)
            MigrationExecutor(connection).migrate(graph.leaf_nodes())
            yield
        finally:
            connection.close()
            del connections[_STAGE], connections.settings[_STAGE]
