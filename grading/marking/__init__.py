"""Mark typed answers as a lecturer would. Plain Python, with no database."""

from grading.marking.judging import CARRY_SHARE, mark
from grading.marking.results import Marking, Part, Verdict

__all__ = ["CARRY_SHARE", "Marking", "Part", "Verdict", "mark"]
