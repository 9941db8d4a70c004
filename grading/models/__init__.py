"""Submissions, their marks, and the grades that come of them."""

from grading.models.grade import Grade, Override
from grading.models.regrade import Regrade
from grading.models.submission import MAX_KEY_LENGTH, Mark, Submission, earning

__all__ = ["MAX_KEY_LENGTH", "Grade", "Mark", "Override", "Regrade", "Submission", "earning"]
