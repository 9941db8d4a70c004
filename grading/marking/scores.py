"""From typed answers to verdicts, messages and a score."""

from collections.abc import Mapping

from grading.marking.carried import follow
from grading.marking.diagnosis import diagnose
from grading.marking.kinds import Answer
from grading.marking.results import Marking, Part, Verdict
from grading.reading import read
from hydraulics.problems import Variant
from hydraulics.text import Text
from hydraulics.units import unit

CARRY_SHARE = 0.5

_SAID: dict[Verdict, Text] = {
    "correct": Text("Correct.", "إجابة صحيحة."),
    "carried": Text(
        "This follows rightly from your earlier values, so it earns credit. The slip is before it.",
        "هذه النتيجة مبنية بناءً سليمًا على قيمك السابقة، فتُحتسب لك درجة عليها. الخطأ قبلها.",
    ),
    "wrong": Text(
        "Check your formula, your units and your arithmetic.",
        "راجع الصيغة والوحدات والعمليات الحسابية.",
    ),
    "blank": Text("No answer was given.", "لم تُكتب إجابة."),
}
_ONE_FIGURE = Text("Give at least two significant figures.", "اكتب رقمين معنويين على الأقل.")
_NOT_POSITIVE = Text("This quantity has to be above zero.", "يجب أن تكون هذه الكمية أكبر من الصفر.")
_FIRST = Text("This is the first step that goes wrong.", "هذه أول خطوة يقع فيها الخطأ.")


def mark(
    variant: Variant, answers: Mapping[str, str], *, carry_share: float = CARRY_SHARE
) -> Marking:
    """Mark answers to any of the steps. The asked steps share the score equally.

    A correct one earns its whole share, and a carried one `carry_share` of it.
    """
    parts: dict[str, Part] = {}
    numbers: dict[str, Answer] = {}
    for step in variant.problem.steps:
        if step.role == "working" and step.name not in answers:
            continue
        reading = read(answers.get(step.name, ""), unit(step.unit))
        if reading.value is not None:
            numbers[step.name] = Answer(step, reading.value, reading)
        elif reading.error:
            parts[step.name] = Part("unreadable", reading.error, choices=reading.choices)
        else:
            parts[step.name] = Part("blank", _SAID["blank"])

    verdicts: dict[str, Verdict] = {
        name: "correct"
        for name, answer in numbers.items()
        if answer.matches(variant.reference[name], variant.band[name])
    }
    verdicts |= follow(variant, numbers, verdicts)
    wrong = [name for name in numbers if name not in verdicts]
    named = diagnose(variant, numbers, wrong) if wrong else {}

    for name, verdict in verdicts.items():
        parts[name] = Part(verdict, _SAID[verdict], numbers[name].value)
    shows_working = any(answer.step.role == "working" for answer in numbers.values())
    for name in wrong:
        mistake, message = named.get(name) or (None, _why_wrong(variant, numbers[name]))
        if shows_working and name == wrong[0]:
            message = _FIRST.then(message)
        parts[name] = Part("wrong", message, numbers[name].value, mistake)

    credit = {"correct": 1.0, "carried": carry_share}
    earned = [credit.get(parts[step.name].verdict, 0.0) for step in variant.problem.asked]
    return Marking(
        score=sum(earned) / len(earned),
        parts={name: parts[name] for name in variant.reference if name in parts},
        first_wrong=wrong[0] if wrong else None,
    )


def _why_wrong(variant: Variant, answer: Answer) -> Text:
    if answer.value <= 0 < variant.reference[answer.step.name] and not answer.step.signed:
        return _NOT_POSITIVE
    # Said whether or not the figure is right, so that it cannot be used to home in on the answer.
    if answer.reading.figures == 1 and answer.step.role != "drawn":
        return _SAID["wrong"].then(_ONE_FIGURE)
    return _SAID["wrong"]
