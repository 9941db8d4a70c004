"""Liquids, walls, tubes, gates and arrows, drawn along their outlines."""

from collections.abc import Sequence
from itertools import groupby

from hydraulics.figure.canvas import BLUE, INK, WATER, Canvas, arrowhead, trace
from hydraulics.figure.geometry import DOWN, Box, Stroke, heading, strokes
from hydraulics.figure.sketches.outlines import Outline, along, length, spans
from hydraulics.figure.symbols import draw_pump
from hydraulics.problems.sketch.records import FILLS, STREAMS

# In grey, water is pale, oil is dotted, a solid is darker and outlined, and mercury is near black.
_COLOURS = {
    "water": WATER, "oil": "#f8ecc4", "mercury": "#59636e", "air": "#fff", "solid": "#d3cfc7",
}  # fmt: skip
_WALL = 1.6  # of a tube
_BORE = 9  # where none is given
_LEAST_BORE = 4
_HATCH, _HATCH_PITCH = 7, 7
_MOST_HATCHES = 250  # in one figure
_PUMP, _DIAL = 16, 10  # radii


def draw_parts(canvas: Canvas, outlines: Sequence[Outline]) -> dict[int, int]:
    """Returns, by the number of each outline of oil, where among the shapes its dots belong."""
    hatched = sum(length(each.points) for each in outlines if each.kind == "ground")
    pitch, oils = max(_HATCH_PITCH, hatched / _MOST_HATCHES), {}
    walls: list[Stroke] = []
    for kind, run in groupby(enumerate(outlines), lambda each: each[1].kind):
        if kind in STREAMS:
            _streams(canvas, [outline for _, outline in run], walls)
            continue
        for index, outline in run:
            if kind in FILLS:
                _fill(canvas, outline)
            elif kind == "ground":
                _ground(canvas, outline.points, pitch)
            else:
                _part(canvas, kind, outline.points)
            if kind == "oil":
                oils[index] = len(canvas.shapes)
            elif kind in ("wall", "ground"):
                walls += strokes(outline.points)
    return oils


def bore(outline: Outline) -> float:
    return _BORE if outline.width is None else max(outline.width, _LEAST_BORE)


def reach(outline: Outline) -> float:
    """How far its ink extends from its points."""
    if outline.kind in STREAMS or outline.width is not None:
        return bore(outline) / 2 + _WALL
    return {"pump": _PUMP, "gauge": _DIAL, "hinge": 5, "gate": 3}.get(outline.kind, 2)


def _fill(canvas: Canvas, outline: Outline) -> None:
    points, colour, is_solid = outline.points, _COLOURS[outline.kind], outline.kind == "solid"
    if outline.width is not None:
        if is_solid:
            canvas.path(trace(points), stroke=INK, stroke_width=bore(outline) + 2 * _WALL)
        canvas.path(trace(points), stroke=colour, stroke_width=bore(outline))
        _take_band(canvas, points, reach(outline))
        return
    if is_solid:
        canvas.path(trace(points) + "z", fill=colour, stroke=INK, stroke_width=_WALL)
    else:
        canvas.path(trace(points) + "z", fill=colour)
    canvas.taken += strokes([*points, points[0]], 0.8)
    if outline.kind == "mercury":  # too dark to write on
        box = Box.around(points)
        for y in range(int(box.top), int(box.bottom), 20):
            canvas.taken += [Box(left, y, right, y + 1) for left, right in spans(points, y)]


def _take_band(canvas: Canvas, points: Sequence[complex], radius: float) -> None:
    """Narrow strips side by side, since one wide stroke would claim its square corners too."""
    strips = min(int(radius // 9), 4)
    for side in strokes(points):
        across = heading(side.start, side.end) * 1j * (radius - 2)
        if strips and len(points) < 40:
            shifts = [across * n / strips for n in range(-strips, strips + 1)]
            thick = max(2, radius / strips / 2 - 8)
            canvas.taken += [Stroke(side.start + by, side.end + by, thick) for by in shifts]
            canvas.taken.append(Stroke(side.end - across, side.end + across, 2))
        else:
            canvas.taken.append(Stroke(side.start, side.end, radius))


def _streams(canvas: Canvas, outlines: Sequence[Outline], walls: Sequence[Stroke]) -> None:
    """All their edges, then all their water, so that the joins come out open."""
    is_jet = outlines[0].kind == "jet"
    colour, edge = (BLUE, 0.8) if is_jet else (INK, _WALL)
    ends_on = [each for each in outlines if len(each.points) == 1]  # pipes seen in section
    outlines = [each for each in outlines if len(each.points) > 1]
    for each in ends_on:
        canvas.disc(each.points[0], bore(each) / 2 + edge, colour)
    for each in outlines:
        canvas.path(trace(each.points), stroke=colour, stroke_width=bore(each) + 2 * edge)
        _take_band(canvas, each.points, reach(each))
    for each in ends_on:
        canvas.disc(each.points[0], bore(each) / 2, WATER)
    for each in outlines:
        points = list(each.points)
        for end, inner in ((0, 1), (-1, -2)):
            if any(wall.distance(points[end]) < 1 for wall in walls):  # it opens through the wall
                points[end] += heading(points[inner], points[end]) * 1.5
        canvas.path(trace(points), stroke=WATER, stroke_width=bore(each))
    if is_jet:
        streaks = "".join(trace(each.points) for each in outlines)
        canvas.path(streaks, stroke=BLUE, stroke_width=0.6, stroke_dasharray="7 4")


def _ground(canvas: Canvas, points: Sequence[complex], pitch: float) -> None:
    """Hatched on the right of one who walks along it."""
    hatches, last = [], 0j
    for n in range(1, int(length(points) / pitch) + 1):
        point, way = along(points, n * pitch)
        start, slant = _halves(point), _halves(way * (-0.7 + 0.85j) * _HATCH)
        move = start - last
        hatches.append(f"m{move.real:.4g} {move.imag:.4g}l{slant.real:g} {slant.imag:g}")
        last = start + slant
    canvas.path("".join(hatches).replace(" -", "-"), stroke=INK, stroke_width=0.7)
    canvas.path(trace(points), stroke=INK, stroke_width=_WALL)
    for side in strokes(points):
        behind = heading(side.start, side.end) * 2.7j
        canvas.taken.append(Stroke(side.start + behind, side.end + behind, 3.5))


def _halves(point: complex) -> complex:
    """To the nearest half, which floats hold exactly, so that relative moves do not drift."""
    return complex(round(point.real * 2) / 2, round(point.imag * 2) / 2)


def _part(canvas: Canvas, kind: str, points: list[complex]) -> None:
    first, last = points[0], points[-1]
    match kind:
        case "surface":
            _line(canvas, points, BLUE, 1)
        case "wall":
            _line(canvas, points, INK, 2)
        case "gate":
            _line(canvas, points, INK, 5)
        case "line":
            _line(canvas, points, INK, 0.7)
        case "dashed":
            _line(canvas, points, INK, 0.8, stroke_dasharray="6 4")
        case "arrow":
            _arrow(canvas, points, INK, 2, 12)
        case "flow":
            _arrow(canvas, points, BLUE, 1, 9)
        case "point":
            canvas.disc(first, 2.6, INK)
        case "hinge":
            _ring(canvas, first, 4)
        case "pump":
            draw_pump(canvas, first, heading(first, last), _PUMP, _WALL)
        case "gauge":
            _line(canvas, points, INK, 2)
            _ring(canvas, last, _DIAL)
            _line(canvas, [last - 3 + 3 * DOWN, last + 5 - 5 * DOWN], INK, 1.2)
            canvas.disc(last, 1.6, INK)


def _line(
    canvas: Canvas, points: Sequence[complex], colour: str, width: float, **more: str
) -> None:
    canvas.path(trace(points), stroke=colour, stroke_width=width, **more)
    canvas.taken += strokes(points, width / 2)


def _ring(canvas: Canvas, centre: complex, radius: float) -> None:
    canvas.disc(centre, radius + 0.8, INK)
    canvas.disc(centre, radius - 0.8, "#fff")


def _arrow(canvas: Canvas, points: list[complex], colour: str, width: float, head: float) -> None:
    tip = points[-1]
    base, _ = along(points[::-1], head * 0.9)
    shaft = [points[0], *(point for point in points[1:-1] if abs(point - tip) > head), base]
    _line(canvas, shaft, colour, width)
    way = heading(base, tip)
    canvas.path(arrowhead(tip, way, head), fill=colour)
    canvas.taken.append(Stroke(tip - way * head, tip - way * 2, head * 0.3))
