"""The backup file: JSON Lines in gzip, whose checksum shows any damage.

The first line gives the format, the migrations that the tables had reached, and the number of rows
in each (the earliest backups lack that). Each table is then one object with its name and columns,
followed by a list for each row.
"""

import base64
import gzip
import json
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date, time
from itertools import groupby
from pathlib import Path
from typing import IO, Any, NamedTuple

FORMAT = 1
MAX_LINE = 20_000_000  # bytes; a submission at its limits is far smaller

Migration = tuple[str, str]


class BadBackupError(Exception):
    """The file cannot be restored. Nothing has been changed."""


class LaterBackupError(BadBackupError):
    def __init__(self, path: Path) -> None:
        super().__init__(f"{path} comes from a later version of Ghazara. Upgrade first.")


class Table(NamedTuple):
    name: str
    columns: list[str]
    rows: Iterable[Sequence[Any]]


class Header(NamedTuple):
    migrations: set[Migration]
    sizes: Mapping[str, int]  # rows, by table


def write(file: IO[bytes], header: Header, tables: Iterable[Table]) -> None:
    with gzip.open(file, "wt", encoding="utf-8", newline="\n") as lines:
        for line in _lines_of(header, tables):
            print(json.dumps(line, default=_plain, separators=(",", ":")), file=lines)


def header_of(path: Path) -> Header:
    first: Any = next(_lines_in(path), None)
    match first:
        case {"ghazara_backup": version} if version != FORMAT:
            raise LaterBackupError(path)
        case {"ghazara_backup": _, "migrations": [_, *_] as reached}:
            with suppress(AttributeError, OverflowError, TypeError, ValueError):
                sizes = {name: int(size) for name, size in first.get("rows", {}).items()}
                return Header({(app, name) for app, name in reached}, sizes)
    raise _damaged(path)


def whole_tables_in(path: Path, sizes: Mapping[str, int]) -> Iterator[Table]:
    """As `tables_in`, but it ends in an error unless each table of `sizes` had its rows."""
    found: dict[str, int] = {}

    def counted(table: Table) -> Iterator[Sequence[Any]]:
        for row in table.rows:
            found[table.name] += 1
            yield row

    for table in tables_in(path):
        found[table.name] = 0
        yield table._replace(rows=counted(table))
    for name, size in sizes.items():
        if name not in found:
            raise _incomplete(path, f"the table {name} is missing")
        if found[name] < size:
            raise _incomplete(path, f"{name} has {found[name]} of its {size} rows")


def tables_in(path: Path) -> Iterator[Table]:
    """Each table's rows must be read before the next table is asked for."""
    heading: dict[str, Any] = {}

    def heading_of(line: Any) -> dict[str, Any]:
        nonlocal heading
        heading = line if isinstance(line, dict) else heading
        return heading

    for found, lines in groupby(_lines_in(path), heading_of):
        match found:
            case {"table": str(name), "columns": list(columns)}:
                yield Table(name, columns, (line for line in lines if isinstance(line, list)))
            case {"table": _}:
                raise _damaged(path)


def _lines_of(header: Header, tables: Iterable[Table]) -> Iterator[object]:
    yield {"ghazara_backup": FORMAT, "migrations": sorted(header.migrations), "rows": header.sizes}
    for table in tables:
        yield {"table": table.name, "columns": table.columns}
        yield from table.rows


def _lines_in(path: Path) -> Iterator[Any]:
    try:
        with gzip.open(path) as file:
            while line := file.readline(MAX_LINE):
                yield json.loads(line)
    except (gzip.BadGzipFile, EOFError, zlib.error, ValueError, RecursionError):
        raise _damaged(path) from None
    except OSError as error:
        raise BadBackupError(f"Cannot read {path} ({error.strerror}).") from None


def _damaged(path: Path) -> BadBackupError:
    return BadBackupError(f"{path} is damaged, or is not a Ghazara backup.")


def _incomplete(path: Path, lack: str) -> BadBackupError:
    return BadBackupError(f"{path} is damaged or incomplete, and cannot be restored: {lack}.")


def _plain(value: object) -> str:
    # Django's own encoder cuts times to milliseconds, which could reorder two submissions.
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return str(value)
