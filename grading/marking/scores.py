"""From typed answers to verdicts, messages and a score."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from grading.marking.carried import follow
from grading.marking.diagnosis import diagnose
from grading.marking.guessing import Tries, share_left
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
_FOLLOWS = Text("This follows from your earlier values.", "هذا الاختيار مبني على قيمك السابقة.")
_GUESSED = Text(
    "You had tried another option first, so it keeps {share} of its marks.",
    "لكنك جرّبت قبله خيارًا آخر، فيبقى له {share} من درجته.",
)
_LAST_LEFT = Text(
    "You had tried every other option first, so it earns no marks.",
    "لكنك جرّبت قبله كل خيار سواه، فلا درجة له.",
)
_FIRST = Text("This is the first step that goes wrong.", "هذه أول خطوة يقع فيها الخطأ.")


def mark(
    variant: Variant,
    answers: Mapping[str, str],
    *,
    carry_share: float = CARRY_SHARE,
    earlier: Tries = (),
) -> Marking:
    """Mark answers to any of the steps. The asked steps share the score by their marks.

    A correct one earns its whole share, and a carried one `carry_share` of it. A choice earns less
    for each other option that the student's `earlier` answers have tried.
    """
    problem, (parts, readable, first_wrong) = variant.problem, _judged(variant, answers)
    marked = cache(lambda index: _judged(variant, earlier[index])[0])
    credit, earned = {"correct": 1.0, "carried": carry_share}, []
    for step in problem.asked:
        part = parts[step.name]
        share = credit.get(part.verdict, 0.0)
        if share and step.choices and earlier:
            share *= (left := share_left(readable[step.name], earlier, marked))
            if left < 1:
                part = replace(part, message=_after_guesses(part.verdict, left))
        if problem.shows_marks or problem.asks_a_choice:
            part = replace(part, earned=share * step.marks, marks=step.marks)
        parts[step.name] = part
        earned.append(share * step.marks)
    return Marking(sum(earned) / sum(step.marks for step in problem.asked), parts, first_wrong)


def _after_guesses(verdict: Verdict, left: float) -> Text:
    said = _SAID[verdict] if verdict == "correct" else _FOLLOWS
    return said.then(_GUESSED.format(share=f"{left:.0%}") if left else _LAST_LEFT)


def _judged(
    variant: Variant, answers: Mapping[str, str]
) -> tuple[dict[str, Part], dict[str, Answer], str | None]:
    """Each answer's part, in the solution's order; those that were read; the first wrong one."""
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

    in_order = {name: parts[name] for name in variant.reference if name in parts}
    return in_order, readable, wrong[0] if wrong else None
