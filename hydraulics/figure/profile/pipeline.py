"""A pipeline seen from the side: where its parts stand, and the scale of heights.

Places are pixels of the narrowest picture. A wider one stretches sideways only, so lettering and
handles keep their size, and what is clear of its neighbours here is clear at every width.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import fmean

import numpy as np

from hydraulics.figure.pipes.network import value_from
from hydraulics.figure.profile.route import Route, route_of
from hydraulics.problems import Node, Pipe, Pump, Variant
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.notation import round_step

TOP, BOTTOM = 34, 434  # of the scale
AXIS = 36
_NARROWEST = 320
_ROOM = {"tank": 30, "outlet": 16, "junction": 0}
_PUMP = 26
_SHORTEST = 56  # a pipe has room for four handles side by side
_BORE = 16
# In heads. The hydraulic line can lie a good way under the lowest level.
_ABOVE, _BELOW, _DEPTH, _FURTHEST = 0.12, 0.4, 0.2, 1.5


@dataclass(frozen=True)
class Scale:
    """Heights in metres: the ends, the grid's spacing and the least move of a point."""

    low: float
    high: float
    grid: float
    fine: float

    def y(self, height: float) -> float:
        """A height beyond the scale is pinned at its edge."""
        share = (self.high - height) / (self.high - self.low)
        return TOP + (BOTTOM - TOP) * min(max(share, 0), 1)


@dataclass(frozen=True)
class Place:
    """A node. `level` and `elevation` are None unless they are known; `axis` is where to draw."""

    node: Node
    left: float
    right: float
    level: float | None
    elevation: float | None
    axis: float


@dataclass(frozen=True)
class Reach:
    """A pipe or a pump between two places."""

    link: Pipe | Pump
    before: Place
    after: Place
    bore: float
    length: float | None

    def x(self, node: str) -> float:
        return self.before.right if node == self.before.node.name else self.after.left


@dataclass(frozen=True)
class Profile:
    route: Route
    width: float
    scale: Scale
    places: list[Place]
    reaches: list[Reach]


class Solved:
    """The true heights of a variant's lines."""

    def __init__(self, variant: Variant) -> None:
        self._solver, self._values = cross_check_of(variant.problem).solver(), variant.values

    def head(self, node: str) -> float:
        return float(self._solver("head", node, self._values))

    def height(self, line: str, link: Pipe | Pump, node: str) -> float:
        if isinstance(link, Pump):
            return self.head(node)
        end = "start" if node == link.start else "end"
        return float(self._solver(f"{line}_{end}", link.name, self._values))


def profile_of(variant: Variant, *, solved: bool = False) -> Profile | None:
    """Until it is `solved`, whatever is sized by a step is drawn at a nominal size."""
    route = route_of(variant.problem)
    if route is None:
        return None
    truth = Solved(variant)
    heights = [
        truth.height(line, link, node)
        for link in route.links
        for node in (link.start, link.end)
        for line in ("tel", "hgl")
    ]
    if not all(map(math.isfinite, heights)):
        return None
    known = variant.values if solved else variant.given
    levels = [None if n.kind == "junction" else value_from(n.level, known) for n in route.nodes]
    elevations = [
        value_from(n.level if n.kind == "outlet" else n.elevation, known) for n in route.nodes
    ]
    lift = sum(_lift(link, known) for link in route.links if isinstance(link, Pump))
    scale, floor, depth = _scale(levels, elevations, lift, heights)

    lengths = [value_from(k.length, known) if isinstance(k, Pipe) else None for k in route.links]
    width, lefts = _spread(route, lengths)
    axes = _axes(lefts, levels, elevations, floor, depth)
    places = [
        Place(node, left, left + _ROOM[node.kind], level, elevation, scale.y(axis))
        for node, left, level, elevation, axis in zip(
            route.nodes, lefts, levels, elevations, axes, strict=True
        )
    ]
    bores = _filled(
        [value_from(k.diameter, known) if isinstance(k, Pipe) else None for k in route.links]
    )
    reaches = [
        Reach(link, places[i], places[i + 1], max(_BORE * bores[i] / max(bores), 3), lengths[i])
        for i, link in enumerate(route.links)
    ]
    return Profile(route, width, scale, places, reaches)


def _filled(sizes: list[float | None]) -> list[float]:
    usual = fmean([size for size in sizes if size] or [1])
    return [usual if size is None else size for size in sizes]


def _lift(pump: Pump, known: Mapping[str, float]) -> float:
    """The top of the pump's curve."""
    a, b, c = (value_from(formula, known) or 0 for formula in (pump.a, pump.b, pump.c))
    return max(a - b * b / (4 * c) if b > 0 > c else a, 0)


def _scale(
    levels: list[float | None], elevations: list[float | None], lift: float, heights: list[float]
) -> tuple[Scale, float, float]:
    """The scale, the lowest level, and how deep under a surface to draw a pipe."""
    surfaces = [level for level in levels if level is not None]
    ground = [z for z in elevations if z is not None]
    stated = surfaces or ground or [0]
    floor = min(stated)
    top = max(*stated, stated[0] + lift)
    if top == floor:
        floor, top = min([floor, *ground]), max([top, *ground])
    head = top - floor or 1
    # Where the givens set no bound, as when a level is asked for, the room is doubled until the
    # lines fit: far too coarse to tell a height from.
    while max(heights) > top + _ABOVE * head:
        top, head = top + head, 2 * head
    below = _BELOW * head
    while min(heights) < floor - below:
        below *= 2
    # A pipe far from its lines is drawn at the edge, or the lines would be too small to drag.
    near = [z for z in ground if floor - _FURTHEST * head <= z <= top + _FURTHEST * head]
    low = min([floor - below, *(z - _ABOVE * head for z in near)])
    high = max([top, *near]) + _ABOVE * head
    grid = round_step((high - low) / 6)
    return Scale(low, high, grid, round_step(head / 400)), floor, _DEPTH * head


def _spread(route: Route, lengths: list[float | None]) -> tuple[float, list[float]]:
    """The picture's width and each node's left edge. Only a very short pipe is out of scale."""
    filled = _filled(lengths)
    pipes = {i: filled[i] for i, link in enumerate(route.links) if isinstance(link, Pipe)}
    fixed = AXIS + 12 + sum(_ROOM[node.kind] for node in route.nodes)
    fixed += _PUMP * (len(route.links) - len(pipes))
    width = max(_NARROWEST, fixed + _SHORTEST * len(pipes))
    room, spans = float(width - fixed), {}
    for i in sorted(pipes, key=pipes.__getitem__):
        total = sum(pipes.values())
        spans[i] = max(_SHORTEST, room * (pipes[i] / total if total else 1 / len(pipes)))
        room -= spans[i]
        del pipes[i]
    lefts = [AXIS + 6.0]
    for i, node in enumerate(route.nodes[:-1]):
        lefts.append(lefts[-1] + _ROOM[node.kind] + spans.get(i, _PUMP))
    return width, lefts


def _axes(
    xs: list[float],
    levels: list[float | None],
    elevations: list[float | None],
    floor: float,
    depth: float,
) -> list[float]:
    """Where no elevation is stated, the pipe runs straight on and meets a tank under water."""
    stated = {x: z for x, z in zip(xs, elevations, strict=True) if z is not None}
    if not stated:
        return [floor - depth] * len(xs)
    fixed = dict(stated)
    for x, level in zip(xs, levels, strict=True):
        if level is not None and x not in stated:
            fixed[x] = min(float(np.interp(x, list(stated), list(stated.values()))), level - depth)
    along = sorted(fixed)
    return [float(z) for z in np.interp(xs, along, [fixed[x] for x in along])]
