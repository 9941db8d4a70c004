"""Definite integrals of many variants at once, by Gauss-Legendre quadrature."""

from collections.abc import Callable
from functools import cache

import numpy as np

from hydraulics.friction import Number


@cache
def _rule(points: int) -> list[tuple[float, float]]:
    """Each point's place between 0 and 1, and its weight."""
    places, weights = np.polynomial.legendre.leggauss(points)
    return list(zip(((places + 1) / 2).tolist(), (weights / 2).tolist(), strict=True))


def integrate(strip: Callable[[Number], Number], low: Number, high: Number, points: int) -> Number:
    """∫ strip from low to high, exact for a polynomial of a degree below twice the points.

    The points are taken in turn, so it needs no more memory than `strip` does.

    >>> print(f"{integrate(lambda x: x**3, 0, 2, points=2):.6f}")
    4.000000
    """
    span = high - low
    total: Number = 0.0
    for place, weight in _rule(points):
        total = total + weight * strip(low + place * span)
    return total * span
