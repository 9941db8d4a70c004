"""The geometry of a figure: where each node, tank and pipe lies. Nothing is drawn here."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import fmean

from hydraulics.figure.geometry import Box, Stroke, dot, heading, strokes
from hydraulics.figure.pipes.captions import link_caption
from hydraulics.figure.pipes.network import Link, Network
from hydraulics.figure.pipes.positions import TANK_DEPTH, TANK_WIDTH, positions
from hydraulics.figure.typeface import size
from hydraulics.problems import Variant
from hydraulics.problems.definition import Pipe

WALL = 1.6
_FREEBOARD = 13
_LEVEL_STEP = 56  # the least drawn difference between two unequal levels
_STUB = 14


@dataclass(frozen=True)
class Basin:
    """A tank's walls, and the y of its water surface."""

    box: Box
    surface: float


@dataclass(frozen=True)
class Run:
    """A link's axis, from its start to its end, and the width of its bore."""

    link: Link
    points: tuple[complex, ...]
    width: float

    @property
    def radius(self) -> float:
        return self.width / 2 + WALL

    @cached_property
    def legs(self) -> list[Stroke]:
        return strokes(self.points, self.radius)

    @cached_property
    def longest(self) -> Stroke:
        return max(self.legs, key=lambda leg: abs(leg.end - leg.start))

    def leaving(self, node: str) -> tuple[complex, complex]:
        """The point where the run meets one of its nodes, and its direction away from there."""
        here, following = self.points[:2] if node == self.link.start else self.points[:-3:-1]
        return here, heading(here, following)


@dataclass(frozen=True)
class Layout:
    network: Network
    points: dict[str, complex]
    basins: dict[str, Basin]
    runs: tuple[Run, ...]

    def runs_at(self, node: str) -> list[Run]:
        return [run for run in self.runs if node in (run.link.start, run.link.end)]

    def height(self, node: str) -> float:
        """The y that a level is measured to: a tank's surface, or the axis elsewhere."""
        return self.basins[node].surface if node in self.basins else self.points[node].imag


def lay_out(variant: Variant) -> Layout:
    network = Network(variant)
    points = positions(network)
    lefts = {tank: _left_wall(network, points, tank) for tank in network.tanks}
    widths = _widths(network)
    runs = tuple(
        Run(link, _route(network, points, lefts, link, offset), widths[link])
        for links in network.bundles.values()
        for link, offset in zip(links, _offsets(network, points, links), strict=True)
    )
    return Layout(network, points, _basins(Layout(network, points, {}, runs), lefts), runs)


def _widths(network: Network) -> dict[Link, float]:
    """Bores in proportion, yet always visibly different. One to be found is drawn middling."""
    diameters = {pipe: network.known(pipe.diameter) for pipe in network.problem.pipes}
    sizes = sorted({d for d in diameters.values() if d and d > 0})
    widest = 13.0 if len(sizes) < 2 else 21.0 if len(network.links) < 5 else 15.0
    step = min(4.0, (widest - 6) / max(len(sizes) - 1, 1))
    drawn: dict[float | None, float] = {}
    ceiling = widest
    for rank, diameter in reversed(list(enumerate(sizes))):
        drawn[diameter] = min(ceiling, max(widest * diameter / sizes[-1], 6 + rank * step))
        ceiling = drawn[diameter] - step
    neutral = fmean(drawn.values()) if drawn else widest
    close_up = 2.6 if not network.tanks and len(network.bundles) == len(network.links) < 3 else 1
    widths: dict[Link, float] = {p: drawn.get(d, neutral) * close_up for p, d in diameters.items()}
    for pump in network.problem.pumps:
        joined = [widths[p] for p in diameters if {p.start, p.end} & {pump.start, pump.end}]
        widths[pump] = min(joined, default=neutral)
    return widths


def _side(network: Network, points: dict[str, complex], tank: str, other: str) -> complex:
    """The way a pipe leaves a tank: by a wall (±1), by the floor (1j), or over the rim (-1j)."""
    away = points[other] - points[tank]
    if abs(away.real) < TANK_WIDTH / 2:
        return 1j if away.imag > 0 else -1j
    around = [points[name].imag for name in network.neighbours[other]]
    summit = other not in network.tanks and len(around) > 1 and min(around) >= points[other].imag
    level = network.levels[tank] == max(network.levels.values())
    if summit and level and away.imag < -TANK_DEPTH - _FREEBOARD and not network.problem.pumps:
        return -1j
    return 1 if away.real > 0 else -1


def _left_wall(network: Network, points: dict[str, complex], tank: str) -> float:
    sides = {_side(network, points, tank, other) for other in network.neighbours[tank]}
    share = 1 if sides == {1} else 0 if sides == {-1} else 0.5
    return points[tank].real - share * TANK_WIDTH


def _offsets(network: Network, points: dict[str, complex], links: list[Link]) -> list[float]:
    """How far each of the links between two nodes is moved aside from the straight line."""
    ends = (links[0].start, links[0].end)
    direct = Stroke(points[ends[0]], points[ends[1]], 10)
    if any(direct.touches(Box.around([p])) for name, p in points.items() if name not in ends):
        return [84.0 * (index + 1) for index in range(len(links))]
    gap = 56.0
    if len(links) > 2:  # two pipes have their labels outside the loop; a third needs room within it
        gap = max(gap, *(size(link_caption(network, link)).imag + 42 for link in links))
    return [gap * (index - (len(links) - 1) / 2) for index in range(len(links))]


def _route(
    network: Network, points: dict[str, complex], lefts: dict[str, float], link: Link, offset: float
) -> tuple[complex, ...]:
    first, last = sorted((link.start, link.end), key=lambda n: (points[n].real, points[n].imag))
    head, tail = (_port(network, points, lefts, a, b) for a, b in ((first, last), (last, first)))
    if offset:
        along = heading(head[-1], tail[-1])
        walls = [
            name
            for name, other in ((first, last), (last, first))
            if name in lefts and _side(network, points, name, other).real
        ]
        aside = offset * (1j if walls else along * 1j)
        lead = along * min(abs(offset) * 0.8, abs(tail[-1] - head[-1]) / 6)
        head = [p + aside for p in head] if first in walls else [*head, head[-1] + aside + lead]
        tail = [p + aside for p in tail] if last in walls else [*tail, tail[-1] + aside - lead]
    route = _without_straight_joints(head + tail[::-1])
    return route if first == link.start else route[::-1]


def _port(
    network: Network, points: dict[str, complex], lefts: dict[str, float], name: str, other: str
) -> list[complex]:
    """The first points of a route. A pipe always meets a tank squarely."""
    point = points[name]
    if name not in lefts:
        return [point]
    side = _side(network, points, name, other)
    drop = points[other].imag - point.imag
    if side == -1j:
        # Moved aside, clear of the level symbol.
        mouth = point + (7 if abs(points[other].real - point.real) > TANK_WIDTH / 2 else 0)
        return [mouth - 6j, mouth - 1j * min(TANK_DEPTH + _FREEBOARD + 16, abs(drop))]
    if side == 1j:
        return [point + 20j, point + (20 + _STUB) * 1j]
    sharing = [n for n in network.neighbours[name] if _side(network, points, name, n) == side]
    sharing.sort(key=lambda n: heading(point, points[n]).imag)
    y = point.imag + (34 * (sharing.index(other) - (len(sharing) - 1) / 2))
    wall = complex(lefts[name] + (TANK_WIDTH if side == 1 else 0), y)
    return [wall, wall + side * _STUB]


def _without_straight_joints(points: list[complex]) -> tuple[complex, ...]:
    kept = [points[0]]
    for point, following in pairwise(points[1:]):
        if point != kept[-1] and dot(heading(kept[-1], point), heading(point, following)) < 0.99999:
            kept.append(point)
    return (*kept, points[-1])


def _basins(layout: Layout, lefts: dict[str, float]) -> dict[str, Basin]:
    """Tanks deep enough to cover their pipes, with their surfaces in the order of their levels."""
    network, points = layout.network, layout.points
    surfaces = {name: points[name].imag for name in network.levels}
    floors = {}
    for tank in lefts:
        mouths = [run.leaving(tank) for run in layout.runs_at(tank)]
        ys = [point.imag for point, way in mouths if abs(way.real) > 0.9] or [points[tank].imag]
        outlets = [point.imag for point, way in mouths if way.imag > 0.9]
        floors[tank] = max(outlets, default=max(ys) + 24)
        # Labels over a level pipe must pass under the dimension that stands on this surface.
        flat = len({points[name].imag for name in (tank, *network.neighbours[tank])}) == 1
        surfaces[tank] = min(ys) - TANK_DEPTH - (14 if flat and len(lefts) > 1 else 0)
    # A lone tank has no other level to stand above, and grade lines need the height.
    step = _LEVEL_STEP * (2 if len(lefts) == 1 and is_level_line(layout) else 1)
    # A tank that has another over it cannot be built any higher.
    covered = {
        tank
        for tank in lefts
        for other in lefts
        if abs(lefts[tank] - lefts[other]) < TANK_WIDTH and floors[other] < surfaces[tank]
    }
    for tank in sorted((t for t in lefts if t not in covered), key=network.levels.__getitem__):
        for other, level in network.levels.items():
            if level < network.levels[tank]:
                surfaces[tank] = min(surfaces[tank], surfaces[other] - step)
            elif level == network.levels[tank] and other in lefts.keys() - covered:
                surfaces[tank] = surfaces[other] = min(surfaces[tank], surfaces[other])
    return {
        tank: Basin(
            Box(left, surfaces[tank] - _FREEBOARD, left + TANK_WIDTH, floors[tank]), surfaces[tank]
        )
        for tank, left in lefts.items()
    }


def is_level_line(layout: Layout) -> bool:
    """Whether the whole system is one horizontal line of single pipes."""
    heights = {round(point.imag) for run in layout.runs for point in run.points}
    return len(heights) == 1 and all(isinstance(run.link, Pipe) for run in layout.runs)
