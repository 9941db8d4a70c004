"""Three systems with rough pipes, varied as homework is: sizes, levels and demands."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from hydraulics import Junction, Pipe, System, Tank

__all__ = ["CASES", "Case"]


@dataclass(frozen=True)
class Case:
    """A system, and its loops as a person would set them out for a root finder.

    A route lists the pipes along it, with a minus before those that it runs against.
    """

    name: str
    build: Callable[[np.random.Generator, int], System]
    loops: tuple[tuple[str, ...], ...]  # closed, or from one tank to another
    feeds: dict[str, tuple[str, ...]]  # from a tank to each junction with a demand

    def variants(self, count: int) -> System:
        return self.build(np.random.default_rng(1), count)


def _pipes(rng: np.random.Generator, count: int, **diameters: float) -> dict[str, Pipe]:
    """Each pipe is named by its two ends. Its diameter varies by a fifth either way."""
    return {
        ends: Pipe(
            ends[0],
            ends[1],
            length=rng.uniform(200, 600, count),
            diameter=diameter * rng.uniform(0.8, 1.2, count),
            roughness=rng.uniform(5e-5, 3e-4, count),
        )
        for ends, diameter in diameters.items()
    }


def _series(rng: np.random.Generator, count: int) -> System:
    return System(
        {"A": Tank(rng.uniform(10, 40, count)), "J": Junction(), "K": Junction(), "B": Tank(0)},
        _pipes(rng, count, AJ=0.3, JK=0.2, KB=0.25),
    )


def _reservoirs(rng: np.random.Generator, count: int) -> System:
    """The middle tank fills in some variants and drains in others."""
    upper, middle = rng.uniform(35, 50, count), rng.uniform(15, 34, count)
    return System(
        {"A": Tank(upper), "B": Tank(middle), "C": Tank(0), "J": Junction()},
        _pipes(rng, count, AJ=0.3, BJ=0.2, JC=0.25),
    )


def _two_loops(rng: np.random.Generator, count: int) -> System:
    """A tank at one corner of two squares, ABEF and BCDE."""
    nodes: dict[str, Tank | Junction] = {"A": Tank(rng.uniform(80, 100, count))}
    nodes |= {"B": Junction(), "F": Junction()}
    nodes |= {name: Junction(rng.uniform(0.02, 0.06, count)) for name in "CDE"}
    return System(
        nodes, _pipes(rng, count, AB=0.3, BC=0.2, CD=0.15, ED=0.2, FE=0.2, AF=0.25, BE=0.15)
    )


CASES = (
    Case("three in series", _series, (("AJ", "JK", "KB"),), {}),
    Case("three reservoirs", _reservoirs, (("AJ", "JC"), ("BJ", "JC")), {}),
    Case(
        "two loops",
        _two_loops,
        (("AB", "BE", "-FE", "-AF"), ("BC", "CD", "-ED", "-BE")),
        {"C": ("AB", "BC"), "D": ("AF", "FE", "ED"), "E": ("AB", "BE")},
    ),
)
