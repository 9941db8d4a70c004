"""What a student has typed but not yet handed in, kept in the session between pages."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from itertools import islice
from uuid import UUID

from django.contrib.sessions.backends.base import SessionBase

from grading.submissions import MAX_ANSWER_LENGTH, MAX_ANSWERS

__all__ = ["PREFIX", "Unsent", "forget", "keep", "recall", "typed_in"]

# Sets a box apart from the form's own fields, whatever an author calls a step.
PREFIX = "answer-"

_KEY = "unsent"
_ATTEMPTS_KEPT = 10


@dataclass(frozen=True)
class Unsent:
    """The boxes as they stand, and as they stood when they were turned back, if they were."""

    answers: dict[str, str]
    refused: dict[str, str] | None = None


def typed_in(form: Mapping[str, object]) -> dict[str, str]:
    """The posted boxes by step, with the retyping that the student tapped, if any."""
    boxes = ((key, str(text)) for key, text in form.items() if key.startswith(PREFIX))
    typed = {key.removeprefix(PREFIX): text for key, text in islice(boxes, MAX_ANSWERS)}
    step, _, retyped = str(form.get("choice", "")).partition(":")
    if step in typed:
        typed[step] = retyped
    # The cut is far past the reader's limit, so what is cut is still refused as too long.
    return {name: text[:MAX_ANSWER_LENGTH] for name, text in typed.items()}


def recall(session: SessionBase, attempt: UUID) -> Unsent | None:
    stored = session.get(_KEY, {}).get(str(attempt))
    return Unsent(**stored) if stored else None


def keep(
    session: SessionBase, attempt: UUID, answers: dict[str, str], *, refused: bool = False
) -> None:
    """Remember the boxes. An earlier refusal is remembered too, so that its messages stay."""
    earlier = recall(session, attempt)
    unsent = Unsent(answers, answers if refused else earlier.refused if earlier else None)
    forget(session, attempt)
    kept = [*session.get(_KEY, {}).items(), (str(attempt), asdict(unsent))]
    session[_KEY] = dict(kept[-_ATTEMPTS_KEPT:])


def forget(session: SessionBase, attempt: UUID) -> None:
    if session.get(_KEY, {}).pop(str(attempt), None):
        session.modified = True
