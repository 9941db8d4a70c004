"""Answers that a student could take from a sketch with a ruler, or at a glance.

A position cannot name a step, but it can restate one, as `s*H` restates a draught. So each length
and angle that is drawn is compared with each asked answer over the variants.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hydraulics.friction import Array
from hydraulics.problems.checks.places import Place
from hydraulics.problems.definition import Step
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.sketch import placing, scenes
from hydraulics.problems.sketch.points import pieces
from hydraulics.problems.sketch.records import MEASURES, Shape
from hydraulics.problems.sketch.samples import Remark, Samples
from hydraulics.text import Text
from hydraulics.units import unit

_ROWS = 128  # variants that are compared
_CLOSE = 0.005  # of an answer's spread: a restatement may write 9.8 for g
_FEWEST_VALUES = 5  # with fewer, a straight line may join unrelated things by chance
_FEWEST_CASES = 12  # likewise, of a condition and a choice

_FOLLOWS = Text(
    "What is drawn here follows the answer “{name}” from variant to variant, so a student could "
    "measure it on the figure.",
    "ما يُرسم هنا يتبع الجواب «{name}» من نسخة إلى أخرى، فيستطيع الطالب قياسه على الشكل.",
)
_FIX_SHAPE = Text(
    "Draw it in a fixed proportion, such as 0.6 of a given length.",
    "ارسمه بنسبة ثابتة، مثل 0.6 من طول معطى.",
)
_FIX_SIZE = Text(
    "Write the step’s name in its place: it is then labelled “?” and not drawn to scale.",
    "اكتب مكانه اسم الخطوة، فتظهر عليه علامة استفهام ولا يُرسم بمقياس.",
)
_TELLS = Text(
    "This condition follows the answer to “{name}”, so the shape would give that choice away. "
    "Draw the same shapes whichever is right.",
    "هذا الشرط يتبع جواب «{name}»، فيكشف الشكل الخيار الصحيح. ارسم الأشكال نفسها أيًّا كان الجواب.",
)
_PRESUMES = Text(
    "{presumes} Check that this does not answer “{name}”.",
    "{presumes} تأكد من أن ذلك لا يكشف جواب «{name}».",
)


class _Mark(NamedTuple):
    """A reading on one scale of the figure. What can be measured is the gap between two."""

    place: Place | None  # None for the scale's zero
    formulas: tuple[str, ...]
    values: Array
    shows: str = ""  # the quantity that its shape shows


def found(samples: Samples) -> Iterator[Remark]:
    asked = [step for step in samples.problem.asked if step.name in samples.values]
    choices = [step for step in asked if getattr(step, "choices", ())]
    for step in choices:
        yield from _choice_told(samples, step)
    remarks: dict[Place, Remark] = {}
    with np.errstate(all="ignore"):
        for rows, symbol, marks in _scales(samples):
            for step in (step for step in asked if step not in choices):
                if remark := _measurable(samples, step, rows, symbol, marks):
                    known = remarks.get(remark.place)
                    remarks[remark.place] = known if known and known.is_fault else remark
    yield from remarks.values()


def _choice_told(samples: Samples, step: Step) -> Iterator[Remark]:
    problem, right = samples.problem, samples[step.name]
    if problem.scene and (presumes := scenes.load(problem.scene).presumes):
        message = _PRESUMES.format(presumes=presumes, name=step.name)
        yield Remark(Place("", None, "scene"), message, is_fault=False)
    for index, shape in enumerate(problem.sketch):
        drawn = samples.drawn(shape)
        with_it, without = set(right[drawn]), set(right[~drawn])
        if samples.count >= _FEWEST_CASES and with_it and without and not with_it & without:
            yield Remark(Place("sketch", index, "when"), _TELLS.format(name=step.name))


def _scales(samples: Samples) -> Iterator[tuple[Array, str, list[_Mark]]]:
    """Variants, a unit, and marks that all those variants have on one scale."""
    shapes, zero = samples.problem.sketch, _Mark(None, (), samples["0"])
    for place, formula, size in samples.sizes():
        if not placing.name_in(formula):  # a given's own value is printed beside it anyway
            mark = _Mark(place, (formula,), samples[formula])
            yield _some(np.arange(samples.count)), size.unit or "", [zero, mark]
    for when in dict.fromkeys(shape.when for shape in shapes):
        scales: dict[str, list[_Mark]] = {"x": [], "y": [], "long": [zero], "turn": [zero]}
        for index, shape in enumerate(shapes):
            if shape.when in ("", when):
                for scale, mark in _marks(samples, index, shape):
                    scales[scale].append(mark)
        if samples.problem.scene:  # which has a line or a corner at its origin
            scales["x"].append(zero)
            scales["y"].append(zero)
        rows = _some(np.flatnonzero(samples[when or "1"]))
        for scale, marks in scales.items():
            yield rows, "rad" if scale == "turn" else "m", marks


def _some(rows: Array) -> Array:
    return rows[:: len(rows) // _ROWS + 1]


def _marks(samples: Samples, index: int, shape: Shape) -> Iterator[tuple[str, _Mark]]:
    place, shows = Place("sketch", index, "points"), placing.name_in(shape.shows)
    parts = pieces(shape.points)
    if shape.kind in MEASURES and shape.kind != "angle":
        parts = parts[:2]  # the third only says where the line goes
    for _, formulas in parts:
        for scale, formula in zip(("x", "y", "long", "turn", "turn"), formulas, strict=False):
            yield scale, _Mark(place, (formula,), samples[formula], shows)
    if shape.width:
        at = place._replace(field="width")
        yield "long", _Mark(at, (shape.width,), samples[shape.width], shows)
    corners = [piece.formulas for piece in parts if piece.kind == "point"]
    sides = [(corners[0], c) for c in corners[1:]] if shape.kind == "angle" else pairwise(corners)
    for (x1, y1), (x2, y2) in sides:
        if x1 != x2 and y1 != y2:
            run = samples[x2] - samples[x1] + 1j * (samples[y2] - samples[y1])
            yield "long", _Mark(place, (x1, y1, x2, y2), np.abs(run), shows)
            turn = np.unwrap(np.angle(run))
            yield "turn", _Mark(place, (x1, y1, x2, y2), turn, shows)


def _measurable(
    samples: Samples, step: Step, rows: Array, symbol: str, marks: list[_Mark]
) -> Remark | None:
    """The gravest way in which a gap between two of the marks follows this answer."""
    answer = samples[step.name][rows]
    if len(marks) < 2 or len(rows) < 2 or not np.ptp(answer) > 1e-9 * np.abs(answer).max():
        return None
    table = np.array([mark.values[rows] for mark in marks])
    _, firsts, alike = np.unique(table, axis=0, return_index=True, return_inverse=True)
    measured, worst = _measured(samples), None
    for i, j in _following(table[firsts], answer):
        ends = [[marks[n] for n in np.flatnonzero(alike.ravel() == end)] for end in (i, j)]
        gap = table[firsts[i]] - table[firsts[j]]
        # The end with more to its formulas is the one that restates the answer.
        names = [min(map(_names, end), key=len) for end in ends]
        nearer = ends[len(names[1]) > len(names[0])]
        place = next(mark.place for mark in (*nearer, *ends[0], *ends[1]) if mark.place)
        is_pointed_at = any(mark.shows in samples.values.keys() - samples.givens for mark in nearer)
        if _is_simple(samples, gap, rows, symbol):
            is_named = all(any(mark.shows == step.name for mark in end) for end in ends)
            if not (is_named and np.allclose(np.abs(gap), np.abs(answer), rtol=_CLOSE, atol=0)):
                continue
            is_fault = False
        else:
            # What the labelled dimensions fix by themselves cannot be drawn in any other way.
            is_fault = is_pointed_at or not names[0] | names[1] <= measured
        mend = _FIX_SIZE if place.section == "bindings" else _FIX_SHAPE
        worst = Remark(place, _FOLLOWS.format(name=step.name).then(mend), is_fault)
        if is_fault:
            break
    return worst


def _following(table: Array, answer: Array) -> list[tuple[int, int]]:
    """The pairs of rows whose difference rises and falls in step with the answer."""
    size = np.abs(table).max() or 1.0
    table, answer = table / size, answer / np.abs(answer).max()
    if len(np.unique(answer.round(9))) >= _FEWEST_VALUES:
        table, answer = table - table.mean(axis=1, keepdims=True), answer - answer.mean()
    along = table @ answer / np.linalg.norm(answer)
    products = table @ table.T
    squares = np.diag(products)[:, None] + np.diag(products) - 2 * products
    explained = (along[:, None] - along) ** 2
    follows = (squares > 1e-10) & (explained > (1 - _CLOSE**2) * squares)
    return [(i, j) for i, j in np.argwhere(np.triu(follows))[:_ROWS].tolist()]


def _is_simple(samples: Samples, gap: Array, rows: Array, symbol: str) -> bool:
    """Whether it is a plain sum of multiples of givens of its own kind, as D/2 and h1 + h2 are."""
    kin = [
        samples[given.name][rows]
        for given in samples.problem.givens
        if _is_of_kind(given.unit, symbol)
        and (not given.formula or given.name in _printed(samples))
    ]
    terms = np.array([np.ones(len(rows)), *(each for each in kin if np.isfinite(each).all())]).T
    terms /= np.abs(terms).max(axis=0).clip(1e-300)
    left = gap - terms @ np.linalg.lstsq(terms, gap)[0]
    return bool(np.abs(left).max() <= 1e-6 * np.abs(gap).max())


def _is_of_kind(symbol: str, other: str) -> bool:
    return (unit(symbol).dimension, unit(symbol).sort) == (unit(other).dimension, unit(other).sort)


def _names(mark: _Mark) -> set[str]:
    return {name for formula in mark.formulas for name in parse(formula).names}


def _printed(samples: Samples) -> set[str]:
    shown = {placing.name_in(shape.shows) for shape in samples.problem.sketch}
    return shown | set(placing.labels(samples.problem).values())


def _measured(samples: Samples) -> set[str]:
    """The givens that a dimension, an angle or a sloping line shows, or that size the scene."""
    shapes = [shape for shape in samples.problem.sketch if shape.kind in (*MEASURES, "line")]
    formulas = [shape.shows for shape in shapes] + [each for _, each, _ in samples.sizes()]
    return set(map(placing.name_in, formulas))
