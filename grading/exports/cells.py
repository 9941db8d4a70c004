"""Text that stays text in a spreadsheet, and rows as CSV."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Sequence

# XML, and so a workbook, cannot hold most of these; the rest would break a line of CSV.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text).strip()


def inert(text: str) -> str:
    """A CSV cell has no type, so text that Excel would run gets an apostrophe before it."""
    text = printable(text)
    runs = unicodedata.normalize("NFKC", text[:1]).startswith(("=", "+", "-", "@"))
    return f"'{text}" if runs else text


def csv_bytes(rows: Iterable[Sequence[str]]) -> bytes:
    """Blackboard wants every cell quoted, and Excel reads UTF-8 only after a byte-order mark."""
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(rows)
    return text.getvalue().encode("utf-8-sig")
