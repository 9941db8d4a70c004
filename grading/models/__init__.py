"""Submissions, their marks, the grades that come of them, and the log of changes."""

from grading.models.change import Change
from grading.models.grade import Grade, Override
from grading.models.regrade import Regrade
from grading.models.submission import (
    MAX_KEY_LENGTH,
    UNSTORABLE,
    Mark,
    SavedAnswers,
    Submission,
    earning,
    storable,
)

__all__ = [
    "MAX_KEY_LENGTH",
    "UNSTORABLE",
    "Change",
    "Grade",
    "Mark",
    "Override",
    "Regrade",
    "SavedAnswers",
    "Submission",
    "earning",
    "storable",
]
