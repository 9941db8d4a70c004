"""Handing in the boxes of a page, which unlike an LMS can send a student back to retype."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from django.db.models import Case, OuterRef, QuerySet, Subquery, When

from exercises.models import Attempt
from grading.models import Submission
from grading.submissions import is_try, submit

__all__ = ["hand_in", "with_last_answers"]


def with_last_answers(attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
    """Attempts as `hand_in` needs them. Answers that we failed to mark may be sent again."""
    last = Submission.objects.filter(attempt=OuterRef("pk")).reverse()[:1]
    answers = Case(When(status=Submission.Status.FAILED, then=None), default="answers")
    return attempts.annotate(
        last_id=Subquery(last.values("pk")), last_answers=Subquery(last.values_list(answers))
    )


def hand_in(attempt: Any, typed: Mapping[str, str]) -> bool:
    """Submit the boxes, or store nothing and return False if one is unreadable or all are blank.

    The same answers twice running are one submission: a double click, or a second go after a
    reply that got lost, costs no try.
    """
    answers = {
        step.name: typed.get(step.name, "")
        for step in attempt.version.problem.steps
        if step.is_asked or typed.get(step.name)
    }
    if not is_try(attempt, answers):
        return False
    if answers != attempt.last_answers:
        key = hashlib.sha256(json.dumps([str(attempt.last_id), answers]).encode()).hexdigest()
        submit(attempt, answers, idempotency_key=key, known_try=True)
    return True
