"""Handing in the boxes of a page, which unlike an LMS can send a student back to retype."""

import hashlib
import json
from collections.abc import Mapping

from exercises.models import Attempt
from grading.models import Submission
from grading.reading import read
from grading.submissions import handed_in, submit, unreadable
from hydraulics.units import unit

__all__ = ["all_blank", "hand_in"]


def all_blank(attempt: Attempt, typed: Mapping[str, str]) -> bool:
    steps = attempt.version.problem.steps
    return all(read(typed.get(step.name, ""), unit(step.unit)).blank for step in steps)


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
    if all_blank(attempt, answers) or unreadable(attempt, answers):
        return None
    earlier = handed_in(attempt)
    last = earlier[-1][0] if earlier else None
    if last and last.answers == answers and last.status != Submission.Status.FAILED:
        return last
    key = hashlib.sha256(json.dumps([str(last), answers]).encode()).hexdigest()
    return submit(attempt, answers, idempotency_key=key)
