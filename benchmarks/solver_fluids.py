"""The usual way in Python: friction from fluids and a root finder from scipy, a variant a time."""

import math

import numpy as np
from fluids.friction import Clamond
from scipy.optimize import brentq, root

from benchmarks.solver_cases import Case
from hydraulics import Junction, System, Tank
from hydraulics.friction import Array, G

__all__ = ["flows"]

_Route = list[tuple[int, int]]  # each pipe's place, and its sign


def flows(case: Case, system: System, count: int) -> dict[str, Array]:
    """Every variant's flows, by pipe."""
    names, pipes = list(system.pipes), list(system.pipes.values())

    def route(steps: tuple[str, ...]) -> _Route:
        return [(names.index(step.lstrip("-")), -1 if "-" in step else 1) for step in steps]

    loops = [route(loop) for loop in case.loops]
    levels = {name: node.level for name, node in system.nodes.items() if isinstance(node, Tank)}
    drops = np.zeros((count, len(loops)))
    for column, loop in enumerate(loops):
        for place, sign in loop:
            ends = pipes[place].start, pipes[place].end
            drops[:, column] += sign * (levels.get(ends[0], 0.0) - levels.get(ends[1], 0.0))
    supply = np.zeros((count, len(pipes)))
    for name, node in system.nodes.items():
        if isinstance(node, Junction):
            for place, sign in route(case.feeds.get(name, ())):
                supply[:, place] += sign * node.demand
    sizes = np.array([(p.length, p.diameter, p.roughness) for p in pipes]).transpose(2, 0, 1)
    rows = zip(sizes.tolist(), supply.tolist(), drops.tolist(), strict=True)
    found = [_solve(loops, *row, viscosity=float(system.viscosity)) for row in rows]
    return dict(zip(names, np.array(found).T, strict=True))


def _solve(
    loops: list[_Route],
    sizes: list[tuple[float, float, float]],
    supply: list[float],
    drops: list[float],
    *,
    viscosity: float,
) -> list[float]:
    def spread(circulations: list[float]) -> list[float]:
        flow = supply.copy()
        for loop, circulation in zip(loops, circulations, strict=True):
            for place, sign in loop:
                flow[place] += sign * circulation
        return flow

    def excess(circulations: list[float]) -> list[float]:
        pairs = zip(spread(circulations), sizes, strict=True)
        loss = [_loss(flow, *size, viscosity) for flow, size in pairs]
        return [
            drop - sum(sign * loss[place] for place, sign in loop)
            for loop, drop in zip(loops, drops, strict=True)
        ]

    if len(loops) == 1:
        return spread([brentq(lambda flow: excess([flow])[0], 0, 1)])
    return spread(root(lambda x: excess(x.tolist()), [0.02] * len(loops)).x.tolist())


def _loss(flow: float, length: float, diameter: float, roughness: float, viscosity: float) -> float:
    velocity = flow / (math.pi / 4 * diameter * diameter)
    reynolds = abs(velocity) * diameter / viscosity
    if reynolds <= 2000:
        return 32 * viscosity * length * velocity / (G * diameter * diameter)
    darcy: float = Clamond(max(reynolds, 4000), roughness / diameter)
    if reynolds < 4000:
        darcy = 0.032 + (darcy - 0.032) * (reynolds - 2000) / 2000
    return darcy * length / diameter * velocity * abs(velocity) / (2 * G)
