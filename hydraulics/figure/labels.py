"""Labels, each put in the best free place near what it describes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, groupby, islice
from typing import NamedTuple

from hydraulics.figure import typeface
from hydraulics.figure.canvas import Canvas, number, text
from hydraulics.figure.geometry import Box, Obstacle, Stroke, extent, heading, strokes
from hydraulics.figure.typeface import LINE_HEIGHT, SUBSCRIPT_SIZE, Caption, Line, size
from hydraulics.problems.definition import Given, Step
from hydraulics.problems.notation import quantity_text, symbol_parts

_CLEARANCE = 3
_APART = 9  # more between labels side by side, which would read as one
_LEADER_FROM = 24  # a label further away than this is tied to its part by a line
_PARTED_FROM = 9  # nearer than this, no line fits between
_BASELINE = 16.2
_DROP = 3  # of a subscript


class Spot(NamedTuple):
    """A label may sit beyond `point` in the direction `way`. A dearer spot is used less readily."""

    point: complex
    way: complex
    cost: float = 0
    is_tied: bool = False  # by a leader, however near


def stating(quantity: Given | Step, given: Mapping[str, float]) -> Line:
    """A given with its value, or a step with a question mark."""
    is_given = isinstance(quantity, Given)
    value = quantity_text(quantity, given[quantity.name]) if is_given else "?"
    return Line(*symbol_parts(quantity), value)


class Manner(NamedTuple):
    """What a figure asks of all its labels."""

    widest: float = math.inf  # that they may make it
    widening: float = 0.35  # the cost of each unit by which one does
    parted: float = 0  # the cost of each line between a label and its part, where it has no leader
    patience: int | None = None  # how many leaders are compared, and crossings of each counted
    breaks_leaders: bool = False  # where they pass behind another label


_FREELY = Manner()


def place(
    canvas: Canvas,
    caption: Caption,
    spots: Sequence[Spot],
    avoiding: Sequence[Obstacle] = (),
    manner: Manner = _FREELY,
) -> float:
    """Write a caption where it touches nothing, and return how awkward that place is.

    The canvas has no top or bottom, so there is always room if some spot faces up or down.
    """
    if not caption:
        return 0
    frame, room = extent(canvas.taken), size(caption)
    labels = (Box(b.left - _APART, b.top, b.right + _APART, b.bottom) for b in canvas.lettered)
    obstacles = [*canvas.taken, *labels, *avoiding]
    best: tuple[float, Spot, Box, float, float] | None = None
    compared = 0
    for gap in _gaps():
        if best and (best[0] <= gap or compared >= (manner.patience or math.inf)):
            break
        for spot in spots:
            if best and gap + spot.cost >= best[0]:
                continue
            box = _beside(spot, room, gap)
            slide = _slide(box, frame.right - manner.widest, frame.left + manner.widest)
            if slide:
                box = Box(box.left + slide, box.top, box.right + slide, box.bottom)
            # Width is what makes a figure small on a phone.
            wider = max(frame.left - box.left, 0) + max(box.right - frame.right, 0)
            cost = gap + spot.cost + wider * manner.widening + (25 if gap > _LEADER_FROM else 0)
            cost += abs(slide) * 0.3
            if (best and cost >= best[0]) or _is_taken(obstacles, box.grown(_CLEARANCE)):
                continue
            if gap > _LEADER_FROM:
                compared += 1
                cost += 60 * _crossings(canvas, _leader(spot, box), manner.patience)
            elif manner.parted and gap > _PARTED_FROM:
                cost += manner.parted * min(_crossings(canvas, _leader(spot, box), 2), 2)
            if not best or cost < best[0]:
                best = (cost, spot, box, gap, wider)
    assert best is not None
    cost, spot, box, gap, wider = best
    if gap > _LEADER_FROM or spot.is_tied:
        leader = _leader(spot, box)
        for ends in _in_sight(leader, canvas.lettered if manner.breaks_leaders else ()):
            canvas.rule(*ends)
    canvas.taken.append(box)
    canvas.lettered.append(box)
    canvas.labels.append(_written(caption, box, spot.way))
    return cost - wider * manner.widening


def _slide(box: Box, left: float, right: float) -> float:
    """How far it must move to lie between these."""
    return max(left - box.left, 0) or min(right - box.right, 0)


def _is_taken(obstacles: list[Obstacle], box: Box) -> bool:
    """What is in the way goes to the front, since it is likely to be in the way again."""
    for index, obstacle in enumerate(obstacles):
        if obstacle.touches(box):
            obstacles.insert(0, obstacles.pop(index))
            return True
    return False


def _gaps() -> Iterator[float]:
    """Fine steps nearby, then ever longer ones."""
    return (3 + 4 * step + 1.35**step - 1 for step in count())


def _beside(spot: Spot, room: complex, gap: float) -> Box:
    reach = (abs(spot.way.real) * room.real + abs(spot.way.imag) * room.imag) / 2
    centre = spot.point + spot.way * (gap + reach)
    if spot.way.real and spot.way.imag and min(abs(spot.way.real), abs(spot.way.imag)) > 0.3:
        # Beside a slope it is the label's corner that faces the point.
        signs = [1 if part > 0 else -1 for part in (spot.way.real, spot.way.imag)]
        corner = complex(signs[0] * room.real, signs[1] * room.imag) / 2
        centre = spot.point + spot.way * gap + corner
    first, last = centre - room / 2, centre + room / 2
    return Box(first.real, first.imag, last.real, last.imag)


def _leader(spot: Spot, box: Box) -> Stroke:
    return Stroke(spot.point, box.grown(_CLEARANCE).nearest(spot.point))


def _in_sight(leader: Stroke, labels: Sequence[Box]) -> list[tuple[complex, complex]]:
    struck = [box for label in labels if leader.touches(box := label.grown(_CLEARANCE))]
    if not struck:
        return [(leader.start, leader.end)]
    points = [leader.start + (leader.end - leader.start) * n / 100 for n in range(101)]
    runs = groupby(strokes(points), lambda piece: any(map(piece.touches, struck)))
    seen = [list(run) for is_hidden, run in runs if not is_hidden]
    return [(run[0].start, run[-1].end) for run in seen]


def _crossings(canvas: Canvas, leader: Stroke, most: int | None) -> int:
    """How many things a leader would run over, tried at points along it. Labels weigh most."""
    start = leader.start + 5 * heading(leader.start, leader.end)
    probes = [Box.around([start + (leader.end - start) * n / 12]).grown(1) for n in range(13)]
    reach = leader.bounds
    struck = sum(map(leader.touches, canvas.lettered))
    beside = Stroke(leader.start, leader.end, 7)  # takes in every probe
    near = (o for o in canvas.taken if o.bounds.touches(reach) and beside.touches(o.bounds))
    crossed = (1 for o in near if o.touches(reach) and any(map(o.touches, probes)))
    return 50 * struck + sum(islice(crossed, most))


def _written(caption: Caption, box: Box, way: complex) -> str:
    """Lines hug the side that faces their part."""
    x, anchor = box.centre.real, ""
    if abs(way.real) > 0.3:
        x, side = (box.left, "start") if way.real > 0 else (box.right, "end")
        anchor = f' text-anchor="{side}"'
    return "".join(
        f'<text x="{number(x)}" y="{number(box.top + _BASELINE + row * LINE_HEIGHT)}"{anchor}'
        f"{_fitted(line)}>{_spans(line)}</text>"
        for row, line in enumerate(caption)
    )


def _fitted(line: Line) -> str:
    """Where our face is missing, as in an LMS, whichever stands in takes the same room."""
    if not typeface.has("".join(line)):
        return ""
    return f' textLength="{number(line.width)}" lengthAdjust="spacingAndGlyphs"'


def _spans(line: Line) -> str:
    if line.words:
        return text(line.words)
    if not line.value:
        return f'<tspan font-weight="bold">{text(line.symbol)}</tspan>'
    symbol, value = f'<tspan font-style="italic">{text(line.symbol)}</tspan>', text(line.value)
    if not line.subscript:
        return f"{symbol} = {value}"
    return (
        f'{symbol}<tspan dy="{_DROP}" font-size="{SUBSCRIPT_SIZE}">{text(line.subscript)}</tspan>'
        f'<tspan dy="-{_DROP}"> = {value}</tspan>'
    )
