"""What a class's answers to one problem tell its instructor. Nothing here touches a grade."""

from grading.insight.likeness import Lookalike, Lookalikes, lookalikes
from grading.insight.tally import Tally, tally

__all__ = ["Lookalike", "Lookalikes", "Tally", "lookalikes", "tally"]
