"""Handing in the boxes of a page, which unlike an LMS can send a student back to retype."""

import hashlib
import json
from collections.abc import Mapping
from datetime import datetime
from typing import Any

from django.db.models import Case, OuterRef, QuerySet, Subquery, When

from exercises.models import Attempt
from grading.models import Submission
from grading.submissions.box_units import as_meant
from grading.submissions.intake import is_try, submit
from grading.submissions.saved_answers import save_answers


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


def _last_answers(attempt: Any) -> dict[str, str]:
    """For the boxes as they are labelled now."""
    stored = attempt.last_answers
    return as_meant(stored, attempt.last_version, attempt.version) if stored else {}


def hand_in(
    attempt: Any, typed: Mapping[str, str], boxes: dict[str, str], arrived: datetime
) -> bool:
    """Submit the boxes, or store nothing and return False if one is unreadable or all are blank.

    The same answers twice running are one submission: a double click, or a second go after a
    reply that got lost, costs no try. `boxes` are the known ones, with this page's changes.
    """
    answers = {
        step.name: typed.get(step.name, "")
        for step in attempt.version.problem.steps
        if step.is_asked or typed.get(step.name)
    }
    if not is_try(attempt, answers):
        return False
    repeated = answers == _last_answers(attempt)
    if not repeated:
        key = hashlib.sha256(json.dumps([str(attempt.last_id), answers]).encode()).hexdigest()
        submit(attempt, answers, idempotency_key=key, known_try=True, arrived=arrived)
    # A submission does not say that a box was emptied, nor a repeated one that it was typed back.
    saved = getattr(attempt, "saved", None)
    if saved and (repeated or not all(map(boxes.get, saved.answers))):
        save_answers(attempt, boxes | _filled(answers), arrived)
    return True


def known_boxes(attempt: Any) -> dict[str, str]:
    """As the server has them from all devices: what was saved, under any later submission."""
    saved = getattr(attempt, "saved", None)
    typed = as_meant(saved.answers, saved.version_id, attempt.version) if saved else {}
    if saved and not (attempt.last_at and attempt.last_at >= saved.saved_at):
        return typed
    return typed | _filled(_last_answers(attempt))


def _filled(answers: Mapping[str, str]) -> dict[str, str]:
    return {name: text for name, text in answers.items() if text}
