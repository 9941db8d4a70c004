"""From bytes to text. A code page is accepted only when it spells believable words."""

import codecs
import re

from hydraulics.text import InputError, Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WORD = re.compile("[A-Za-z\x80-\x9f\xa1-\u200d\u2010-\ufffd]+")
_PUNCTUATION = re.compile("[°«»–—‘’“”…•،؛؟€£©®×]")
_ARABIC_WORD = re.compile("[\u0621-\u0652\u067e\u0686\u0698\u06a9\u06af\u200c]+")
_LATIN_WORD = re.compile("[A-ZÀ-ÞŠŽŒ]+º?|[A-ZÀ-ÞŠŽŒ]?[A-Za-zß-ÿšžœº]+")

NOT_TEXT = Text(
    "This is not a class list. Give a .csv or .xlsx file.",
    "هذا الملف ليس قائمة طلاب. اختر ملفًا بصيغة csv أو xlsx.",
)
BAD_ENCODING = Text(
    "Line {line}: the text's encoding is damaged, mixed or unknown. Save the file as .xlsx or as"
    ' "CSV UTF-8".',
    "السطر {line}: ترميز النص تالف أو مختلط أو غير معروف. احفظ الملف بصيغة xlsx أو CSV UTF-8.",
)


def decode(content: bytes) -> str:
    declared = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    encoding = declared or _unmarked_utf16(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or _mostly_utf8(content):
            before = content[: error.start].decode(encoding or "utf-8", errors="replace")
            raise _bad_encoding(before) from None
        _refuse_binary(content.decode("latin-1"))
        text = _from_code_page(content)
    _refuse_binary(text)
    return text


def _refuse_binary(text: str) -> None:
    controls = re.finditer("[\x00-\x08]", text.rstrip("\x00"))
    if first := next(controls, None):
        raise InputError(NOT_TEXT) if next(controls, None) else _bad_encoding(text[: first.start()])


def _mostly_utf8(content: bytes) -> bool:
    text = content.decode(errors="replace")
    return len(re.findall("[\xc0-\xff\u0621-\u064a]", text)) > text.count("\ufffd")


def _unmarked_utf16(content: bytes) -> str | None:
    """In UTF-16 every other byte of Latin text is 0, and of Arabic text 6."""
    start = content[:4096]
    for encoding, high in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high.count(0) + high.count(6) > 0.7 * len(high):
            return encoding
    return None


def _from_code_page(content: bytes) -> str:
    """Windows-1256 makes whole words of its high bytes; Windows-1252 makes stray accents."""
    arabic = content.decode("cp1256")
    whole_words = sum(len(word) > 2 and _is_arabic(word) for _, word in _foreign_words(arabic))
    text = arabic if whole_words else content.decode("cp1252", errors="replace")
    for start, word in _foreign_words(text):
        if not (_is_arabic(word) or _is_latin(word)):
            raise _bad_encoding(text[:start])
    # UTF-8 Arabic, read as Windows-1256, has one of these two letters in every other place.
    if mixed := re.search("(?:[طظ][^\x00-\x7f]){4}", text):
        raise _bad_encoding(text[: mixed.start()])
    return text


def _foreign_words(text: str) -> list[tuple[int, str]]:
    found = _WORD.finditer(_PUNCTUATION.sub(" ", text))
    return [(word.start(), word[0]) for word in found if not word[0].isascii()]


def _is_arabic(word: str) -> bool:
    return bool(_ARABIC_WORD.fullmatch(word))


def _is_latin(word: str) -> bool:
    accents_only = len(word) > 2 and not re.search("[A-Za-z]", word)
    return len(word) < 60 and not accents_only and bool(_LATIN_WORD.fullmatch(word))


def _bad_encoding(before: str) -> InputError:
    return InputError(BAD_ENCODING.format(line=len(re.findall(r"\r\n?|\n", before)) + 1))
