"""Orifices, and the tanks that they drain. Units are SI; any argument may be an array of variants.

A head is measured from an orifice's centre, or is the difference of levels across a drowned one.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hydraulics.friction import G, Number
from hydraulics.ranges import NotNegative, Positive, checked, only
from hydraulics.strips import integrate

__all__ = [
    "emptying_time",
    "large_orifice_flow",
    "levelling_time",
    "orifice_coefficients",
    "orifice_flow",
    "trajectory_velocity",
]


class Coefficients(NamedTuple):
    velocity: Number  # Cv
    contraction: Number  # Cc
    discharge: Number  # Cd


@checked
def orifice_flow(coefficient: Positive, area: Positive, head: NotNegative) -> Number:
    """Q = Cd·a·√(2gH) in m³/s, for an orifice that is small beside its head (Torricelli).

    >>> print(f"{orifice_flow(0.62, 0.01, 0.3):.5f}")
    0.01504
    """
    return coefficient * area * np.sqrt(2 * G * head)


@checked
def large_orifice_flow(
    coefficient: Positive, width: Positive, top_head: NotNegative, bottom_head: Positive
) -> Number:
    """Q = ∫Cd·b·√(2gh) dh in m³/s, between the heads on a free rectangular opening's two edges.

    >>> print(f"{large_orifice_flow(0.62, 2, 1, 2):.3f}")
    6.695
    """

    def strip(root: Number) -> Number:  # in √h, where it is a polynomial
        return orifice_flow(coefficient, width, root * root) * 2 * root

    flow = integrate(strip, np.sqrt(top_head), np.sqrt(bottom_head), points=2)
    return only(top_head <= bottom_head, flow)


@checked
def trajectory_velocity(run: Positive, fall: Positive) -> Number:
    """V = x/t in m/s, of a level jet that runs x m in the time t = √(2y/g) that it falls y m.

    Both are measured from the vena contracta, and the air does not slow it.

    >>> print(f"{trajectory_velocity(1.5, 0.12):.2f}")
    9.59
    """
    return run / np.sqrt(2 * fall / G)


@checked
def orifice_coefficients(
    area: Positive, head: Positive, flow: Positive, run: Positive, fall: Positive
) -> Coefficients:
    """Cv = V/√(2gH), Cc = (Q/V)/a and Cd = Q/(a√(2gH)), with V from the jet's trajectory.

    They are as measured: one above 1 shows that a measurement is wrong.

    >>> [round(each, 3) for each in orifice_coefficients(4.909e-4, 5.5, 0.003, 1.5, 0.12)]
    [0.923, 0.637, 0.588]
    """
    velocity, ideal = trajectory_velocity(run, fall), orifice_flow(1.0, area, head)
    return Coefficients(velocity * area / ideal, flow / velocity / area, flow / ideal)


@checked
def emptying_time(
    coefficient: Positive, area: Positive, tank_area: Positive, start: Positive, end: NotNegative
) -> Number:
    """t = ∫A dh/Q(h) in s, for the head in a tank with upright sides to fall from start to end.

    The flow is taken as steady at each moment, which needs an orifice far smaller than the tank.

    >>> print(f"{emptying_time(0.6, 0.01, 4, 4, 1):.0f}")
    301
    """

    def delay(root: Number) -> Number:  # in √h, where it has no pole at an empty tank
        return tank_area / orifice_flow(coefficient, area, root * root) * 2 * root

    time = integrate(delay, np.sqrt(end), np.sqrt(start), points=2)
    return only((end <= start) & (area < tank_area), time)


@checked
def levelling_time(
    coefficient: Positive,
    area: Positive,
    first_area: Positive,
    second_area: Positive,
    start: Positive,
    end: NotNegative,
) -> Number:
    """The same for the difference of level between two tanks that a drowned orifice joins.

    A volume dV lessens the difference by dV/A₁ + dV/A₂.

    >>> print(f"{levelling_time(0.62, 0.01, 8, 4, 0.3, 0.1):.2f}")
    44.96
    """
    return emptying_time(coefficient, area, 1 / (1 / first_area + 1 / second_area), start, end)
