"""Rows among the students that are not students: totals, signatures and Canvas's own."""

import re

from exercises.rosters import cells, headers
from exercises.rosters.records import Row

# Words that no name begins with, and then words that are also names when more follows.
_FOOTER = re.compile(
    "(?:(?:grand |sub)?total|overall|average|moyenne|signature|signed|printed|generated|exported"
    "|number of|no of|nombre|effectif|instructor|lecturer|teacher|head of|prepared|approved|end of"
    "|مجموع|اجمالي|عدد|متوسط|معدل|توقيع|امضا|ختم|تاريخ|ملاحظه|ملاحظات|يعتمد|اعتماد|استاذ|مدرس|محاضر"
    r"|رييس قسم|عميد كليه|صفحه|page \d+"
    ")(?: .*)?"
    r"|(?:count|sum|date|notes?|mean|students)(?: \d+)*|\d+ (?:students|rows|طالبا?|طلاب)"
)
_GROUP = re.compile(r"(?:section|group|groupe|شعبه|مجموعه|فيه) (?:\d+|\w|اولي|ثانيه|ثالثه)")
_TEST_STUDENT = (
    {"test", "student"},
    {"test", "etudiant"},
    {"طالب", "اختبار"},
    {"طالب", "تجريبي"},
    {"طالب", "اختباري"},
)


def is_footer(row: Row) -> bool:
    """Whether the row's first words are those of a total, a signature or a group's title."""
    first = next((cell for cell in row.cells if cells.has_letters(cell)), "")
    words = " ".join(headers.plain_words(first[:200]))
    return bool(_FOOTER.fullmatch(words) or (first == row.text and _GROUP.fullmatch(words)))


def is_test_student(name: str) -> bool:
    return set(headers.plain_words(name)) in _TEST_STUDENT
