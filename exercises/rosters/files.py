"""A file's bytes to its roster. The content decides the format, since the file's name may lie."""

import re

from exercises.rosters import delimited, workbook
from exercises.rosters.encodings import decode
from exercises.rosters.layout import find_header, read_header
from exercises.rosters.records import Roster, Row
from exercises.rosters.students import NO_STUDENTS, read_students
from exercises.rosters.unheaded import guess_layout
from hydraulics.text import InputError, Text

MAX_BYTES = 5_000_000

TOO_BIG = Text(
    "The file is larger than {limit} MB. Keep only the names, numbers and addresses.",
    "حجم الملف أكبر من {limit} ميغابايت. أبقِ الأسماء والأرقام وعناوين البريد وحدها.",
).format(limit=MAX_BYTES // 1_000_000)
OLD_EXCEL = Text(
    "This is an old Excel (.xls) file, or one locked with a password. Open it in Excel and save it"
    ' as .xlsx or as "CSV UTF-8", with no password.',
    "هذا ملف Excel بالصيغة القديمة xls، أو ملف محمي بكلمة مرور. افتحه في Excel واحفظه بصيغة xlsx"
    " أو CSV UTF-8 بلا كلمة مرور.",
)
PDF = Text(
    "A PDF has no columns to read. Export the list as .xlsx or .csv instead.",
    "ليس في ملف PDF أعمدة يمكن قراءتها. صدّر القائمة بصيغة xlsx أو csv.",
)
MARKUP = Text(
    "This is a web page, XML or JSON, whatever its name says. Open it in Excel and save it as"
    " .xlsx.",
    "هذا الملف صفحة ويب أو XML أو JSON، أيًا كان امتداده. افتحه في Excel واحفظه بصيغة xlsx.",
)
IN_SHEET = Text('Sheet "{sheet}".', "الورقة «{sheet}».")
SHEET_READ = Text('Only the sheet "{sheet}" was read.', "قُرئت الورقة «{sheet}» وحدها.")
TWO_SHEETS = Text(
    'The sheets "{first}" and "{second}" list different students. Save the one you want as a file'
    " of its own.",
    "في الورقتين «{first}» و«{second}» قائمتان مختلفتان. احفظ الورقة المطلوبة في ملف مستقل.",
)


def read_roster(content: bytes) -> Roster:
    r"""The students in a class list. InputError names the cause, and the row, of a refusal.

    >>> read_roster(b"No.;Name;Student ID\n1;Omar Haddad;00123").students[0].number
    '00123'
    """
    if len(content) > MAX_BYTES:
        raise InputError(TOO_BIG)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(OLD_EXCEL)
    if content.lstrip().startswith(b"%PDF"):
        raise InputError(PDF)
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _from_sheets(workbook.read_sheets(content))
    text = decode(content)
    if re.match(r'\s*(?:<[!?a-zA-Z]|[\[{]\s*[\[{"]|MIME-Version)', text):
        raise InputError(MARKUP)
    return _from_rows(delimited.read_rows(text), text=True)


def _from_rows(rows: list[Row], *, text: bool) -> Roster:
    if not rows:
        raise InputError(NO_STUDENTS)
    if found := find_header(rows):
        header, body = found
        return read_students(read_header(header, body), body, header, text=text)
    return read_students(*guess_layout(rows), None, text=text)


def _from_sheets(sheets: dict[str, list[Row]]) -> Roster:
    filled = {title: rows for title, rows in sheets.items() if rows}
    if len(filled) < 2:
        return _from_rows(next(iter(filled.values()), []), text=False)
    headed = {title for title, rows in filled.items() if (found := find_header(rows)) and found[1]}
    rosters: dict[str, Roster] = {}
    refusals = []
    for title, rows in filled.items():
        try:
            rosters[title] = _from_rows(rows, text=False)
        except InputError as error:
            refusals.append(InputError(IN_SHEET.format(sheet=title).then(error.text)))
            if title in headed and error.text != NO_STUDENTS:
                raise refusals[-1] from None
    if not rosters:
        raise refusals[0]
    # A sheet of marks may repeat the list with fewer of its columns.
    first = max(rosters, key=lambda title: len(_facts(rosters[title])))
    for title, roster in rosters.items():
        if not _facts(roster) <= _facts(rosters[first]):
            raise InputError(TWO_SHEETS.format(first=first, second=title))
    roster = rosters[first]
    return Roster(roster.students, (SHEET_READ.format(sheet=first), *roster.notes), roster.source)


def _facts(roster: Roster) -> set[tuple[str, str]]:
    return {
        (student.name, fact)
        for student in roster.students
        for fact in (student.name, student.number, student.email, student.username)
        if fact
    }
