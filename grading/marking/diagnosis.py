"""Name the mistake behind a wrong answer, without giving the right one away."""

from collections.abc import Collection, Iterator, Mapping

from grading.marking.kinds import Answer
from hydraulics.problems import Variant
from hydraulics.problems.pipework.points import point_of
from hydraulics.problems.pipework.shape import SHAPE_FEEDBACK, shape_fault
from hydraulics.problems.slips import slips
from hydraulics.text import Text

_UNIT = Text(
    "Your number seems to be in another unit. A bare number is read in {unit}: "
    "convert it, or type your unit after it.",
    "يبدو أن عددك بوحدة أخرى. العدد المكتوب بلا وحدة يُقرأ بوحدة {unit}: حوّله، أو اكتب وحدتك بعده.",
)
_UNIT_TYPED = Text(
    "Your number and the unit that you typed do not seem to belong together. Check the conversion.",
    "يبدو أن العدد لا يوافق الوحدة التي كتبتها. راجع التحويل بين الوحدات.",
)


def diagnose(
    variant: Variant, answers: Mapping[str, Answer], wrong: Collection[str]
) -> dict[str, tuple[str, Text]]:
    """The name and feedback of the likeliest mistake, for each wrong answer that has one."""
    best: dict[str, tuple[tuple[int, float], str, Text]] = {}
    points = sum(answers[name].step.role == "drawn" for name in wrong)
    for mistake, values, bands in variant.mistaken():
        # A mistake explains an answer only if the answer is where the mistake moved that step.
        explained = [
            name
            for name, answer in answers.items()
            if values[name] != variant.reference[name] and answer.matches(values[name], bands[name])
        ]
        # A point has a wide band and easily matches by chance, so the whole drawing must agree.
        refuted = 2 * len(explained) <= points or any(
            name not in wrong and not answer.matches(values[name], bands[name])
            for name, answer in answers.items()
        )
        for name in explained:
            if refuted and answers[name].step.role == "drawn":
                continue
            rank = (len(explained), -abs(answers[name].value - values[name]))
            if name in wrong and (name not in best or rank > best[name][0]):
                best[name] = (rank, mistake.name, mistake.feedback)
    found = {name: (mistake, feedback) for name, (_, mistake, feedback) in best.items()}
    for name in wrong:
        slip = found.get(name) or next(_slips(variant, answers[name]), None)
        point = point_of(answers[name].step)
        rule = point and shape_fault(variant, {n: a.value for n, a in answers.items()}, point)
        shape = (rule, SHAPE_FEEDBACK[rule]) if rule else None
        if slip and shape:
            found[name] = slip[0], slip[1].then(shape[1])
        elif either := slip or shape:
            found[name] = either
    return found


def _slips(variant: Variant, answer: Answer) -> Iterator[tuple[str, Text]]:
    reference, band = variant.reference[answer.step.name], variant.band[answer.step.name]
    convert = _UNIT_TYPED if answer.reading.had_unit else _UNIT
    for slip in slips(answer.step, reference, band, convert):
        if answer.matches(reference * slip.scale, band * abs(slip.scale)):
            yield slip.name, slip.feedback
