import csv
import io

import pytest
from openpyxl import load_workbook

from grading.changes.overrides import override
from grading.exports import FORMATS, export_grades, matching
from grading.grades.gradebook import class_list
from tests.courses import assign, enrol

CANVAS = {"Student": "حداد, سلمى", "ID": "77", "SIS User ID": "0042", "Section": "A"}
NAMES = {"First Name": "سلمى", "Last Name": "حداد"}


@pytest.fixture
def homework(course, instructor):
    details = {"number": "0042", "email": "S@example.org", "lms_username": "salma"}
    student = enrol(course, "s", name="سلمى حداد", lms_columns=CANVAS | NAMES, **details)
    enrol(course, "gone", active=False, email="gone@example.org", lms_username="gone")
    homework = assign(course, title="واجب")
    override(homework.items.get(), student, 0.75, "On paper", instructor)
    return homework


def rows(course, form, assignment=None):
    content = export_grades(course, assignment, form, "ar").content
    assert content.startswith(b'\xef\xbb\xbf"')
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))


def sheet(course, language="ar", assignment=None):
    return load_workbook(
        io.BytesIO(export_grades(course, assignment, "xlsx", language).content)
    ).active


def test_workbook_keeps_numbers_and_text_apart(course, homework):
    arabic, english = sheet(course), sheet(course, "en", homework)
    assert list(arabic.values)[1:] == [("سلمى حداد", "0042", "S@example.org", 7.5, 7.5)]
    assert arabic["D1"].value == "واجب (من 10)"
    assert english["D1"].value == f"{homework.items.get().version.problem.title.en} (out of 10)"
    assert arabic.sheet_view.rightToLeft
    assert not english.sheet_view.rightToLeft


@pytest.mark.parametrize("name", ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "＝1", "\x07=1\uffff"])
def test_a_name_never_runs(course, name):
    enrol(course, "s", name=name, number="1", email="s@example.org", lms_username="s")
    assign(course, title=name)
    clean, cells = name.strip("\t\x07\uffff"), sheet(course)
    assert (cells["A2"].value, cells["A2"].data_type, cells["D1"].data_type) == (clean, "s", "s")
    for form in FORMATS[1:]:
        header, *_, student = rows(course, form)
        assert f"'{clean}" in student
        assert any(title.startswith(f"'{clean}") for title in header)


def test_plain_csv(course, homework):
    assert rows(course, "csv")[1:] == [["سلمى حداد", "0042", "S@example.org", "7.5", "7.5"]]


@pytest.mark.parametrize("one", [False, True])
def test_each_lms_gets_its_own_columns(course, homework, one):
    assignment = homework if one else None
    assert rows(course, "moodle", assignment) == [
        ["First name", "Last name", "ID number", "Email address", "Username", "واجب"],
        ["سلمى", "حداد", "0042", "S@example.org", "salma", "7.5"],
    ]
    assert rows(course, "canvas", assignment) == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "واجب"],
        ["Points Possible", "", "", "", "", "10"],
        ["حداد, سلمى", "77", "0042", "salma", "A", "7.5"],
    ]
    assert rows(course, "blackboard", assignment) == [
        ["Last Name", "First Name", "Username", "Student ID", "واجب [Total Pts: 10]"],
        ["حداد", "سلمى", "salma", "0042", "7.5"],
    ]


def test_students_whom_the_lms_cannot_find_are_named_and_left_out(course, homework):
    enrol(course, "numbered", number="9")
    enrol(course, "unknown")
    moodle = matching("moodle", class_list(course))
    assert moodle.columns == ("ID number",)
    assert [each.name for each in moodle.lacking] == ["unknown"]
    assert [row[2] for row in rows(course, "moodle")[1:]] == ["9", "0042"]
    assert len(matching("blackboard", class_list(course)).lacking) == 2


def test_an_identifier_is_whole_or_absent(course):
    enrol(course, "a", lms_username="-ali+1@example.org")
    enrol(course, "b", lms_username="-SUM(A1)")
    assert [row[2] for row in rows(course, "blackboard")[1:]] == ["-ali+1@example.org"]
    assert [each.name for each in matching("blackboard", class_list(course)).lacking] == ["b"]


def test_canvas_tells_every_title_apart(course):
    for title in ["Quiz", "Quiz", "ID", "Sheet (2)", "Final Grade"]:
        assign(course, title=title)
    assert rows(course, "canvas")[0][5:] == ["Quiz", "Quiz #2", "ID #2", "Sheet [2]", "Final-Grade"]


@pytest.mark.parametrize(
    ("title", "name"),
    [('../a"b\r\nc', "a-b-c.csv"), ("؟!", "grades.csv"), ("مقرّر ١", "مقرر-١.csv")],
)
def test_file_names_are_safe(course, title, name):
    course.title = title
    assert export_grades(course, None, "csv", "en").name == name
