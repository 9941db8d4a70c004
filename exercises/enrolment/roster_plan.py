"""What importing a roster would do. Nothing here writes."""

import hashlib
from collections.abc import Iterable, Sequence

from django.contrib.auth.models import User

from exercises.enrolment.accounts import find_accounts
from exercises.enrolment.decisions import Decisions, apply_decisions
from exercises.enrolment.matches import match, refuse_unfit
from exercises.enrolment.plan_lines import DETAILS, Line
from exercises.models import Course, Enrolment


def plan(
    course: Course, rows: Iterable[Enrolment], by: User, decisions: Decisions | None = None
) -> list[Line]:
    """A line for each row, in order."""
    lines = [Line(row) for row in rows]
    refuse_unfit(lines)
    fit = [line for line in lines if not line.conflict]
    match(fit, list(course.enrolments.select_related("student").order_by("pk")))
    find_accounts(course, fit, by)
    apply_decisions(course, lines, decisions or Decisions())
    return lines


def plan_digest(lines: Sequence[Line]) -> str:
    """The same for two plans of one roster just when they do the same, in either language."""

    def held(enrolment: Enrolment | None) -> object:
        return enrolment and [getattr(enrolment, name) for name in ("pk", *DETAILS)]

    effects = [
        (
            line.kind,
            held(line.enrolment),
            line.account and line.account.pk,
            line.changes,
            [(held(holder), detail) for holder, detail in line.takes],
        )
        for line in lines
    ]
    return hashlib.sha256(ascii(effects).encode()).hexdigest()
