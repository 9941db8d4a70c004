"""Decide which draws are fair to set, and say why the rest are not."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from hydraulics.friction import Array
from hydraulics.problems import steps
from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.definition import Problem
from hydraulics.problems.formulas import SOLVER, Value
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.variants.boundaries import is_clear
from hydraulics.problems.variants.reference import LARGEST_GIVEN
from hydraulics.text import Text
from hydraulics.units import unit

WIDEST_BAND = 0.05
# A point near zero collects the roundings of every loss before it, which can pass its floor.
FLOORS = 2
# How many times the right band and the mistaken one together must fit between their centres.
CLEARANCE = 1.1

_NO_GIVEN = Text("the given “{name}” has no value", "ليس للمعطى «{name}» قيمة")
_NO_VALUE = Text("the step “{name}” has no possible value", "ليس للخطوة «{name}» قيمة ممكنة")
_CONDITION = Text("the condition {name} fails", "لا يتحقق الشرط {name}")
_WIDE = Text("rounding moves “{name}” by more than 5%", "التقريب يغيّر قيمة «{name}» بأكثر من 5%")
_NO_OPTION = Text(
    "not exactly one option of “{name}” holds", "لا يتحقق شرط خيار واحد بعينه من خيارات «{name}»"
)
_NEAR = Text(
    "the choice “{name}” is too near the boundary between two options",
    "سؤال الاختيار «{name}» قريب جدًا من الحد الفاصل بين خيارين",
)
_HIDDEN = Text(
    "the mistake “{name}” lands too near the right answer",
    "الخطأ «{name}» يعطي نتيجة قريبة جدًا من الجواب الصحيح",
)

MEND_GIVEN = Text(
    "Change its formula or the ranges of the givens in it, or add a condition that rules out "
    "those draws.",
    "غيّر صيغته أو مدى المعطيات الداخلة فيها، أو أضف شرطًا يستبعد تلك السحبات.",
)
_MEND_VALUE = Text(
    "Check its formula and the ranges of the givens. If it may be zero or negative, mark it as "
    "signed.",
    "راجع صيغتها ومدى المعطيات. وإن جاز أن تكون صفرًا أو سالبة فحدّد أنها ذات إشارة.",
)
_MEND_CONDITION = Text(
    "Loosen the condition, or move the ranges of the givens towards the values that meet it.",
    "خفّف الشرط، أو قرّب مدى المعطيات من القيم التي تحققه.",
)
_MEND_WIDE = Text(
    "Avoid a small difference of large values, choose givens that make the steps larger, or give "
    "this step a floor or a tolerance.",
    "تجنّب الفرق الصغير بين قيمتين كبيرتين، أو اختر معطيات تكبر بها قيم الخطوات، أو حدّد لهذه "
    "الخطوة حدًّا أدنى لهامش الخطأ أو هامشًا ثابتًا.",
)
_MEND_OPTIONS = Text(
    "Write the conditions so that exactly one holds, and choose givens that lie well to either "
    "side of each boundary.",
    "اكتب الشروط بحيث يتحقق واحد منها فقط، واختر معطيات بعيدة عن الحدود الفاصلة من جهتيها.",
)
_MEND_HIDDEN = Text(
    "Choose givens for which the mistake matters more, narrow the tolerance, ask for a step that "
    "it changes, or remove it.",
    "اختر معطيات يكبر فيها أثر الخطأ، أو ضيّق هامش الخطأ المقبول، أو اطلب خطوة يغيّرها، أو احذفه.",
)

Mask = NDArray[np.bool_]
Columns = Mapping[str, Array]


def meets_conditions(problem: Problem, given: Columns) -> Iterator[tuple[Text, Value]]:
    """The cheap tests: for each, its reason and the draws that pass it."""
    values = steps.exact(problem, given)
    with np.errstate(all="ignore"):
        tests = [parse(condition).run(values) for condition in problem.conditions]
    for condition, holds in zip(problem.conditions, tests, strict=True):
        yield _reason(_CONDITION, condition), holds
    for item in problem.givens:
        if item.formula:
            yield _reason(_NO_GIVEN, item.name), has_value(given[item.name])
    for step in problem.steps:
        value, free = values[step.name], step.signed or answer_kind(step).is_exact
        words = _NO_OPTION if step.choices else _NO_VALUE
        yield _reason(words, step.name), np.isfinite(value) & (free | (value > 0))


def has_value(given: Value) -> Value:
    """Whether a `Variant` would take this as a given."""
    return np.abs(given) < LARGEST_GIVEN


def possible(problem: Problem, given: Columns, size: int) -> NDArray[np.intp]:
    """The rows that pass the cheap tests."""
    alive = np.ones(size, dtype=bool)
    for _, passes in meets_conditions(problem, given):
        alive &= passes
    return np.flatnonzero(alive)


def marks_fairly(problem: Problem, given: Columns, size: int) -> list[tuple[Text, Value]]:
    """The costly tests: bands are narrow, and every mistake shows in an asked step."""
    run = steps.with_mistakes(problem, given, size)
    values: dict[str, Value] = {
        **given,
        **{step.name: run.value[i, 0] for i, step in enumerate(problem.steps)},
    }
    values[SOLVER] = cross_check_of(problem).solver()
    asked = [i for i, step in enumerate(problem.steps) if step.is_asked]
    tests = []
    with np.errstate(all="ignore"):
        reach = _reaches(problem, run) if any(step.choices for step in problem.steps) else {}
        for step in (step for step in problem.steps if step.choices):
            tests.append((_reason(_NEAR, step.name), is_clear(problem, step, values, reach)))
        for i in asked:
            step = problem.steps[i]
            if step.choices or steps.has_plain_tolerance(step):
                continue
            limit = WIDEST_BAND * np.abs(run.value[i, 0])
            if step.floor:
                limit = np.maximum(limit, FLOORS * parse(step.floor).run(values))
            narrow = run.is_steady(i) & (run.band[i, 0] <= limit)
            tests.append((_reason(_WIDE, step.name), narrow))
        hidden: Value = _could_pass(run.value[asked], run.band[asked]).all(axis=0)
        for mistake, unseen in zip(problem.mistakes, hidden, strict=True):
            applies = parse(mistake.when).run(values) if mistake.when else True
            tests.append((_reason(_HIDDEN, mistake.name), ~(unseen & applies)))
    return tests


def _reaches(problem: Problem, run: steps.Run) -> dict[str, Array]:
    """How far from each step's value a correct answer to it may lie."""
    value, band = run.value[:, 0], run.band[:, 0]
    zeros = np.array([[unit(step.unit).offset] for step in problem.steps])
    farthest = CLEARANCE * np.fmax(band, np.abs(_two_figures(value - zeros) - (value - zeros)))
    return {step.name: farthest[i] for i, step in enumerate(problem.steps)}


def causes(problem: Problem) -> dict[Text, Fault]:
    """For each reason that the tests can give: where its cause is, and how to mend it."""
    step_names = [step.name for step in problem.steps]
    kinds = (
        (_CONDITION, problem.conditions, "conditions", "formula", _MEND_CONDITION),
        (_NO_GIVEN, [given.name for given in problem.givens], "givens", "formula", MEND_GIVEN),
        (_NO_VALUE, step_names, "steps", "formula", _MEND_VALUE),
        (_WIDE, step_names, "steps", "formula", _MEND_WIDE),
        (_NO_OPTION, step_names, "steps", "choices_1_when", _MEND_OPTIONS),
        (_NEAR, step_names, "steps", "choices_1_when", _MEND_OPTIONS),
        (_HIDDEN, [each.name for each in problem.mistakes], "mistakes", "formulas", _MEND_HIDDEN),
    )
    return {
        _reason(words, name): Fault(section, index, field, mend)
        for words, names, section, field, mend in kinds
        for index, name in enumerate(names)
    }


@lru_cache(maxsize=2048)  # every draw lists them all, though only an audit reads them
def _reason(words: Text, name: str) -> Text:
    return words.format(name=name)


def _could_pass(value: Array, band: Array) -> Mask:
    """Whether some honest rounding of each mistaken value would be marked correct."""
    right, wrong = value[:, :1], value[:, 1:]
    right_band, wrong_band = band[:, :1], band[:, 1:]
    short = _two_figures(value)
    near: Mask = (
        (np.abs(wrong - right) <= CLEARANCE * (right_band + wrong_band))
        | (np.abs(wrong - short[:, :1]) <= wrong_band)
        | (np.abs(short[:, 1:] - right) <= right_band)
        | (np.abs(short[:, 1:] - short[:, :1]) <= 1e-5 * np.abs(short[:, :1]))
    )
    return near & np.isfinite(wrong)


def _two_figures(value: Array) -> Array:
    place = 10.0 ** (np.floor(np.log10(np.abs(value))) - 1)
    return np.asarray(np.round(value / place) * place)
