"""A sketch over many variants at once, and the shapes that some of them leave undrawable."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hydraulics.friction import Array
from hydraulics.problems.checks.places import Place
from hydraulics.problems.definition import Problem
from hydraulics.problems.formulas import Values
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import quantity_text
from hydraulics.problems.sketch import scenes
from hydraulics.problems.sketch.placing import FARTHEST
from hydraulics.problems.sketch.points import pieces, positions
from hydraulics.problems.sketch.records import MEASURES, USAGES, Shape
from hydraulics.text import Text

Mask = NDArray[np.bool_]

_LEAST_SHARE = 0.01  # of the whole sketch: about three pixels

_NO_VALUE = Text(
    "{formula} has no value that can be drawn.", "ليس للصيغة {formula} قيمة يمكن رسمها."
)
_NEGATIVE = Text(
    "{formula} is negative, which this size cannot be.",
    "قيمة {formula} سالبة، ولا يكون هذا البعد سالبًا.",
)
_COLLAPSED = Text(
    "This shape has no size, so nothing would be seen of it. Check its points.",
    "ليس لهذا الشكل امتداد، فلن يظهر منه شيء. راجع نقاطه.",
)
_TINY = Text(
    "This shape can be too small to see beside the others. Draw it larger than it is, with "
    "max(…), or leave it out under “Only when”.",
    "قد يصغر هذا الشكل حتى لا يُرى بجانب غيره. ارسمه أكبر من حقيقته بالدالة max، أو استبعده "
    "بشرط في «فقط عندما».",
)
_WITH = Text("That happens with {given}.", "ويقع ذلك حين يكون {given}.")


class Remark(NamedTuple):
    place: Place
    message: Text
    is_fault: bool = True


class Samples:
    """Each formula's values, one for each variant."""

    def __init__(self, problem: Problem, values: Values) -> None:
        self.problem = problem
        self.values = {name: values[name] for name in problem.quantities if name in values}
        self.count = max(map(np.size, self.values.values()), default=1)
        self.givens = {given.name for given in problem.givens}
        self._found: dict[str, Array] = {}

    def __getitem__(self, formula: str) -> Array:
        if formula not in self._found:
            self._found[formula] = parse(formula).evaluate(self.values) + np.zeros(self.count)
        return self._found[formula]

    def drawn(self, shape: Shape) -> Mask:
        """The variants that have this shape."""
        return np.asarray(self[shape.when or "1"] != 0)

    def sizes(self) -> Iterator[tuple[Place, str, scenes.Size]]:
        """The bindings to which the scene is drawn."""
        for index, binding in enumerate(self.problem.bindings):
            size = scenes.load(self.problem.scene).sizes[binding.size]
            if binding.formula and size.typical and parse(binding.formula).names <= self.givens:
                yield Place("bindings", index, "formula"), binding.formula, size

    def example(self, message: Text, where: Mask, *formulas: str) -> Text:
        """The message, and then the numbers of the first variant of which it is true."""
        names, row = {name for each in formulas for name in parse(each).names}, int(where.argmax())
        given = ", ".join(
            f"{each.name} = {quantity_text(each, float(self[each.name][row]))}"
            for each in self.problem.givens
            if each.name in names
        )
        return message.then(_WITH.format(given=given)) if given else message


def undrawable(samples: Samples) -> Iterator[Remark]:
    found = [
        remark
        for place, formula, size in samples.sizes()
        for remark in _unfit(samples, place, formula, np.ones(samples.count, bool), size.signed)
    ]
    for index, shape in enumerate(samples.problem.sketch):
        drawn = samples.drawn(shape)
        radii = [piece.formulas[2] for piece in pieces(shape.points) if piece.kind == "arc"]
        for field, formula, _ in positions(shape):
            place, signed = Place("sketch", index, field), formula not in (shape.width, *radii)
            if unfit := list(_unfit(samples, place, formula, drawn, signed)):
                found += unfit
                break
    yield from found or _too_small(samples)


def _unfit(
    samples: Samples, place: Place, formula: str, drawn: Mask, signed: bool
) -> Iterator[Remark]:
    values = samples[formula]
    if (where := drawn & ~(np.abs(values) < FARTHEST)).any():
        yield Remark(place, samples.example(_NO_VALUE.format(formula=formula), where, formula))
    elif not signed and (where := drawn & (values < 0)).any():
        yield Remark(place, samples.example(_NEGATIVE.format(formula=formula), where, formula))


def _too_small(samples: Samples) -> Iterator[Remark]:
    shapes = samples.problem.sketch
    if not shapes:
        return
    with np.errstate(all="ignore"):  # a shape may have no place in a variant that lacks it
        corners = [np.where(samples.drawn(s), _corners(samples, s), np.nan) for s in shapes]
        whole = _across(np.concatenate(corners))
    for index, (shape, own) in enumerate(zip(shapes, corners, strict=True)):
        drawn, place = samples.drawn(shape), Place("sketch", index, "points")
        if USAGES[shape.kind].fewest < 2 or not drawn.any():
            continue
        size = _across(own)
        if (size[drawn] == 0).all():
            yield Remark(place, _COLLAPSED)
        elif shape.kind not in MEASURES and (where := size < _LEAST_SHARE * whole).any():
            formulas = [formula for _, formula, _ in positions(shape)]
            yield Remark(place, samples.example(_TINY, where, *formulas), is_fault=False)


def _corners(samples: Samples, shape: Shape) -> Array:
    """Indexed [corner, axis, variant]. An arc counts as the square around its circle."""
    found: list[Array] = []
    for kind, formulas in pieces(shape.points)[: 2 if shape.kind in MEASURES else None]:
        centre = np.array([samples[formulas[0]], samples[formulas[1]]])
        radius = samples[formulas[2]] if kind == "arc" else None
        found += [centre] if radius is None else [centre - radius, centre + radius]
    return np.array(found)


def _across(corners: Array) -> Array:
    return np.asarray(np.fmax.reduce(np.fmax.reduce(corners) - np.fmin.reduce(corners)))
