"""One cell: what is mere presentation is dropped, and what is damaged is refused."""

import re
import unicodedata

from exercises.rosters.records import Row
from exercises.spelling import searchable
from hydraulics.digits import western_digits
from hydraulics.text import Text

# Stands for a spreadsheet error, or a formula with no saved result. No tidied text has it.
NO_VALUE = "\x00"
MAX_NAME, MAX_NUMBER, MAX_EMAIL, MAX_USERNAME = 150, 64, 254, 150

EMAIL = re.compile(r"[^\s@,;<>]{1,64}@[^\s@,;<>.]+(?:\.[^\s@,;<>.]+)+")
_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]"
)
_SHAPED = re.compile("[\ufb00-\ufdff\ufe70-\ufefc\uff01-\uff5e]+")
_ABSENT = re.compile(r"[-–—_.ـ/]*|n/a|null|none|لا ?يوجد", re.IGNORECASE)
_ERROR = re.compile(r"#(?:N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|#{2,})")
_LOST = re.compile(r"\ufffd|\?\?|[^\W\d_]\?[^\W\d_]")
_SUFFIX = re.compile(r"(?:jr|sr|ii|iii|iv|phd)\.?", re.IGNORECASE)

NOT_SAVED = Text(
    "A cell holds an error, or a formula with no saved result. Open the file in Excel, correct"
    " the cell and save it again.",
    "في إحدى الخلايا خطأ، أو صيغة لم تُحفظ نتيجتها. افتح الملف في Excel وصحّح الخلية ثم احفظه.",
)
GARBLED = Text(
    '"{value}" lost its letters when the file was saved in the wrong encoding. Save the original'
    ' list as .xlsx or as "CSV UTF-8".',
    "ضاعت حروف «{value}» لأن الملف حُفظ بترميز غير مناسب. احفظ القائمة الأصلية بصيغة xlsx أو"
    " CSV UTF-8.",
)
TOO_LONG = Text(
    '"{value}…" is longer than {limit} characters.',
    "القيمة «{value}…» أطول من الحد المسموح ({limit} حرفًا).",
)
RUINED = Text(
    "Excel has rounded the student number to {value}, so its digits are lost. Format the column as"
    " Text and enter the numbers again, or export a fresh file.",
    "قرّب Excel الرقم الجامعي إلى {value} فضاعت خاناته. اجعل تنسيق العمود «نص» وأعد إدخال الأرقام،"
    " أو صدّر ملفًا جديدًا.",
)
BAD_NUMBER = Text(
    '"{value}" is not a student number. Check that the row\'s cells are under the right headers.',
    "القيمة «{value}» ليست رقمًا جامعيًا. تأكد أن كل خلية في الصف تحت عنوانها الصحيح.",
)
BAD_EMAIL = Text(
    '"{value}" is not an e-mail address. Correct it, or leave the cell empty.',
    "القيمة «{value}» ليست عنوان بريد إلكتروني. صحّحها أو اترك الخلية فارغة.",
)
BAD_NAME = Text(
    '"{value}" is not a name. Check that the row\'s cells are under the right headers.',
    "القيمة «{value}» ليست اسمًا. تأكد أن كل خلية في الصف تحت عنوانها الصحيح.",
)


def tidy(cell: str) -> str:
    """Drop direction marks, odd spaces and the wrappers that keep Excel off leading zeros."""
    cell = _SHAPED.sub(lambda run: unicodedata.normalize("NFKC", run[0]), cell)
    cell = unicodedata.normalize("NFC", " ".join(_INVISIBLE.sub("", cell).split()))
    if wrapped := re.fullmatch(r'=?"([^"]*)"', cell):
        return wrapped[1].strip()
    return re.sub(r"^['’‘](?=\d|[A-Za-z]+\d)", "", cell)


def words(text: str) -> list[str]:
    """The words without case, accents, vowel marks, hamza or tatweel, for comparing."""
    return re.findall(r"[^\W_]+", searchable(text).replace("ء", ""))


def has_letters(text: str) -> bool:
    return any(letter.isalpha() for letter in text)


def value(row: Row, column: int | None, limit: int = MAX_NAME) -> str:
    """The cell's text, which is empty where a dash or the like stands for nothing."""
    cell = row.at(column)
    if len(cell) > limit:
        raise row.error(TOO_LONG, value=cell[:30], limit=limit)
    if cell == NO_VALUE or _ERROR.fullmatch(cell):
        raise row.error(NOT_SAVED)
    if _LOST.search(cell) or _decoded_wrongly(cell):
        raise row.error(GARBLED, value=cell)
    return "" if _ABSENT.fullmatch(cell) else cell


def name(row: Row, text: str) -> str:
    if len(text) > MAX_NAME:
        raise row.error(TOO_LONG, value=text[:30], limit=MAX_NAME)
    if not has_letters(text) or EMAIL.search(text):
        raise row.error(BAD_NAME, value=text)
    return re.sub(r"(?<=[\u0621-\u0652])ـ+", "", text)


def given_name_first(text: str) -> str:
    """Turn a name that is written for sorting.

    >>> given_name_first("Haddad, Omar")
    'Omar Haddad'
    """
    parts = [part.strip() for part in re.split("[,،]", text)]
    if len(parts) == 2 and not _SUFFIX.fullmatch(parts[1]):
        return f"{parts[1]} {parts[0]}".strip()
    if len(parts) == 3 and _SUFFIX.fullmatch(parts[2]):
        return f"{parts[1]} {parts[0]}, {parts[2]}"
    return text


def number(row: Row, column: int | None, *, any_text: bool) -> str | None:
    """A learning system's number may be `any_text`; in a list, one with no digit is a slip."""
    text = western_digits(value(row, column, MAX_NUMBER))
    if re.fullmatch(r"\d(?:[.,٫]\d+[eE]\+?|[eE]\+)\d+", text):
        raise row.error(RUINED, value=text)
    if re.fullmatch(r"[1-9]\d{0,2}(?:[,٬' ]\d{3})+(?:\.00?)?", text):
        text = re.sub("[,٬' ]", "", text)
    text = re.sub(r"^(\d+)[.,٫]00?$", r"\1", text)
    if re.fullmatch(r"[\d ]+", text):
        return text.replace(" ", "")
    if text and not any_text and not _is_number(text):
        raise row.error(BAD_NUMBER, value=text)
    return text or None


def _is_number(text: str) -> bool:
    shape = re.fullmatch(r"(?:[^\W\d]{1,4} )?\w[\w./-]*", text)
    mark_or_date = re.fullmatch(r"\d+\.\d{1,2}|\d\d?/\d\d?/\d{4}|\d{4}-\d\d-\d\d", text)
    return bool(shape and re.search(r"\d", text) and not mark_or_date)


def email(row: Row, column: int | None) -> str | None:
    text = western_digits(value(row, column, MAX_EMAIL)).removeprefix("mailto:").rstrip(";,")
    if bracketed := re.fullmatch(r"[^<>]*<([^<>]+)>", text):
        text = bracketed[1]
    if text and not EMAIL.fullmatch(text):
        raise row.error(BAD_EMAIL, value=text)
    return text or None


def username(row: Row, column: int | None) -> str | None:
    text = western_digits(value(row, column, MAX_USERNAME))
    if re.fullmatch(r"\d(?:[.,]\d+)?E\+\d+", text):
        raise row.error(RUINED, value=text)
    return text or None


def _decoded_wrongly(cell: str) -> bool:
    """Whether this is UTF-8 that was opened in a Windows code page, and then saved."""
    for page in ("cp1252", "latin-1", "cp1256"):
        try:
            original = cell.encode(page).decode()
        except UnicodeError:
            continue
        if re.search("[\xc0-\xff\u0621-\u064a]", original):
            return True
    return False
