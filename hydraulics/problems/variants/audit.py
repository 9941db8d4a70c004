"""The audit of a whole problem: enough fair variants, and steps that agree with the solver."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from hydraulics.problems import steps
from hydraulics.problems.definition import Problem, Step
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import number_text
from hydraulics.problems.variants import fairness
from hydraulics.problems.variants.draws import sample, survivors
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
    "The step “{name}” gives {step} where the solver finds {solved} for {equals} (in SI).",
    "تعطي الخطوة «{name}» القيمة {step} بينما يعطي حل الشبكة {solved} للكمية {equals} "
    "(بالوحدات الدولية).",
)
_UNSOLVED = Text(
    "The solver finds no value for {equals}, which the step “{name}” must equal.",
    "لا يعطي حل الشبكة قيمة للكمية {equals} التي يجب أن تساويها الخطوة «{name}».",
)


@dataclass(frozen=True)
class Audit:
    draws: int
    survivors: int
    failures: tuple[tuple[Text, int], ...]  # why draws were dropped, commonest first
    reasons: tuple[Text, ...]  # why the problem cannot be published
    disagreements: tuple[Text, ...] = ()  # with the solver; they are among the reasons
    kept: tuple[dict[str, float], ...] = field(default=(), repr=False)  # the survivors' givens

    @property
    def sound(self) -> bool:
        return not self.reasons


def audit(problem: Problem) -> Audit:
    """Try a problem that has no faults on the same few thousand draws each time."""
    failures: Counter[Text] = Counter()
    kept: list[dict[str, float]] = []
    differing: list[Text] = []
    reasons: list[Text] = []
    try:
        columns = sample(problem, np.random.default_rng(0), DRAWS)
        kept = list(survivors(problem, columns, DRAWS, failures))
        if len(kept) < FEWEST_SURVIVORS:
            reason = failures.most_common(1)[0][0]
            reasons = [_FEW.format(survivors=len(kept), draws=DRAWS, reason=reason)]
        if kept:
            differing = list(disagreements(problem, kept))
    except InputError as error:
        reasons = [error.text]
    return Audit(
        DRAWS,
        len(kept),
        tuple(failures.most_common()),
        (*reasons, *differing),
        tuple(differing),
        tuple(kept),
    )


def doubts(problem: Problem, given: Mapping[str, float]) -> list[Text]:
    """Every reason why the audit would not pass this one complete set of givens."""
    columns = {name: np.array([value]) for name, value in given.items()}
    tests = [
        *fairness.meets_conditions(problem, columns),
        *fairness.marks_fairly(problem, columns, 1),
    ]
    failed = [reason for reason, passes in tests if not np.all(passes)]
    return [*failed, *disagreements(problem, [dict(given)])]


def agreement(step: Step) -> float:
    """The share by which a step may differ from the solved quantity that it equals."""
    return max(_AGREEMENT, (step.spread or 0) / 100)


def disagreements(problem: Problem, givens: list[dict[str, float]]) -> Iterator[Text]:
    """Each step that differs, in any of these variants, from the solved quantity it must equal."""
    columns = {g.name: np.array([given[g.name] for given in givens]) for g in problem.givens}
    values = steps.exact(problem, columns)
    for step in problem.steps:
        if not step.equals:
            continue
        with np.errstate(all="ignore"):
            ours, solved, floor = np.broadcast_arrays(
                np.atleast_1d(values[step.name]),
                parse(step.equals).run(values),
                parse(step.floor or "0").run(values),
            )
        if not np.isfinite(solved).all():
            yield _UNSOLVED.format(name=step.name, equals=step.equals)
            continue
        # A step that stops short of the exact value, as an iteration does, has a floor or a spread.
        allowed = np.maximum(agreement(step) * np.abs(solved), floor / 2)
        excess = np.abs(ours - solved) - allowed - 1e-12
        worst = int(excess.argmax())
        if excess[worst] > 0:
            yield _DISAGREES.format(
                name=step.name,
                step=number_text(ours[worst]),
                solved=number_text(solved[worst]),
                equals=step.equals,
            )
