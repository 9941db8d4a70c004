"""From the rows under the header to students."""

import re

from exercises.rosters import cells, headers
from exercises.rosters.duplicates import Register
from exercises.rosters.footers import is_footer, is_test_student
from exercises.rosters.layout import Layout, holds_identifier, is_canvas_heading
from exercises.rosters.records import Roster, Row, Student
from hydraulics.digits import western_digits
from hydraulics.text import InputError, Text

NO_STUDENTS = Text("The file lists no students.", "ليس في الملف أي طالب.")
NO_NAME = Text(
    '"{value}" has no name beside it. Add the name, or delete the row.',
    "لا يوجد اسم بجانب «{value}». أضف الاسم أو احذف الصف.",
)
TOO_WIDE = Text(
    "There are more cells than headers. If a name has a comma in it, put it in quotation marks.",
    "الخلايا أكثر من العناوين. إن كان في الاسم فاصلة فضعه بين علامتي تنصيص.",
)
NOT_SPLIT = Text(
    '"{value}" is not split into columns as the header is. Use one separator throughout.',
    "النص «{value}» غير مقسّم إلى أعمدة مثل صف العناوين. استعمل فاصلًا واحدًا في الملف كله.",
)
NEW_HEADER = Text(
    "A second table with other columns begins here. Give each table its own file.",
    "يبدأ هنا جدول ثانٍ بأعمدة مختلفة. ضع كل جدول في ملف مستقل.",
)
SKIPPED = Text('"{text}" was skipped: it is not a student.', "تم تخطي «{text}» لأنه ليس طالبًا.")
REPEATED = Text("The repeated header was skipped.", "تم تخطي صف العناوين المكرر.")
TEST_STUDENT = Text("The test student was skipped.", "تم تخطي الطالب التجريبي.")
NAME_ONLY = Text(
    '"{name}" has no student number, e-mail address or username.',
    "ليس للاسم «{name}» رقم جامعي ولا بريد إلكتروني ولا اسم مستخدم.",
)


def read_students(layout: Layout, body: list[Row], header: Row | None, *, text: bool) -> Roster:
    """In a `text` file a stray separator shifts the cells, so the rows' width is checked too."""
    notes = list(layout.notes)
    register = Register()
    strays = _strays(layout, body, header)
    for row in body:
        if header and _repeats(header, row):
            notes.append(row.note(REPEATED))
        elif row.number in strays or _is_not_student(layout, row, len(register.students)):
            notes.append(row.note(SKIPPED, text=row.text.replace(cells.NO_VALUE, "").strip()))
        else:
            if text and header and any(row.cells[len(header.cells) :]):
                raise row.error(TOO_WIDE)
            student = _student(layout, row)
            if _is_preview(layout, student):
                notes.append(row.note(TEST_STUDENT))
            elif merged := register.add(row, student):
                notes.append(merged)
            elif _identifiers(layout) and not _identified(layout, row):
                notes.append(row.note(NAME_ONLY, name=student.name))
    if not register.students:
        raise InputError(NO_STUDENTS)
    return Roster(tuple(register.students), tuple(notes), layout.source)


def _identifiers(layout: Layout) -> list[int]:
    columns = (layout.number, layout.email, layout.username, layout.kept.get("ID"))
    return [column for column in columns if column is not None]


def _identified(layout: Layout, row: Row) -> bool:
    if sum(map(bool, row.cells)) == 1 and " " in row.text:
        return False
    number = row.at(layout.number)
    others = (row.at(column) for column in _identifiers(layout) if column != layout.number)
    return any(others) or (bool(re.search(r"\d", number)) and ":" not in number)


def _repeats(header: Row, row: Row) -> bool:
    if holds_identifier(row):
        return False
    roles, expected = headers.roles_of(row), headers.roles_of(header)
    if roles != expected and len(roles) > 1 and headers.names_a_student(roles):
        raise row.error(NEW_HEADER)
    return roles == expected


def _strays(layout: Layout, body: list[Row], header: Row | None) -> set[int]:
    """The rows of bare text that stand apart, after the students or above a repeated header."""
    strays: set[int] = set()
    if not any(_identified(layout, row) for row in body):
        return strays
    apart, spaced, previous = False, False, 0
    pending: list[int] = []
    for row in body:
        if header and _repeats(header, row):
            strays.update(pending)
        gap = 0 < previous < row.number - 1
        if _identified(layout, row) and not is_footer(row):
            # Where even the students are spaced out, a gap marks nothing.
            apart, pending = False, []
            spaced = gap
        else:
            apart = apart or is_footer(row) or (gap and not spaced)
            if apart and not _identified(layout, row) and not holds_identifier(row):
                pending.append(row.number)
        previous = row.number
    return strays.union(pending)


def _is_not_student(layout: Layout, row: Row, count: int) -> bool:
    name = " ".join(row.at(column) for column in layout.names).strip()
    if layout.source == "canvas" and is_canvas_heading(row):
        return True
    if is_footer(row):
        # Some family names are also such words, and then the row has a real identifier.
        account = holds_identifier(row) or cells.has_letters(row.at(layout.username))
        return ":" in name or not (name and account)
    if not _identified(layout, row):
        if sum(map(bool, row.cells)) == 1 and re.search(r"[,;\t|]", row.text):
            _refuse_unsplit(row)
        if cells.NO_VALUE in name or "?" in name or holds_identifier(row):
            return False
        return not cells.has_letters(name) or ":" in name
    return not name and western_digits(row.text) == str(count)


def _refuse_unsplit(row: Row) -> None:
    if holds_identifier(Row(row.number, tuple(re.split(r" ?[,;|] ?", row.text)))):
        raise row.error(NOT_SPLIT, value=row.text)


def _student(layout: Layout, row: Row) -> Student:
    parts = [cells.value(row, column) for column in layout.names]
    name = " ".join(filter(None, parts))
    if not name:
        raise row.error(NO_NAME, value=row.text)
    if len(parts) == 1:
        name = cells.given_name_first(name)
    if any(part.isdecimal() and len(part) > 4 for part in name.split()):
        raise row.error(cells.BAD_NAME, value=name)
    number = cells.number(row, layout.number, any_text=layout.source != "list")
    username = cells.username(row, layout.username)
    columns = {key: row.at(at).replace(cells.NO_VALUE, "") for key, at in layout.kept.items()}
    if layout.source == "canvas":
        columns.setdefault("Student", f"{parts[-1]}, {parts[0]}")
        columns["ID"] = cells.number(row, layout.kept.get("ID"), any_text=True) or ""
        columns |= {"SIS User ID": number or "", "SIS Login ID": username or ""}
        columns.setdefault("Section", "")
    return Student(cells.name(row, name), number, cells.email(row, layout.email), username, columns)


def _is_preview(layout: Layout, student: Student) -> bool:
    """The account that a learning system makes for an instructor's student view."""
    login = student.username or ""
    if layout.source == "canvas":
        made_up = bool(re.fullmatch("[0-9a-f]{40}", login))
        return not student.number and (made_up or is_test_student(student.name))
    return layout.source == "blackboard" and login.endswith("_previewuser")
