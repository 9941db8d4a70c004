"""Dimension lines and angles, and the places where each shape's label would best like to be."""

import cmath
from collections.abc import Sequence

from hydraulics.figure.canvas import Canvas, arrowhead
from hydraulics.figure.geometry import DOWN, LEFT, RIGHT, UP, Box, Stroke, dot, heading, hits
from hydraulics.figure.labels import Spot
from hydraulics.figure.sketches.outlines import Outline, along, length, spans
from hydraulics.figure.sketches.parts import reach
from hydraulics.problems.sketch.records import FILLS

_OVERSHOOT = 5
_SHORT = 24  # a dimension shorter than this has its arrows outside
_OUTSIDE = 15
_WAYS = (UP, RIGHT, LEFT, DOWN, *(heading(0, way) for way in (1 - 1j, -1 - 1j, 1 + 1j, -1 + 1j)))


def draw_measure(canvas: Canvas, outline: Outline) -> list[Spot]:
    """Returns the spots for its label."""
    if outline.kind == "angle":
        return _angle(canvas, *outline.points)
    first, second, *rest = outline.points
    way = {"height": DOWN, "length": RIGHT}.get(outline.kind) or heading(first, second)
    through = rest[0] if rest else first
    start, end = (through + way * dot(point - through, way) for point in (first, second))
    for point, foot in ((first, start), (second, end)):
        if abs(foot - point) > 4:
            out = heading(point, foot)
            canvas.rule(point + 3 * out, foot + _OVERSHOOT * out)
    way, span = heading(start, end) if abs(end - start) > 0.1 else way, abs(end - start)
    beyond = 0 if span >= _SHORT else _OUTSIDE
    if beyond:
        canvas.rule(start - way * beyond, end + way * beyond)
        for tip, inwards in ((start, way), (end, -way)):
            canvas.heads.append(arrowhead(tip, inwards, 8))
            canvas.taken.append(Stroke(tip - inwards * 3, tip - inwards * 8, 2.5))
    else:
        canvas.dimension_line(start, end)
    outwards = start + end - first - second + UP + 0.1 * LEFT
    spots = [
        Spot(
            start + share * (end - start) + side * 2,
            side,
            30 * abs(share - 0.5) + (0 if dot(side, outwards) > 0 else 4),
        )
        for share in ((0.5,) if beyond else (0.5, 0.38, 0.62, 0.25, 0.75))
        for side in (way * 1j, way * -1j)
    ]
    for tip, out in ((start - way * beyond, -way), (end + way * beyond, way)):
        spots.append(Spot(tip, out, (7 if beyond else 14) + 2 * out.imag))
        spots += [Spot(tip, out * cmath.rect(1, turn), 18 + 2 * out.imag) for turn in (0.8, -0.8)]
        spots += [Spot(tip + out * 2, out * turn, 8) for turn in (1j, -1j) if beyond]
    return spots


def _angle(canvas: Canvas, vertex: complex, first: complex, second: complex) -> list[Spot]:
    """The lesser of the two angles between the arms."""
    start = heading(vertex, first)
    sweep = cmath.phase(heading(vertex, second) / start)
    arms = min(abs(first - vertex), abs(second - vertex))
    radius = max(min(30 / max(abs(sweep), 0.5), arms * 0.9), 22)

    def way(share: float) -> complex:
        return start * cmath.rect(1, sweep * share)

    canvas.rule(*(vertex + radius * way(n / 10) for n in range(11)))
    return [
        Spot(vertex + radius * way(share), way(share + lean), 10 * abs(share + lean - 0.5))
        for share, lean in ((0.5, 0), (0.3, 0), (0.7, 0), (0.5, -0.5), (0.5, 0.5), (0, -1), (1, 1))
    ]


def draw_leader(canvas: Canvas, outline: Outline) -> None:
    """A label's second point is where it is written, and a line ties it to the first."""
    if len(outline.points) > 1:
        canvas.rule(*outline.points)


def spots_for(canvas: Canvas, outline: Outline, room: complex) -> list[Spot]:
    """For a label that takes this much room, on any shape but a measure."""
    points, clear = outline.points, reach(outline)
    if outline.kind == "label" and len(points) == 1:
        return [_centred(points[0], room), *around(points[0], 0, 4)]
    if outline.kind in ("label", "gauge"):
        return _beyond(points[-1], heading(*points), clear)
    if outline.kind in ("point", "hinge", "pump"):
        return around(points[0], clear)
    if outline.kind in FILLS and outline.width is None:
        return _inside(canvas, points, room)
    whole, spots = length(points), []
    for share in (0.5, 0.35, 0.65, 0.2, 0.8):
        point, way = along(points, share * whole)
        for side in (way * 1j, way * -1j):
            spots.append(Spot(point + side * clear, side, 20 * abs(share - 0.5) + 2 + side.imag))
    if outline.kind in ("arrow", "flow"):
        behind = _beyond(points[0], heading(points[1], points[0]), 0)
        spots += [spot._replace(cost=spot.cost + 4 * (outline.kind == "flow")) for spot in behind]
        spots.append(Spot(points[-1], heading(points[-2], points[-1]), 6))
    return spots


def around(point: complex, clear: float, cost: float = 0) -> list[Spot]:
    return [Spot(point + way * clear, way, cost + rank) for rank, way in enumerate(_WAYS)]


def _beyond(point: complex, way: complex, clear: float) -> list[Spot]:
    return [Spot(point + other * clear, other, 6 * (1 - dot(way, other))) for other in _WAYS]


def _centred(point: complex, room: complex) -> Spot:
    return Spot(point + UP * (room.imag / 2 + 3), DOWN)


def _inside(canvas: Canvas, points: Sequence[complex], room: complex) -> list[Spot]:
    """The free place in an outline that is nearest its middle, or failing that one beside it."""
    box = Box.around(points)
    places = [
        complex(left + (right - left) * share, y)
        for y in (box.top + box.height * n / 12 for n in range(1, 12))
        for left, right in spans(points, y)[:3]
        for share in (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
    ]
    places.sort(key=lambda place: abs(place - box.centre))
    for place in places:
        if not hits(canvas.taken, Box.around((place - room / 2, place + room / 2)).grown(4)):
            return [_centred(place, room)]
    clear = (place for place in places if not hits(canvas.lettered, Box.around([place]).grown(6)))
    return [spot._replace(is_tied=True) for spot in around(next(clear, box.centre), 0)]
