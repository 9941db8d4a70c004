"""Our marking of one step, restated as ranges of which Moodle takes the first that fits."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_DOWN, ROUND_HALF_UP, Decimal

from hydraulics.problems import Step, Variant
from hydraulics.problems.slips import slips
from hydraulics.problems.solutions.words import filled
from hydraulics.problems.steps import has_plain_tolerance
from hydraulics.text import NO_TEXT, Text
from hydraulics.units import unit

_UNIT = Text(
    "Your number seems to be in another unit. Convert it to {unit}.",
    "يبدو أن عددك بوحدة أخرى. حوّله إلى {unit}.",
)

# Of a tolerance: wider than what printing adds to a range, so printed ranges stay apart too.
_CLEAR = 0.005
_ROUNDS_TO_TEN = 10 / 1.051  # marking lets a rounding move a number by 5.1% at most
_NOISE = 1e-6  # of a tolerance: two numbers that are closer than this are one number


@dataclass(frozen=True)
class Range:
    """The numbers within `tolerance` of `value`, in the step's own unit."""

    value: float
    tolerance: float
    feedback: Text = NO_TEXT
    correct: bool = False
    figures: int = 4  # of the tolerance, when it is printed

    @property
    def low(self) -> float:
        return self.value - self.tolerance

    @property
    def high(self) -> float:
        return self.value + self.tolerance

    def holds(self, number: float) -> bool:
        return self.low <= number <= self.high

    def within(self, low: float, high: float) -> "Range":
        if low <= self.low and self.high <= high:
            return self
        low, high = max(low, self.low), min(high, self.high)
        # A cut end must not move back in printing.
        return replace(self, value=(low + high) / 2, tolerance=(high - low) / 2, figures=8)


def ranges(variant: Variant, step: Step) -> list[Range]:
    """The right answer and its roundings, then the mistakes, then the slips of unit and sign."""
    shown = unit(step.unit)
    factor = shown.factor
    right = Range(
        shown.from_si(variant.reference[step.name]), variant.band[step.name] / factor, correct=True
    )
    mistakes: list[Range] = []
    for mistake, values, bands in variant.mistaken():
        feedback = filled(mistake.feedback, variant)
        wrong = Range(shown.from_si(values[step.name]), bands[step.name] / factor, feedback)
        covering = [right, *(m for m in mistakes if m.tolerance >= wrong.tolerance)]
        same = (abs(wrong.value - m.value) <= _NOISE * m.tolerance for m in covering)
        if math.isfinite(wrong.high) and not any(same):
            mistakes.append(wrong)
    # A narrow band may lie inside a wide one, and has to be tried first.
    mistakes.sort(key=lambda mistake: mistake.tolerance)

    found = [_possible(right, step), *_roundings(right, step)]
    if found[0] is not right:
        found.insert(0, replace(right, tolerance=0))  # Moodle shows the first as the answer
    # Our marking names the nearest mistake that fits, so a rounding goes to that one.
    rounded = [(abs(r.value - m.value), r) for m in mistakes for r in _roundings(m, step)]
    for distance, rounding in sorted(rounded, key=lambda pair: pair[0]):
        nearer = [m for m in mistakes if abs(m.value - rounding.value) < distance]
        if not any(other.holds(rounding.value) for other in found + nearer):
            found.append(rounding)
    for wrong in mistakes:
        found += _apart(_own_share(_possible(wrong, step), wrong, mistakes), right)
    for _, scale, feedback in slips(step, right.value, right.tolerance, _UNIT):
        slip = Range(right.value * scale, right.tolerance * abs(scale), feedback)
        if not right.holds(slip.value):
            found += _apart(slip, right)
            found += [r for r in _roundings(slip, step) if not any(f.holds(r.value) for f in found)]
    return found


def _roundings(target: Range, step: Step) -> list[Range]:
    """The roundings to two figures or more that fall outside the band. A half goes either way."""
    if has_plain_tolerance(step):
        return []
    exact = Decimal(f"{target.value:.12g}")
    numbers = {
        float(exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), way))
        for figures in range(2, 9)
        for way in (ROUND_HALF_UP, ROUND_HALF_DOWN)
    }
    # 0.096 rounds to 0.10, which has two figures as well.
    if abs(exact.scaleb(-exact.adjusted())) >= _ROUNDS_TO_TEN:
        numbers.add(float(Decimal(10).scaleb(exact.adjusted()).copy_sign(exact)))
    return [replace(target, value=n, tolerance=0) for n in sorted(numbers) if not target.holds(n)]


def _possible(target: Range, step: Step) -> Range:
    """However wide its band, a quantity that must be positive is not matched by zero or less."""
    if step.signed or target.value <= 0 or unit(step.unit).offset:
        return target
    return target.within(min(_NOISE * target.tolerance, target.value), math.inf)


def _apart(wrong: Range, right: Range) -> list[Range]:
    """What is left of a wrong range on either side of the right band."""
    margin = _CLEAR * right.tolerance
    sides = wrong.within(-math.inf, right.low - margin), wrong.within(right.high + margin, math.inf)
    return [side for side in sides if side.tolerance >= 0]


def _own_share(part: Range, mistake: Range, mistakes: Sequence[Range]) -> Range:
    """Where two mistakes overlap, each keeps the side of its `part` that is nearer to it."""
    low, high = -math.inf, math.inf
    for other in mistakes:
        middle = (mistake.value + other.value) / 2
        if other.value > mistake.value and other.high >= mistake.high:
            high = min(high, max(middle, other.low))
        elif other.value < mistake.value and other.low <= mistake.low:
            low = max(low, min(middle, other.high))
    return part.within(low, high)
