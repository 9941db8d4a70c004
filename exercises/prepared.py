"""Queries whose SQL is written once.

Django takes ten times as long to write a small query as the database takes to answer it, and an
exam asks the same dozen queries of every student. This leans on the inside of Django's compiler,
so its tests compare its rows with Django's own.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, wraps
from itertools import count
from typing import Any, ParamSpec, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import BigIntegerField, Expression, Model, QuerySet, Value
from django.db.models import query as django_query

_MOST_ROWS_KEPT = 20  # a cursor holds on to its last rows

_Arguments = ParamSpec("_Arguments")
_Model = TypeVar("_Model", bound=Model)
_Row = TypeVar("_Row")


def prepared(
    build: Callable[_Arguments, QuerySet[_Model, _Row]],
) -> Callable[_Arguments, list[_Row]]:
    """Turn a function that builds a query into one that returns its rows, always fresh.

    It is built once for each combination of its arguments' types, and for each length of a tuple,
    which must be short and not empty. So it must hand its arguments, which are positional, straight
    to lookups, and may ask only whether one is None.
    """
    written: dict[tuple[object, ...], _Query] = {}

    @wraps(build)
    def rows(*arguments: Any) -> list[_Row]:
        values = list(_flat(arguments))
        if any(isinstance(each, int) and each.bit_length() > 63 for each in values):
            return []  # no key is so large, and SQLite would refuse to look
        connection = connections[DEFAULT_DB_ALIAS]
        key = (connection.vendor, *(len(a) if type(a) is tuple else type(a) for a in arguments))
        if key not in written:
            written[key] = _Query(build(*_stand_ins(arguments)))  # type: ignore[call-arg]
        return written[key].rows(values, connection)

    return rows  # type: ignore[return-value]


def insert(*rows: Model, unless_there: bool = False) -> int:
    """Store a few new rows of one model, like `bulk_create`, and return how many were stored.

    A key that the database generates is left unread.
    """
    fields, sql = _insertion(type(rows[0]), len(rows))
    return _store(rows, fields, f"{sql} ON CONFLICT DO NOTHING" if unless_there else sql)


def upsert(*rows: Model, unique: tuple[str, ...], newest_by: str = "", synced: bool = True) -> None:
    """Store a few rows in place of any with the same `unique` columns, unless those are newer.

    A write that is not `synced` reaches the disk with the next that is. It outlasts a crash of our
    own processes, but perhaps not a power cut or a crash of PostgreSQL.
    """
    connection: Any = connections[DEFAULT_DB_ALIAS]
    fields, sql = _upsertion(type(rows[0]), len(rows), unique, newest_by)
    if synced or connection.in_atomic_block:
        _store(rows, fields, sql)
    elif connection.vendor == "postgresql":
        _store(rows, fields, f"{sql} RETURNING set_config('synchronous_commit', 'off', true)")
    else:
        connection.ensure_connection()
        [(usual,)] = connection.connection.execute("PRAGMA synchronous")
        connection.connection.execute("PRAGMA synchronous=NORMAL")
        try:
            _store(rows, fields, sql)
        finally:
            connection.connection.execute(f"PRAGMA synchronous={usual}")


@cache
def _upsertion(
    model: type[Model], rows: int, unique: tuple[str, ...], newest_by: str
) -> tuple[list[Any], str]:
    fields, sql = _insertion(model, rows)
    columns = (field.column for field in fields if field.column not in unique)
    changes = ", ".join(f'"{column}" = excluded."{column}"' for column in columns)
    sql += f" ON CONFLICT ({', '.join(unique)}) DO UPDATE SET {changes}"
    newer = f' WHERE excluded."{newest_by}" >= "{model._meta.db_table}"."{newest_by}"'
    return fields, sql + newer if newest_by else sql


def _store(rows: Sequence[Model], fields: list[Any], sql: str) -> int:
    connection = connections[DEFAULT_DB_ALIAS]
    values = [
        field.get_db_prep_save(field.pre_save(row, True), connection)
        for row in rows
        for field in fields
    ]
    with _executed(connection, sql, values) as cursor:
        stored: int = cursor.rowcount
    for row in rows:
        row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS
    return stored


@cache
def _insertion(model: type[Model], rows: int) -> tuple[list[Any], str]:
    """The same SQL serves SQLite and PostgreSQL."""
    fields = [each for each in model._meta.concrete_fields if each is not model._meta.auto_field]
    columns = ", ".join(f'"{field.column}"' for field in fields)
    places = ", ".join([_places(len(fields))] * rows)
    return fields, f'INSERT INTO "{model._meta.db_table}" ({columns}) VALUES {places}'


def _places(number: int) -> str:
    return f"({', '.join(['%s'] * number)})"


class _Slot(Value):
    """Stands among a query's parameters for the value at `place`."""

    def __init__(self, value: object, place: int) -> None:
        # Django would take any whole number for a 32-bit one, which PostgreSQL's driver enforces.
        super().__init__(value, BigIntegerField() if type(value) is int else None)
        self.place = place

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        return "%s", [self]

    def filled(self, values: Sequence[object], connection: Any) -> object:
        return self.output_field.get_db_prep_value(values[self.place], connection)


class _Slots(Expression):
    """Stands for a tuple."""

    def __init__(self, slots: tuple[_Slot, ...]) -> None:
        super().__init__(slots[0].output_field)
        self.slots = slots

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        return _places(len(self.slots)), list(self.slots)


def _flat(arguments: tuple[object, ...]) -> Iterator[object]:
    for each in arguments:
        if type(each) is tuple:
            yield from each
        elif each is not None:
            yield each


def _stand_ins(arguments: tuple[object, ...]) -> Iterator[Any]:
    places = count()
    for each in arguments:
        if type(each) is tuple:
            yield _Slots(tuple(_Slot(value, next(places)) for value in each))
        else:
            yield None if each is None else _Slot(each, next(places))


class _Query:
    def __init__(self, queryset: QuerySet[Any, Any]) -> None:
        compiler: Any = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self._sql, self._parameters = compiler.as_sql()
        self._converters = compiler.get_converters([column for column, _, _ in compiler.select])
        self._shape = _shape_of(queryset, compiler)

    def rows(self, values: Sequence[object], connection: Any) -> list[Any]:
        parameters = [
            each.filled(values, connection) if isinstance(each, _Slot) else each
            for each in self._parameters
        ]
        with _executed(connection, self._sql, parameters) as cursor:
            rows = [list(row) for row in cursor.fetchall()]
        for row in rows:
            for place, (converters, column) in self._converters.items():
                for convert in converters:
                    row[place] = convert(row[place], column, connection)
        return [self._shape(row) for row in rows]


@contextmanager
def _executed(connection: Any, sql: str, parameters: list[Any]) -> Iterator[Any]:
    cursor = connection.cursor()
    if connection.vendor != "postgresql":
        with cursor:
            cursor.execute(sql, parameters)
            yield cursor
        return
    # Django's cursor writes the values into the SQL, so the server would plan it anew each time.
    # The driver's own, kept for its query, also remembers how to convert each column.
    kept = vars(connection.connection).setdefault("kept_cursors", {})
    cursor.cursor = kept.pop(sql, None) or connection.Database.Cursor(connection.connection)
    cursor.execute(sql, parameters)
    yield cursor
    if cursor.rowcount <= _MOST_ROWS_KEPT:
        kept[sql] = cursor.cursor


def _shape_of(queryset: QuerySet[Any, Any], compiler: Any) -> Callable[[list[Any]], Any]:
    """How a row becomes what the queryset would yield."""
    kind = vars(queryset)["_iterable_class"]
    if kind is django_query.ValuesListIterable:
        return tuple
    if kind is django_query.FlatValuesListIterable:
        return lambda row: row[0]
    if kind is not django_query.ModelIterable:
        raise TypeError("A prepared query yields models, or the rows of values_list().")
    places = compiler.klass_info["select_fields"]
    names = [compiler.select[place][0].target.attname for place in places]
    related = django_query.get_related_populators(  # type: ignore[call-arg]
        compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS
    )

    def model(row: list[Any]) -> Any:
        found = queryset.model.from_db(DEFAULT_DB_ALIAS, names, row[places[0] : places[-1] + 1])
        for populator in related:
            populator.populate(row, found)
        for name, place in compiler.annotation_col_map.items():
            setattr(found, name, row[place])
        return found

    return model
