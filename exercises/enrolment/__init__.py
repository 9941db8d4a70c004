"""Who is in a course: rosters, join codes, accounts and their login slips."""

from exercises.enrolment.admission import (
    StalePlanError,
    add_student,
    correct,
    details,
    import_roster,
    lock_roster,
)
from exercises.enrolment.decisions import Decisions
from exercises.enrolment.entries import DETAILS, Line
from exercises.enrolment.identity import number_key, tidy
from exercises.enrolment.join_codes import (
    MAY_HAVE_ACCOUNT,
    course_with_code,
    is_someone_else,
    join,
    renew_code,
    sign_up,
)
from exercises.enrolment.passwords import (
    Slip,
    awaiting_first_login,
    can_reset,
    new_batch,
    reset_passwords,
    slips_of,
)
from exercises.enrolment.plans import plan, plan_digest

__all__ = [
    "DETAILS",
    "MAY_HAVE_ACCOUNT",
    "Decisions",
    "Line",
    "Slip",
    "StalePlanError",
    "add_student",
    "awaiting_first_login",
    "can_reset",
    "correct",
    "course_with_code",
    "details",
    "import_roster",
    "is_someone_else",
    "join",
    "lock_roster",
    "new_batch",
    "number_key",
    "plan",
    "plan_digest",
    "renew_code",
    "reset_passwords",
    "sign_up",
    "slips_of",
    "tidy",
]
