"""What the API says back. None of it holds a reference answer."""

from typing import Any

from exercises.models import Attempt
from grading.models import Submission
from grading.progress import progress_of
from grading.submissions import marking_of
from hydraulics.figure import figure_svg
from hydraulics.problems import statement_html, statement_text
from hydraulics.problems.notation import symbol_text
from hydraulics.units import unit


def attempt_reply(attempt: Attempt) -> dict[str, Any]:
    variant, language = attempt.variant, attempt.language
    return {
        "id": attempt.id,
        "problem": variant.problem.slug,
        "language": language,
        "title": variant.problem.title[language],
        "statement": statement_text(variant, language),
        "statement_html": statement_html(variant, language),
        "figure": figure_svg(variant, language),
        "given": attempt.given,
        "parts": [
            {
                "name": step.name,
                "label": step.label[language],
                "symbol": symbol_text(step),
                "unit": unit(step.unit).symbol,
                "asked": step.role != "working",
            }
            for step in variant.problem.steps
        ],
    }


def submission_reply(submission: Submission) -> dict[str, Any]:
    # The status is read first, so that a mark which lands just now cannot contradict it.
    marking = marking_of(submission) if submission.status == "graded" else None
    if marking and submission.attempt.item_id:
        marking = progress_of(submission.attempt).shown(submission, marking)
    return {
        "id": submission.id,
        "attempt": submission.attempt_id,
        "status": submission.status,
        "received_at": submission.received_at,
        "counts": submission.counts,
        "score": marking.score if marking else None,
        "parts": marking.parts_json(submission.attempt.language) if marking else {},
    }
