"""Forces from the momentum of steady flow. SI, with angles in radians; arguments may be arrays.

Each force is the liquid's on the solid, from the vectors of what enters and leaves, with no weight.
The flow enters along x, and a deflection turns it towards −y, so that y is the push outward.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from hydraulics.friction import Number, area
from hydraulics.meters import downstream_pressure
from hydraulics.ranges import Angle, NotNegative, Positive, Share, Signed, checked, only

__all__ = ["bend_force", "nozzle_force", "pelton_power", "plate_force", "vane_force"]


class Force(NamedTuple):
    x: Number  # N
    y: Number  # N
    resultant: Number  # N


def _force(vector: Any) -> Force:
    return Force(vector.real, vector.imag, np.abs(vector))


def _turned(deflection: Number) -> Any:
    """The unit vector of the outflow, as x + iy."""
    return np.exp(-1j * deflection)


@checked
def plate_force(
    density: Positive,
    jet_area: Positive,
    velocity: NotNegative,
    plate_velocity: Signed,
    angle: Angle,
) -> Number:
    """F = ρa(V − u)²·sin θ in N, normal to a smooth flat plate at θ to a jet.

    The plate moves along the jet at u ≤ V, and the jet loses all its momentum normal to it.

    >>> print(f"{plate_force(1000, 0.002, 20, 5, np.pi / 2):.0f}")
    450
    """
    relative = only(plate_velocity <= velocity, velocity - plate_velocity)
    return density * jet_area * relative * relative * np.sin(angle)


@checked
def vane_force(
    density: Positive,
    jet_area: Positive,
    velocity: NotNegative,
    vane_velocity: Signed,
    deflection: Angle,
    kept: Share = 1.0,
) -> Force:
    """F = ρa(V − u)·(V₁ − V₂), with absolute velocities, on one vane that moves along a jet.

    The vane moves at u ≤ V, and turns the jet by `deflection`. The jet keeps the share `kept` of
    its speed relative to the vane.

    >>> [round(each) for each in vane_force(1000, 0.002, 20, 5, np.pi / 3)]
    [225, 390, 450]
    """
    relative = only(vane_velocity <= velocity, velocity - vane_velocity)
    leaving = vane_velocity + kept * relative * _turned(deflection)
    return _force(density * jet_area * relative * (velocity - leaving))


@checked
def bend_force(
    density: Positive,
    flow: NotNegative,
    inlet: Positive,
    outlet: Positive,
    inlet_pressure: Signed,
    outlet_pressure: Signed,
    deflection: Angle,
) -> Force:
    """F = (p₁A₁ + ρQV₁)·e₁ − (p₂A₂ + ρQV₂)·e₂ on a level bend, where e is the flow's direction.

    `inlet` and `outlet` are diameters, and the pressures are gauge.

    >>> [round(each) for each in bend_force(1000, 0.1, 0.3, 0.2, 100e3, 90e3, np.pi / 2)]
    [7210, 3146, 7866]
    """

    def push(diameter: Number, pressure: Number) -> Number:
        return pressure * area(diameter) + density * flow * flow / area(diameter)

    return _force(push(inlet, inlet_pressure) - push(outlet, outlet_pressure) * _turned(deflection))


@checked
def nozzle_force(density: Positive, flow: NotNegative, inlet: Positive, outlet: Positive) -> Number:
    """The pull in N on the joint of a level nozzle that has no loss and discharges to the air.

    It is a bend with no deflection, whose inlet pressure is Bernoulli's. `outlet` ≤ `inlet`.

    >>> print(f"{nozzle_force(1000, 0.01, 0.075, 0.025):.0f}")
    724
    """
    pressure = -downstream_pressure(density, flow, inlet, outlet, 0.0)
    return only(outlet <= inlet, bend_force(density, flow, inlet, outlet, pressure, 0.0, 0.0).x)


@checked
def pelton_power(
    density: Positive,
    flow: NotNegative,
    velocity: NotNegative,
    bucket_velocity: NotNegative,
    deflection: Angle,
    kept: Share = 1.0,
) -> Number:
    """The power in W that a wheel of vanes takes from a whole jet: ρQu(V − u)(1 − k·cos θ).

    It is found as the jet's kinetic energy, less what leaves and what friction takes. The
    buckets move at u ≤ V; `deflection` and `kept` are as in `vane_force`.

    >>> print(f"{pelton_power(1000, 0.1, 40, 20, np.pi):.0f}")
    80000
    """
    relative = only(bucket_velocity <= velocity, velocity - bucket_velocity)
    leaving: Number = np.abs(bucket_velocity + kept * relative * _turned(deflection))
    rubbed = (1 - kept * kept) * relative * relative
    return density * flow * (velocity * velocity - leaving * leaving - rubbed) / 2
