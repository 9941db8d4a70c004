"""A student's submissions to one problem, as they were typed."""

from dataclasses import dataclass
from datetime import datetime

from exercises.models import Attempt
from ghazara.verdicts import VERDICTS
from ghazara.web.progress import percent
from grading.models import Submission
from grading.progress import Progress
from grading.submissions import Handed
from hydraulics.problems.notation import symbol_html

__all__ = ["Entry", "history"]


@dataclass(frozen=True)
class Answer:
    label: str
    symbol_html: str
    text: str
    verdict: str


@dataclass(frozen=True)
class Entry:
    received_at: datetime
    answers: list[Answer]
    percent: int | None  # before any late penalty; None while there is no mark to show
    is_try: bool
    counts: bool


def history(
    attempt: Attempt, handed: list[Handed], progress: Progress, language: str
) -> list[Entry]:
    """The latest first."""
    entries = []
    for submission, whole in reversed(handed):
        marking = progress.shown(submission, whole)
        parts = marking.parts if marking else {}
        answers = [
            Answer(
                step.label[language],
                symbol_html(step),
                text,
                str(VERDICTS[parts[step.name].verdict]) if step.name in parts else "",
            )
            for step in attempt.version.problem.steps
            if (text := submission.answers.get(step.name))
        ]
        is_try = submission.is_try and submission.status != Submission.Status.FAILED
        score = percent(marking.score) if marking and is_try else None
        entries.append(Entry(submission.received_at, answers, score, is_try, submission.counts))
    return entries
