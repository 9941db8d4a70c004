"""The limits on wrong join codes, and on wrong access codes wherever an exam is started."""

from datetime import datetime

from django.contrib.auth.models import User
from django.http import HttpRequest
from django.middleware.csrf import get_token

from exercises.courses.attempts import begin
from exercises.courses.terms import RefusedError
from exercises.enrolment.join_codes import code_in
from exercises.models import Assignment
from ghazara.guards.guesses import GuessLimit

WRONG_CODES_A_BROWSER = 20
WRONG_CODES_A_LETTER = 500

WRONG_ACCESS_CODES = 10


def join_code_limit(request: HttpRequest, typed: str) -> GuessLimit:
    """A browser can drop its cookie, so codes that start with one letter also share a count."""
    get_token(request)  # gives the browser its cookie, if it has none
    letter = code_in(typed)[:1]
    return GuessLimit(
        {
            f"browser {request.META['CSRF_COOKIE']}": WRONG_CODES_A_BROWSER,
            f"letter {letter}": WRONG_CODES_A_LETTER,
        }
    )


def begin_with_code(assignment: Assignment, student: User, now: datetime, code: str) -> None:
    """As `begin`. Past the limit no code is looked at, so that guessing on tells nothing."""
    if not (assignment.access_code and code):
        return begin(assignment, student, now)
    limit = GuessLimit({f"access {assignment.pk} {student.pk}": WRONG_ACCESS_CODES})
    spent = limit.is_spent()
    try:
        return begin(assignment, student, now, "" if spent else code)
    except RefusedError as refusal:
        if refusal.code != "wrong_code":
            raise
        if spent:
            raise RefusedError("too_many_codes") from None
        limit.count_wrong()
        raise
