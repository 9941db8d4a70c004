"""Queries whose SQL is written once.

Django takes ten times as long to write a small query as the database takes to answer it, and an
exam asks the same dozen queries of every student.
"""

from collections.abc import Callable
from copy import copy
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model, QuerySet, Value

__all__ = ["prepared"]

_Arguments = ParamSpec("_Arguments")
_Model = TypeVar("_Model", bound=Model)
_Row = TypeVar("_Row")


class _Slot(Value):
    """Stands among the query's parameters for the argument at `place`."""

    def __init__(self, value: object, place: int) -> None:
        super().__init__(value)
        self.place = place

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        return "%s", [self]

    def filled(self, arguments: tuple[object, ...], connection: Any) -> object:
        return self.output_field.get_db_prep_value(arguments[self.place], connection)


def prepared(
    build: Callable[_Arguments, QuerySet[_Model, _Row]],
) -> Callable[_Arguments, list[_Row]]:
    """Turn a function that builds a query into one that returns its rows, always fresh.

    It is built once for each combination of its arguments' types. So it must hand its arguments,
    which are positional, straight to lookups, and may ask only whether one is None.
    """
    written: dict[tuple[object, ...], tuple[Any, ...]] = {}

    @wraps(build)
    def rows(*arguments: Any) -> list[_Row]:
        if any(isinstance(each, int) and each.bit_length() > 63 for each in arguments):
            return []  # no key is so large, and SQLite would refuse to look
        connection = connections[DEFAULT_DB_ALIAS]
        key = (connection.vendor, *map(type, arguments))
        if key not in written:
            slots: Any = [a if a is None else _Slot(a, n) for n, a in enumerate(arguments)]
            pattern = build(*slots)  # type: ignore[call-arg]
            writer = pattern.all().query.get_compiler(pattern.db)
            written[key] = (pattern, writer, *writer.as_sql())
        pattern, writer, sql, parameters = written[key]
        values = tuple(
            p.filled(arguments, connection) if isinstance(p, _Slot) else p for p in parameters
        )
        # Django still runs the SQL and makes the rows, on this thread's connection.
        compiler, queryset = copy(writer), pattern.all()
        vars(compiler).update(connection=connection, as_sql=lambda: (sql, values))
        vars(queryset.query)["get_compiler"] = lambda *_, **__: compiler
        return list(queryset)

    return rows  # type: ignore[return-value]
