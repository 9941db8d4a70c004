"""What a figure may know of a system: how it is joined, and the values that the student is given.

Every size in a figure comes through `Network.known`, so none can depend on an answer.
"""

import math
from collections.abc import Iterable, Mapping

from hydraulics.problems import Variant
from hydraulics.problems.definition import Node, Pipe, Pump
from hydraulics.problems.formulas.parser import parse

Link = Pipe | Pump
Pair = frozenset[str]


def value_from(formula: str, known: Mapping[str, float]) -> float | None:
    """None for a formula that is missing, needs more than is known, or has no finite value."""
    if not formula.strip():
        return None
    parsed = parse(formula)
    if not parsed.names <= known.keys():
        return None
    value = known[parsed.bare_name] if parsed.bare_name else float(parsed.evaluate(known))
    return value if math.isfinite(value) else None


class Network:
    def __init__(self, variant: Variant) -> None:
        self.problem = problem = variant.problem
        self.given = {g.name: variant.values[g.name] for g in problem.givens}
        self.nodes = {node.name: node for node in problem.nodes}
        self.links: tuple[Link, ...] = (*problem.pipes, *problem.pumps)
        self.bundles: dict[Pair, list[Link]] = {}  # the links that join the same two nodes
        self.neighbours: dict[str, list[str]] = {name: [] for name in self.nodes}
        for link in self.links:
            self.bundles.setdefault(frozenset((link.start, link.end)), []).append(link)
        for first, *_ in self.bundles.values():
            self.neighbours[first.start].append(first.end)
            self.neighbours[first.end].append(first.start)
        self.tanks = [node.name for node in problem.nodes if node.kind == "tank"]
        self.levels = self._levels()

    def known(self, formula: str) -> float | None:
        """A formula's value, unless it is missing or takes a step to work out."""
        return value_from(formula, self.given)

    def demand(self, node: Node) -> int:
        """1 where water is drawn off, -1 where it is fed in, 0 where neither."""
        value = self.known(node.demand)
        if value is not None:
            return (value > 0) - (value < 0)
        formula = node.demand.strip()
        return -1 if formula.startswith("-") else int(bool(formula))

    def is_source(self, name: str) -> bool:
        """Whether the author has every link here pointing away."""
        return all(link.end != name for link in self.links)

    def reach(self, start: str, without: Iterable[str] = ()) -> dict[str, str | None]:
        """The nodes that `start` reaches, nearest first, each with the one it is reached from.

        The links between the two nodes in `without` are not followed.
        """
        cut = set(without)
        parents: dict[str, str | None] = {start: None}
        queue = [start]
        for name in queue:
            for other in self.neighbours[name]:
                if other not in parents and {name, other} != cut:
                    parents[other] = name
                    queue.append(other)
        return parents

    def _levels(self) -> dict[str, float]:
        """Levels to draw by. One that is to be found goes where the pipes' directions put it."""
        stated = {n.name: self.known(n.level) for n in self.problem.nodes if n.kind != "junction"}
        values = [value for value in stated.values() if value is not None] or [0.0]
        low, high = min(values), max(values)
        levels = {}
        for name, value in stated.items():
            if value is not None:
                levels[name] = value
            elif name in self.tanks[1:-1] and low < high:
                levels[name] = (low + high) / 2
            elif self.is_source(name) != bool(self.problem.pumps):
                levels[name] = high + 1
            else:
                levels[name] = low - 1
        return levels
