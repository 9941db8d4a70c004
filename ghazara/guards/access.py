"""The limit on wrong access codes, for every door that starts an exam."""

from datetime import datetime

from django.contrib.auth.models import User

from exercises.courses.attempts import begin
from exercises.courses.terms import RefusedError
from exercises.models import Assignment
from ghazara.guards.guesses import Allowance

__all__ = ["WRONG_ACCESS_CODES", "begin_with_code"]

WRONG_ACCESS_CODES = 10


def begin_with_code(assignment: Assignment, student: User, now: datetime, code: str) -> None:
    """As `begin`. Past the limit no code is looked at, so that guessing on tells nothing."""
    if not (assignment.access_code and code):
        return begin(assignment, student, now)
    allowance = Allowance({f"access {assignment.pk} {student.pk}": WRONG_ACCESS_CODES})
    spent = allowance.is_spent()
    try:
        return begin(assignment, student, now, "" if spent else code)
    except RefusedError as refusal:
        if refusal.code != "wrong_code":
            raise
        if spent:
            raise RefusedError("too_many_codes") from None
        allowance.count_wrong()
        raise
