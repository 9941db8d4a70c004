"""Where the nodes go: in columns from the source, or where the author's hints put them."""

from collections.abc import Mapping
from statistics import fmean

from hydraulics.figure.pipes.captions import link_caption
from hydraulics.figure.pipes.network import Network, Pair
from hydraulics.figure.typeface import size
from hydraulics.problems.definition import Pipe

TANK_WIDTH = 62
TANK_DEPTH = 38  # of water over the highest pipe
_WIDTH = 440  # of pipes and tanks together: what a phone shows at about three quarters of its size
_LONGEST = 270
_SHORTEST = 56
_LANE = 132
_RISE = 46
_NEAREST = 30


def positions(network: Network) -> dict[str, complex]:
    """The point of each node; for a tank, the point where its pipes meet it."""
    automatic = _automatic(network)
    nodes = network.problem.nodes
    xs = {node.name: node.x for node in nodes if node.x is not None}
    ys = {node.name: -node.y for node in nodes if node.y is not None}
    if not (_spread(xs) or _spread(ys)):
        return automatic
    hinted = _hinted(network, automatic, xs, ys)
    points = list(hinted.values())
    apart = all(abs(a - b) > 1 for i, a in enumerate(points) for b in points[:i])
    return hinted if apart else automatic


def _spread(values: Mapping[str, float]) -> float:
    return max(values.values(), default=0) - min(values.values(), default=0)


def _room(network: Network) -> float:
    """The width left for pipes, once tanks, jets and demand arrows have theirs."""
    nodes = network.problem.nodes
    ends = [node for node in nodes if len(network.neighbours[node.name]) == 1]
    beyond = 110 if any(map(network.demand, ends)) else 40 * any(n.kind == "outlet" for n in ends)
    return _WIDTH - TANK_WIDTH * min(len(network.tanks), 2) - beyond


def _hinted(
    network: Network, automatic: dict[str, complex], xs: dict[str, float], ys: dict[str, float]
) -> dict[str, complex]:
    """Hints keep their proportions, short of a figure too flat, too tall or too cramped."""
    across = {name: point.real for name, point in automatic.items()}
    width = _room(network) - 40 if len(xs) == len(across) else _spread({n: across[n] for n in xs})
    width = width or _LONGEST
    height = width * _spread(ys) / _spread(xs) if _spread(xs) else 120
    looped = len(network.bundles) >= len(network.nodes)
    height = min(max(height, 150 if looped else 60), 300)
    x = _follow(across, xs, width, automatic)
    y = _follow({name: point.imag for name, point in automatic.items()}, ys, height, automatic)
    points = {name: complex(x[name], y[name]) for name in automatic}
    shortest = min((abs(points[k.start] - points[k.end]) for k in network.links), default=0)
    zoom = min(max(_NEAREST / shortest, 1), 1.4) if shortest else 1
    return {name: point * zoom for name, point in points.items()}


def _follow(
    own: dict[str, float], hints: dict[str, float], span: float, automatic: dict[str, complex]
) -> dict[str, float]:
    """One coordinate. A node without a hint moves with the nearest node that has one."""
    if not hints:
        return own
    low, spread = min(hints.values()), _spread(hints) or 1
    placed = {name: (hint - low) / spread * span for name, hint in hints.items()}
    leaders = {n: min(hints, key=lambda h: abs(automatic[h] - automatic[n])) for n in own}
    return {n: placed.get(n, placed[by] + own[n] - own[by]) for n, by in leaders.items()}


def _automatic(network: Network) -> dict[str, complex]:
    points: dict[str, complex] = {}
    for root in sorted(network.nodes, key=lambda name: _claim_to_start(network, name)):
        if root in points:
            continue
        parents = network.reach(root)
        looped = sum(pair <= parents.keys() for pair in network.bundles) >= len(parents)
        columns = _columns(network, parents, looped)
        x = _column_places(network, columns)
        if looped:
            y = _rows_of_mesh(network, columns)
        elif len(set(columns.values())) == len(columns):
            y = _profile(network, list(parents))
        else:
            y = _rows_of_tree(network, parents)
        below = max((p.imag + 1.5 * _LANE for p in points.values()), default=0) - min(y.values())
        points |= {name: complex(x[columns[name]], y[name] + below) for name in parents}
    return points


def _claim_to_start(network: Network, name: str) -> tuple[bool, bool, bool, float]:
    """The figure starts from a tank that water leaves, at the end of a line if there is one."""
    return (
        not network.is_source(name),
        name not in network.tanks,
        len(network.neighbours[name]) > 1,
        0 if network.problem.pumps else -network.levels.get(name, 0),
    )


def _columns(network: Network, parents: dict[str, str | None], looped: bool) -> dict[str, int]:
    columns: dict[str, int] = {}
    for name, parent in parents.items():
        columns[name] = 0 if parent is None else columns[parent] + 1
    if looped:
        for name in [tank for tank in network.tanks if parents.get(tank)]:
            columns[name] = 1 + max(columns[other] for other in network.neighbours[name])
    used = sorted(set(columns.values()))
    return {name: used.index(column) for name, column in columns.items()}


def _column_places(network: Network, columns: dict[str, int]) -> list[float]:
    """Each gap is wide enough for its labels; what room is left goes to the longer pipes."""
    gaps: list[list[Pair]] = [[] for _ in range(max(columns.values()))]
    for pair in network.bundles:
        if pair <= columns.keys() and (last := max(columns[name] for name in pair)):
            gaps[last - 1].append(pair)
    needs, lengths = [], []
    for pairs in gaps:
        links = [link for pair in pairs for link in network.bundles[pair]]
        pipes = [link for link in links if isinstance(link, Pipe)]
        widths = [size(link_caption(network, pipe)).real + 10 for pipe in pipes]
        needs.append(max([_SHORTEST, *widths]) + (36 if len(links) > 1 else 0))
        lengths.append([network.known(pipe.length) for pipe in pipes])
    known = [length for gap in lengths for length in gap if length and length > 0]
    neutral = fmean(known) if known else 1
    weights = [
        max((length if known and length is not None else neutral for length in gap), default=0)
        for gap in lengths
    ]
    spare = _room(network) - sum(needs)
    squeeze = 1 if spare > -70 else max(0.66, (_room(network) + 70) / sum(needs))
    places = [0.0]
    for column, (need, weight) in enumerate(zip(needs, weights, strict=True)):
        share = max(spare, 0) * max(weight, 0) / max(sum(weights), 1e-9)
        through = [t for t in network.tanks if columns.get(t) in {column, column + 1} - {0}]
        halves = {columns[t] for t in through if len(network.neighbours[t]) > 1}
        width = max(_SHORTEST, min((need + share) * squeeze, _LONGEST))
        places.append(places[-1] + round(width) + len(halves) * TANK_WIDTH / 2)
    return places


def _profile(network: Network, line: list[str]) -> dict[str, float]:
    """A single line lies flat, unless its elevations or a pump's lift say otherwise."""
    stated = {
        name: network.known(node.level if node.kind == "outlet" else node.elevation)
        for name, node in network.nodes.items()
        if name in line
    }
    axis = {name: value for name, value in stated.items() if value is not None}
    surfaces = {name: network.levels[name] for name in line if name in network.tanks}
    measured = {e for d in network.problem.dimensions if d.vertical for e in (d.start, d.end)}
    top = max([*axis.values(), *surfaces.values()], default=0)
    for name in line:
        node = network.nodes[name]
        if node.kind == "junction" and name not in axis and node.elevation and name in measured:
            axis[name] = top + 1
    emerges = bool(axis and surfaces) and max(axis.values()) > min(surfaces.values())
    lifts = bool(network.problem.pumps) and len(surfaces) > 1
    if not (_spread(axis) or emerges or lifts):
        return dict.fromkeys(line, 0.0)
    order = sorted({*axis.values(), *surfaces.values()})
    y = {name: TANK_DEPTH - _RISE * 1.5 * order.index(v) for name, v in surfaces.items()}
    y |= {name: -_RISE * 1.5 * order.index(value) for name, value in axis.items()}
    fixed = [index for index, name in enumerate(line) if name in y]
    for index, name in enumerate(line):
        before = max((i for i in fixed if i <= index), default=fixed[0])
        after = min((i for i in fixed if i >= index), default=fixed[-1])
        share = 0 if lifts or before == after else (index - before) / (after - before)
        y[name] = y[line[before]] + share * (y[line[after]] - y[line[before]])
    return y


def _rows_of_tree(network: Network, parents: dict[str, str | None]) -> dict[str, float]:
    """Every end has a lane, higher tanks first, and a fork lies midway between its branches."""
    children = {name: [c for c, parent in parents.items() if parent == name] for name in parents}
    highest: dict[str, float] = {}
    for name in reversed(parents):
        below = [highest[child] for child in children[name]]
        highest[name] = max([network.levels.get(name, -float("inf")), *below])
    root = next(iter(parents))
    y: dict[str, float] = {}
    waiting = [root]
    while waiting:
        name = waiting.pop()
        waiting += sorted(children[name], key=highest.__getitem__, reverse=True)[::-1]
        if not children[name]:
            y[name] = len(y) * _LANE
    for name in reversed(parents):
        if children[name]:
            y[name] = fmean(y[child] for child in children[name])
    if root in network.tanks:
        level = network.levels[root]
        lower = [y[t] for t in network.tanks if t in y and network.levels[t] < level]
        higher = [y[t] for t in network.tanks if t in y and network.levels[t] > level]
        if lower or higher:
            y[root] = min(lower) - _RISE if lower else max(higher) + _RISE
    return y


def _rows_of_mesh(network: Network, columns: dict[str, int]) -> dict[str, float]:
    """Each column is centred, in the order of the nodes that feed it, so that few pipes cross."""
    y: dict[str, float] = {}
    for column in range(max(columns.values()) + 1):
        pull = {
            name: fmean([y[other] for other in network.neighbours[name] if other in y] or [0])
            for name in columns
            if columns[name] == column
        }
        for row, name in enumerate(sorted(pull, key=pull.__getitem__)):
            y[name] = (row - (len(pull) - 1) / 2) * _LANE * 1.2
    return y
