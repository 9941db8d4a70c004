"""Finding students by what an instructor types, however it is spelt."""

from collections.abc import Iterable

from exercises.models import Enrolment
from exercises.spelling import searchable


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
