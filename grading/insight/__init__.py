"""What a class's answers tell its instructor. Nothing here touches a grade."""

from grading.insight.likeness import Lookalike, Lookalikes, lookalikes
from grading.insight.tally import MistakeCount, Tally, tally
from grading.insight.turnout import turnout_by_assignment, turnout_by_problem

__all__ = [
    "Lookalike",
    "Lookalikes",
    "MistakeCount",
    "Tally",
    "lookalikes",
    "tally",
    "turnout_by_assignment",
    "turnout_by_problem",
]
