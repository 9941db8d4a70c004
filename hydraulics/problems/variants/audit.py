"""The audit of a whole problem: enough fair variants, and steps that agree with the solver."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from hydraulics.problems import steps
from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.checks.review import review
from hydraulics.problems.choices import alternative
from hydraulics.problems.definition import Problem, Step
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.notation import number_text
from hydraulics.problems.variants import fairness, gaps, options
from hydraulics.problems.variants.draws import sample, survivors
from hydraulics.problems.variants.fairness import Columns
from hydraulics.problems.variants.progress import Progress, unwatched
from hydraulics.problems.variants.tolerances import unfit_tolerances
from hydraulics.text import InputError, Text

DRAWS = 3000
FEWEST_SURVIVORS = 15  # below this share of the draws, a student would wait for new numbers
# Loose enough for a textbook's rounded constant in a formula, tight enough for any wrong term.
_AGREEMENT = 2e-3

_FEW = Text(
    "Only {survivors} of {draws} random draws pass the audit. Most often, {reason}.",
    "لم يجتز التدقيق سوى {survivors} من أصل {draws} سحبة عشوائية. والسبب الغالب: {reason}.",
)
_DISAGREES = Text(
    "The step “{name}” gives {step} where the solver finds {solved} for {equals} (in SI). "
    "Correct its formula, or the sizes and losses of the system.",
    "تعطي الخطوة «{name}» القيمة {step} بينما يعطي حل الشبكة {solved} للكمية {equals} "
    "(بالوحدات الدولية). صحّح صيغة الخطوة، أو أبعاد الشبكة وفواقدها.",
)
_UNSOLVED = Text(
    "The solver finds no value for {equals}, which the step “{name}” must equal. Check the "
    "sizes of the system, or add a condition that rules out the draws with no steady flow.",
    "لا يعطي حل الشبكة قيمة للكمية {equals} التي يجب أن تساويها الخطوة «{name}». راجع أبعاد "
    "الشبكة، أو أضف شرطًا يستبعد السحبات التي لا جريان مستقرًا فيها.",
)
_DIFFERS = Text(
    "The step “{name}” gives {step} where its check, {equals}, gives {solved} (in SI). Correct "
    "one of the two.",
    "تعطي الخطوة «{name}» القيمة {step} بينما تعطي صيغة التحقق {equals} القيمة {solved} "
    "(بالوحدات الدولية). صحّح إحداهما.",
)
_NO_CHECK = Text(
    "In some variants {equals}, which the step “{name}” must equal, has no value. Check its "
    "values, or add a condition that rules those variants out.",
    "ليس لصيغة التحقق {equals} من الخطوة «{name}» قيمة في بعض النسخ. راجع ما بين قوسيها، أو أضف "
    "شرطًا يستبعد تلك النسخ.",
)
_UNBUILT = Text(
    "Mend the nodes and pipes, or use no result of the solver in the steps.",
    "صحّح العقد والأنابيب، أو لا تستعمل في الخطوات نتيجة من حل الشبكة.",
)
_MEND_GIVENS = Fault(
    "givens",
    None,
    "",
    Text("Change the ranges of the givens.", "غيّر مدى المعطيات."),
)


@dataclass(frozen=True)
class Audit:
    draws: int
    survivors: int
    failures: tuple[tuple[Text, int], ...]  # why draws were dropped, commonest first
    reasons: tuple[Text, ...]  # why the problem cannot be published
    disagreements: tuple[Text, ...] = ()  # with the solver; they are among the reasons
    kept: tuple[dict[str, float], ...] = field(default=(), repr=False)  # the survivors' givens
    faults: tuple[Fault, ...] = ()  # the reasons, each at its cause
    cautions: tuple[Fault, ...] = ()  # what looks wrong, but does not stop publishing

    @property
    def sound(self) -> bool:
        return not self.reasons


def audit(problem: Problem, *, progress: Progress = unwatched) -> Audit:
    """Try a problem that has no faults on the same few thousand draws each time."""
    failures: Counter[Text] = Counter()
    kept: list[dict[str, float]] = []
    columns: Columns | None = None
    found: list[Fault] = []
    differing: list[Fault] = []
    blanks: list[Fault] = []
    try:
        found += gaps.valueless_givens(problem)
        drawn = sample(problem, np.random.default_rng(0), DRAWS)
        kept = list(survivors(problem, drawn, DRAWS, failures, progress))
        found += options.overlaps(problem, drawn)
        if len(kept) < FEWEST_SURVIVORS:
            found += _too_few(problem, len(kept), failures, found)
        if kept:
            columns = columns_of(problem, kept)
            differing = list(disagreements(problem, columns))
            found += [*differing, *unfit_tolerances(problem, columns, len(kept))]
            blanks = list(gaps.blank_exhibits(problem, columns))
            blanks += options.guessable(problem, columns, len(kept))
    except InputError as error:
        found.append(Fault("nodes", None, "", error.text.then(_UNBUILT)))
    reviewed = review(problem, columns)
    faults = (*reviewed.faults, *found)
    return Audit(
        DRAWS,
        len(kept),
        tuple(failures.most_common()),
        tuple(fault.message for fault in faults),
        tuple(fault.message for fault in differing),
        tuple(kept),
        faults,
        (*reviewed.cautions, *blanks),
    )


def columns_of(problem: Problem, givens: Sequence[Mapping[str, float]]) -> Columns:
    return {g.name: np.array([given[g.name] for given in givens]) for g in problem.givens}


def _too_few(
    problem: Problem, passed: int, failures: Counter[Text], found: list[Fault]
) -> list[Fault]:
    """At the cause of the commonest failure, unless that is refused already."""
    reason = failures.most_common(1)[0][0]
    cause = fairness.causes(problem).get(reason, _MEND_GIVENS)
    if any((fault.section, fault.index) == (cause.section, cause.index) for fault in found):
        return []
    few = _FEW.format(survivors=passed, draws=DRAWS, reason=reason)
    return [replace(cause, message=few.then(cause.message))]


def doubts(problem: Problem, given: Mapping[str, float]) -> list[Text]:
    """Every reason why the audit would not pass this one complete set of givens."""
    columns = {name: np.array([value]) for name, value in given.items()}
    tests = [
        *fairness.meets_conditions(problem, columns),
        *fairness.marks_fairly(problem, columns, 1),
    ]
    failed = [reason for reason, passes in tests if not np.all(passes)]
    return [*failed, *(fault.message for fault in disagreements(problem, columns))]


def agreement(step: Step) -> float:
    """The share by which a step may differ from the solved quantity that it equals."""
    return max(_AGREEMENT, (step.spread or 0) / 100)


def disagreements(problem: Problem, columns: Columns) -> Iterator[Fault]:
    """Each step that differs, in any of these variants, from the solved quantity it must equal."""
    values = steps.exact(problem, columns)
    for index, step in enumerate(problem.steps):
        if not step.equals:
            continue
        with np.errstate(all="ignore"):
            ours, solved, floor = np.broadcast_arrays(
                np.atleast_1d(values[step.name]),
                alternative(step, step.equals).run(values),
                parse(step.floor or "0").run(values),
            )
        by_solver = bool(alternative(step, step.equals).solved)
        if not np.isfinite(solved).all():
            unsolved = (_UNSOLVED if by_solver else _NO_CHECK).format(
                name=step.name, equals=step.equals
            )
            yield Fault("steps", index, "equals", unsolved)
            continue
        # A step that stops short of the exact value, as an iteration does, has a floor or a spread.
        allowed = np.maximum(agreement(step) * np.abs(solved), floor / 2)
        excess = np.abs(ours - solved) - allowed - 1e-12
        worst = int(excess.argmax())
        if excess[worst] > 0:
            written = answer_kind(step).stated if step.choices else number_text
            message = (_DISAGREES if by_solver else _DIFFERS).format(
                name=step.name,
                step=written(ours[worst]),
                solved=written(solved[worst]),
                equals=step.equals,
            )
            yield Fault("steps", index, "formula", message)
