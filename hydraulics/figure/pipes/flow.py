"""Which way the water goes, where that is plain without solving anything."""

from hydraulics.figure.pipes.network import Link, Network
from hydraulics.problems.definition import Pipe, Pump, Step
from hydraulics.problems.formulas.parser import parse


def direction(network: Network, pipe: Pipe) -> int:
    """1 from start to end, -1 the other way, 0 where it is the student's to find."""
    ends = (pipe.start, pipe.end)
    behind, ahead = (set(network.reach(end, without=ends)) for end in ends)
    beside = network.bundles[frozenset(ends)]
    if pipe.end in behind or any(isinstance(link, Pump) for link in beside):
        return 0
    if _feeds(network, behind, ahead):
        return 1
    if _feeds(network, ahead, behind):
        return -1
    return _along_line(network, pipe, behind, ahead)


def _feeds(network: Network, source: set[str], sink: set[str]) -> bool:
    """Whether water must cross from one part of the system to the rest."""
    supplied, drawn = _demands(network, source), _demands(network, sink)
    tanks = set(network.tanks)
    if not sink & tanks and -1 not in drawn and (drawn or sink & network.levels.keys()):
        return True
    if not source & network.levels.keys() and supplied == {-1}:
        return True
    upper, lower = (
        [network.known(network.nodes[name].level) for name in side & network.levels.keys()]
        for side in (source, sink)
    )
    if network.problem.pumps or 1 in supplied or -1 in drawn or not (upper and lower):
        return False
    return all(a is not None and b is not None and a > b for a in upper for b in lower)


def _along_line(network: Network, pipe: Pipe, behind: set[str], ahead: set[str]) -> int:
    """A single line runs the way of its pump, or else the way that its author wrote it."""
    nodes = behind | ahead
    inner = {name for name in nodes if len(network.neighbours[name]) > 1}
    if (
        any(len(network.neighbours[name]) > 2 for name in inner)
        or _demands(network, inner)
        or inner & network.levels.keys()
    ):
        return 0
    links: list[Link] = [link for link in network.links if link.start in nodes]
    pumps = [link for link in links if isinstance(link, Pump)]
    if not pumps and any(_may_be_either_side(network, name) for name in nodes):
        return 0
    order = list(network.reach(min(behind - inner)))
    ways = {order.index(link.start) < order.index(link.end) for link in pumps or links}
    return 0 if len(ways) > 1 else 1 if ways.pop() else -1


def _may_be_either_side(network: Network, name: str) -> bool:
    level = network.nodes[name].level.strip()
    used = [network.problem.quantities.get(n) for n in parse(level).names] if level else []
    return any(isinstance(quantity, Step) and quantity.signed for quantity in used)


def _demands(network: Network, names: set[str]) -> set[int]:
    return {network.demand(network.nodes[name]) for name in names} - {0}
