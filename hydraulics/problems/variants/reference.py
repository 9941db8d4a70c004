"""One problem with one set of numbers: its reference answers, bands and mistaken answers."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from hydraulics.problems import steps
from hydraulics.problems.definition import Given, Mistake, Problem
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.kinds import Stated, answer_kind
from hydraulics.text import InputError, Text

_MISSING = Text("The given “{name}” is missing.", "المعطى «{name}» غير موجود.")
_NOT_A_NUMBER = Text("The given “{name}” must be a number.", "يجب أن يكون المعطى «{name}» عددًا.")
_NEGATIVE = Text("The given “{name}” cannot be negative.", "لا يمكن أن يكون المعطى «{name}» سالبًا.")
_UNSOLVABLE = Text(
    "These givens have no solution: the step “{name}” has no possible value.",
    "لا حل لهذه المعطيات: ليس للخطوة «{name}» قيمة ممكنة.",
)
_UNDECIDED = Text(
    "These givens have no solution: not exactly one option of “{name}” holds.",
    "لا حل لهذه المعطيات: لا يتحقق شرط خيار واحد بعينه من خيارات «{name}».",
)

# Far below anything measured, and far above what float64 leaves of a difference that is zero.
_NOISE = 1e-9
LARGEST_GIVEN = 1e100
_NUMBER = (float, int, np.integer)


class Variant:
    """Givens in SI, audited or not. Raises InputError if they are incomplete or unsolvable."""

    def __init__(self, problem: Problem, given: Mapping[str, object]) -> None:
        self.problem = problem
        self.given: dict[str, float] = {}
        for item in problem.givens:
            self.given[item.name] = _checked(item, given, self.given)
        self._numbers = {name: np.float64(value) for name, value in self.given.items()}
        self._names = [step.name for step in problem.steps]
        self._run = steps.with_mistakes(problem, self._numbers, 1)
        self.reference, self.band = self._method(self._run, 0)
        for step in problem.steps:
            value = self.reference[step.name]
            if abs(value) <= _NOISE * self.band[step.name] < math.inf:
                self.reference[step.name] = 0.0
            elif not math.isfinite(value) or (value < 0 and not step.signed):
                words = _UNDECIDED if step.choices else _UNSOLVABLE
                raise InputError(words.format(name=step.name))
        self.values = {**self.given, **self.reference}

    @cached_property
    def right_answers(self) -> dict[str, Stated]:
        """`reference`, as each step's kind states it."""
        return {s.name: answer_kind(s).stated(self.reference[s.name]) for s in self.problem.steps}

    def mistaken(self) -> Iterator[tuple[Mistake, dict[str, float], dict[str, float]]]:
        """Each mistake that applies, with the values and the bands of a student who makes it."""
        for method, mistake in enumerate(self.problem.mistakes, start=1):
            if not mistake.when or parse(mistake.when).evaluate(self.values):
                yield mistake, *self._method(self._run, method)

    def followed(
        self, pins: list[dict[str, float]]
    ) -> list[tuple[dict[str, float], dict[str, float]]]:
        """For each set of a student's own values, what the later steps come to, with bands."""
        run = steps.followed(self.problem, self._numbers, self._run, pins)
        return [self._method(run, method) for method in range(len(pins))]

    def _method(self, run: steps.Run, method: int) -> tuple[dict[str, float], dict[str, float]]:
        return (
            dict(zip(self._names, run.value[:, method, 0].tolist(), strict=True)),
            dict(zip(self._names, run.band[:, method, 0].tolist(), strict=True)),
        )


def _checked(item: Given, given: Mapping[str, object], earlier: Mapping[str, float]) -> float:
    value = given.get(item.name)
    if value is None:
        if not item.formula:
            raise InputError(_MISSING.format(name=item.name))
        value = float(parse(item.formula).evaluate(earlier))
    most = LARGEST_GIVEN
    if isinstance(value, bool) or not isinstance(value, _NUMBER) or not -most < value < most:
        raise InputError(_NOT_A_NUMBER.format(name=item.name))
    if value < 0 and not item.formula and min(item.values or (item.low or 0,)) >= 0:
        raise InputError(_NEGATIVE.format(name=item.name))
    return float(value)
