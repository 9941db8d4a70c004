"""From an .xlsx workbook to the rows of each visible sheet, as Excel shows them."""

import io
import re
import warnings
import zipfile
from contextlib import closing
from typing import Any

from exercises.rosters import cells
from exercises.rosters.records import MAX_ROWS, TOO_MANY_ROWS, Row
from hydraulics.text import InputError, Text

MAX_UNPACKED = 30_000_000
MAX_CELLS = 2_000_000
LAST_ROW = 1_048_576  # Excel's own

TOO_BIG = Text(
    "The workbook is too large once unpacked. Copy the list alone into a new file.",
    "المصنّف كبير جدًا بعد فك ضغطه. انسخ القائمة وحدها إلى ملف جديد.",
)
DAMAGED = Text(
    "The workbook is damaged. Open it in Excel and save it again as .xlsx.",
    "المصنّف تالف. افتحه في Excel واحفظه من جديد بصيغة xlsx.",
)
OPEN_DOCUMENT = Text(
    'This is an OpenDocument (.ods) file. Save it as .xlsx or as "CSV UTF-8".',
    "هذا ملف OpenDocument بصيغة ods. احفظه بصيغة xlsx أو CSV UTF-8.",
)
NOT_WORKBOOK = Text(
    "This is an archive or a document, not an .xlsx workbook. Save the list as .xlsx or as"
    ' "CSV UTF-8".',
    "هذا ملف مضغوط أو مستند، وليس مصنّف xlsx. احفظ القائمة بصيغة xlsx أو CSV UTF-8.",
)


def read_sheets(content: bytes) -> dict[str, list[Row]]:
    try:
        _check_archive(content)
        with warnings.catch_warnings():
            # They concern styles and extensions, which are not read.
            warnings.filterwarnings("ignore", module="openpyxl")
            return _sheets(content)
    except InputError:
        raise
    except Exception as error:  # openpyxl meets a damaged part with almost any exception
        raise InputError(DAMAGED) from error


def _check_archive(content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
    names = {part.filename for part in parts}
    if {"mimetype", "content.xml"} & names:
        raise InputError(OPEN_DOCUMENT)
    if not any(re.fullmatch(r"xl/workbook\d*\.xml", name) for name in names):
        raise InputError(NOT_WORKBOOK)
    # zipfile returns no more of a part than the size that is declared for it.
    if sum(part.file_size for part in parts) > MAX_UNPACKED:
        raise InputError(TOO_BIG)
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise InputError(DAMAGED)


def _sheets(content: bytes) -> dict[str, list[Row]]:
    from openpyxl import load_workbook  # slow to import, and most lists are text

    # One view has the formulas' saved results; only the other shows where a result is missing.
    with (
        closing(load_workbook(io.BytesIO(content), read_only=True, data_only=True)) as results,
        closing(load_workbook(io.BytesIO(content), read_only=True)) as formulas,
    ):
        sheets: dict[str, list[Row]] = {}
        room = MAX_CELLS
        for shown, typed in zip(results.worksheets, formulas.worksheets, strict=True):
            if shown.sheet_state == "visible":
                sheets[shown.title], room = _rows(shown, typed, room)
        return sheets


def _rows(shown: Any, typed: Any, room: int) -> tuple[list[Row], int]:
    """The rows that are not blank, and the `room` for cells that is left after them."""
    # The size that a sheet declares is often wrong.
    shown.reset_dimensions()
    typed.reset_dimensions()
    rows = []
    for number, (results, formulas) in enumerate(zip(shown.rows, typed.rows, strict=True), 1):
        room -= len(results) or 1
        if room < 0 or number > LAST_ROW:
            raise InputError(TOO_BIG)
        if any(texts := tuple(map(_text, results, formulas))):
            rows.append(Row(number, texts))
        if len(rows) > MAX_ROWS:
            raise InputError(TOO_MANY_ROWS)
    return rows, room


def _text(result: Any, formula: Any) -> str:
    held = result.value
    if result.data_type == "e":
        return cells.NO_VALUE
    if held is None:
        if formula.data_type != "f" or result.data_type == "str":
            return ""
        constant = re.fullmatch(r'="[^"]*"', str(formula.value))
        return cells.tidy(constant[0]) if constant else cells.NO_VALUE
    if isinstance(held, int | float) and not isinstance(held, bool):
        return _number_text(held, result.number_format or "")
    return cells.tidy(str(held).replace("_x000D_", " "))


def _number_text(held: float, number_format: str) -> str:
    if abs(held) >= 1e15:  # Excel keeps fifteen digits
        return f"{held:.2E}"
    if held != int(held):
        return str(held)
    # A locale code in brackets may come first, to show Arabic digits.
    pattern = re.sub(r'\[[^\]]*\]|_.|["\\ ]', "", number_format.split(";")[0])
    if not re.fullmatch(r"[A-DF-Z]*0[0/-]*", pattern):
        return str(int(held))
    digits = list(str(int(held)).zfill(pattern.count("0")))
    extra = len(digits) - pattern.count("0")
    digits[: extra + 1] = ["".join(digits[: extra + 1])]
    return re.sub("0", lambda _place: digits.pop(0), pattern)
