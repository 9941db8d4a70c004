"""From text to rows, whichever separator the text was saved with."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from exercises.rosters import cells, headers
from exercises.rosters.records import MAX_ROWS, TOO_MANY_ROWS, Row
from hydraulics.text import InputError, Text

SEPARATORS = ",;\t|؛،"

BAD_QUOTE = Text(
    "A quotation mark is out of place, or never closed. Correct it, or save the file as .xlsx.",
    "توجد علامة تنصيص في غير موضعها أو لم تُغلق. صحّحها، أو احفظ الملف بصيغة xlsx.",
)


def read_rows(text: str) -> list[Row]:
    """The rows that are not blank."""
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if declared := re.match(r'"?sep=([^\w\r\n"])"?[,;\t]*(?=[\r\n])', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(SEPARATORS, key=lambda candidate: _fit(text, candidate))
    rows = list(islice(_rows(text, separator), MAX_ROWS + 1))
    if len(rows) > MAX_ROWS:
        raise InputError(TOO_MANY_ROWS)
    return rows


def _fit(text: str, separator: str) -> tuple[int, int, int]:
    """The right separator reveals the header, or failing that whole numbers and addresses."""
    rows: list[Row] = []
    with suppress(InputError):
        for row in islice(_rows(text[:100_000], separator), headers.SEARCHED_ROWS):
            rows.append(row)  # one by one, to keep the rows above a fault
    known = max((len(headers.roles_of(row)) for row in rows), default=0)
    whole = sum(bool(c.isdecimal() or cells.EMAIL.fullmatch(c)) for r in rows for c in r.cells)
    return known, whole, sum(len(row.cells) > 1 for row in rows)


def _rows(text: str, separator: str) -> Iterator[Row]:
    # Padding after a closing quote is harmless, but the strict reader would stop at it.
    padding = rf'(?<=[^"{re.escape(separator)}\s])"[ \xa0]+(?={re.escape(separator)}|[\r\n]|\Z)'
    lines = io.StringIO(re.sub(padding, '"', text), newline=None)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, record in enumerate(reader, start=1):
            if any(record) and any(tidied := tuple(cells.tidy(c) if c else c for c in record)):
                yield Row(number, tidied)
    except csv.Error:
        raise Row(number + 1, ()).error(BAD_QUOTE) from None
