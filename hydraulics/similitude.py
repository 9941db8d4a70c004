"""Scale models. Any argument may be an array of variants.

A scale is the prototype's value over the model's. A quantity is named by its powers of mass, length
and time: a discharge is 0, 3, −1 and a force is 1, 1, −2.
"""

from __future__ import annotations

import numpy as np

from hydraulics.friction import Number
from hydraulics.ranges import Positive, Signed, checked

__all__ = ["froude_scale", "reynolds_scale"]


@checked
def froude_scale(
    length_scale: Positive,
    mass: Signed,
    length: Signed,
    time: Signed,
    density_scale: Positive = 1.0,
) -> Number:
    """A quantity's scale in an undistorted model with the same V/√(gL), so that time goes as √L.

    >>> print(f"{froude_scale(25, 0, 3, -1):.0f}")
    3125
    """
    mass_scale, time_scale = density_scale * length_scale**3, np.sqrt(length_scale)
    return mass_scale**mass * length_scale**length * time_scale**time


@checked
def reynolds_scale(
    length_scale: Positive,
    mass: Signed,
    length: Signed,
    time: Signed,
    density_scale: Positive = 1.0,
    viscosity_scale: Positive = 1.0,
) -> Number:
    """The same with equal VL/ν, so that time goes as L²/ν. The viscosity is kinematic.

    >>> print(f"{reynolds_scale(10, 0, 1, -1):.1f}")
    0.1
    """
    mass_scale, time_scale = density_scale * length_scale**3, length_scale**2 / viscosity_scale
    return mass_scale**mass * length_scale**length * time_scale**time
