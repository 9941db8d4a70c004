"""Answers that a student could take from a sketch with a ruler, or at a glance.

A position cannot name a step, but it can restate one, as `s*H` restates a draught. So each length
and angle that is drawn is compared with each asked answer over the variants.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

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
_SHOWS_CHOICE = Text(
    "Which side of another shape this lies on tells the answer to “{name}”.",
    "موضع هذا الشكل من شكل آخر يكشف جواب «{name}».",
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


class _Scale(NamedTuple):
    """The marks that some variants have on one scale. Those that coincide share a row."""

    rows: NDArray[np.intp]  # the variants
    symbol: str  # of its unit
    table: Array  # indexed [mark, variant]
    marks: list[list[_Mark]]


class _Gap(NamedTuple):
    place: Place
    values: Array
    names: set[str]  # of the givens that fix it
    is_asked: bool  # a "?" marks it


def found(samples: Samples) -> Iterator[Remark]:
    asked = [step for step in samples.problem.asked if step.name in samples.values]
    for step in asked:
        yield from _choice_told(samples, step) if step.choices else ()
    remarks: dict[Place, Remark] = {}
    with np.errstate(all="ignore"):
        for scale in _scales(samples):
            for step in asked:
                for remark in (_ordered if step.choices else _measurable)(samples, step, scale):
                    if remark.is_fault or remark.place not in remarks:
                        remarks[remark.place] = remark
                    if remark.is_fault:
                        break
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


def _scales(samples: Samples) -> Iterator[_Scale]:
    shapes, zero = samples.problem.sketch, _Mark(None, (), samples["0"])
    sizes: dict[str, list[_Mark]] = {}
    for place, formula, size in samples.sizes():
        sizes.setdefault(size.unit or "", [zero]).append(_Mark(place, (formula,), samples[formula]))
    for symbol, alike in sizes.items():
        # Where each is a given, its own value is printed beside it anyway.
        if not all(placing.name_in(formula) for mark in alike for formula in mark.formulas):
            yield from _scale(samples["1"], symbol, alike)
    marks = [list(_marks(samples, index, shape)) for index, shape in enumerate(shapes)]
    for when in dict.fromkeys(shape.when for shape in shapes):
        # A scene has a line or a corner at its origin.
        origin = [zero] if samples.problem.scene else []
        scales = {"x": [*origin], "y": [*origin], "long": [zero], "turn": [zero]}
        for shape, own in zip(shapes, marks, strict=True):
            for name, mark in own if shape.when in ("", when) else ():
                scales[name].append(mark)
        for name, on_it in scales.items():
            yield from _scale(samples[when or "1"], "rad" if name == "turn" else "m", on_it)


def _scale(drawn: Array, symbol: str, marks: list[_Mark]) -> Iterator[_Scale]:
    """Nothing, where there is no gap or only one variant."""
    rows = np.flatnonzero(drawn)
    rows = rows[:: len(rows) // _ROWS + 1]
    alike: dict[bytes, list[_Mark]] = {}
    for mark in marks:
        alike.setdefault((mark.values[rows] + 0.0).tobytes(), []).append(mark)
    if len(alike) > 1 and len(rows) > 1:
        table = np.array([same[0].values[rows] for same in alike.values()])
        yield _Scale(rows, symbol, table, list(alike.values()))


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


def _measurable(samples: Samples, step: Step, scale: _Scale) -> Iterator[Remark]:
    """Each gap that follows this answer."""
    answer = samples[step.name][scale.rows]
    if not np.ptp(answer) > 1e-9 * np.abs(answer).max():
        return
    for pair in _following(scale.table, answer):
        gap = _gap(samples, scale, pair)
        if _is_simple(samples, gap.values, scale):
            is_named = all(any(m.shows == step.name for m in scale.marks[end]) for end in pair)
            if not (is_named and np.allclose(abs(gap.values), abs(answer), rtol=_CLOSE, atol=0)):
                continue
            is_fault = False
        else:
            # What the labelled dimensions fix by themselves cannot be drawn in any other way.
            is_fault = gap.is_asked or not gap.names <= _measured(samples)
        mend = _FIX_SIZE if gap.place.section == "bindings" else _FIX_SHAPE
        yield Remark(gap.place, _FOLLOWS.format(name=step.name).then(mend), is_fault)


def _ordered(samples: Samples, step: Step, scale: _Scale) -> Iterator[Remark]:
    """Each two marks whose order tells the right option, as a surface and a critical depth do."""
    _, firsts, option = np.unique(
        samples[step.name][scale.rows], return_index=True, return_inverse=True
    )
    if len(scale.rows) < _FEWEST_CASES:
        return
    is_above = scale.table[:, None, firsts] > scale.table[:, firsts]
    for i, j in np.argwhere(np.triu(is_above.any(axis=2) & ~is_above.all(axis=2))).tolist():
        if ((scale.table[i] > scale.table[j]) == is_above[i, j, option]).all():
            gap = _gap(samples, scale, (i, j))
            if not _is_simple(samples, gap.values, scale):
                yield Remark(gap.place, _SHOWS_CHOICE.format(name=step.name).then(_FIX_SHAPE))


def _gap(samples: Samples, scale: _Scale, pair: tuple[int, int]) -> _Gap:
    """It is blamed on the end with more to its formulas, which is the one that restates."""
    plain, blamed = sorted(
        (scale.marks[end] for end in pair), key=lambda same: min(len(_names(m)) for m in same)
    )
    asking = [mark for mark in blamed if mark.shows and mark.shows not in samples.givens]
    place = next(mark.place for mark in (*asking, *blamed, *plain) if mark.place)
    names = min(map(_names, plain), key=len) | min(map(_names, blamed), key=len)
    return _Gap(place, scale.table[pair[0]] - scale.table[pair[1]], names, bool(asking))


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


def _is_simple(samples: Samples, gap: Array, scale: _Scale) -> bool:
    """Whether it is a plain sum of multiples of givens of its own kind, as D/2 and h1 + h2 are."""
    rows, own, printed = scale.rows, unit(scale.symbol), _printed(samples)
    kin = [
        samples[given.name][rows]
        for given in samples.problem.givens
        if (unit(given.unit).dimension, unit(given.unit).sort) == (own.dimension, own.sort)
        and (not given.formula or given.name in printed)
    ]
    terms = np.array([np.ones(len(rows)), *(each for each in kin if np.isfinite(each).all())]).T
    terms /= np.abs(terms).max(axis=0).clip(1e-300)
    left = gap - terms @ np.linalg.lstsq(terms, gap)[0]
    return bool(np.abs(left).max() <= 1e-6 * np.abs(gap).max())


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
