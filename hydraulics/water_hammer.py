"""The surge when a valve stops a pipe's flow. Units are SI; any argument may be an array.

The wall is thin and elastic, and is stressed round its hoop alone, as with expansion joints. There
is no friction, and the column does not part. For a rigid pipe, c is `properties.sound_speed`.
"""

from __future__ import annotations

import math

import numpy as np

from hydraulics.friction import Number, area
from hydraulics.ranges import NotNegative, Positive, checked, only

__all__ = ["closure_rise", "hammer_rise", "length_at_peak", "wave_speed"]


@checked
def wave_speed(
    density: Positive,
    bulk_modulus: Positive,
    diameter: Positive,
    wall: Positive,
    wall_modulus: Positive,
) -> Number:
    """c = 1/√(ρ(1/K + D/eE)) in m/s, for a wall e m thick with Young's modulus E (Korteweg).

    >>> print(f"{wave_speed(1000, 2.2e9, 0.5, 0.01, 200e9):.0f}")
    1191
    """
    return 1 / np.sqrt(density * (1 / bulk_modulus + diameter / (wall * wall_modulus)))


@checked
def hammer_rise(
    density: Positive,
    bulk_modulus: Positive,
    diameter: Positive,
    wall: Positive,
    wall_modulus: Positive,
    velocity: NotNegative,
) -> Number:
    """Δp = ρcV in Pa, when a flow of V m/s is stopped within 2L/c (Joukowsky).

    It is found without c, as the pressure whose strain energy in the liquid and the wall is the
    kinetic energy that was lost.

    >>> print(f"{hammer_rise(1000, 2.2e9, 0.5, 0.01, 200e9, 2):.3e}")
    2.383e+06
    """
    kinetic = density * area(diameter) * velocity * velocity / 2
    hoop_stress = diameter / (2 * wall)  # this and the next two are for 1 Pa
    in_wall = hoop_stress * hoop_stress / (2 * wall_modulus) * math.pi * diameter * wall
    in_liquid = area(diameter) / (2 * bulk_modulus)
    return np.sqrt(kinetic / (in_liquid + in_wall))


@checked
def closure_rise(
    density: Positive, speed: Positive, length: Positive, time: NotNegative, velocity: NotNegative
) -> Number:
    """The peak Δp in Pa at a valve that slows the flow evenly to rest in `time` s.

    It is ρcV within the wave's round trip 2L/c, and 2ρLV/t after it (Michaud). That is twice the
    ρLV/t of a rigid column, which some books give for a slow closure.

    >>> print(f"{closure_rise(1000, 1200, 600, 4, 2):.0f}")
    600000
    """
    return density * speed * velocity * np.minimum(1, 2 * length / (speed * time))


@checked
def length_at_peak(speed: Positive, length: Positive, time: NotNegative) -> Number:
    """L − ct/2 in m: the length beside the valve that feels the whole of ρcV. NaN if t > 2L/c.

    >>> length_at_peak(1200, 3000, 4)
    600.0
    """
    reached = length - speed * time / 2
    return only(reached >= 0, reached)
