"""The values that a given may take round its pasted one, and the order that they must keep."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from ghazara.editor.guesses.meanings import Meaning
from hydraulics.problems import Given
from hydraulics.problems.notation import GIVEN_FIGURES, round_step
from hydraulics.units import unit

_MILLIMETRES = (
    10, 15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700,
    800, 900, 1000, 1200, 1400, 1600, 1800, 2000,
)  # fmt: skip
_INCHES = (
    0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 24, 30, 36, 42, 48, 54,
    60, 72,
)  # fmt: skip
_COMMERCIAL: dict[str, Sequence[float]] = {
    "mm": _MILLIMETRES,
    "cm": [size / 10 for size in _MILLIMETRES],
    "m": [size / 1000 for size in _MILLIMETRES],
    "in": _INCHES,
    "ft": [size / 12 for size in _INCHES if size % 3 == 0],
}
_PROPERTIES = {
    "density", "specific-weight", "specific-gravity", "kinematic-viscosity", "dynamic-viscosity",
    "surface-tension", "vapour", "vapour-head", "bulk-modulus",
}  # fmt: skip
_ENOUGH_VARIANTS = 1000  # before the conditions and the audit take their share
_ALWAYS_ROUND = {"run", "scale", "side-slope", "rotation"}  # nobody lays a pipe at 1 in 403
# Each further quantity that must keep its place in a row loses more of the draws.
_LONGEST_ORDER = 4

Pasted = tuple[Given, Meaning]


def with_ranges(pasted: Sequence[Pasted], others: Sequence[Pasted]) -> list[Given]:
    """The coarsest ranges that give enough variants. `others` have theirs already."""
    levels = sorted({_in_si(given) for given, m in (*pasted, *others) if m.order == "level"})
    if any(meaning.key in _PROPERTIES for _, meaning in (*pasted, *others)):
        # The question states them for its one temperature.
        pasted = [(g, replace(m, vary=0) if m.key == "temperature" else m) for g, m in pasted]
    for steps in (3, 6, 15, 30, 60, 150, 300):
        givens = [_ranged(given, meaning, levels, steps) for given, meaning in pasted]
        if math.prod(map(_choices, [*givens, *(given for given, _ in others)])) >= _ENOUGH_VARIANTS:
            break
    return givens


def conditions_for(pasted: Sequence[Pasted], others: Sequence[Pasted]) -> list[str]:
    """What was the wider pipe or the higher tank stays so."""
    new = {given.name for given, _ in pasted}
    rows: dict[str, dict[float, list[str]]] = {}
    for given, meaning in (*others, *pasted):
        if meaning.order:
            rows.setdefault(meaning.order, {}).setdefault(_in_si(given), []).append(given.name)
    ordered = [
        (small, large)
        for row in rows.values()
        if sum(map(len, row.values())) <= _LONGEST_ORDER
        for lower, higher in pairwise(sorted(row))
        for small in row[lower]
        for large in row[higher]
    ]
    wholes = [given for given, meaning in pasted if meaning.key in ("length", "total-length")]
    if len(wholes) == 1:
        parts = (given for given, meaning in pasted if meaning.key in ("part", "distance"))
        ordered += [(p.name, wholes[0].name) for p in parts if _in_si(p) < _in_si(wholes[0])]
    return [f"{small} < {large}" for small, large in ordered if {small, large} & new]


def _in_si(given: Given) -> float:
    return float(f"{unit(given.unit).to_si(given.book or 0):.12g}")


def _choices(given: Given) -> int:
    if given.low is None or given.high is None or not given.step:
        return len(given.values) or 1
    return int(min(max((given.high - given.low) / given.step, 0), 1e6) + 1.5)


def _ranged(given: Given, meaning: Meaning, levels: Sequence[float], steps: int) -> Given:
    """`steps` is about how many there are to be on either side."""
    book, value, factor = given.book or 0.0, _in_si(given), unit(given.unit).factor
    is_constant = any(low <= value <= high for low, high in meaning.fixed)
    is_fenced = any(math.isclose(value, fence, rel_tol=1e-9) for fence in meaning.fences)
    if not book or not meaning.vary or is_constant or is_fenced:
        return replace(given, values=(book,))
    if meaning.key == "diameter" and (sizes := _sizes(book, given.unit)):
        return replace(given, values=sizes)
    reach = abs(book) * meaning.vary
    if meaning.order == "level":
        # A level's size depends on the datum. Only its distance from the others means anything.
        gap = min((abs(level - value) for level in levels if level != value), default=10)
        reach = max(min(gap / factor * meaning.vary, abs(book) / 2), abs(book) * 1e-6)
    if given.unit == "°" and abs(book) <= 360:
        reach, steps = abs(book) / 3 if abs(book) < 15 else 10 if abs(book) < 45 else 15, 2
    elif meaning.key == "temperature" and abs(book) < 1000:
        reach, steps = 10, 2
    elif meaning.key in _ALWAYS_ROUND:
        steps = min(steps, 6)
    exact = Decimal(f"{book:.12g}")
    step = next(step for step in _round_steps(reach / steps) if not exact % step)
    if exact.adjusted() - step.adjusted() >= GIVEN_FIGURES:
        return replace(given, values=(book,))  # the others would be printed rounded
    coarse = next(size for size in _round_steps(reach / 2) if not size % step)
    low = min(math.ceil(Decimal(f"{book - reach:.9g}") / coarse) * coarse, exact)
    high = max(math.floor(Decimal(f"{book + reach:.9g}") / coarse) * coarse, exact)
    for fence in (Decimal(f"{unit(given.unit).from_si(fence):.9g}") for fence in meaning.fences):
        if exact < fence <= high:
            high = (math.ceil(fence / step) - 1) * step
        elif low <= fence < exact:
            low = (math.floor(fence / step) + 1) * step
    if low == high:
        return replace(given, values=(book,))
    return replace(given, low=float(low), high=float(high), step=float(step))


def _round_steps(most: float) -> Iterator[Decimal]:
    """5, 2, 1, 0.5 and so on without end, from the largest that is not over `most`."""
    while True:
        most = round_step(most * 1.001)
        yield Decimal(f"{most:.1g}")
        most *= 0.9


def _sizes(book: float, symbol: str) -> tuple[float, ...]:
    """The pasted diameter among the nearest commercial sizes, or nothing if there are none."""
    sizes = _COMMERCIAL.get(symbol, ())
    smaller = [size for size in sizes if book * 0.6 <= size < book * 0.96][-2:]
    larger = [size for size in sizes if book * 1.04 < size <= book * 1.6][:2]
    return (*map(float, smaller), book, *map(float, larger)) if smaller or larger else ()
