"""Friction in a full circular pipe. Units are SI; any argument may be an array of variants.

A name always says whose friction factor it means: Darcy's λ is four times Fanning's f.
"""

import math
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

__all__ = [
    "HAZEN_WILLIAMS_POWER",
    "LAMINAR_LIMIT",
    "TURBULENT_LIMIT",
    "WATER_VISCOSITY",
    "Array",
    "G",
    "Number",
    "area",
    "colebrook_darcy",
    "darcy_factor",
    "darcy_factor_and_slope",
    "darcy_from_fanning",
    "darcy_weisbach_loss",
    "fanning_loss",
    "hazen_williams_loss",
    "hazen_williams_resistance",
    "laminar_darcy",
    "reynolds_number",
    "velocity_head",
]

Array: TypeAlias = NDArray[np.float64]
Number: TypeAlias = float | Array

G = 9.81  # m/s²
WATER_VISCOSITY = 1e-6  # m²/s, near 20 °C
LAMINAR_LIMIT = 2000.0
TURBULENT_LIMIT = 4000.0
HAZEN_WILLIAMS_POWER = 1.852


def _magnitude(value: Number) -> Number:
    # The type checker loses the type of abs() over a union.
    return value.__abs__()


def area(diameter: Number) -> Number:
    """The cross-section A = πD²/4 in m², for a diameter in m.

    >>> print(f"{area(0.2):.5f}")
    0.03142
    """
    return math.pi / 4 * diameter * diameter


def velocity_head(velocity: Number) -> Number:
    """The kinetic energy of a unit weight, V²/2g in m, for a mean velocity in m/s.

    >>> print(f"{velocity_head(3):.4f}")
    0.4587
    """
    return velocity * velocity / (2 * G)


def reynolds_number(
    velocity: Number, diameter: Number, viscosity: Number = WATER_VISCOSITY
) -> Number:
    """Re = |V|D/ν, with V in m/s, D in m and the kinematic viscosity ν in m²/s (Reynolds, 1883).

    >>> print(f"{reynolds_number(1.5, 0.2):.0f}")
    300000
    """
    return _magnitude(velocity) * diameter / viscosity


def darcy_from_fanning(fanning: Number) -> Number:
    """λ = 4f: Fanning's factor is based on the hydraulic radius, which is D/4.

    >>> darcy_from_fanning(0.005)
    0.02
    """
    return 4 * fanning


def darcy_weisbach_loss(
    darcy: Number, length: Number, diameter: Number, velocity: Number
) -> Number:
    """The friction loss h = λ(L/D)V|V|/2g in m, with the sign of V (Weisbach, 1845).

    L and D are in m and V in m/s. It holds for any steady, fully developed flow.

    >>> print(f"{darcy_weisbach_loss(0.02, 100, 0.2, 2):.3f}")
    2.039
    """
    return darcy * length / diameter * velocity * _magnitude(velocity) / (2 * G)


def fanning_loss(fanning: Number, length: Number, diameter: Number, velocity: Number) -> Number:
    """The same loss with Fanning's factor, h = 4f(L/D)V|V|/2g in m (Fanning, 1877).

    >>> print(f"{fanning_loss(0.005, 100, 0.2, 2):.3f}")
    2.039
    """
    return darcy_weisbach_loss(darcy_from_fanning(fanning), length, diameter, velocity)


def laminar_darcy(reynolds: Number) -> Number:
    """λ = 64/Re, for 0 < Re ≤ 2000, whatever the roughness (the Hagen-Poiseuille law).

    >>> laminar_darcy(1600)
    0.04
    """
    return 64 / reynolds


def colebrook_darcy(reynolds: Number, relative_roughness: Number) -> Number:
    """The root λ of 1/√λ = −2·log₁₀(ε/3.7D + 2.51/(Re√λ)), to machine precision.

    The law is for Re ≥ 4000 and 0 ≤ ε/D ≤ 0.05 (Colebrook, 1939). It is extrapolated to rougher
    pipes and down to Re = 2000; below that the result is NaN.

    >>> print(f"{colebrook_darcy(1e5, 1e-4):.6f}")
    0.018514
    """
    in_range = (reynolds >= LAMINAR_LIMIT) & (relative_roughness >= 0)
    return _colebrook(np.where(in_range, reynolds, np.nan), relative_roughness)[0]


def darcy_factor(reynolds: Number, relative_roughness: Number) -> Number:
    """Darcy's λ in any regime, continuous in Re. It is NaN where an argument is negative.

    Up to Re = 2000 it is 64/Re, and from 4000 it is Colebrook-White's. No law holds between
    them: there λ follows the straight line, in Re, that joins the two end values.

    >>> darcy_factor(np.array([1000, 2000, 3000, 4000]), 0.001).round(4)
    array([0.064 , 0.032 , 0.0365, 0.0409])
    """
    # The usual case needs none of the work below, and a search for a root asks many times.
    turbulent = (reynolds >= TURBULENT_LIMIT) & (reynolds < math.inf) & (relative_roughness >= 0.0)
    if isinstance(turbulent, np.ndarray):
        if turbulent.all():
            return _colebrook(reynolds, relative_roughness)[0]
    elif turbulent:
        return float(_colebrook(reynolds, relative_roughness)[0])
    possible = np.where((reynolds >= 0) & (relative_roughness >= 0), reynolds, np.nan)
    with np.errstate(divide="ignore", invalid="ignore"):
        darcy, _ = darcy_factor_and_slope(np.atleast_1d(possible), relative_roughness)
    return darcy if possible.ndim else float(darcy[0])


def darcy_factor_and_slope(reynolds: Array, relative_roughness: Number) -> tuple[Array, Array]:
    """`darcy_factor` for an array of Re > 0, and its slope on the Moody diagram, d ln λ/d ln Re.

    >>> darcy_factor_and_slope(np.array([1e3, 1e5]), 0.0)[1].round(2)
    array([-1.  , -0.21])
    """
    slow = reynolds < TURBULENT_LIMIT
    if not slow.any():
        return _colebrook(reynolds, relative_roughness)
    darcy, slope = _colebrook(np.maximum(reynolds, TURBULENT_LIMIT), relative_roughness)
    places = np.flatnonzero(slow)
    number = reynolds.take(places)
    rise = (darcy.take(places) - 64 / LAMINAR_LIMIT) / (TURBULENT_LIMIT - LAMINAR_LIMIT)
    between = 64 / LAMINAR_LIMIT + rise * (number - LAMINAR_LIMIT)
    laminar = number <= LAMINAR_LIMIT
    darcy.put(places, np.where(laminar, laminar_darcy(number), between))
    slope.put(places, np.where(laminar, -1.0, rise * number / between))
    return darcy, slope


def _colebrook(reynolds: Number, relative_roughness: Number) -> tuple[Array, Array]:
    """Colebrook-White's λ and d ln λ/d ln Re, with three logarithms and no iteration.

    With R = Re·ln10/5.02, F = ln10/(2√λ) and z = F + Rε/3.7D, the law reads z + ln z = s, where
    s = ln R + Rε/3.7D, and then F = ln R − ln z. The asymptotic root z ≈ s − ln s + (ln s)/s is
    within 0.1%, so three terms of the series for the rest of ln z leave only rounding error.
    """
    scaled = reynolds * (math.log(10) / 5.02)
    log_scaled = np.log(scaled)
    s = scaled * relative_roughness / 3.7 + log_scaled
    log_s = np.log(s)
    z = s - log_s + log_s / s
    log_z = np.log(z)
    share = 1 / (z + 1)
    t = (s - z - log_z) * share
    pt = z * share * t
    f = log_scaled - log_z - t * (1 + pt * (0.5 * pt - t * (1 / 6) - 0.5))
    return (math.log(10) / 2) ** 2 / (f * f), -2 * share


def hazen_williams_resistance(coefficient: Number, length: Number, diameter: Number) -> Number:
    """The r of h = r·Q^1.852 in SI: r = 10.67·L/(C^1.852·D^4.871), with L and D in m.

    >>> print(f"{hazen_williams_resistance(130, 1000, 0.3):.0f}")
    457
    """
    return 10.67 * length / (coefficient**HAZEN_WILLIAMS_POWER * diameter**4.871)


def hazen_williams_loss(
    coefficient: Number, length: Number, diameter: Number, flow: Number
) -> Number:
    """The friction loss h = 10.67·L·Q^1.852/(C^1.852·D^4.871) in m, with the sign of Q (m³/s).

    An empirical law for water at ordinary temperatures, in pipes wider than about 50 mm and
    below about 3 m/s (Williams and Hazen, 1905).

    >>> print(f"{hazen_williams_loss(130, 1000, 0.3, 0.1):.2f}")
    6.43
    """
    resistance = hazen_williams_resistance(coefficient, length, diameter)
    return resistance * flow * _magnitude(flow) ** (HAZEN_WILLIAMS_POWER - 1)
