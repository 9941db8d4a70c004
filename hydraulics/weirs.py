"""Notches and weirs in free flow. SI, with angles in radians; any argument may be an array.

A head is the level above the crest, far enough upstream to be clear of the drawdown. An approach
head is V²/2g there.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from hydraulics.friction import G, Number, velocity_head
from hydraulics.ranges import Angle, NotNegative, Positive, checked, only
from hydraulics.roots import find_root
from hydraulics.strips import integrate

__all__ = [
    "broad_weir_approach_head",
    "broad_weir_flow",
    "v_notch_flow",
    "weir_approach_head",
    "weir_flow",
]


def _over_strips(width: Callable[[Number], Number], head: Number, approach_head: Number) -> Number:
    """∫b·√(2g(h + ha)) dh down to the crest, with b a function of the height above the crest."""

    def strip(velocity: Number) -> Number:  # in the velocity, where it is a polynomial
        return width(head + approach_head - velocity_head(velocity)) * velocity * velocity / G

    slowest, fastest = np.sqrt(2 * G * approach_head), np.sqrt(2 * G * (head + approach_head))
    return integrate(strip, slowest, fastest, points=3)


@checked
def weir_flow(
    coefficient: Positive, width: Positive, head: NotNegative, approach_head: NotNegative = 0.0
) -> Number:
    """Q = Cd·∫b·√(2g(h + ha)) dh in m³/s, over a sharp rectangular crest.

    With end contractions, give the width that is left: b − 0.1·H for each one (Francis).

    >>> print(f"{weir_flow(0.62, 2, 0.3):.4f}")
    0.6017
    """
    return coefficient * _over_strips(lambda up: width, head, approach_head)


@checked
def v_notch_flow(
    coefficient: Positive, angle: Angle, head: NotNegative, approach_head: NotNegative = 0.0
) -> Number:
    """The same through a triangular notch, whose whole angle is below π.

    A trapezoidal notch passes the sum of this and `weir_flow`.

    >>> print(f"{v_notch_flow(0.6, math.pi / 2, 0.3):.4f}")
    0.0699
    """
    spread = only(angle < math.pi - 1e-6, 2 * np.tan(angle / 2))
    return coefficient * _over_strips(lambda up: spread * up, head, approach_head)


@checked
def broad_weir_flow(
    coefficient: Positive, width: Positive, head: NotNegative, approach_head: NotNegative = 0.0
) -> Number:
    """Q = Cd·b·y·√(gy) in m³/s: the flow on a broad crest is critical, at y = ⅔(H + ha).

    That is 1.705·Cd·b·(H + ha)^1.5, for a crest from about 2 to 12 heads long.

    >>> print(f"{broad_weir_flow(1, 1, 1):.3f}")
    1.705
    """
    depth = 2 / 3 * (head + approach_head)
    return coefficient * width * depth * np.sqrt(G * depth)


@checked
def weir_approach_head(
    coefficient: Positive, width: Positive, head: Positive, channel_area: Positive
) -> Number:
    """The ha = (Q/A)²/2g in m on which repeated trials of `weir_flow` settle.

    A is the wetted area of the channel upstream. It is NaN unless ha < H/2, as a slow approach has.

    >>> print(f"{weir_approach_head(0.62, 2, 0.3, 1.6):.5f}")
    0.00772
    """
    return _settled(lambda ha: weir_flow(coefficient, width, head, ha) / channel_area, head)


@checked
def broad_weir_approach_head(
    coefficient: Positive, width: Positive, head: Positive, channel_area: Positive
) -> Number:
    """The same for `broad_weir_flow`.

    >>> print(f"{broad_weir_approach_head(0.9, 2, 0.3, 1.6):.5f}")
    0.00534
    """
    return _settled(lambda ha: broad_weir_flow(coefficient, width, head, ha) / channel_area, head)


def _settled(velocity: Callable[[Number], Number], head: Number) -> Number:
    found: Number = find_root(lambda ha: velocity_head(velocity(ha)) - ha, 0 * head, head / 2)
    return found
