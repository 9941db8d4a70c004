"""Dimension lines: heights between levels, and lengths along the foot of the figure."""

import math
from dataclasses import dataclass
from itertools import groupby

from hydraulics.figure.canvas import Canvas
from hydraulics.figure.geometry import DOWN, LEFT, RIGHT, UP, Box, Stroke, extent, hits
from hydraulics.figure.labels import Spot, place
from hydraulics.figure.pipes.captions import link_caption, stated
from hydraulics.figure.pipes.layout import Layout, is_level_line
from hydraulics.figure.pipes.shapes import JET
from hydraulics.figure.typeface import LINE_HEIGHT, Caption, size
from hydraulics.problems.definition import Pipe

_OVERSHOOT = 5
_FAR = 10_000
_LOW_LABEL = 16  # from the foot of a height to the middle of a label beside it
_BREAK = 3  # between a pipe and a line that passes behind it


@dataclass(frozen=True)
class Measure:
    caption: Caption
    start: str
    end: str


def heights(layout: Layout) -> list[Measure]:
    """The author's vertical dimensions, and the difference of two levels of which one is 0."""
    network = layout.network
    measures = _authors(layout, vertical=True)
    ends = [network.nodes[name] for name in network.levels]
    if len(ends) == 2:
        for datum, other in (ends, ends[::-1]):
            caption = stated(network, other.level)
            is_datum = not stated(network, datum.level) and network.known(datum.level) == 0
            if is_datum and caption and all(caption != m.caption for m in measures):
                measures.insert(0, Measure(caption, other.name, datum.name))
    return measures


def lengths(layout: Layout) -> list[Measure]:
    """The author's horizontal dimensions, and each length of a level line that has room."""
    measures: list[Measure] = []
    for run in layout.runs if is_level_line(layout) else ():
        link = run.link
        caption = stated(layout.network, link.length) if isinstance(link, Pipe) else ()
        if caption and caption[0] in (whole := link_caption(layout.network, link)):
            if size(whole).real + 6 > abs(run.points[-1] - run.points[0]):
                measures = []
                break
            measures.append(Measure(caption, link.start, link.end))
    return measures + _authors(layout, vertical=False)


def draw_height(canvas: Canvas, layout: Layout, measure: Measure) -> list[Spot]:
    """Draw the lines where they cross least, and return the spots for their label."""
    upper, lower = sorted((measure.start, measure.end), key=layout.height)
    top, bottom = layout.height(upper), layout.height(lower)
    frame, width = extent(canvas.taken), size(measure.caption).real + 6
    low, high = _span(layout, lower), _span(layout, upper)
    places = [low[1] - 14] if lower in layout.basins else []
    places += [low[1] + JET + 8] if layout.network.nodes[lower].kind == "outlet" else []
    places += [x for s in (low, high) for d in (20, 44) for x in (s[0] - d, s[1] + d)]
    places += [sum(high) / 2, frame.right + 14, frame.left - 14]
    own = layout.basins[lower].box.grown(1) if lower in layout.basins else None
    # A line that hangs from a summit has to start inside the pipe.
    bore = (
        0 if upper in layout.basins else max((r.radius for r in layout.runs_at(upper)), default=0)
    )

    def cost(x: float) -> float:
        hangs = bore and x == high[0]
        line = Box(x - 5, top + 3 + (3 * bore if hangs else 0), x + 5, bottom - 3)
        middle = bottom - _LOW_LABEL if hangs else (top + bottom) / 2
        sides = [Box(a, middle - 12, a + width, middle + 12) for a in (x - width - 1, x + 1)]
        crossed = 3 * sum(o.touches(line) for o in canvas.taken if o != own)
        for span, y in ((high, top), (low, bottom)):
            for a, b in _extension(span, x, y):
                reach = Box.around((a, b))
                reach = Box(reach.left + 12, y - 1, reach.right, y + 1)
                crossed += reach.width > JET + 8 and hits(canvas.taken, reach)
        # A hanging line has the pipe over it, so its label has nowhere else to go.
        label = min(
            (300 if hangs else 100) * hits(canvas.taken, side)
            + max(frame.left - side.left, side.right - frame.right, 0)
            for side in sides
        )
        return 100 * crossed + label

    # Each later place costs a little more, so the search ends once none can be cheaper.
    x, least = places[0], math.inf
    for rank, other in enumerate(places):
        if least > 2 * rank and (dearness := cost(other) + 2 * rank) < least:
            x, least = other, dearness
    if bottom - top > 4:
        for span, y in ((high, top), (low, bottom)):
            for ends in _extension(span, x, y):
                for piece in _behind_pipes(layout, *ends):
                    canvas.rule(*piece)
        canvas.dimension_line(complex(x, top), complex(x, bottom))
    return [
        Spot(complex(x + 2 * way.real, top + share * (bottom - top)), way, 30 * abs(share - 0.5))
        for share in (0.5, 0.4, 0.3, 0.7)
        for way in (LEFT, RIGHT)
    ] + [
        Spot(complex(x, top), UP, 16),
        *(Spot(complex(x + 2 * way.real, bottom - _LOW_LABEL), way, 12) for way in (LEFT, RIGHT)),
    ]


def reserved(layout: Layout, measures: list[Measure]) -> list[Stroke]:
    """Where the extension lines of these lengths will run, however far down they go."""
    feet = [foot for measure in measures for foot in _feet(layout, measure)]
    return [Stroke(foot, foot + _FAR * DOWN) for foot in feet]


def draw_lengths(canvas: Canvas, layout: Layout, measures: list[Measure]) -> None:
    """In rows under all else that lies between their ends, the shortest nearest."""
    spans = sorted(((_feet(layout, m), m) for m in measures), key=lambda s: _width(*s[0]))
    rows: list[list[tuple[tuple[complex, complex], Measure]]] = []
    for span in spans:
        (left, right), _ = span
        for row in rows:
            if all(b.real <= left.real + 1 or right.real <= a.real + 1 for (a, b), _ in row):
                row.append(span)
                break
        else:
            rows.append([span])
    reached: dict[complex, float] = {}
    for row in rows:
        between = [Box(a.real + 4, -_FAR, b.real - 4, _FAR) for (a, b), _ in row]
        above = [o.bounds.bottom for o in canvas.taken if any(map(o.touches, between))]
        y = max(above + [foot.imag for feet, _ in row for foot in feet]) + LINE_HEIGHT + 8
        for feet, _ in row:
            canvas.dimension_line(*(complex(foot.real, y) for foot in feet))
            reached |= dict.fromkeys(feet, y + _OVERSHOOT)
        held = reserved(layout, measures)
        for (left, right), measure in row:
            spots = [
                Spot(complex(left.real + share * _width(left, right), y), way, cost)
                for share, way, cost in ((0.5, UP, 0), (0.3, UP, 4), (0.7, UP, 4), (0.5, DOWN, 8))
            ]
            place(canvas, measure.caption, spots, avoiding=held)
    for foot, y in reached.items():
        canvas.rule(foot, complex(foot.real, y))


def _authors(layout: Layout, vertical: bool) -> list[Measure]:
    return [
        Measure(stated(layout.network, dimension.name), dimension.start, dimension.end)
        for dimension in layout.network.problem.dimensions
        if dimension.vertical == vertical
    ]


def _width(left: complex, right: complex) -> float:
    return right.real - left.real


def _span(layout: Layout, name: str) -> tuple[float, float]:
    if name in layout.basins:
        return layout.basins[name].box.left, layout.basins[name].box.right
    return layout.points[name].real, layout.points[name].real


def _extension(span: tuple[float, float], x: float, y: float) -> list[tuple[complex, complex]]:
    """The line that carries a level out to x; none if x is over the surface itself."""
    if x > span[1]:
        return [(complex(span[1] + 4, y), complex(x + _OVERSHOOT, y))]
    if x < span[0]:
        return [(complex(span[0] - 4, y), complex(x - _OVERSHOOT, y))]
    return []


def _behind_pipes(layout: Layout, start: complex, end: complex) -> list[tuple[complex, complex]]:
    """What shows of a line that is broken wherever a pipe is in its way."""
    legs = [leg for run in layout.runs for leg in run.legs]
    line = Box.around((start, end)).grown(_BREAK)
    if not (near := [leg for leg in legs if leg.touches(line)]):
        return [(start, end)]

    def hidden(point: complex) -> bool:
        return any(leg.distance(point) < leg.radius + _BREAK for leg in near)

    count = math.ceil(abs(end - start)) or 1
    points = (start + (end - start) * n / count for n in range(count + 1))
    pieces = [list(piece) for is_hidden, piece in groupby(points, hidden) if not is_hidden]
    return [(piece[0], piece[-1]) for piece in pieces if len(piece) > 1]


def _feet(layout: Layout, measure: Measure) -> tuple[complex, complex]:
    """Where the two extension lines start: under a tank's inner wall, or under the pipe."""
    left, right = sorted((measure.start, measure.end), key=lambda name: layout.points[name].real)

    def foot(name: str, side: int) -> complex:
        if name in layout.basins:
            return complex(_span(layout, name)[side], layout.basins[name].box.bottom + 4)
        radius = max((run.radius for run in layout.runs_at(name)), default=0)
        return layout.points[name] + (radius + 3) * DOWN

    return foot(left, 1), foot(right, 0)
