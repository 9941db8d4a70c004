"""Tanks, pipes, pumps, jets and arrows, drawn where the layout puts them."""

from hydraulics.figure.canvas import BLUE, INK, WATER, Canvas, arrowhead, pair, trace
from hydraulics.figure.geometry import DOWN, LEFT, RIGHT, UP, Box, Stroke, dot, heading, strokes
from hydraulics.figure.pipes.flow import direction
from hydraulics.figure.pipes.layout import WALL, Basin, Layout, Run
from hydraulics.figure.symbols import draw_pump, surface_mark
from hydraulics.problems.definition import Pipe

JET = 40
_TANK_WALL = 2
_LAP = 0.8  # shapes that only abut show a hairline between them
_DEMAND = 30
_COMPASS = (DOWN, UP, *(heading(0, way) for way in (1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j)), RIGHT, LEFT)


def draw_system(canvas: Canvas, layout: Layout) -> None:
    for basin in layout.basins.values():
        _tank(canvas, basin)
    _pipework(canvas, layout)
    for run in layout.runs:
        if isinstance(run.link, Pipe):
            _flow_arrow(canvas, run, direction(layout.network, run.link))
        else:
            _pump(canvas, run)
    for name, node in layout.network.nodes.items():
        runs = layout.runs_at(name)
        if node.kind == "outlet":
            for run in runs:
                _jet(canvas, run, name)
        elif node.kind == "junction" and len(runs) == 1:
            _cut_end(canvas, runs[0], name)
        elif node.kind == "junction" and not name.startswith("_"):
            canvas.disc(layout.points[name], 2.2, INK)


def draw_demand(canvas: Canvas, layout: Layout, name: str, sign: int) -> tuple[complex, complex]:
    """An arrow out of a junction, or into it. Returns its far end, and the way to there."""
    runs = layout.runs_at(name)
    ways = [run.leaving(name)[1] for run in runs]
    outwards = heading(sum(layout.points.values()) / len(layout.points), layout.points[name])

    def crowding(way: complex) -> float:
        return max([0.1, *(dot(way, other) for other in ways)]) - 0.05 * dot(way, outwards)

    way = -ways[0] if len(ways) == 1 else min(_COMPASS, key=lambda w: round(crowding(w), 2))
    clear = 9 if len(ways) == 1 else max((run.radius for run in runs), default=3) + 1
    near = layout.points[name] + way * clear
    far = near + way * _DEMAND
    _arrow(canvas, *((near, far) if sign > 0 else (far, near)), head=10)
    canvas.taken.append(Stroke(near, far, 3))
    return far, way


def pump_radius(run: Run) -> float:
    return max(16, run.radius + 6)


def _tank(canvas: Canvas, basin: Basin) -> None:
    box = basin.box
    left, right = complex(box.left, basin.surface), complex(box.right, basin.surface)
    floor = (complex(box.left, box.bottom), complex(box.right, box.bottom))
    canvas.path(trace((left, *floor, right)), fill=WATER)
    canvas.path(trace((left, right)) + surface_mark(left + 14), stroke=BLUE)
    rim = (complex(box.left, box.top), complex(box.right, box.top))
    canvas.path(trace((rim[0], *floor, rim[1])), stroke=INK, stroke_width=_TANK_WALL)
    canvas.taken.append(box.grown(1))


def _pipework(canvas: Canvas, layout: Layout) -> None:
    """All the pipes in ink, then all of them narrower in water: the joins come out open."""
    elbows = {name: _elbow(layout, name) for name in layout.points}
    for colour, wall in ((INK, WALL), (WATER, 0.0)):
        for run in layout.runs:
            points = list(run.points)
            for index, name in ((0, run.link.start), (-1, run.link.end)):
                if not elbows[name]:
                    points[index] -= run.leaving(name)[1] * _overrun(layout, name, bool(wall))
            canvas.path(trace(points), stroke=colour, stroke_width=run.width + 2 * wall)
        for name, width in elbows.items():
            if width:
                canvas.disc(layout.points[name], width / 2 + wall, colour)
    for run in layout.runs:
        canvas.taken += run.legs


def _elbow(layout: Layout, name: str) -> float:
    """The bore of the round piece at a junction whose pipes are not in line; else 0."""
    runs = layout.runs_at(name)
    if layout.network.nodes[name].kind != "junction" or len(runs) < 2:
        return 0
    in_line = len(runs) == 2 and dot(*(run.leaving(name)[1] for run in runs)) < -0.998
    return 0 if in_line else max(run.width for run in runs)


def _overrun(layout: Layout, name: str, ink: bool) -> float:
    """How far a pipe goes past its node: through a tank's wall, or to close a shoulder."""
    if name in layout.basins:
        return _TANK_WALL / 2 + (0 if ink else 1)
    if not ink:
        return _LAP
    return WALL + _LAP if len(layout.runs_at(name)) > 1 else 0


def _arrow(canvas: Canvas, tail: complex, tip: complex, head: float) -> None:
    way = heading(tail, tip)
    canvas.path(trace((tail, tip - way * head)) + arrowhead(tip, way, head), stroke=BLUE, fill=BLUE)


def _flow_arrow(canvas: Canvas, run: Run, sense: int) -> None:
    leg = run.longest
    if sense and abs(leg.end - leg.start) > 36:
        middle, way = (leg.start + leg.end) / 2, heading(leg.start, leg.end) * sense
        _arrow(canvas, middle - way * 12, middle + way * 12, head=min(9, run.width + 1))


def _pump(canvas: Canvas, run: Run) -> None:
    leg = run.longest
    centre, way = (leg.start + leg.end) / 2, heading(leg.start, leg.end)
    draw_pump(canvas, centre, way, pump_radius(run), WALL)


def _jet(canvas: Canvas, run: Run, name: str) -> None:
    """Water that leaves along the axis and begins to fall."""
    mouth, inwards = run.leaving(name)
    way = -inwards
    fall = 15j * abs(way.real)
    edges = []
    for share in (0.5, 0.17, -0.17, -0.5):
        start = mouth + way * 1j * run.width * share
        edges.append((start, start + way * JET * 0.55, start + way * JET + fall))
    curves = [f"M{pair(a)}Q{pair(b)} {pair(c)}" for a, b, c in edges]
    back = "L{}Q{} {}z".format(*map(pair, reversed(edges[-1])))
    canvas.path(curves[0] + back, fill=WATER)
    canvas.path(curves[0] + curves[-1], stroke=BLUE, stroke_width=0.8)
    canvas.path("".join(curves[1:-1]), stroke=BLUE, stroke_width=0.6, stroke_dasharray="7 4")
    canvas.taken.append(Box.around(point for edge in edges for point in edge))


def _cut_end(canvas: Canvas, run: Run, name: str) -> None:
    """The draughtsman's break: the pipe goes on beyond the figure."""
    centre, way = run.leaving(name)
    half, bulge = way * 1j * (run.radius - WALL / 2), way * min(run.radius * 0.55, 9)
    top, bottom = centre - half, centre + half
    upper, lower = centre - half / 2, centre + half / 2
    swell = f"M{pair(top)}Q{pair(upper - bulge)} {pair(centre)}"
    eye = (
        f"M{pair(centre)}Q{pair(lower + bulge)} {pair(bottom)}Q{pair(lower - bulge)} {pair(centre)}"
    )
    canvas.path(swell + f"L{pair(centre + way)} {pair(top + way + half * 0.06)}z", fill=WATER)
    canvas.path(swell, stroke=INK)
    canvas.path(eye, stroke=INK, fill="#fff")
    canvas.taken += strokes((top, bottom), abs(bulge) / 2)
