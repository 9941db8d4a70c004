"""A list with no header, which is read only when no column could be anything else."""

import re

from exercises.rosters import cells, headers
from exercises.rosters.footers import is_footer
from exercises.rosters.layout import Layout, holds_identifier
from exercises.rosters.records import Row
from hydraulics.digits import western_digits
from hydraulics.text import InputError, Text

NO_HEADER = Text(
    "No header row with a column of names was found, and the columns cannot be told apart without"
    ' one. Put a row above the students with headers such as "Name", "Student number" and "Email".',
    "لم يُعثر على صف عناوين فيه عمود للأسماء، ولا يمكن تمييز الأعمدة من دونه. ضع فوق الطلاب صفًا"
    " فيه عناوين مثل «الاسم» و«الرقم الجامعي» و«البريد الإلكتروني».",
)
GUESSED = Text(
    "The file has no known header row, so its columns were recognised by what they hold.",
    "ليس في الملف صف عناوين معروف، فعُرفت أعمدته من محتواها.",
)
ABOVE = Text('"{text}" was skipped as a title.', "تم تخطي «{text}» لأنه عنوان.")

_PHONE = re.compile(r"0[15-7]\d{8,9}|(?:00)?9[67]\d{9,10}")


def guess_layout(rows: list[Row]) -> tuple[Layout, list[Row]]:
    """One column of names, with one of student numbers or one of addresses or both."""
    students = [row for row in rows if holds_identifier(row) and not is_footer(row)]
    if not students:
        raise InputError(NO_HEADER)
    found: dict[str, int] = {}
    for column in range(max(len(row.cells) for row in students)):
        if values := [row.at(column) for row in students if row.at(column)]:
            kind = _kind(values)
            if kind is None or kind in found:
                raise InputError(NO_HEADER)
            found[kind] = column
    if "name" not in found or not found.keys() & {"number", "email"}:
        raise InputError(NO_HEADER)
    start = rows.index(students[0])
    # A first student with no number would look just like a title.
    if start and rows[start - 1].at(found["name"]) and not _is_title(rows[start - 1], students[0]):
        raise InputError(NO_HEADER)
    notes = (GUESSED, *(row.note(ABOVE, text=row.text) for row in rows[:start]))
    layout = Layout(
        (found["name"],), found.get("number"), found.get("email"), None, {}, notes=notes
    )
    return layout, rows[start:]


def _is_title(row: Row, first: Row) -> bool:
    about = {"students", "list", "class", "course", "roster", "طلاب", "قايمه", "كشف", "مقرر"}
    return row.number < first.number - 1 or bool(about & set(headers.plain_words(row.text)))


def _kind(values: list[str]) -> str | None:
    values = [western_digits(value) for value in values]
    if all(cells.EMAIL.fullmatch(value) for value in values):
        return "email"
    if values == [str(count) for count in range(1, len(values) + 1)]:
        return "serial"
    if all(re.fullmatch(r"\d{5,}", value) for value in values):
        return None if all(_PHONE.fullmatch(value) for value in values) else "number"
    several_words = sum(" " in value for value in values) > len(values) / 2
    varied = len(set(values)) > len(values) / 2
    if several_words and varied and not any(re.search(r"[\d@:]", value) for value in values):
        return "name"
    return None
