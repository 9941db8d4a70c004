"""Local losses, and the resistance K of h = K·Q². SI; any argument may be an array of variants."""

import math

import numpy as np

from hydraulics.friction import G, Number, velocity_head

__all__ = [
    "ENTRANCE_K",
    "EXIT_K",
    "RESISTANCE_CONSTANT",
    "contraction_k",
    "enlargement_k",
    "enlargement_loss",
    "entrance_loss",
    "exit_loss",
    "local_loss",
    "parallel",
    "resistance",
    "series",
]

ENTRANCE_K = 0.5
EXIT_K = 1.0
RESISTANCE_CONSTANT = 8 / (G * math.pi**2)  # s²/m; lectures round it to 0.0826


def local_loss(k: Number, velocity: Number) -> Number:
    """The loss h = k·V²/2g in m at a fitting, for V in m/s. k is constant in turbulent flow.

    >>> print(f"{local_loss(0.9, 2):.4f}")
    0.1835
    """
    return k * velocity_head(velocity)


def entrance_loss(velocity: Number) -> Number:
    """h = 0.5·V²/2g in m, from a large tank into a flush, sharp-edged pipe (Weisbach).

    >>> print(f"{entrance_loss(2):.4f}")
    0.1019
    """
    return local_loss(ENTRANCE_K, velocity)


def exit_loss(velocity: Number) -> Number:
    """h = V²/2g in m, from a pipe into a large tank: an enlargement that ends at rest.

    >>> print(f"{exit_loss(2):.4f}")
    0.2039
    """
    return local_loss(EXIT_K, velocity)


def enlargement_loss(upstream_velocity: Number, downstream_velocity: Number) -> Number:
    """h = (V₁ − V₂)²/2g in m at a sudden enlargement, for V₁ ≥ V₂ in m/s (Borda-Carnot).

    >>> print(f"{enlargement_loss(4, 1):.4f}")
    0.4587
    """
    return velocity_head(upstream_velocity - downstream_velocity)


def enlargement_k(narrow: Number, wide: Number) -> Number:
    """k = (1 − A₁/A₂)² of a sudden enlargement, on the narrow pipe's velocity (Borda-Carnot).

    The arguments are the two diameters, narrow ≤ wide.

    >>> enlargement_k(0.15, 0.3)
    0.5625
    """
    return (1 - (narrow / wide) ** 2) ** 2


def contraction_k(wide: Number, narrow: Number) -> Number:
    """k = 0.5·(1 − A₂/A₁) of a sudden contraction, on the narrow pipe's velocity.

    The arguments are the two diameters, wide ≥ narrow. This is the usual straight line between
    a sharp entrance and no change of section. Books differ (0.31 to 0.5 at half the diameter),
    so a problem's statement should give its k.

    >>> contraction_k(0.3, 0.15)
    0.375
    """
    return ENTRANCE_K * (1 - (narrow / wide) ** 2)


def resistance(darcy: Number, length: Number, diameter: Number, k: Number = 0.0) -> Number:
    """K = 8/(gπ²)·(λL/D⁵ + Σk/D⁴) in s²/m⁵, with L and D in m.

    It is the Darcy-Weisbach and local losses with V = Q/A, so that a pipe loses h = K·Q².

    >>> print(f"{resistance(0.02, 100, 0.2, k=1.5):.1f}")
    593.9
    """
    square = diameter * diameter
    return RESISTANCE_CONSTANT * (darcy * length / diameter + k) / (square * square)


def series(*resistances: Number) -> Number:
    """K = ΣKᵢ in s²/m⁵: pipes in series carry one flow, and their losses add.

    >>> series(100, 400)
    500.0
    """
    return sum(resistances, 0.0)


def parallel(*resistances: Number) -> Number:
    """1/√K = Σ1/√Kᵢ, with every Kᵢ > 0 in s²/m⁵: parallel pipes share a loss, and flows add.

    >>> print(f"{parallel(400, 400):.1f}")
    100.0
    """
    conductance: Number = sum(1 / np.sqrt(each) for each in resistances)
    return 1 / (conductance * conductance)
