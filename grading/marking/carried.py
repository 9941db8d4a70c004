"""Error carried forward: which answers follow from the student's own earlier values."""

import math
from collections.abc import Collection, Mapping

from grading.marking.kinds import Answer
from grading.marking.results import Verdict
from hydraulics.problems import Variant


def follow(
    variant: Variant, answers: Mapping[str, Answer], correct: Collection[str]
) -> dict[str, Verdict]:
    """Better verdicts for those answers outside their bands that follow from earlier ones.

    They are `carried`, or `correct` where all that came before is honest rounding.
    """
    names = list(answers)
    doubtful = [
        name for name in names[1:] if name not in correct and answers[name].can_be_carried(variant)
    ]
    if not doubtful:
        return {}
    own = {
        name: answer.value if name in correct or answer.can_be_carried(variant) else math.nan
        for name, answer in answers.items()
        if not answer.step.choices  # nothing is worked out from a choice
    }
    # The answers are also followed without the working, and without each line of it in turn, so
    # that showing working cannot lower a mark.
    working = [name for name in names[:-1] if name in own and not answers[name].step.is_asked]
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
