"""Where a problem's shapes lie for one set of givens. No step's value is ever at hand here."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from hydraulics.problems.definition import Problem
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.sketch import scenes
from hydraulics.problems.sketch.points import UNITS, PieceKind, pieces
from hydraulics.problems.sketch.records import MEASURES, Shape
from hydraulics.problems.sketch.scenes import Scene

FARTHEST = 1e12  # metres

# In a scene these are there only to carry a label, and go when it does.
_POINTERS = (*MEASURES, "label", "arrow", "gauge", "point")


class Located(NamedTuple):
    """A shape in metres, with the name of the problem's quantity that it shows."""

    shape: Shape
    pieces: list[tuple[PieceKind, list[float]]]
    width: float | None
    shows: str


def located(problem: Problem, given: Mapping[str, float]) -> Iterator[Located]:
    """The scene's shapes, then the author's. One that has no place is left out."""
    if problem.scene:
        known = {
            size: float(parse(formula).evaluate(given))
            for size, formula in bound(problem).items()
            if parse(formula).names <= given.keys()
        }
        yield from in_scene(scenes.load(problem.scene), known, labels(problem))
    for shape in problem.sketch:
        yield from _located(shape, given, 1, name_in(shape.shows))


def bound(problem: Problem) -> dict[str, str]:
    return {each.size: each.formula for each in problem.bindings if each.formula}


def labels(problem: Problem) -> dict[str, str]:
    """For each size of the scene that is just one quantity, the name of that quantity."""
    return {size: name for size, formula in bound(problem).items() if (name := name_in(formula))}


def name_in(formula: str) -> str:
    return (formula and parse(formula).bare_name) or ""


def typical_sizes(
    scene: Scene, known: Mapping[str, float], shown: Collection[str]
) -> dict[str, float]:
    """The `known` sizes, and for each of the others its typical value beside them."""
    values: dict[str, float] = {}
    for name, size in scene.sizes.items():
        is_known = abs(known.get(name, math.nan)) < FARTHEST
        values |= {f"{name}_known": is_known, f"{name}_shown": name in shown}
        if size.typical:
            values[name] = known[name] if is_known else _value(size.typical, values)
    return values


def in_scene(
    scene: Scene, known: Mapping[str, float], shown: Mapping[str, str]
) -> Iterator[Located]:
    """`shown` names the quantity with which each size is labelled."""
    values = typical_sizes(scene, known, shown)
    unit = _value(scene.unit, values)
    values["unit"] = unit = unit if 1 / FARTHEST < unit < FARTHEST / 1000 else 1
    for name, rule in scene.proportions.items():
        value, *limits = (_value(formula, values) for formula in rule)
        if limits:
            value = min(value, limits[1]) if value > limits[0] else limits[0]
        values[name] = value
    for shape in scene.shapes:
        if not shape.shows or shape.shows in shown or shape.kind not in _POINTERS:
            yield from _located(shape, values, unit, shown.get(shape.shows, ""))


def _value(formula: str, values: Mapping[str, float]) -> float:
    return float(parse(formula).evaluate(values))


def _located(
    shape: Shape, values: Mapping[str, float], metres: float, shows: str
) -> Iterator[Located]:
    if shape.when and not _value(shape.when, values):
        return
    found = []
    for kind, formulas in pieces(shape.points):
        sized = zip(formulas, UNITS[kind], strict=True)
        found.append((kind, [_value(f, values) * (metres if u == "m" else 1) for f, u in sized]))
    width = abs(_value(shape.width, values)) * metres if shape.width else None
    if all(abs(number) < FARTHEST for _, row in found for number in (*row, width or 0)):
        yield Located(shape, found, width, shows)
