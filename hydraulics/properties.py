"""Properties of liquids. Units are SI; any argument may be an array of variants.

Water is pure and at atmospheric pressure, from 273.15 to 373.15 K; outside that it gives NaN.
"""

from __future__ import annotations

import math
from typing import Annotated, TypeAlias

import numpy as np

from hydraulics.friction import G, Number, area
from hydraulics.ranges import Angle, NotNegative, Positive, Range, Signed, checked, only
from hydraulics.strips import integrate

__all__ = [
    "capillary_rise",
    "disc_torque",
    "shaft_torque",
    "sound_speed",
    "viscous_shear",
    "volume_change",
    "water_bulk_modulus",
    "water_density",
    "water_dynamic_viscosity",
    "water_kinematic_viscosity",
    "water_surface_tension",
    "water_vapour_pressure",
]

_FREEZING = 273.15  # K
_CRITICAL_TEMPERATURE = 647.096  # K
_CRITICAL_PRESSURE = 22.064e6  # Pa

Kelvin: TypeAlias = Annotated[Number, Range(_FREEZING - 1e-9, _FREEZING + 100 + 1e-9)]


def _series(x: Number, factors: tuple[float, ...], powers: tuple[float, ...] = ()) -> Number:
    """Σ factor·x^power; the powers are 0, 1, 2, … unless they are given."""
    terms = zip(factors, powers or range(len(factors)), strict=True)
    return sum((factor * x**power for factor, power in terms), 0.0)


@checked
def water_density(temperature: Kelvin) -> Number:
    """ρ in kg/m³: a fifth-degree polynomial in °C over a linear one (Kell, 1975), to 0.002%.

    >>> print(f"{water_density(293.15):.1f}")
    998.2
    """
    celsius = temperature - _FREEZING
    factors = (999.83952, 16.945176, -7.9870401e-3, -46.170461e-6, 105.56302e-9, -280.54253e-12)
    return _series(celsius, factors) / (1 + 16.87985e-3 * celsius)


@checked
def water_dynamic_viscosity(temperature: Kelvin) -> Number:
    """μ = Σaᵢ(T/300 K)^bᵢ in Pa·s (Pátek and others, 2009), to 0.01%.

    >>> print(f"{water_dynamic_viscosity(293.15):.3e}")
    1.002e-03
    """
    factors, powers = (280.68, 511.45, 61.131, 0.45903), (-1.9, -7.7, -19.6, -40)
    return 1e-6 * _series(temperature / 300, factors, powers)


@checked
def water_kinematic_viscosity(temperature: Kelvin) -> Number:
    """ν = μ/ρ in m²/s.

    >>> print(f"{water_kinematic_viscosity(283.15):.3e}")
    1.306e-06
    """
    return water_dynamic_viscosity(temperature) / water_density(temperature)


@checked
def water_vapour_pressure(temperature: Kelvin) -> Number:
    """The absolute pressure in Pa at which water boils, to 0.01% (Wagner and Pruss, 1993).

    ln(p/pc) = (Tc/T)·Σaᵢ(1 − T/Tc)^bᵢ, where c marks the critical point.

    >>> print(f"{water_vapour_pressure(293.15):.0f}")
    2339
    """
    reduced = temperature / _CRITICAL_TEMPERATURE
    factors = (-7.85951783, 1.84408259, -11.7866497, 22.6807411, -15.9618719, 1.80122502)
    exponent = _series(1 - reduced, factors, (1, 1.5, 3, 3.5, 4, 7.5)) / reduced
    return _CRITICAL_PRESSURE * np.exp(exponent)


@checked
def water_surface_tension(temperature: Kelvin) -> Number:
    """σ = 0.2358·τ^1.256·(1 − 0.625τ) in N/m, with τ = 1 − T/647.096 K (IAPWS, 1994).

    >>> print(f"{water_surface_tension(293.15):.4f}")
    0.0727
    """
    below = 1 - temperature / _CRITICAL_TEMPERATURE
    return 0.2358 * below**1.256 * (1 - 0.625 * below)


@checked
def water_bulk_modulus(temperature: Kelvin) -> Number:
    """K in Pa at constant temperature, the inverse of Kell's compressibility (1975), to 0.02%.

    A pressure wave is too quick to lose heat, and meets a K that is higher: by 0.7% at 20 °C.

    >>> print(f"{water_bulk_modulus(293.15):.2e}")
    2.18e+09
    """
    celsius = temperature - _FREEZING
    factors = (50.88496, 0.6163813, 1.459187e-3, 20.08438e-6, -58.47727e-9, 410.411e-12)
    return 1e11 * (1 + 19.67348e-3 * celsius) / _series(celsius, factors)


@checked
def viscous_shear(dynamic_viscosity: Positive, velocity: Signed, gap: Positive) -> Number:
    """τ = μV/y in Pa, in a laminar film y m thick, one of whose faces slides at V m/s (Newton).

    >>> print(f"{viscous_shear(0.1, 2, 0.001):.0f}")
    200
    """
    return dynamic_viscosity * velocity / gap


@checked
def shaft_torque(
    dynamic_viscosity: Positive, speed: Signed, diameter: Positive, length: Positive, gap: Positive
) -> Number:
    """T = τ·πDL·D/2 in N·m, on a shaft that turns at N rev/s, centred in its sleeve.

    The film is taken as flat, which understates T by about three times gap/D.

    >>> print(f"{shaft_torque(0.1, 10, 0.1, 0.2, 0.001):.3f}")
    0.987
    """
    girth = math.pi * diameter
    return viscous_shear(dynamic_viscosity, girth * speed, gap) * girth * length * diameter / 2


@checked
def disc_torque(
    dynamic_viscosity: Positive, speed: Signed, diameter: Positive, gap: Positive
) -> Number:
    """T = ∫τ·r·2πr dr in N·m, on one face of a disc that turns at N rev/s on a laminar film.

    >>> print(f"{disc_torque(0.1, 10, 0.2, 0.001):.3f}")
    0.987
    """

    def ring(radius: Number) -> Number:
        girth = 2 * math.pi * radius
        return viscous_shear(dynamic_viscosity, girth * speed, gap) * girth * radius

    return integrate(ring, 0.0, diameter / 2, points=2)


@checked
def capillary_rise(
    density: Positive, surface_tension: NotNegative, contact_angle: Angle, diameter: Positive
) -> Number:
    """The height h in m of the column that a tube's rim holds up: σ·πd·cos θ = ρgh·πd²/4.

    It is negative where θ > π/2, as for mercury. The tube is a few millimetres wide at most.

    >>> print(f"{capillary_rise(1000, 0.073, 0, 0.002):.4f}")
    0.0149
    """
    pull = surface_tension * math.pi * diameter * np.cos(contact_angle)
    return pull / (density * G * area(diameter))


@checked
def volume_change(bulk_modulus: Positive, volume: Positive, pressure_rise: Signed) -> Number:
    """ΔV = −V·Δp/K in m³, for a Δp that is small beside K. It is NaN unless |Δp| < K.

    >>> print(f"{volume_change(2.2e9, 1, 11e6):.4f}")
    -0.0050
    """
    strain = pressure_rise / bulk_modulus
    return only(np.abs(strain) < 1, -volume * strain)


@checked
def sound_speed(density: Positive, bulk_modulus: Positive) -> Number:
    """c = √(K/ρ) in m/s: the speed of a pressure wave in open water, or in a rigid pipe.

    >>> print(f"{sound_speed(998, 2.2e9):.0f}")
    1485
    """
    return np.sqrt(bulk_modulus / density)
