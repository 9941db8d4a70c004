"""Curves in a worked solution, such as a pump's and its system's, and the point that they fix."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

import numpy as np

from hydraulics.problems.definition import Curve, Given, Step
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import number_text, round_step, symbol_parts
from hydraulics.problems.solutions.words import worded
from hydraulics.problems.variants.reference import Variant
from hydraulics.units import Unit, unit

_LEFT, _RIGHT, _TOP, _BOTTOM = 48, 385, 30, 245
_REACH = 1.5  # the horizontal axis runs this far past the marked point
_INK = "#1c2733"
_PENS = (("#b4431e", "none"), ("#1d5f94", "7 4"), ("#1c6b43", "2 3"), (_INK, "9 3 2 3"))


@dataclass(frozen=True)
class _Axis:
    """Round ticks, in the quantity's own unit, that cover its SI values from `low` to `high`."""

    ticks: list[float]
    shown: Unit
    start: int
    end: int

    @classmethod
    def over(cls, quantity: Given | Step, low: float, high: float, start: int, end: int) -> "_Axis":
        shown = unit(quantity.unit)
        low, high = min(shown.from_si(low), 0), max(shown.from_si(high), 0)
        step = round_step((high - low) / 3.5 or 1)
        first = math.floor(low / step)
        last = max(math.ceil(high / step), first + 1)
        return cls([n * step for n in range(first, last + 1)], shown, start, end)

    def __call__(self, value: float) -> float:
        share = (self.shown.from_si(value) - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.start + share * (self.end - self.start), 1)


def plot_html(curves: Sequence[Curve], variant: Variant, language: str) -> str:
    """Curves that share their two axes, with a key."""
    x, y = (variant.problem.quantities[name] for name in (curves[0].x, curves[0].y))
    at_x, at_y = variant.values[x.name], variant.values[y.name]
    end = at_x * _REACH - unit(x.unit).offset * (_REACH - 1)
    across = _Axis.over(x, end, end, _LEFT, _RIGHT)
    xs = across.shown.to_si(np.linspace(across.ticks[0], across.ticks[-1], 49))
    lines = [parse(c.formula).evaluate(variant.values | {x.name: xs}) + 0 * xs for c in curves]
    # A steep curve must not squeeze the marked point into a corner.
    seen = [at_y, *(v for line in lines for v in line if 0 <= v / (at_y or 1) <= 2.5)]
    up = _Axis.over(y, min(seen), max(seen), _BOTTOM, _TOP)

    labels = [worded(curve.label, language, variant) for curve in curves]
    drawn, key = [_frame(across, up, x, y)], []
    for number, (label, line) in enumerate(zip(labels, lines, strict=True)):
        colour, dashes = _PENS[number % len(_PENS)]
        pen = f'fill="none" stroke="{colour}" stroke-width="2.2" stroke-dasharray="{dashes}"'
        points = [(across(a), up(b)) for a, b in zip(xs.tolist(), line.tolist(), strict=True)]
        inside = " ".join(f"{a},{b}" for a, b in points if _TOP <= b <= _BOTTOM)
        drawn.append(f'<polyline points="{inside}" {pen}/>')
        sample = f'<svg width="30" height="10" aria-hidden="true"><path d="M0 5H30" {pen}/></svg>'
        key.append(f"<span>{sample} {label.inline}</span>")
    drawn.append(
        f'<path d="M{_LEFT} {up(at_y)}H{across(at_x)}V{_BOTTOM}" fill="none" stroke="{_INK}" '
        f'stroke-dasharray="2 3"/><circle cx="{across(at_x)}" cy="{up(at_y)}" r="4.5"/>'
    )
    title = escape(" · ".join(label.isolated for label in labels))
    return (
        f'<figure><svg viewBox="0 0 400 290" role="img" direction="ltr" fill="{_INK}" '
        f'font-family="Cambria,Times New Roman,Times,serif" font-size="14"><title>{title}</title>'
        f"{''.join(drawn)}</svg><figcaption>{''.join(key)}</figcaption></figure>"
    )


def _frame(across: _Axis, up: _Axis, x: Given | Step, y: Given | Step) -> str:
    grid, words = [], [_title(y, 8, 16, "start"), _title(x, _RIGHT, 284, "end")]
    for tick in across.ticks:
        place = across(across.shown.to_si(tick))
        grid.append(f"M{place} {_TOP}V{_BOTTOM}")
        words.append(_words(number_text(tick), place, _BOTTOM + 18, "middle"))
    for tick in up.ticks:
        place = up(up.shown.to_si(tick))
        grid.append(f"M{_LEFT} {place}H{_RIGHT}")
        words.append(_words(number_text(tick), _LEFT - 7, place + 4, "end"))
    return (
        f'<path d="{"".join(grid)}" stroke="#dcd8cd"/>'
        f'<path d="M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}" fill="none" stroke="{_INK}"/>'
    ) + "".join(words)


def _title(quantity: Given | Step, x: float, y: float, anchor: str) -> str:
    base, subscript = map(escape, symbol_parts(quantity))
    shown = unit(quantity.unit).symbol
    markup = f'<tspan font-style="italic">{base}</tspan><tspan font-size="10">{subscript}</tspan>'
    return _words(f"{markup} ({shown})" if shown else markup, x, y, anchor)


def _words(markup: str, x: float, y: float, anchor: str) -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}">{markup}</text>'
