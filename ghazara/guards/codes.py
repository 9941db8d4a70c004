"""The limit on wrong join codes."""

from django.http import HttpRequest
from django.middleware.csrf import get_token

from exercises.enrolment.join_codes import code_in
from ghazara.guards.guesses import Allowance

__all__ = ["WRONG_CODES_A_BROWSER", "WRONG_CODES_A_LETTER", "code_allowance"]

WRONG_CODES_A_BROWSER = 20
WRONG_CODES_A_LETTER = 500


def code_allowance(request: HttpRequest, typed: str) -> Allowance:
    """A browser can drop its cookie, so codes that start with one letter also share a count."""
    get_token(request)  # gives the browser its cookie, if it has none
    letter = code_in(typed)[:1]
    return Allowance(
        {
            f"browser {request.META['CSRF_COOKIE']}": WRONG_CODES_A_BROWSER,
            f"letter {letter}": WRONG_CODES_A_LETTER,
        }
    )
