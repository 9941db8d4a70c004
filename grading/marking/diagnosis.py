"""Name the mistake behind a wrong answer, without giving the right one away."""

from collections.abc import Collection, Mapping

from grading.marking.kinds import Answer
from hydraulics.problems import Variant
from hydraulics.text import Text


def diagnose(
    variant: Variant, answers: Mapping[str, Answer], wrong: Collection[str]
) -> dict[str, tuple[str, tuple[Text, ...]]]:
    """For each wrong answer that has one, the likeliest mistake's name and its sentences."""
    best: dict[str, tuple[tuple[int, float], str, Text]] = {}
    drawn = sum(not answers[name].kind.stands_alone for name in wrong)
    for mistake, values, bands in variant.mistaken():
        # A mistake explains an answer only if the answer is where the mistake moved that step.
        explained = [
            name
            for name, answer in answers.items()
            if values[name] != variant.reference[name] and answer.matches(values[name], bands[name])
        ]
        # A point has a wide band and easily matches by chance, so the whole drawing must agree.
        refuted = 2 * len(explained) <= drawn or any(
            name not in wrong and not answer.matches(values[name], bands[name])
            for name, answer in answers.items()
        )
        # So does an option: only a mistake in the choice itself, or a number, can speak for it.
        changed = dict(mistake.formulas)
        by_a_number = any(not answers[name].step.choices and name in wrong for name in explained)
        for name in explained:
            if refuted and not answers[name].kind.stands_alone:
                continue
            if answers[name].step.choices and not (by_a_number or name in changed):
                continue
            rank = (len(explained), -abs(answers[name].value - values[name]))
            if name in wrong and (name not in best or rank > best[name][0]):
                best[name] = (rank, mistake.name, mistake.feedback)
    listed = {name: (mistake, feedback) for name, (_, mistake, feedback) in best.items()}
    found = {}
    own = {name: answer.value for name, answer in answers.items()}
    for name in wrong:
        slip, kind = listed.get(name) or answers[name].slip(variant), answers[name].kind
        shape = (rule, kind.rules[rule]) if (rule := kind.broken_rule(variant, own)) else None
        if faults := [fault for fault in (slip, shape) if fault]:
            found[name] = faults[0][0], tuple(feedback for _, feedback in faults)
    return found
