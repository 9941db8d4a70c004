"""Bernoulli's equation, and the meters that rest on it. SI; any argument may be an array.

A head is a difference of piezometric head in metres of the flowing fluid, as
`hydrostatics.manometer_head` gives it, so a meter's slope does not matter.
"""

from __future__ import annotations

import numpy as np

from hydraulics.friction import G, Number, area, velocity_head
from hydraulics.ranges import NotNegative, Positive, Signed, checked

__all__ = ["downstream_pressure", "meter_flow", "pitot_velocity"]


@checked
def downstream_pressure(
    density: Positive,
    flow: NotNegative,
    inlet: Positive,
    outlet: Positive,
    inlet_pressure: Signed,
    rise: Signed = 0.0,
    loss: NotNegative = 0.0,
) -> Number:
    """p₂ in Pa, from p₁/ρg + V₁²/2g = p₂/ρg + V₂²/2g + rise + loss, in steady flow.

    `inlet` and `outlet` are diameters. The outlet is `rise` m higher, and `loss` is in m.

    >>> print(f"{downstream_pressure(1000, 0.05, 0.2, 0.1, 200e3, rise=2):.0f}")
    161382
    """
    energy = inlet_pressure / (density * G) + velocity_head(flow / area(inlet)) - loss
    return density * G * (energy - rise - velocity_head(flow / area(outlet)))


@checked
def meter_flow(
    coefficient: Positive, inlet: Positive, throat: Positive, head: NotNegative
) -> Number:
    """Q in m³/s through a venturi, a nozzle or an orifice meter, with diameters throat < inlet.

    It is Cd times the flow whose velocity head grows by `head` from the inlet to the throat:
    Q = Cd·A₂·√(2gh/(1 − (A₂/A₁)²)). So Cd does not include the velocity of approach.

    >>> print(f"{meter_flow(0.98, 0.2, 0.1, 2):.4f}")
    0.0498
    """
    gain = velocity_head(1 / area(throat)) - velocity_head(1 / area(inlet))  # for 1 m³/s
    return coefficient * np.sqrt(head) / np.sqrt(gain)


@checked
def pitot_velocity(coefficient: Positive, head: NotNegative) -> Number:
    """V = C·√(2gh) in m/s, where h is the stagnation head less the static head.

    >>> print(f"{pitot_velocity(0.98, 0.5):.3f}")
    3.069
    """
    return coefficient * np.sqrt(head / velocity_head(1.0))
