"""Handing in the boxes of a page, which unlike an LMS can send a student back to retype."""

import hashlib
import json
from collections.abc import Mapping
from datetime import datetime
from typing import Any

from django.db.models import Case, OuterRef, QuerySet, Subquery, When

from exercises.models import Attempt
from grading.models import Submission
from grading.relabelling import as_meant
from grading.saving import save_answers
from grading.submissions import is_try, submit

__all__ = ["hand_in", "last_answers", "saved_boxes", "with_last_answers"]


def with_last_answers(attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
    """Attempts as `hand_in` needs them. Answers that we failed to mark may be sent again."""
    last = Submission.objects.filter(attempt=OuterRef("pk")).reverse()[:1]
    answers = Case(When(status=Submission.Status.FAILED, then=None), default="answers")
    return attempts.select_related("saved").annotate(
        last_id=Subquery(last.values("pk")),
        last_answers=Subquery(last.values_list(answers)),
        last_version=Subquery(last.values("version")),
        last_at=Subquery(last.values("received_at")),
    )


def last_answers(attempt: Any) -> dict[str, str]:
    """For the boxes as they are labelled now."""
    stored = attempt.last_answers
    return as_meant(stored, attempt.last_version, attempt.version) if stored else {}


def hand_in(attempt: Any, typed: Mapping[str, str], arrived: datetime) -> bool:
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
    if answers != last_answers(attempt):
        key = hashlib.sha256(json.dumps([str(attempt.last_id), answers]).encode()).hexdigest()
        submit(attempt, answers, idempotency_key=key, known_try=True, arrived=arrived)
    elif saved_boxes(attempt) is not None:
        save_answers(attempt, answers, arrived)  # what was typed over them has been taken back
    return True


def saved_boxes(attempt: Any) -> dict[str, str] | None:
    """What was saved as it was typed, unless a submission has come since."""
    saved = getattr(attempt, "saved", None)
    if saved is None or (attempt.last_at and attempt.last_at >= saved.saved_at):
        return None
    return as_meant(saved.answers, saved.version_id, attempt.version)
