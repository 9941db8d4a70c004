"""Handing in the boxes of a page, which unlike an LMS can send a student back to retype."""

import hashlib
import json
from collections.abc import Mapping

from exercises.models import Attempt
from grading.models import Submission
from grading.submissions import is_try, last_submission, submit

__all__ = ["hand_in"]


def hand_in(attempt: Attempt, typed: Mapping[str, str]) -> Submission | None:
    """Submit the boxes, or store nothing and return None if one is unreadable or all are blank.

    The same answers twice running are one submission: a double click, or a second go after a
    reply that got lost, costs no try.
    """
    answers = {
        step.name: typed.get(step.name, "")
        for step in attempt.version.problem.steps
        if step.role != "working" or typed.get(step.name)
    }
    if not is_try(attempt, answers):
        return None
    last = last_submission(attempt)
    if last and last.answers == answers and last.status != Submission.Status.FAILED:
        return last
    key = hashlib.sha256(json.dumps([str(last), answers]).encode()).hexdigest()
    return submit(attempt, answers, idempotency_key=key)
