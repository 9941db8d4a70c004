"""From typed answers to verdicts, messages and a score."""

from collections.abc import Mapping

from grading.marking.carried import follow
from grading.marking.diagnosis import diagnose
from grading.marking.kinds import Answer, answer_to
from grading.marking.results import Marking, Part, Verdict, is_plain, message_of
from hydraulics.problems import Variant
from hydraulics.text import Text

CARRY_SHARE = 0.5

_SAID: dict[Verdict, Text] = {
    "correct": Text("Correct.", "إجابة صحيحة."),
    "carried": Text(
        "This follows rightly from your earlier values, so it earns credit. The slip is before it.",
        "هذه النتيجة مبنية بناءً سليمًا على قيمك السابقة، فتُحتسب لك درجة عليها. الخطأ قبلها.",
    ),
    "blank": Text("No answer was given.", "لم تُكتب إجابة."),
}
_FIRST = Text("This is the first step that goes wrong.", "هذه أول خطوة يقع فيها الخطأ.")


def mark(
    variant: Variant, answers: Mapping[str, str], *, carry_share: float = CARRY_SHARE
) -> Marking:
    """Mark answers to any of the steps. The asked steps share the score equally.

    A correct one earns its whole share, and a carried one `carry_share` of it.
    """
    parts: dict[str, Part] = {}
    readable: dict[str, Answer] = {}
    for step in variant.problem.steps:
        if not step.is_asked and step.name not in answers:
            continue
        answer = answer_to(step, answers.get(step.name, ""))
        if (reading := answer.reading).value is not None:
            readable[step.name] = answer
        elif reading.error:
            parts[step.name] = Part("unreadable", reading.error, choices=reading.choices)
        else:
            parts[step.name] = Part("blank", _SAID["blank"])

    verdicts: dict[str, Verdict] = {
        name: "correct"
        for name, answer in readable.items()
        if answer.matches(variant.reference[name], variant.band[name])
    }
    verdicts |= follow(variant, readable, verdicts)
    wrong = [name for name in readable if name not in verdicts]
    named = diagnose(variant, readable, wrong) if wrong else {}

    for name, verdict in verdicts.items():
        parts[name] = Part(verdict, _SAID[verdict], readable[name].stated)
    shows_working = any(not answer.step.is_asked for answer in readable.values())
    for name in wrong:
        mistake, sentences = named.get(name) or (None, (readable[name].advice(variant),))
        if shows_working and name == wrong[0]:
            sentences = (_FIRST, *sentences)
        written = () if all(map(is_plain, sentences)) else sentences
        message = message_of(sentences, variant)
        parts[name] = Part("wrong", message, readable[name].stated, mistake, written=written)

    credit = {"correct": 1.0, "carried": carry_share}
    earned = [credit.get(parts[step.name].verdict, 0.0) for step in variant.problem.asked]
    return Marking(
        score=sum(earned) / len(earned),
        parts={name: parts[name] for name in variant.reference if name in parts},
        first_wrong=wrong[0] if wrong else None,
    )
