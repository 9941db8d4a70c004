"""Uniform and rapidly varied flow in open channels. SI; any number may be an array of variants.

The bed is nearly level, and the velocity is uniform over a section. `roughness` is Manning's n, in
s/m^(1/3). A depth is the root of its own equation, sought from 1 μm to 10 km or the section's top.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hydraulics.friction import G, Number, velocity_head
from hydraulics.ranges import NotNegative, Positive, Signed, checked, only
from hydraulics.roots import find_root
from hydraulics.sections import Section, Trapezoid, Wetted

__all__ = [
    "alternate_depth",
    "best_section",
    "critical_depth",
    "froude_number",
    "highest_hump",
    "hump_depth",
    "jump_loss",
    "manning_flow",
    "momentum_function",
    "normal_depth",
    "sequent_depth",
    "sluice_flow",
    "sluice_force",
    "specific_energy",
]

SHALLOWEST = 1e-6  # m
_ONE_METRE = Trapezoid(1.0)  # of a rectangle's width
_AT_CRITICAL = 1e-9  # an energy or a momentum within this share of its least is taken as that


class BestSection(NamedTuple):
    width: Number  # m, of the bed
    depth: Number  # m


def conveyance(wet: Wetted, roughness: Number) -> Number:
    """A·R^(2/3)/n, which is the flow over the root of its friction slope."""
    root: Number = np.cbrt(wet.area / wet.perimeter)
    return wet.area * root * root / roughness


def froude_squared(wet: Wetted, flow: Number) -> Number:
    return (flow / wet.area) ** 2 * wet.top_width / (G * wet.area)


def _energy(section: Section, flow: Number, depth: Number) -> Number:
    return depth + velocity_head(flow / section.wetted(depth).area)


def _momentum(section: Section, flow: Number, depth: Number) -> Number:
    wet = section.wetted(depth)
    return flow * flow / (G * wet.area) + wet.moment


def _depth_where(residual: Callable[[Number], Number], low: Number, high: Number) -> Number:
    """Sought by its logarithm, in which a channel's laws are nearly straight lines."""
    origin = SHALLOWEST / 10  # keeps the logarithm from zero, as the tolerance is relative

    def depth(logarithm: Number) -> Number:
        return np.minimum(origin * np.exp(logarithm), high)

    ends = np.log(low / origin), np.log(only(low <= high, high) / origin)
    return depth(find_root(lambda at: residual(depth(at)), *ends))


def _depth_with(
    measure: Callable[[Section, Number, Number], Number],
    section: Section,
    flow: Number,
    depth: Number,
    *,
    crossing: bool,
    less: Number = 0.0,
) -> Number:
    """Where a measure that is least at the critical depth is `less` below its value at `depth`:
    on the other side of the critical depth if `crossing`, and otherwise on the same side.
    """
    critical = critical_depth(section, flow)
    least = measure(section, flow, critical)

    def excess(value: Number) -> Number:  # the root straightens the curve at its minimum
        return np.sqrt(np.maximum(np.log(value / least), 0))

    wanted = measure(section, flow, depth) - less
    target = excess(only(wanted > least, wanted))
    deep = (depth >= critical * (1 - _AT_CRITICAL)) != crossing
    low, high = np.where(deep, critical, SHALLOWEST), np.where(deep, section.top, critical)
    found = _depth_where(lambda y: excess(measure(section, flow, y)) - target, low, high)
    return np.where(np.abs(wanted / least - 1) < _AT_CRITICAL, critical, found)


@checked
def manning_flow(section: Section, roughness: Positive, slope: Positive, depth: Positive) -> Number:
    """Q = A·R^(2/3)·√S/n in m³/s, with R = A/P, for rough turbulent flow (Manning, 1891).

    >>> print(f"{manning_flow(Trapezoid(3, 1.5), 0.015, 0.001, 2):.2f}")
    28.17
    """
    return conveyance(section.wetted(depth), roughness) * np.sqrt(slope)


@checked
def normal_depth(section: Section, roughness: Positive, slope: Positive, flow: Positive) -> Number:
    """The depth in m at which `manning_flow` is Q.

    A circle that is nearly full has two, and this is the lower. Past its greatest flow it is NaN.

    >>> print(f"{normal_depth(Trapezoid(3, 1.5), 0.015, 0.001, 28.17):.3f}")
    2.000
    """
    needed = flow / np.sqrt(slope)

    def excess(depth: Number) -> Number:
        return np.log(conveyance(section.wetted(depth), roughness) / needed)

    return _depth_where(excess, SHALLOWEST, section.fullest)


@checked
def best_section(
    side_slope: NotNegative, roughness: Positive, slope: Positive, flow: Positive
) -> BestSection:
    """The trapezoid with these sides that carries Q in the least area: its sides and bed touch
    a half circle, so that b = 2y(√(1 + m²) − m).

    >>> width, depth = best_section(0, 0.015, 0.001, 10)
    >>> print(f"{width:.2f} m by {depth:.2f} m")
    3.29 m by 1.64 m
    """
    shape = 2 / (np.hypot(1, side_slope) + side_slope)
    # Among similar sections, the flow goes as the depth to the power 8/3.
    depth = (flow / manning_flow(Trapezoid(shape, side_slope), roughness, slope, 1.0)) ** 0.375
    return BestSection(shape * depth, depth)


@checked
def froude_number(section: Section, flow: NotNegative, depth: Positive) -> Number:
    """Fr = V/√(gA/T), with T the width of the surface. Below 1 the flow is subcritical.

    >>> print(f"{froude_number(Trapezoid(10), 56, 0.8):.2f}")
    2.50
    """
    return np.sqrt(froude_squared(section.wetted(depth), flow))


@checked
def critical_depth(section: Section, flow: Positive) -> Number:
    """The depth in m at which Q²T = gA³, where the specific energy and the momentum are least.

    >>> print(f"{critical_depth(Trapezoid(2), 6):.3f}")
    0.972
    """

    def excess(depth: Number) -> Number:
        return np.log(froude_squared(section.wetted(depth), flow))

    # A full circle has no surface.
    return _depth_where(excess, SHALLOWEST, section.top * (1 - 1e-9))


@checked
def specific_energy(section: Section, flow: NotNegative, depth: Positive) -> Number:
    """E = y + V²/2g in m, above the bed.

    >>> print(f"{specific_energy(Trapezoid(2), 6, 2):.3f}")
    2.115
    """
    return _energy(section, flow, depth)


@checked
def alternate_depth(section: Section, flow: Positive, depth: Positive) -> Number:
    """The depth in m, on the other side of critical, that has the same specific energy.

    >>> print(f"{alternate_depth(Trapezoid(2), 6, 2):.3f}")
    0.540
    """
    return _depth_with(_energy, section, flow, depth, crossing=True)


@checked
def hump_depth(unit_flow: Positive, depth: Positive, rise: Signed) -> Number:
    """The depth in m where a rectangle's bed has risen smoothly: E₂ = E₁ − Δz, for q in m²/s.

    The flow stays on its side of critical. It is NaN if the hump chokes it.

    >>> print(f"{hump_depth(3, 2, 0.3):.3f}")
    1.645
    """
    return _depth_with(_energy, _ONE_METRE, unit_flow, depth, crossing=False, less=rise)


@checked
def highest_hump(unit_flow: Positive, depth: Positive) -> Number:
    """Δz = E₁ − Ec in m: the rise that makes the flow critical, and does not yet choke it.

    >>> print(f"{highest_hump(3, 2):.3f}")
    0.657
    """
    least = _energy(_ONE_METRE, unit_flow, critical_depth(_ONE_METRE, unit_flow))
    return np.maximum(_energy(_ONE_METRE, unit_flow, depth) - least, 0)


@checked
def sluice_flow(upstream: Positive, downstream: Positive) -> Number:
    """The q in m²/s at which a rectangle's two depths have the same specific energy.

    Under a free sluice gate, `downstream` < `upstream` is Cc times the opening.

    >>> print(f"{sluice_flow(2, 0.54):.2f}")
    3.00
    """
    gain = velocity_head(1 / downstream) - velocity_head(1 / upstream)  # for 1 m²/s
    return only(downstream < upstream, np.sqrt((upstream - downstream) / gain))


@checked
def sluice_force(density: Positive, upstream: Positive, downstream: Positive) -> Number:
    """F = ρg(M₁ − M₂) in N on each metre of that gate, with M the `momentum_function`.

    >>> print(f"{sluice_force(1000, 2, 0.54):.0f}")
    6010
    """
    flow = sluice_flow(upstream, downstream)
    before, after = (_momentum(_ONE_METRE, flow, depth) for depth in (upstream, downstream))
    return density * G * (before - after)


@checked
def momentum_function(section: Section, flow: NotNegative, depth: Positive) -> Number:
    """M = Q²/gA + Aȳ in m³, with ȳ the depth of the area's centroid.

    >>> print(f"{momentum_function(Trapezoid(10), 56, 0.8):.2f}")
    43.16
    """
    return _momentum(section, flow, depth)


@checked
def sequent_depth(section: Section, flow: Positive, depth: Positive) -> Number:
    """The depth in m at the other end of a jump on a level bed, where M is the same.

    Either end may be given. It is NaN if the jump would fill a pipe.

    >>> print(f"{sequent_depth(Trapezoid(10), 56, 0.8):.3f}")
    2.455
    """
    return _depth_with(_momentum, section, flow, depth, crossing=True)


@checked
def jump_loss(section: Section, flow: Positive, depth: Positive) -> Number:
    """The specific energy in m that a jump destroys, from the depth at either end.

    >>> print(f"{jump_loss(Trapezoid(10), 56, 0.8):.3f}")
    0.577
    """
    other = sequent_depth(section, flow, depth)
    return np.abs(_energy(section, flow, depth) - _energy(section, flow, other))
