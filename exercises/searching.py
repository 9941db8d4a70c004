"""Finding students by what an instructor types, however it is spelt."""

import unicodedata
from collections.abc import Iterable

from exercises.models import Enrolment

__all__ = ["found_by", "searchable"]

_ALIKE = str.maketrans("ٱةىیک٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹", "اهييك01234567890123456789", "ـ")


def searchable(text: str) -> str:
    """The same whatever its hamzas, vowel marks, case, digits or spacing."""
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_ALIKE)
    plain = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join(plain.split())


def found_by(search: str, enrolments: Iterable[Enrolment]) -> list[Enrolment]:
    """Those who have every word among their details. Fetch them with their `student`."""
    words = searchable(search).split()
    found = []
    for each in enrolments:
        known = (each.name, each.number, each.email, each.lms_username, each.student.username)
        text = searchable(" ".join(known))
        if all(word in text for word in words):
            found.append(each)
    return found
