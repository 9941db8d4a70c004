"""What a choice still earns after other options have been tried. Each costs an equal share.

With n options, the last one left earns nothing, so running through them cannot earn full marks.
"""

from collections.abc import Callable, Mapping, Sequence

from grading.marking.kinds import Answer, answer_to
from grading.marking.results import Part

Tries = Sequence[Mapping[str, str]]  # the earliest first


def share_left(
    answer: Answer,
    now: Mapping[str, Part],
    earlier: Tries,
    marked: Callable[[int], Mapping[str, Part]],
) -> float:
    """`now` is how this try is marked, and `marked` gives that of an earlier one, by its index."""
    step = answer.step
    tried: dict[float, list[int]] = {}
    for index, answers in enumerate(earlier):
        value = answer_to(step, answers.get(step.name, "")).reading.value
        if value == answer.value:
            break  # it had been found by then
        if value is not None:
            tried.setdefault(value, []).append(index)
    guesses = sum(
        not all(_is_mended(step.name, marked(index), now) for index in {tries[0], tries[-1]})
        for tries in tried.values()
    )
    return 1 - guesses / (len(step.choices) - 1)


def _is_mended(name: str, then: Mapping[str, Part], now: Mapping[str, Part]) -> bool:
    """A slip costs once: the option followed from wrong numbers, and those are now put right."""
    if then[name].verdict == "wrong":
        return False
    before = list(then)[: list(then).index(name)]
    slips = [each for each in before if isinstance(then[each].value, float)]
    slips = [each for each in slips if then[each].verdict != "correct"]
    return bool(slips) and all(each in now and now[each].verdict == "correct" for each in slips)
