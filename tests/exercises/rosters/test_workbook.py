import io
import zipfile

import pytest
from openpyxl import Workbook

from exercises.rosters import Student, read_roster
from exercises.rosters.workbook import MAX_UNPACKED
from hydraulics.text import InputError

HEADER = ["Name", "Student ID"]


def book(**sheets):
    workbook = Workbook()
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return workbook


def read(workbook):
    workbook.save(file := io.BytesIO())
    return read_roster(file.getvalue())


def archive(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, content in parts.items():
            zipped.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("held", "number_format", "number"),
    [
        (2026041207.0, "0.00E+00", "2026041207"),
        (41207, "0000000", "0041207"),
        (41207, "[$-2000000]0000000", "0041207"),
        (41207, r"00\-00000", "00-41207"),
        (41207, "#,##0.00", "41207"),
        ('="0041207"', "General", "0041207"),
    ],
)
def test_numbers_under_a_merged_title(held, number_format, number):
    workbook = book(A=[["كشف الطلاب"], [], ["#", *HEADER], ["=ROW()-3", "Sami Nour", held]])
    workbook["A"].merge_cells("A1:C1")
    workbook["A"]["C4"].number_format = number_format
    assert read(workbook).students == (Student("Sami Nour", number),)


def test_the_sheet_with_the_students_is_found():
    workbook = book(
        Notes=[["Read me"]], A=[HEADER, ["Sami Nour", 71]], Old=[HEADER, ["Léa Noël", 72]]
    )
    with pytest.raises(InputError, match='"A" and "Old" list different students'):
        read(workbook)
    workbook["Old"].sheet_state = "hidden"
    assert read(workbook).students == (Student("Sami Nour", "71"),)


@pytest.mark.parametrize(
    ("held", "cause"), [("=A1+1", "no saved result"), ("#REF!", "an error"), (1.2e17, "rounded")]
)
def test_a_lost_number_is_refused(held, cause):
    with pytest.raises(InputError, match=f"Row 2: .*{cause}"):
        read(book(A=[HEADER, ["Sami Nour", held]]))


@pytest.mark.parametrize(
    ("part", "size", "cause"),
    [
        ("xl/workbook.xml", MAX_UNPACKED + 1, "too large"),
        ("xl/workbook.xml", 1, "damaged"),
        ("content.xml", 1, "OpenDocument"),
        ("word/document.xml", 1, "not an .xlsx"),
    ],
)
def test_other_archives_are_refused(part, size, cause):
    with pytest.raises(InputError, match=cause):
        read_roster(archive({part: b" " * size}))
