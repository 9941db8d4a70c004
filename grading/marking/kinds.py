"""A number that a student gave for a step, and whether it matches a target."""

import math
from dataclasses import dataclass

from grading.reading import Reading
from hydraulics.problems import Step
from hydraulics.problems.notation import round_figures
from hydraulics.problems.steps import has_plain_tolerance

# A value exactly on a boundary is inside, whichever way float64 rounds the two of them.
_EDGE = 1 + 1e-9


@dataclass(frozen=True, slots=True)
class Answer:
    step: Step
    value: float
    reading: Reading

    def matches(self, target: float, band: float) -> bool:
        if not math.isfinite(target) or (target > 0 >= self.value and not self.step.signed):
            return False
        if abs(self.value - target) <= band * _EDGE + 1e-12 * abs(target):
            return True
        return not has_plain_tolerance(self.step) and self.is_rounding_of(target)

    def is_rounding_of(self, target: float) -> bool:
        """Whether this is the target, rightly rounded to two figures or more."""
        error = abs(self.value - target)
        if not error <= 0.051 * abs(target) < math.inf:
            return False
        if self.reading.figures >= 2 and error <= self.reading.resolution / 2 * _EDGE:
            return True
        # Zeros hide how many figures were meant, as in 160 for 158, or 0.2 for 0.204.
        return math.isclose(self.value, round_figures(target, 2))
