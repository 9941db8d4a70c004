"""Error carried forward: which answers follow from the student's own earlier values."""

import math
from collections.abc import Collection, Mapping

from grading.marking.kinds import Answer
from grading.marking.results import Verdict
from hydraulics.problems import Variant

# No slip makes a value this many times too large or too small, but a value typed to make the
# later steps vanish does.
_ABSURD = 1e6


def follow(
    variant: Variant, answers: Mapping[str, Answer], correct: Collection[str]
) -> dict[str, Verdict]:
    """Better verdicts for those answers outside their bands that follow from earlier ones.

    They are `carried`, or `correct` where all that came before is honest rounding.
    """
    names = list(answers)
    doubtful = [
        name for name in names[1:] if name not in correct and _possible(variant, answers[name])
    ]
    if not doubtful:
        return {}
    own = {
        name: answer.value if name in correct or _possible(variant, answer) else math.nan
        for name, answer in answers.items()
    }
    # The answers are also followed without the working, and without each line of it in turn, so
    # that showing working cannot lower a mark.
    working = [name for name in names[:-1] if answers[name].step.role == "working"]
    left_out = [(), *((name,) for name in working), *([working] if len(working) > 1 else [])]
    pins = [{name: value for name, value in own.items() if name not in out} for out in left_out]

    verdicts: dict[str, Verdict] = {}
    for pinned, (values, bands) in zip(pins, variant.followed(pins), strict=True):
        only_rounding = True
        for name, answer in answers.items():
            if name in doubtful and answer.matches(values[name], bands[name]):
                if only_rounding:
                    verdicts[name] = "correct"
                else:
                    verdicts.setdefault(name, "carried")
            if name in pinned and not answer.is_rounding_of(values[name]):
                only_rounding = False
    return verdicts


def _possible(variant: Variant, answer: Answer) -> bool:
    if answer.value == 0 or (answer.value < 0 and not answer.step.signed):
        return False
    name = answer.step.name
    size = max(abs(variant.reference[name]), variant.band[name])
    return size / _ABSURD <= abs(answer.value) <= size * _ABSURD
