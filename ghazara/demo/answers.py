"""What simulated students type."""

import math
from collections.abc import Mapping
from random import Random

from hydraulics.problems import Step, Variant
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.notation import round_figures
from hydraulics.units import unit

Answers = dict[str, str]


def right(variant: Variant, figures: int = 4, *, working: bool = False) -> Answers:
    return _typed(variant, variant.reference, figures, working=working)


def wrong_ways(variant: Variant, random: Random) -> list[Answers]:
    """A slip carried to the end, a wrong unit, any wrong sign, and each named mistake."""
    problem, reference = variant.problem, variant.reference
    slipped = random.choice([s for s in problem.steps if not s.is_asked] or problem.steps)
    slip = {slipped.name: reference[slipped.name] * random.uniform(1.2, 1.6)}
    [(followed, _)] = variant.followed([slip])
    last = problem.asked[-1].name
    ways = [
        _typed(variant, followed | slip, 4, working=True),
        _typed(variant, reference | {last: reference[last] * 1000}),
    ]
    for step in [s for s in problem.asked if s.signed and answer_kind(s).stands_alone][:1]:
        ways.append(_typed(variant, reference | {step.name: -reference[step.name]}))
    return ways + [
        _typed(variant, values, working=random.random() < 0.6)
        for _, values, _ in variant.mistaken()
    ]


def _typed(
    variant: Variant, values: Mapping[str, float], figures: int = 3, *, working: bool = False
) -> Answers:
    steps = variant.problem.steps if working else variant.problem.asked
    return {step.name: _number(step, values[step.name], figures) for step in steps}


def _number(step: Step, value: float, figures: int) -> str:
    if not math.isfinite(value):
        return ""
    text = f"{round_figures(value / unit(step.unit).factor, figures):f}"
    # A number such as 1.250 could have a thousands point, and a student would be asked which.
    return f"{text}0" if len(text.partition(".")[2]) == 3 and abs(float(text)) >= 1 else text
