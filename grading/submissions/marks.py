"""The mark that a submission earns."""

from django.conf import settings

from exercises.models import Version
from grading.marking import mark
from grading.models import Mark, Submission
from grading.submissions.box_units import as_meant
from hydraulics.problems import Variant

__all__ = ["mark_for"]


def mark_for(submission: Submission, version: Version, variant: Variant) -> Mark:
    """Not yet stored. The variant is the student's numbers in that version of the problem."""
    answers = as_meant(submission.answers, submission.version_id, version)
    marking = mark(variant, answers, carry_share=settings.GHAZARA_CARRY_SHARE)
    return Mark(
        submission=submission, version=version, score=marking.score, marking=marking.to_dict()
    )
