"""Every row of a database, read and written as its migrations describe it.

The models come from the migrations and not from today's code, so an old database can be backed up
before an upgrade, and an old backup loaded after one.
"""

import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from itertools import islice

from django.core.management.color import no_style
from django.db import OperationalError, connections, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model
from psycopg.errors import LockNotAvailable

from ghazara.runtime.backups.archive import Migration, Table

# None is anyone's work, and with the key a backup would let its holder forge a login.
_PASSING = ("sessions.session", "ghazara.wrongguess", "ghazara.receipt", "exercises.draftaudit")
_KEY = "ghazara.sharedkey"
_BATCH = 1000
_FEW_ROWS = 100
_LOCK_MILLISECONDS = 200  # well within the second after which PostgreSQL ends a deadlock


def applied(alias: str) -> set[Migration]:
    loader = MigrationLoader(connections[alias])
    return set(loader.applied_migrations) & set(loader.graph.nodes)


@contextmanager
def snapshot(alias: str) -> Iterator[None]:
    """See the database as it stands at one moment, without holding up anyone who writes."""
    connection = connections[alias]
    if connection.vendor == "postgresql":
        with transaction.atomic(alias), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
        return
    # Our own transactions begin by taking SQLite's write lock.
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def backed_up(migrations: set[Migration]) -> dict[str, type[Model]]:
    """The tables that a backup holds, of a database that has reached these migrations."""
    models = _models(frozenset(migrations))
    return {name: models[name] for name in models if name not in (*_PASSING, _KEY)}


def sizes(alias: str) -> dict[str, int]:
    models = backed_up(applied(alias))
    return {name: model._base_manager.using(alias).count() for name, model in models.items()}


def read(alias: str) -> Iterator[Table]:
    for name, model in backed_up(applied(alias)).items():
        columns = [field.attname for field in model._meta.concrete_fields]
        rows = model._base_manager.using(alias).order_by("pk").values_list(*columns)
        yield Table(name, columns, rows.iterator(_BATCH))


def replace(alias: str, tables: Iterable[Table]) -> None:
    """Make these the only rows, in one transaction, and log everyone out."""
    connection, models = connections[alias], _models(frozenset(applied(alias)))
    quoted = connection.ops.quote_name
    emptied = [model._meta.db_table for name, model in models.items() if name != _KEY]
    with transaction.atomic(alias), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            _lock(alias, map(quoted, emptied))
        for statement in connection.ops.sql_flush(no_style(), emptied):
            cursor.execute(statement)
        for table in tables:
            options = models[table.name]._meta
            by_name = {field.attname: field for field in options.concrete_fields}
            fields = [by_name[column] for column in table.columns]
            # Not through the ORM, which would stamp some rows with the time of the restore.
            insert = (
                f"INSERT INTO {quoted(options.db_table)} "
                f"({', '.join(quoted(str(field.column)) for field in fields)}) "
                f"VALUES ({', '.join(['%s'] * len(fields))})"
            )
            rows = (
                [
                    field.get_db_prep_save(field.to_python(value), connection)
                    for field, value in zip(fields, row, strict=True)
                ]
                for row in table.rows
            )
            while batch := list(islice(rows, _BATCH)):
                cursor.executemany(insert, batch)
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
        _analyse(alias, emptied)


def _analyse(alias: str, db_tables: Iterable[str]) -> None:
    """Queries are planned by statistics, which would still describe the rows that are gone."""
    connection = connections[alias]
    with connection.cursor() as cursor:
        for table in db_tables:
            cursor.execute(f"ANALYZE {connection.ops.quote_name(table)}")
        if connection.vendor == "sqlite":
            # It never looks again, and would go on reading all of a small table once it had grown.
            cursor.execute(
                "DELETE FROM sqlite_stat1 WHERE tbl IN (SELECT tbl FROM sqlite_stat1 "
                "GROUP BY tbl HAVING max(CAST(stat AS INTEGER)) < %s)",
                [_FEW_ROWS],
            )
            cursor.execute("ANALYZE sqlite_master")  # which rereads the statistics


def _lock(alias: str, quoted_tables: Iterable[str]) -> None:
    """Take all the tables or none: a request that holds one may be waiting for another."""
    statement = f"LOCK TABLE {', '.join(quoted_tables)}"
    while True:
        try:
            with transaction.atomic(alias), connections[alias].cursor() as cursor:
                cursor.execute(f"SET LOCAL lock_timeout = {_LOCK_MILLISECONDS}")
                cursor.execute(statement)
                cursor.execute("SET LOCAL lock_timeout = DEFAULT")
            return
        except OperationalError as error:
            if not isinstance(error.__cause__, LockNotAvailable):
                raise
        time.sleep(_LOCK_MILLISECONDS / 1000)


@cache
def _models(migrations: frozenset[Migration]) -> dict[str, type[Model]]:
    state = MigrationLoader(None).project_state(sorted(migrations))
    models = state.apps.get_models(include_auto_created=True)
    return {model._meta.label_lower: model for model in models if not model._meta.proxy}
