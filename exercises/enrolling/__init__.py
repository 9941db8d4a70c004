"""Who is in a course: rosters, join codes, accounts and their login slips."""

from exercises.enrolling.admitting import (
    add_student,
    correct,
    course_with_code,
    details,
    import_roster,
    join,
    renew_code,
    sign_up,
)
from exercises.enrolling.identity import number_key, tidy
from exercises.enrolling.matching import DETAILS, Line, plan
from exercises.enrolling.passwords import (
    Slip,
    awaiting_first_login,
    can_reset,
    new_batch,
    reset_passwords,
    slips_of,
)

__all__ = [
    "DETAILS",
    "Line",
    "Slip",
    "add_student",
    "awaiting_first_login",
    "can_reset",
    "correct",
    "course_with_code",
    "details",
    "import_roster",
    "join",
    "new_batch",
    "number_key",
    "plan",
    "renew_code",
    "reset_passwords",
    "sign_up",
    "slips_of",
    "tidy",
]
