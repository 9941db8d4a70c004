"""The cross-sections of open channels. Lengths are in m, and may be arrays of variants.

A size or a depth that is impossible gives NaN.
"""

from typing import NamedTuple, Protocol

import numpy as np

from hydraulics.friction import Number
from hydraulics.ranges import NOT_NEGATIVE, POSITIVE, only

__all__ = ["Circle", "Trapezoid"]

_DEEPEST = 1e4  # m: where the search for a depth in an open-topped section ends
_FULLEST = 0.9381812161606071  # y/D at which A^(5/3)/P^(2/3) of a circle is greatest


class Wetted(NamedTuple):
    area: Number  # m²
    perimeter: Number  # m
    top_width: Number  # m
    moment: Number  # m³: the area times the depth of its centroid


class Section(Protocol):
    top: Number  # the greatest depth
    fullest: Number  # the depth up to which deeper uniform flow carries more

    def wetted(self, depth: Number) -> Wetted: ...


class Trapezoid:
    """A bed `width` wide, whose sides go out by `side_slope` for each 1 up.

    With no side slope it is a rectangle, and with no width a triangle.

    >>> [round(float(each), 2) for each in Trapezoid(3, 1.5).wetted(2)]
    [12.0, 10.21, 9.0, 10.0]
    """

    top: Number = _DEEPEST
    fullest: Number = _DEEPEST

    def __init__(self, width: Number, side_slope: Number = 0.0) -> None:
        self.side_slope = NOT_NEGATIVE.of(side_slope)
        self.width = only((width > 0) | (self.side_slope > 0), NOT_NEGATIVE.of(width))
        self._sides = 2 * np.hypot(1, self.side_slope)

    def wetted(self, depth: Number) -> Wetted:
        """A = (b + my)y, P = b + 2y√(1 + m²), T = b + 2my and Aȳ = (b/2 + my/3)y², for y > 0."""
        depth = only((depth > 0) & (self.width >= 0), depth)
        flare = self.side_slope * depth
        return Wetted(
            (self.width + flare) * depth,
            self.width + self._sides * depth,
            self.width + 2 * flare,
            (self.width / 2 + flare / 3) * depth * depth,
        )


class Circle:
    """A pipe that runs part full.

    >>> [round(float(each), 3) for each in Circle(2).wetted(1)]
    [1.571, 3.142, 2.0, 0.667]
    """

    def __init__(self, diameter: Number) -> None:
        self.diameter = POSITIVE.of(diameter)
        self.top: Number = self.diameter
        self.fullest: Number = _FULLEST * self.diameter

    def wetted(self, depth: Number) -> Wetted:
        """A = D²(θ − sin θ)/8, P = Dθ/2 and T = D·sin(θ/2), with θ at the centre; 0 < y ≤ D."""
        diameter = self.diameter
        depth = only((depth > 0) & (depth <= diameter), depth)
        angle = 4 * np.arcsin(np.sqrt(depth / diameter))
        area = diameter * diameter * (angle - np.sin(angle)) / 8
        top_width = 2 * np.sqrt(depth * (diameter - depth))
        moment = top_width**3 / 12 + area * (depth - diameter / 2)
        return Wetted(area, diameter * angle / 2, top_width, moment)
