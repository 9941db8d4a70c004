"""Floating bodies with upright sides. Units are SI; any argument may be an array of variants.

A metacentre is found by heeling the body and integrating for its new centre of buoyancy, so no
second moment of area is used. A body is stable at small angles if its GM is positive.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from hydraulics.friction import Number
from hydraulics.ranges import Positive, Signed, checked
from hydraulics.strips import integrate

__all__ = ["box_metacentric_height", "cylinder_metacentric_height", "floating_draught"]


@checked
def floating_draught(density: Positive, mass: Positive, plan_area: Positive) -> Number:
    """d = M/(ρA) in m: the depth at which a body displaces its own mass (Archimedes).

    The body must be taller than that, or it sinks.

    >>> floating_draught(1000, 108_000, 72)
    1.5
    """
    return mass / (density * plan_area)


@checked
def box_metacentric_height(width: Positive, draught: Positive, gravity_height: Signed) -> Number:
    """GM = KB + BM − KG in m, for a box that rolls across its `width`.

    `gravity_height` is KG, the height of the centre of gravity above the bottom.

    >>> print(f"{box_metacentric_height(6, 1.5, 2):.2f}")
    0.75
    """
    return _metacentre(width, draught, lambda turn: 1.0) - gravity_height


@checked
def cylinder_metacentric_height(
    diameter: Positive, draught: Positive, gravity_height: Signed
) -> Number:
    """The same for an upright cylinder. If it is solid, its draught is s·H and its KG is H/2.

    >>> print(f"{cylinder_metacentric_height(2, 1.2, 1):.3f}")
    -0.192
    """
    return _metacentre(diameter, draught, np.cos) - gravity_height


def _metacentre(width: Number, draught: Number, length: Callable[[Number], Number]) -> Number:
    """KM, where the strip at (width/2)·sin(turn) from the axis has a length ∝ `length(turn)`."""
    # While the bottom stays wet, the centre of buoyancy moves sideways by exactly BM·tan(heel).
    tan_heel = draught / width

    def offset(turn: Number) -> Number:
        return width / 2 * np.sin(turn)

    def displaced(turn: Number) -> Number:
        return (draught + offset(turn) * tan_heel) * length(turn) * np.cos(turn)

    edge = math.pi / 2
    volume = integrate(displaced, -edge, edge, points=14)
    moment = integrate(lambda turn: offset(turn) * displaced(turn), -edge, edge, points=14)
    return draught / 2 + moment / volume / tan_heel
