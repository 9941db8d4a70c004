"""Formulas outside the steps that have no value in some draws: givens, table cells and curves."""

from collections.abc import Iterator

import numpy as np

from hydraulics.friction import Array
from hydraulics.problems import steps
from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.definition import Problem
from hydraulics.problems.formulas import Value
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import quantity_text
from hydraulics.problems.solutions import tables
from hydraulics.problems.variants import draws, fairness
from hydraulics.problems.variants.fairness import Columns
from hydraulics.text import Text

# Givens cost little beside steps, so they are tried on many more draws.
_ROUNDS, _SIZE = 10, 3000

_VALUELESS = Text(
    "The given “{name}” has no value in some draws, as when {example}.",
    "ليس للمعطى «{name}» قيمة في بعض السحبات، ومنها حين يكون {example}.",
)
_NEVER = Text(
    "The given “{name}” has no value. Correct its formula.",
    "ليس للمعطى «{name}» قيمة. صحّح صيغته.",
)
_TOO_LARGE = Text(
    "The given “{name}” is too large to work with. Keep it below 10¹⁰⁰ in SI.",
    "المعطى «{name}» أكبر من أن يُحسب به. اجعله أصغر من \u206610¹⁰⁰\u2069 بالوحدات الدولية.",
)
_BLANK_CELL = Text(
    "The cell {formula} has no value in some variants, and is then printed as a dash.",
    "ليس للخانة {formula} قيمة في بعض النسخ، فتُطبع فيها شرطة.",
)
_BLANK_CURVE = Text(
    "In some variants this curve has no value at the marked point, and may not be drawn at all.",
    "ليس لهذا المنحنى في بعض النسخ قيمة عند النقطة المحددة، وقد لا يُرسم منه شيء.",
)


def valueless_givens(problem: Problem) -> list[Fault]:
    """Each given that has no value in some draw that no condition rules out."""
    found = {
        index: Fault("givens", index, "values" if given.values else "high", message)
        for index, given in enumerate(problem.givens)
        if not given.formula and not fairness.has_value(draws.extremes(given)).all()
        for message in [_TOO_LARGE.format(name=given.name)]
    }
    if found or not any(given.formula for given in problem.givens):
        return list(found.values())
    generator = np.random.default_rng(0)
    for turn in range(_ROUNDS):
        drawn = (draws.sample_ends if turn % 2 else draws.sample)(problem, generator, _SIZE)
        columns = draws.derived(problem, _stored(problem, drawn), _SIZE)
        whole = np.ones(_SIZE, dtype=bool)
        for index, given in enumerate(problem.givens):
            valued = fairness.has_value(columns[given.name])
            # Only the first is blamed, since those made from it can have no value either.
            if index not in found and (rows := whole & ~valued).any():
                part = {name: column[rows] for name, column in columns.items()}
                if len(left := np.flatnonzero(~_ruled_out(problem, part, int(rows.sum())))):
                    found[index] = _valueless(problem, index, part, int(left[0]))
            whole &= valued
    return [found[index] for index in sorted(found)]


def blank_exhibits(problem: Problem, variants: Columns) -> Iterator[Fault]:
    """Cautions, since the worked solution is still shown."""
    values = steps.exact(problem, variants)

    def is_blank(formula: str) -> bool:
        return not np.isfinite(parse(formula).evaluate(values)).all()

    for index, table in enumerate(problem.tables):
        if cell := next(filter(is_blank, tables.formulas(tables.grid(table))), ""):
            yield Fault("tables", index, "cells", _BLANK_CELL.format(formula=cell))
    for index, curve in enumerate(problem.curves):
        if is_blank(curve.formula):
            yield Fault("curves", index, "formula", _BLANK_CURVE)


def _stored(problem: Problem, drawn: Columns) -> dict[str, Array]:
    """`as_stored` for long columns, in which few values differ."""
    stored = {}
    for name in (given.name for given in problem.givens if not given.formula):
        distinct, places = np.unique(drawn[name], return_inverse=True)
        stored[name] = draws.as_stored({name: distinct})[name][places]
    return stored


def _ruled_out(problem: Problem, columns: Columns, size: int) -> Value:
    """Where a condition fails, other than because the gap has spread to a step in it."""
    values, out = steps.exact(problem, columns), np.zeros(size, dtype=bool)
    for condition in map(parse, problem.conditions):
        with np.errstate(all="ignore"):
            fails = np.logical_not(condition.run(values))
        for name in condition.names.difference(columns):
            fails = fails & np.isfinite(values[name])
        out |= fails
    return out


def _valueless(problem: Problem, index: int, columns: Columns, row: int) -> Fault:
    given = problem.givens[index]
    example = ", ".join(
        f"{each.name} = {quantity_text(each, float(columns[each.name][row]))}"
        for each in problem.givens
        if each.name in parse(given.formula).names
    )
    message = _VALUELESS.format(name=given.name, example=example).then(fairness.MEND_GIVEN)
    return Fault("givens", index, "formula", message if example else _NEVER.format(name=given.name))
