"""The gradebook for a person to read: a workbook, or plain CSV."""

import io

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from grading.exports.cells import csv_bytes, inert, printable
from grading.grades.gradebook import Gradebook, Row, points_text
from hydraulics.text import Text

_SHEET = Text("Grades", "الدرجات")
_STUDENT = (
    Text("Full name", "الاسم الكامل"),
    Text("Student number", "الرقم الجامعي"),
    Text("E-mail", "البريد الإلكتروني"),
)
_TOTAL = Text("Total", "المجموع")
_OUT_OF = Text("{} (out of {})", "{} (من {})")


def plain_csv(book: Gradebook, language: str) -> bytes:
    rows = ([*map(inert, _student(row)), *map(points_text, _points(row))] for row in book.rows)
    return csv_bytes([[inert(title) for title in _header(book, language)], *rows])


def workbook(book: Gradebook, language: str) -> bytes:
    file = Workbook(write_only=True)
    sheet = file.create_sheet(_SHEET[language])
    header = _header(book, language)
    sheet.sheet_view.rightToLeft = language.startswith("ar")
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(header))}{len(book.rows) + 1}"
    for place, width in enumerate([32, 18, 30, *[20] * (len(book.columns) + 1)], 1):
        sheet.column_dimensions[get_column_letter(place)].width = width

    def text(value: str) -> Cell:
        cell = WriteOnlyCell(sheet, printable(value) or None)
        cell.data_type = "s"  # openpyxl takes "=…" for a formula and "#N/A" for an error
        cell.number_format = "@"  # and so does Excel, once the cell is edited
        return cell

    titles = [text(title) for title in header]
    for cell in titles:
        cell.font = Font(bold=True)
        cell.alignment = Alignment(wrap_text=True, vertical="top")
    sheet.append(titles)
    for row in book.rows:
        sheet.append([*map(text, _student(row)), *_points(row)])
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()


def _header(book: Gradebook, language: str) -> list[str]:
    columns = [*((c.title, c.points) for c in book.columns), (_TOTAL[language], book.points)]
    return [
        *(title[language] for title in _STUDENT),
        *(_OUT_OF[language].format(title, points_text(points)) for title, points in columns),
    ]


def _student(row: Row) -> tuple[str, ...]:
    return row.enrolment.name, row.enrolment.number, row.enrolment.email


def _points(row: Row) -> list[float | None]:
    return [*(cell.points for cell in row.cells), row.total]
