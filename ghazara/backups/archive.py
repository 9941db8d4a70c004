"""The backup file: JSON Lines in gzip, whose checksum shows any damage.

The first line gives the format and the migrations that the tables had reached. Each table is then
one object with its name and columns, followed by a list for each row.
"""

import base64
import gzip
import json
import zlib
from collections.abc import Iterable, Iterator, Sequence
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


def write(file: IO[bytes], migrations: Iterable[Migration], tables: Iterable[Table]) -> None:
    with gzip.open(file, "wt", encoding="utf-8", newline="\n") as lines:
        for line in _lines_of(migrations, tables):
            print(json.dumps(line, default=_plain, separators=(",", ":")), file=lines)


def migrations_of(path: Path) -> set[Migration]:
    match next(_lines_in(path), None):
        case {"ghazara_backup": version} if version != FORMAT:
            raise LaterBackupError(path)
        case {"ghazara_backup": _, "migrations": list(reached)}:
            with suppress(TypeError, ValueError):
                return {(app, name) for app, name in reached}
    raise _damaged(path)


def tables_in(path: Path) -> Iterator[Table]:
    """Each table's rows must be read before the next table is asked for."""
    heading: dict[str, Any] = {}

    def heading_of(line: Any) -> dict[str, Any]:
        nonlocal heading
        heading = line if isinstance(line, dict) else heading
        return heading

    for found, lines in groupby(_lines_in(path), heading_of):
        if "table" in found:
            rows = (line for line in lines if isinstance(line, list))
            yield Table(found["table"], found["columns"], rows)


def _lines_of(migrations: Iterable[Migration], tables: Iterable[Table]) -> Iterator[object]:
    yield {"ghazara_backup": FORMAT, "migrations": sorted(migrations)}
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


def _plain(value: object) -> str:
    # Django's own encoder cuts times to milliseconds, which could reorder two submissions.
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return str(value)
