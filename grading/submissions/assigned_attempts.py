"""The numbers on which a student works at a problem of an assignment."""

from datetime import datetime

from django.contrib.auth.models import User
from django.db import transaction

from exercises.courses.allowances import terms_for
from exercises.courses.attempts import LATEST_LAST, latest_attempt, new_attempt
from exercises.models import Attempt, Item
from grading.submissions.progress import counted


def attempt_on(item: Item, student: User, language: str, now: datetime) -> Attempt:
    """Made on first sight, and anew when the work is reopened. May raise RefusedError."""
    terms = terms_for(item.assignment, student.pk)
    if refusal := terms.why_unseen(now):
        answered = item.attempts.filter(student=student, submissions__isnull=False)
        if terms.enrolled and (earlier := answered.order_by(*LATEST_LAST).last()):
            return earlier
        raise refusal
    latest = latest_attempt(item, student.pk)
    if latest is None:
        return new_attempt(item, student.pk, language)
    if not (latest.retired or latest.solution_shown_at):
        return latest
    progress = counted(latest, terms, now)
    if not progress.reopened:
        return latest
    with transaction.atomic():
        Attempt.objects.filter(pk=latest.pk, retired="").update(retired=Attempt.Retired.SOLUTION)
        return new_attempt(item, student.pk, language, progress.tries_used)
