"""Rotodynamic pumps. SI, with speeds in revolutions a second; any argument may be an array."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hydraulics.friction import G, Number
from hydraulics.ranges import NotNegative, Positive, Share, Signed, checked, only

__all__ = [
    "affinity_flow",
    "affinity_head",
    "affinity_power",
    "npsh_available",
    "npsh_required",
    "operating_point",
    "pump_power",
    "specific_speed",
]


class OperatingPoint(NamedTuple):
    flow: Number  # m³/s, of all the pumps together
    head: Number  # m


@checked
def pump_power(
    density: Positive, flow: NotNegative, head: NotNegative, efficiency: Share = 1.0
) -> Number:
    """P = ρgQH/η in W, at the shaft. With η = 1 it is the power that the liquid gains.

    >>> print(f"{pump_power(1000, 0.05, 20, 0.75):.0f}")
    13080
    """
    return density * G * flow * head / efficiency


@checked
def affinity_flow(flow: NotNegative, speed_ratio: Positive, size_ratio: Positive = 1.0) -> Number:
    """Q₂ in m³/s at the matching point of a similar pump, which has the same Q/ND³.

    The ratios are N₂/N₁ and D₂/D₁. The whole pump is scaled: this is not a trimmed impeller.

    >>> affinity_flow(0.05, 2)
    0.1
    """
    return flow * speed_ratio * size_ratio**3


@checked
def affinity_head(head: NotNegative, speed_ratio: Positive, size_ratio: Positive = 1.0) -> Number:
    """H₂ in m at that point, which has the same gH/N²D².

    >>> affinity_head(12, 2)
    48.0
    """
    return head * (speed_ratio * size_ratio) ** 2


@checked
def affinity_power(power: NotNegative, speed_ratio: Positive, size_ratio: Positive = 1.0) -> Number:
    """P₂ in W at that point. It goes as QH, for the same liquid and the same efficiency.

    >>> affinity_power(6000, 2)
    48000.0
    """
    ratios = speed_ratio, size_ratio
    return power * affinity_flow(1.0, *ratios) * affinity_head(1.0, *ratios)


@checked
def specific_speed(speed: Positive, flow: Positive, head: Positive) -> Number:
    """N√Q/(gH)^¾ at the best efficiency: a pure number, in revolutions.

    Multiply by 2π for radians, or by 60·g^¾ = 332.6 for N√Q/H^¾ in rpm, m³/s and m.

    >>> print(f"{specific_speed(1450 / 60, 0.05, 20):.4f}")
    0.1031
    """
    return speed * np.sqrt(flow) / (G * head) ** 0.75


@checked
def npsh_available(
    density: Positive,
    surface_pressure: Positive,
    vapour_pressure: NotNegative,
    lift: Signed,
    loss: NotNegative,
) -> Number:
    """NPSH = (p − pv)/ρg − z − hL in m, with absolute pressures in Pa.

    The pump is `lift` m above the sump's surface, and its suction pipe loses `loss` m. The
    highest setting is this with no lift, less the NPSH that the pump requires.

    >>> print(f"{npsh_available(1000, 101_325, 2339, 3, 0.8):.2f}")
    6.29
    """
    return (surface_pressure - vapour_pressure) / (density * G) - lift - loss


@checked
def npsh_required(head: Positive, specific: Positive, suction_specific: Positive) -> Number:
    """NPSH = H·(Ns/Nss)^(4/3) in m, from the two specific speeds in any one system of units.

    >>> print(f"{npsh_required(152, 0.45, 3.2):.2f}")
    11.12
    """
    return head * (specific / suction_specific) ** (4 / 3)


@checked
def operating_point(
    lift: Signed,
    resistance: NotNegative,
    in_series: Positive,
    in_parallel: Positive,
    *curve: NotNegative,
) -> OperatingPoint:
    """Where like pumps meet the system H = lift + KQ², with K in s²/m⁵.

    One pump's curve is Q₁, H₁, Q₂, H₂, …, with rising Q and straight lines between. Heads add in
    series, and flows in parallel. Each line is met by solving a quadratic, and the first stable
    meeting is taken. It is NaN if there is none within the table.

    >>> flow, head = operating_point(10, 1000, 1, 2, 0, 30, 0.05, 25, 0.1, 10)
    >>> print(f"{flow:.4f} m³/s at {head:.1f} m")
    0.1137 m³/s at 22.9 m
    """
    points = [
        (q * in_parallel, h * in_series) for q, h in zip(curve[::2], curve[1::2], strict=True)
    ]
    flow: Number = np.nan
    for (left, head), (right, next_head) in pairwise(points):
        slope = (next_head - head) / (right - left)
        spare = head - slope * left - lift
        root = np.sqrt(slope * slope + 4 * resistance * spare)
        # The greater root, in the form that neither cancels nor fails when K is zero.
        met = np.where(slope < 0, 2 * spare / (root - slope), (root + slope) / (2 * resistance))
        slack = 1e-12 * right
        flow = np.fmin(flow, only((met >= left - slack) & (met <= right + slack), met))
    for (left, _), (right, _) in pairwise(points):
        flow = only(left < right, flow)
    return OperatingPoint(flow, lift + resistance * flow * flow)
