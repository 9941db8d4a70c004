"""Giving a student their own numbers, for practice in the library."""

import secrets
from contextlib import suppress

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet

from exercises.language import known_language
from exercises.models import Attempt, Template, Version
from hydraulics.problems import draw
from hydraulics.text import InputError, Text

_UNPUBLISHED = Text("This problem is not published yet.", "لم تُنشر هذه المسألة بعد.")


def _newest_first(student: User, template_id: int) -> QuerySet[Attempt]:
    attempts = Attempt.objects.filter(student=student, item=None, version__template_id=template_id)
    return attempts.order_by("-started_at")


def start_attempt(student: User, version: Version, language: str) -> Attempt:
    """A new attempt on an audited variant, other than the student's last if there is another."""
    last = _newest_first(student, version.template_id).values_list("given", flat=True).first()
    seed = secrets.randbits(63)
    [given] = draw(version.problem, 1, seed)
    if given == last:
        with suppress(InputError):  # a problem with fixed numbers has only the one variant
            given = next(other for other in draw(version.problem, 2, seed) if other != last)
    return Attempt.objects.create(
        student=student,
        version=version,
        given=given,
        language=known_language(language),
    )


@transaction.atomic
def next_attempt(after: Attempt, version: Version, language: str) -> Attempt:
    """New numbers in place of these. Asked twice, as by a double click, it gives the same."""
    student = User.objects.select_for_update().get(pk=after.student_id)
    latest = _newest_first(student, version.template_id).first()
    unused = latest and latest != after and not latest.submissions.exists()
    return latest if latest and unused else start_attempt(student, version, language)


def current_attempt(student: User, template: Template, language: str) -> Attempt:
    """The student's latest attempt, even on an older version, or else their first."""
    attempts = _newest_first(student, template.pk).select_related("version__template")
    if latest := attempts.first():
        return latest
    if template.current is None:
        raise InputError(_UNPUBLISHED)
    with transaction.atomic():
        # A double click must not show one set of numbers and keep another.
        User.objects.select_for_update().get(pk=student.pk)
        return attempts.first() or start_attempt(student, template.current, language)
