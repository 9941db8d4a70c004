"""What a choice still earns after other options have been tried.

Each costs an equal share, so that the last one left earns nothing. One that followed from a slip in
the numbers costs half a share. It cannot be free, or a student could spoil a number on purpose to
learn the option.
"""

from collections.abc import Callable, Mapping, Sequence

from grading.marking.kinds import Answer, answer_to
from grading.marking.results import Part

Tries = Sequence[Mapping[str, str]]  # the earliest first

_AFTER_A_SLIP = 0.5


def share_left(
    answer: Answer, earlier: Tries, marked: Callable[[int], Mapping[str, Part]]
) -> float:
    """`marked` gives the parts of an earlier try, by its index."""
    step = answer.step
    first_tried: dict[float, int] = {}
    for index, answers in enumerate(earlier):
        value = answer_to(step, answers.get(step.name, "")).reading.value
        if value == answer.value:
            break  # it had been found by then
        if value is not None:
            first_tried.setdefault(value, index)
    verdicts = (marked(index)[step.name].verdict for index in first_tried.values())
    cost = sum(1 if verdict == "wrong" else _AFTER_A_SLIP for verdict in verdicts)
    return 1 - cost / (len(step.choices) - 1)
