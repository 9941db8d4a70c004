"""Giving and withdrawing an extension, which moves the student's late penalties with it."""

from django.db import transaction

from exercises.models import Assignment, Enrolment, Extension
from grading.grades import settle_assignment

__all__ = ["extend", "withdraw_extension"]


@transaction.atomic
def extend(
    assignment: Assignment, enrolment: Enrolment, *, days: int = 0, minutes: int = 0, tries: int = 0
) -> Extension:
    """It replaces any that the student has."""
    extension, _new = assignment.extensions.update_or_create(
        enrolment=enrolment, defaults={"days": days, "minutes": minutes, "tries": tries}
    )
    settle_assignment(assignment)
    return extension


@transaction.atomic
def withdraw_extension(assignment: Assignment, enrolment: Enrolment) -> None:
    assignment.extensions.filter(enrolment=enrolment).delete()
    settle_assignment(assignment)
