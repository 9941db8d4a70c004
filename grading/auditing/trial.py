"""Do all that a student's pages do, on the variants that are likeliest to break them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from grading.marking import mark
from hydraulics.figure import (
    corrected_svg,
    drawing_svg,
    figure_svg,
    has_figure,
    outline_svg,
    sketches,
)
from hydraulics.problems import (
    Fault,
    Problem,
    Variant,
    statement_html,
    statement_text,
    steps,
    worked_solution,
)
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.notation import quantity_text
from hydraulics.problems.variants.audit import columns_of
from hydraulics.problems.variants.progress import Progress
from hydraulics.text import LANGUAGES, Text

_MOST = 12  # variants

_Givens = Mapping[str, float]

_WITH = Text("It fails with {given}.", "ويقع ذلك حين يكون {given}.")
_FIGURE = Text(
    "The figure cannot be drawn. Check that every pipe has a length and a diameter above zero, "
    "and that no two nodes have the same place.",
    "يتعذّر رسم الشكل. تأكد من أن لكل أنبوب طولًا وقطرًا أكبر من الصفر، وألا تقع عقدتان في موضع واحد.",
)
_SKETCH = Text(
    "The sketch cannot be drawn. Simplify its shapes.", "يتعذّر رسم الشكل. بسّط الأشكال التي فيه."
)
_TOO_WIDE = Text(
    "A label makes the figure too wide to read on a phone. Shorten its symbol or its words.",
    "إحدى التسميات تجعل الشكل أعرض من أن يُقرأ على الهاتف. اختصر رمزها أو نصها.",
)
_TABLE = Text(
    "This table cannot be printed. Correct its cells, or remove it.",
    "تتعذّر طباعة هذا الجدول. صحّح خاناته أو احذفه.",
)
_CURVE = Text(
    "This curve cannot be plotted. Choose other quantities for its axes, or remove it.",
    "يتعذّر رسم هذا المنحنى. اختر لمحوريه كميتين أخريين أو احذفه.",
)
_STATEMENT = Text(
    "The statement cannot be printed. Simplify its formulas.",
    "تتعذّر طباعة نص المسألة. بسّط الصيغ التي فيه.",
)
_STEPS = Text(
    "The solution cannot be printed or marked. Simplify the formulas of the steps and their notes, "
    "or add a condition that rules out such numbers.",
    "تتعذّر طباعة الحل أو تصحيحه. بسّط صيغ الخطوات وملاحظاتها، أو أضف شرطًا يستبعد مثل هذه الأرقام.",
)


def breakages(problem: Problem, kept: Sequence[_Givens], progress: Progress) -> list[Fault]:
    """What would give a student an error page. `kept` are draws that have passed the audit."""
    found: dict[tuple[str, int | None], Fault] = {}
    chosen = _extreme(problem, kept) if kept else []
    for done, given in enumerate(chosen, start=1):
        for fault in _tried(problem, given):
            example = ", ".join(
                f"{each.name} = {quantity_text(each, given[each.name])}" for each in problem.givens
            )
            message = fault.message.then(_WITH.format(given=example)) if example else fault.message
            found.setdefault((fault.section, fault.index), replace(fault, message=message))
        progress(done / len(chosen))
    return list(found.values())


def _extreme(problem: Problem, kept: Sequence[_Givens]) -> list[_Givens]:
    """A few in which, between them, most quantities are at their least, greatest and nearest 0."""
    values = steps.exact(problem, columns_of(problem, kept))
    table = np.array([values[name] + np.zeros(len(kept)) for name in problem.quantities])
    ends = np.concatenate([m == m.min(axis=1)[:, None] for m in (table, -table, np.abs(table))])
    rows: list[int] = []
    while ends.any() and len(rows) < _MOST:
        rows.append(int(ends.sum(axis=0).argmax()))
        ends = ends[~ends[:, rows[-1]]]
    return [kept[row] for row in rows]


def _tried(problem: Problem, given: _Givens) -> Iterator[Fault]:
    try:
        variant = Variant(problem, given)
    except ValueError:
        yield Fault("steps", None, "", _STEPS)
        return
    if _breaks(_state, variant):
        yield Fault("", None, "statement", _STATEMENT)
    is_sketch = sketches.draws(problem) and not problem.picture
    if _breaks(_draw, variant):
        yield Fault("sketch", None, "", _SKETCH) if is_sketch else Fault("nodes", None, "", _FIGURE)
    elif is_sketch and not sketches.fits_a_phone(variant):
        yield Fault("sketch", None, "", _TOO_WIDE)
    if _breaks(_answer, variant):
        yield Fault("steps", None, "", _STEPS)
    if _breaks(_solve, variant):
        yield _in_solution(problem, given)


def _in_solution(problem: Problem, given: _Givens) -> Fault:
    """The exhibit that breaks the worked solution when it is the only one, or else the steps."""
    bare = replace(problem, tables=(), curves=())
    with_only = partial(replace, bare)
    suspects = [
        (bare, Fault("steps", None, "", _STEPS)),
        *(
            (with_only(tables=(table,)), Fault("tables", index, "cells", _TABLE))
            for index, table in enumerate(problem.tables)
        ),
        *(
            (with_only(curves=(curve,)), Fault("curves", index, "formula", _CURVE))
            for index, curve in enumerate(problem.curves)
        ),
    ]
    broken = (fault for part, fault in suspects if _breaks(_solve, Variant(part, given)))
    return next(broken, Fault("curves", None, "", _CURVE))


def _breaks(show: Callable[[Variant], None], variant: Variant) -> bool:
    try:
        show(variant)
    except MemoryError:
        raise
    except Exception:  # whatever it is, a student would meet it as an error page
        return True
    return False


def _state(variant: Variant) -> None:
    for language in LANGUAGES:
        statement_html(variant, language)
        statement_text(variant, language)


def _draw(variant: Variant) -> None:
    """In one language, since only words differ. A sketch's are tried by `fits_a_phone`."""
    if has_figure(variant.problem):
        figure_svg(variant, "en")
        outline_svg(variant)
        drawing_svg(variant, {}, "en")
        corrected_svg(variant, variant.reference, "en")


def _solve(variant: Variant) -> None:
    for language in LANGUAGES:
        worked_solution(variant, language)


def _answer(variant: Variant) -> None:
    """Wrongly, since that is followed forward and tried on every mistake."""
    kinds = [answer_kind(step) for step in variant.problem.asked]
    wrong = {
        kind.step.name: kind.text(kind.stated(value if kind.is_exact else 1.7 * value), "en")
        for kind in kinds
        for value in [variant.reference[kind.step.name]]
    }
    mark(variant, wrong)
