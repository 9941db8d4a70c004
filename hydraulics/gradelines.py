"""The total energy line and the hydraulic gradient line along a path through a solved system."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from hydraulics.friction import G, Number
from hydraulics.solver import Solution
from hydraulics.system import Pipe, Pump, System, part_name
from hydraulics.text import InputError, Text

__all__ = ["Station", "grade_lines"]

_UNKNOWN = Text(
    "{part} has no pipe or pump “{name}”.", "{part}: لا يوجد أنبوب أو مضخة باسم «{name}»."
)
_BROKEN = Text(
    "The path breaks at “{name}”, which does not meet the node “{node}”.",
    "ينقطع المسار عند «{name}»، إذ لا اتصال له بالعقدة «{node}».",
)


@dataclass(frozen=True, slots=True)
class Station:
    """Both heights (m) just inside `link`, at its `node` end, `distance` (m) along the path."""

    link: str
    node: str
    distance: Number
    energy: Number
    hydraulic: Number


def grade_lines(
    system: System,
    solution: Solution,
    path: Sequence[str],
    k_start: Mapping[str, Number] | None = None,
) -> list[Station]:
    """Two stations for each pipe or pump of `path`; both lines are straight between them.

    `k_start` says how much of a pipe's `k` lies at its own start; the rest lies at its end. The
    path may run with or against any pipe, and so may the flow. A pump has neither length nor bore,
    so at its stations both lines are at the total head of its nodes.

    >>> from hydraulics import Tank, solve
    >>> pipe = Pipe("A", "B", length=100, diameter=0.2, darcy=0.017, k=1.5)
    >>> system = System({"A": Tank(10), "B": Tank(0)}, {"1": pipe})
    >>> for at in grade_lines(system, solve(system), ["1"], k_start={"1": 0.5}):
    ...     print(f"{at.distance:3.0f} m: {at.energy:.2f} {at.hydraulic:z.2f}")
      0 m: 9.50 8.50
    100 m: 1.00 0.00
    """
    links = [_link(system, name) for name in path]
    for name in k_start or {}:
        _link(system, name)
    if not links:
        return []
    node = links[0].start
    if len(links) > 1 and links[0].end not in (links[1].start, links[1].end):
        node = links[0].end
    stations: list[Station] = []
    distance: Number = 0.0
    for name, link in zip(path, links, strict=True):
        if node not in (link.start, link.end):
            raise InputError(_BROKEN.format(name=name, node=node))
        energy = {end: solution.head[end] for end in (link.start, link.end)}
        length: Number = 0.0
        onward: Number = 0.0  # the velocity head, with the sign of the flow
        if isinstance(link, Pipe):
            length, velocity = link.length, solution.velocity[name]
            onward = velocity * np.abs(velocity) / (2 * G)
            first = (k_start or {}).get(name, 0.0)
            energy[link.start] = energy[link.start] - first * onward
            energy[link.end] = energy[link.end] + (link.k - first) * onward
        far = link.end if node == link.start else link.start
        for end, along in ((node, distance), (far, distance + length)):
            stations.append(Station(name, end, along, energy[end], energy[end] - np.abs(onward)))
        node, distance = far, distance + length
    return stations


def _link(system: System, name: str) -> Pipe | Pump:
    link = system.pipes.get(name) or system.pumps.get(name)
    if link is None:
        raise InputError(_UNKNOWN.format(part=part_name("system"), name=name))
    return link
