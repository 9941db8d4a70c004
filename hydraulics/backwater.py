"""Gradually varied flow in a prismatic channel. SI; any number may be an array of variants.

The profile obeys dy/dx = (S₀ − Sf)/(1 − Fr²), with Manning's Sf and x running downstream. The bed
may be mild, steep, level or adverse. Stepping along x is stiff near the normal depth and fails at
the critical one, so the equation is integrated in y, at a fixed number of points.
"""

from __future__ import annotations

import math

import numpy as np

from hydraulics.channels import (
    SHALLOWEST,
    conveyance,
    critical_depth,
    froude_squared,
    normal_depth,
)
from hydraulics.friction import Number
from hydraulics.ranges import Positive, Signed, checked, only
from hydraulics.roots import find_root
from hydraulics.sections import Section
from hydraulics.strips import integrate

__all__ = ["profile_depth", "profile_length"]

_POINTS = 32
_SAME = 1e-8  # depths that differ by less than this share are not told apart


class _Reach:
    """The profile through one depth. Along it, a place is ln|y − yn|, in which x has no pole."""

    def __init__(
        self, section: Section, roughness: Number, slope: Number, flow: Number, start: Number
    ) -> None:
        self.section, self.roughness, self.slope, self.flow = section, roughness, slope, flow
        self.start = only(start <= section.fullest, start)
        self.critical = critical_depth(section, flow)
        normal = normal_depth(section, roughness, slope, flow)
        self.normal: Number = np.nan_to_num(normal)  # 0 if there is none
        self.side: Number = np.sign(self.start - self.normal)

    def place(self, depth: Number) -> Number:
        """NaN beyond the normal depth."""
        return np.log(self.side * (depth - self.normal))

    def depth(self, place: Number) -> Number:
        return self.normal + self.side * np.exp(place)

    def length(self, end: Number) -> Number:
        """From the start to a place."""

        def run(place: Number) -> Number:
            above: Number = self.side * np.exp(place)
            wet = self.section.wetted(self.normal + above)
            friction = (self.flow / conveyance(wet, self.roughness)) ** 2
            return above * (1 - froude_squared(wet, self.flow)) / (self.slope - friction)

        return integrate(run, self.place(self.start), end, _POINTS)


def _side(depth: Number, of: Number) -> Number:
    """1 above, −1 below, and 0 at the same depth."""
    return np.sign(depth - of) * (np.abs(depth - of) > _SAME * of)


@checked
def profile_length(
    section: Section,
    roughness: Positive,
    slope: Signed,
    flow: Positive,
    start: Positive,
    end: Positive,
) -> Number:
    """x = ∫(1 − Fr²)/(S₀ − Sf) dy in m, from the depth `start` to the depth `end`.

    It is negative if `end` lies upstream. It is NaN if no one profile joins the two: it cannot
    cross the critical depth, nor reach the normal one.

    >>> from hydraulics.sections import Trapezoid
    >>> print(f"{profile_length(Trapezoid(5), 0.015, 0.001, 10, 3, 2):.0f}")
    -1099
    """
    reach = _Reach(section, roughness, slope, flow, start)
    joined = (
        (_side(start, reach.critical) * _side(end, reach.critical) >= 0)
        & (_side(start, reach.normal) * _side(end, reach.normal) > 0)
        & (end <= section.fullest)
    )
    return only(joined, reach.length(reach.place(end)))


@checked
def profile_depth(
    section: Section,
    roughness: Positive,
    slope: Signed,
    flow: Positive,
    start: Positive,
    distance: Signed,
) -> Number:
    """The depth in m at `distance` downstream of the depth `start`; upstream if it is negative.

    From the critical depth, the flow is subcritical upstream and supercritical downstream. It is
    NaN if the profile ends sooner, at the critical depth, the bed or the top of a pipe.

    >>> from hydraulics.sections import Trapezoid
    >>> print(f"{profile_depth(Trapezoid(5), 0.015, 0.001, 10, 3, -1099):.2f}")
    2.00
    """
    reach = _Reach(section, roughness, slope, flow, start)
    regime = _side(start, reach.critical)
    regime = np.where(regime == 0, -np.sign(distance), regime)
    # S₀ − Sf is positive above the normal depth, and negative where there is none.
    heading = np.sign(distance) * regime * np.where(reach.normal > 0, reach.side, -1)
    limit = np.where(heading > 0, section.fullest, SHALLOWEST)
    limit = np.where(heading * regime < 0, reach.critical, limit)
    nearly_normal = reach.normal * (1 + reach.side * _SAME)
    settles = (heading * reach.side < 0) & (heading * (limit - nearly_normal) > 0)
    first, last = reach.place(reach.start), reach.place(np.where(settles, nearly_normal, limit))

    def place(share: Number) -> Number:  # from 1 to 2, as the search's tolerance is relative
        return first + (last - first) * (share - 1)

    def excess(share: Number) -> Number:  # tames lengths that grow as a power of the depth
        return np.arcsinh(reach.length(place(share)) / distance) - math.asinh(1)

    found = reach.depth(place(find_root(excess, np.float64(1), np.float64(2))))
    found = np.where(settles & (excess(2.0) < 0), reach.normal, found)
    shortest = reach.length(reach.place(start * (1 + heading * _SAME)))
    unmoved = (np.abs(distance) <= np.abs(shortest)) | (_side(start, reach.normal) == 0)
    return only(reach.critical > 0, np.where(unmoved, reach.start, found))
