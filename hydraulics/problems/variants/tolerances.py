"""An author's tolerances and floors that cannot serve: too tight for print, or without limit."""

from collections.abc import Iterator

import numpy as np

from hydraulics.friction import Array
from hydraulics.problems import steps
from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.definition import Problem, Step
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.notation import RESULT_FIGURES, difference_text, number_text, round_figures
from hydraulics.problems.variants import draws, fairness
from hydraulics.problems.variants.fairness import Columns
from hydraulics.text import Text
from hydraulics.units import unit

# Rounding to the printed figures moves no number by more than this, in per cent.
_ENOUGH = 100 * 0.5 * 10.0 ** (1 - RESULT_FIGURES)
# With this few draws for each distinct answer, there are answers that no draw has shown.
_DRAWS_PER_ANSWER = 10

_TIGHT = Text(
    "This tolerance is finer than the printed answer of “{name}”: the worked solution rounds "
    "{exact} to {printed}, so a student who types what is printed can be marked wrong. Make it at "
    "least {enough}, or clear it to let the band decide.",
    "هامش الخطأ هذا أدق من الجواب المطبوع للخطوة «{name}»: يقرّب الحل {exact} إلى {printed}، فقد "
    "تُعدّ إجابة الطالب خاطئة وإن كتب الجواب المطبوع. اجعله {enough} على الأقل، أو امسحه ليُحسب "
    "الهامش تلقائيًا.",
)
_ENDLESS = Text(
    "In some variants this is infinite, so any answer to “{name}” would pass. Correct it, or add a "
    "condition that rules those variants out.",
    "هذه القيمة لا نهائية في بعض النسخ، فتُقبل أي إجابة للخطوة «{name}». صحّحها، أو أضف شرطًا "
    "يستبعد تلك النسخ.",
)


def unfit_tolerances(problem: Problem, variants: Columns, size: int) -> Iterator[Fault]:
    """Working steps count too, since a student may answer them and the solution prints them."""
    values = steps.exact(problem, variants)
    every = _every_variant(problem)
    for index, step in enumerate(problem.steps):
        if answer_kind(step).is_exact or not (step.floor or steps.has_plain_tolerance(step)):
            continue
        limits = _limits(step, values, size)
        if endless := [field for field, limit in limits.items() if np.isposinf(limit).any()]:
            yield Fault("steps", index, endless[0], _ENDLESS.format(name=step.name))
        elif steps.has_plain_tolerance(step):
            message = _too_tight(step, *(every or (values, size)), complete=every is not None)
            field = "absolute" if step.absolute_tolerance is not None else "relative"
            if message:
                yield Fault("steps", index, f"{field}_tolerance", message)


def _every_variant(problem: Problem) -> tuple[Columns, int] | None:
    """The values of all that meet the conditions, where they are few enough to list."""
    total = draws.combinations(problem)
    if total > draws.COUNTED or not any(map(steps.has_plain_tolerance, problem.steps)):
        return None
    columns = draws.every(problem)
    rows = fairness.possible(problem, columns, total)
    stored = draws.as_stored({name: column[rows] for name, column in columns.items()})
    return steps.exact(problem, stored), len(rows)


def _limits(step: Step, values: Columns, size: int) -> dict[str, Array]:
    """The half-width, in SI, that each field asks for."""
    with np.errstate(all="ignore"):
        limits = {
            "floor": parse(step.floor or "0").run(values),
            "relative_tolerance": np.abs(values[step.name]) * (step.relative_tolerance or 0) / 100,
            "absolute_tolerance": (step.absolute_tolerance or 0) * unit(step.unit).factor,
        }
    return {field: limit + np.zeros(size) for field, limit in limits.items()}


def _too_tight(step: Step, values: Columns, size: int, *, complete: bool) -> Text | None:
    value = values[step.name] + np.zeros(size)
    band = np.fmax.reduce(list(_limits(step, values, size).values()))
    # The solution prints the answer in SI too, where the step's unit is another.
    for factor in dict.fromkeys((unit(step.unit).factor, 1.0)):
        with np.errstate(all="ignore"):
            decade = np.floor(np.log10(np.abs(value / factor)))
            half = 0.5 * 10.0 ** (decade + 1 - RESULT_FIGURES) * factor
        rows = np.flatnonzero(np.isfinite(value) & (band * (1 + 1e-9) < half))
        printed = [float(round_figures(v, RESULT_FIGURES)) for v in (value[rows] / factor).tolist()]
        error = np.abs(np.array(printed) * factor - value[rows]) - 1e-12 * np.abs(value[rows])
        rejected = error > band[rows] * (1 + 1e-9)
        if not (rejected.any() or complete) and len(set(value.tolist())) * _DRAWS_PER_ANSWER > size:
            rejected = error > 0  # one of the answers not drawn will be rounded further
        if rejected.any():
            worst = rows[np.where(rejected, error - band[rows], -np.inf).argmax()]
            return _said(step, float(value[worst]), float(half[rows].max()), factor)
    return None


def _said(step: Step, value: float, half: float, factor: float) -> Text:
    shown = unit(step.unit)
    enough = f"{_ENOUGH:g}%"
    if step.absolute_tolerance is not None:
        enough = difference_text(step, half)
    symbol = shown.symbol if factor == shown.factor else "(SI)"
    return _TIGHT.format(
        name=step.name,
        exact=f"{number_text(value / factor, 2 * RESULT_FIGURES)} {symbol}".strip(),
        printed=f"{number_text(value / factor)} {symbol}".strip(),
        enough=enough,
    )
