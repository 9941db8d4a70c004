"""Mark typed answers as a lecturer would. Plain Python, with no database."""

from grading.marking.results import Marking, Part, Verdict
from grading.marking.scores import CARRY_SHARE, mark

__all__ = ["CARRY_SHARE", "Marking", "Part", "Verdict", "mark"]
