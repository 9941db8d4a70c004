"""Shapes as lines of points on the canvas: arcs and curves are divided, and metres are scaled."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from hydraulics.figure.geometry import Box, heading
from hydraulics.problems.sketch.placing import Located

_PER_TURN = 56  # straight pieces in a whole circle
_PER_CURVE = 12
_MOST_PIECES = 400  # in all the arcs and curves of one figure
_SHORTEST = 2.5  # piece of an arc or a curve that is worth its bytes


class Outline(NamedTuple):
    kind: str
    points: list[complex]
    width: float | None


def outlines(shapes: Sequence[Located], room: complex) -> list[Outline]:
    """All to one scale, at which they just fit a box of this width and height."""
    bent = sum(kind != "point" for shape in shapes for kind, _ in shape.pieces)
    lines = [list(_divided(shape, max(_MOST_PIECES // max(bent, 1), 3))) for shape in shapes]
    corners = [
        point + side * (shape.width or 0) / 2
        for shape, line in zip(shapes, lines, strict=True)
        for point, _ in line
        for side in ((1 + 1j, -1 - 1j) if shape.width else (0,))
    ]
    box = Box.around(corners or [0j])
    scale = 1 / max(box.width / room.real, box.height / room.imag, 1e-30)
    corner = complex(box.left, box.bottom)
    found = []
    for shape, line in zip(shapes, lines, strict=True):
        points: list[complex] = []
        for point, is_needed in line:
            placed = (point - corner).conjugate() * scale
            if is_needed or abs(placed - points[-1]) > _SHORTEST:
                points.append(placed)
        width = None if shape.width is None else shape.width * scale
        found.append(Outline(shape.shape.kind, points, width))
    return found


def _divided(shape: Located, most: int) -> Iterator[tuple[complex, bool]]:
    """Each point, and whether it is an end or a corner."""
    runs = [
        _arc(most, *numbers) if kind == "arc" else [complex(*numbers)]
        for kind, numbers in shape.pieces
    ]
    is_curve = [kind == "curve" for kind, _ in shape.pieces]
    for n, run in enumerate(runs):
        if is_curve[n]:
            # Between two curves the line passes half way, which leaves no kink.
            pull, before, after = run[0], runs[n - 1][-1], runs[n + 1][0]
            start = (before + pull) / 2 if is_curve[n - 1] else before
            end = (after + pull) / 2 if is_curve[n + 1] else after
            count = min(_PER_CURVE, most)
            for t in (step / count for step in range(1, count + is_curve[n + 1])):
                yield (1 - t) ** 2 * start + 2 * t * (1 - t) * pull + t**2 * end, False
        else:
            yield from ((point, at in (0, len(run) - 1)) for at, point in enumerate(run))


def _arc(most: int, x: float, y: float, radius: float, first: float, last: float) -> list[complex]:
    sweep = min(max(last - first, -math.tau), math.tau)
    count = min(max(math.ceil(abs(sweep) / math.tau * _PER_TURN), 6), most)
    return [complex(x, y) + cmath.rect(radius, first + sweep * n / count) for n in range(count + 1)]


def length(points: Sequence[complex]) -> float:
    return sum(abs(b - a) for a, b in pairwise(points))


def along(points: Sequence[complex], distance: float) -> tuple[complex, complex]:
    """The point so far along a line, and the way that the line runs there."""
    way = 1 + 0j
    for start, end in pairwise(points):
        if end != start:
            way = heading(start, end)
            if distance <= abs(end - start):
                return start + way * distance, way
            distance -= abs(end - start)
    return points[-1], way


def spans(points: Sequence[complex], y: float) -> list[tuple[float, float]]:
    """The parts of a level line that lie inside a closed outline."""
    xs = sorted(
        a.real + (b.real - a.real) * (y - a.imag) / (b.imag - a.imag)
        for a, b in pairwise([*points, points[0]])
        if (a.imag <= y) != (b.imag <= y)
    )
    return list(zip(xs[::2], xs[1::2], strict=True))
