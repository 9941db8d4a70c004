"""What a student has typed but not yet handed in, kept in the session between pages.

While an assignment takes answers, `grading.submissions.saved_answers` keeps its boxes for good.
"""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from itertools import islice
from uuid import UUID

from django.contrib.sessions.backends.base import SessionBase

from exercises.models import Version
from ghazara.pages.kinds import PREFIX
from grading.submissions.box_units import as_meant, version_numbered
from grading.submissions.intake import MAX_ANSWER_LENGTH, MAX_ANSWERS

_KEY = "unsent"
_ATTEMPTS_KEPT = 10


@dataclass(frozen=True)
class Unsent:
    """The boxes as they stand, and as they stood when they were turned back, if they were."""

    answers: dict[str, str]
    refused: dict[str, str] | None = None
    reason: str = ""  # the code of a refusal that the attempt's progress does not show
    version: int | None = None  # the number of the one that labelled the boxes
    at: float = 0  # in seconds since the epoch

    def meant_for(self, version: Version) -> "Unsent":
        """With the answers as they must be written in the boxes of this version."""
        shown = self.version and version_numbered(self.version, version)
        return replace(
            self,
            answers=as_meant(self.answers, shown or version.pk, version),
            version=version.number,
        )


def unsent_at(form: Mapping[str, object], arrived: datetime) -> Unsent:
    number = str(form.get("version", ""))
    version = int(number) if number.isdecimal() and len(number) < 10 else None
    return Unsent(typed_in(form), version=version, at=arrived.timestamp())


def untouched(form: Mapping[str, object]) -> set[str]:
    """The boxes that stand as the page last had them from the server, or sent them to it."""
    try:
        served = json.loads(str(form.get("served", "")))
        return {name for name, text in typed_in(form).items() if served.get(name, "") == text}
    except (ValueError, AttributeError, RecursionError):
        return set()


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


def keep(session: SessionBase, attempt: UUID, unsent: Unsent, *, refused: bool = False) -> None:
    """Remember the boxes. An earlier refusal is remembered too, so that its messages stay."""
    earlier = recall(session, attempt)
    turned_back = unsent.answers if refused else earlier.refused if earlier else None
    unsent = replace(unsent, refused=turned_back)
    forget(session, attempt)
    kept = [*session.get(_KEY, {}).items(), (str(attempt), asdict(unsent))]
    session[_KEY] = dict(kept[-_ATTEMPTS_KEPT:])


def forget(session: SessionBase, attempt: UUID) -> None:
    if session.get(_KEY, {}).pop(str(attempt), None):
        session.modified = True
