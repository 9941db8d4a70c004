"""Liquids at rest. Units are SI and angles are radians; any argument may be an array of variants.

Each force is the integral of the gauge pressure, and its line of action that of the moment, so no
centroid or second moment of area is used. A part of a surface above the liquid is dry.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from hydraulics.friction import G, Number
from hydraulics.ranges import Angle, Dip, NotNegative, Positive, Share, Signed, checked, only
from hydraulics.strips import integrate

__all__ = [
    "arc_thrust",
    "circle_thrust",
    "column_pressure",
    "gravity_dam",
    "manometer_head",
    "plane_thrust",
    "wall_thrust",
]


class Thrust(NamedTuple):
    force: Number  # N, normal to the surface
    depth: Number  # m, of the centre of pressure below the liquid's surface


class WallThrust(NamedTuple):
    force: Number  # N
    height: Number  # m, of its line of action above the base


class ArcThrust(NamedTuple):
    horizontal: Number  # N, away from the liquid
    vertical: Number  # N, upward if the liquid is on the convex side, and downward if not


class Dam(NamedTuple):
    """For each metre of its length."""

    sliding: Number  # the factor of safety: friction over thrust
    overturning: Number  # the weight's moment about the toe, over those of thrust and uplift
    resultant: Number  # m from the toe to where it cuts the base; negative if the dam tips
    toe_stress: Number  # Pa, for a straight-line distribution
    heel_stress: Number  # Pa; negative is tension


def _pairs(columns: tuple[Number, ...]) -> Iterator[tuple[Number, Number]]:
    for density, height in zip(columns[::2], columns[1::2], strict=True):
        yield only(density >= 0, density), height


def _force_and_moment(
    load: Callable[[Number], Number], low: Number, high: Number
) -> tuple[Number, Number]:
    """Of a load on each metre that is at most quadratic; the moment is about zero."""
    return integrate(load, low, high, 2), integrate(lambda at: at * load(at), low, high, 2)


@checked
def column_pressure(*columns: Signed) -> Number:
    """Δp = Σρᵢ·g·hᵢ in Pa along a path through liquids at rest, given as ρ₁, h₁, ρ₂, h₂, ….

    An h is positive going down and negative going up, so this reads layers and any manometer.

    >>> print(f"{column_pressure(13600, 0.2, 1000, -0.5):.0f}")
    21778
    """
    return sum((density * G * height for density, height in _pairs(columns)), 0.0)


@checked
def manometer_head(reading: NotNegative, density: Positive, gauge_density: NotNegative) -> Number:
    """h = x·|ρm/ρ − 1|: the difference in piezometric head, in m of the flowing fluid, that a
    U-tube shows by a reading x. A lighter gauge liquid is in an inverted tube.

    The two densities may both be relative.

    >>> print(f"{manometer_head(0.2, 1000, 13600):.2f}")
    2.52
    """
    return np.abs(column_pressure(gauge_density, reading, density, -reading)) / (density * G)


@checked
def plane_thrust(
    density: Positive,
    top_width: NotNegative,
    bottom_width: NotNegative,
    length: Positive,
    top_depth: Signed,
    angle: Angle,
) -> Thrust:
    """F = ∫ρgh dA and hp = ∫h·ρgh dA/F, on a rectangle, a trapezoid or a triangle.

    Its level top edge is `top_depth` below the surface, and it runs `length` down a slope at
    `angle` to the horizontal. It is NaN if none of it is wet.

    >>> force, depth = plane_thrust(1000, 2, 2, 3, 0, math.pi / 2)
    >>> print(f"{force:.0f} N at {depth:.2f} m")
    88290 N at 2.00 m
    """
    fall = np.abs(np.sin(angle))
    dry = np.where(top_depth < 0, np.minimum(-top_depth / fall, length), 0.0)

    def load(along: Number) -> Number:
        width = top_width + (bottom_width - top_width) * along / length
        return density * G * (top_depth + along * fall) * width

    force, moment = _force_and_moment(load, dry, length)
    return Thrust(force, top_depth + moment / force * fall)


@checked
def circle_thrust(density: Positive, diameter: Positive, top_depth: Signed, angle: Angle) -> Thrust:
    """`plane_thrust` for a circle whose highest point is `top_depth` below the surface.

    >>> force, depth = circle_thrust(1000, 2, 0, math.pi / 2)
    >>> print(f"{force:.0f} N at {depth:.2f} m")
    30819 N at 1.25 m
    """
    radius = diameter / 2
    fall: Number = np.abs(np.sin(angle))
    dry = np.where(top_depth < 0, np.minimum(-top_depth / fall, diameter), 0.0)

    # A strip is named by the angle from the top to its ends, in which its width is smooth.
    def depth(turn: Number) -> Number:
        along: Number = radius * (1 - np.cos(turn))
        return top_depth + along * fall

    def load(turn: Number) -> Number:
        return density * G * depth(turn) * 2 * (radius * np.sin(turn)) ** 2

    first = np.arccos(1 - dry / radius)
    force = integrate(load, first, math.pi, points=14)
    moment = integrate(lambda turn: load(turn) * depth(turn), first, math.pi, points=14)
    return Thrust(force, moment / force)


@checked
def wall_thrust(width: Positive, surface_pressure: Signed, *layers: NotNegative) -> WallThrust:
    """F = ∫p·b dh on an upright wall behind layers ρ₁, h₁, ρ₂, h₂, …, from the top down.

    The gauge pressure on the top layer is in Pa. A gas is a layer of no density.

    >>> force, height = wall_thrust(1, 0, 800, 1, 1000, 2)
    >>> print(f"{force:.0f} N at {height:.3f} m")
    39240 N at 0.967 m
    """
    pressure = surface_pressure
    force: Number = 0.0
    moment: Number = 0.0  # about the foot of the layers so far

    def load(foot: Number, density: Number, up: Number) -> Number:
        return width * (foot - density * G * up)

    for density, height in _pairs(layers):
        pressure = pressure + density * G * height
        more, turning = _force_and_moment(partial(load, pressure, density), 0.0, height)
        force, moment = force + more, moment + force * height + turning
    return WallThrust(force, np.divide(moment, force))


@checked
def arc_thrust(
    density: Positive,
    width: Positive,
    radius: Positive,
    centre_depth: Signed,
    top: Dip,
    bottom: Dip,
) -> ArcThrust:
    """Fx = ∫p·cos φ·bR dφ and Fy = ∫p·sin φ·bR dφ, on an arc of a level cylinder.

    φ is the angle of a radius below the horizontal, from `top` to `bottom`, within ±π/2. The
    axis is `centre_depth` below the surface, and the resultant passes through it.

    >>> horizontal, vertical = arc_thrust(1000, 1, 2, 0, 0, math.pi / 2)
    >>> print(f"{horizontal:.0f} N, {vertical:.0f} N")
    19620 N, 30819 N
    """
    waterline = np.arcsin(np.clip(-centre_depth / radius, -1, 1))
    first = only(top <= bottom, np.clip(waterline, top, bottom))

    def load(dip: Number) -> Number:
        return density * G * (centre_depth + radius * np.sin(dip)) * width * radius

    return ArcThrust(
        integrate(lambda dip: load(dip) * np.cos(dip), first, bottom, points=12),
        integrate(lambda dip: load(dip) * np.sin(dip), first, bottom, points=12),
    )


@checked
def gravity_dam(
    density: Positive,
    dam_density: Positive,
    crest: NotNegative,
    base: Positive,
    height: Positive,
    depth: Positive,
    uplift: Share = 0.0,
    friction: NotNegative = 1.0,
) -> Dam:
    """The stability of a trapezoidal dam with an upright wet face, and no water at its toe.

    `crest` ≤ `base` are its widths, and the water's `depth` is at most its `height`. The uplift
    falls in a straight line from `uplift`·ρgh at the heel to zero at the toe. `friction` is the
    coefficient on the base. It is NaN if the uplift would float the dam.

    >>> dam = gravity_dam(1000, 2400, crest=2, base=8, height=10, depth=9, friction=0.7)
    >>> print(f"{dam.sliding:.2f}, {dam.overturning:.2f}, {dam.resultant:.2f} m")
    2.07, 5.14, 4.19 m
    """

    def thickness(up: Number) -> Number:
        return base + (crest - base) * up / height

    def course(up: Number) -> Number:
        return dam_density * G * thickness(up)

    weight = integrate(course, 0.0, height, points=2)
    righting = integrate(lambda up: course(up) * (base - thickness(up) / 2), 0.0, height, points=2)
    thrust, tipping = _force_and_moment(lambda up: density * G * (depth - up), 0.0, depth)
    lift, lifting = _force_and_moment(lambda x: uplift * density * G * depth * x / base, 0.0, base)
    down = only((crest <= base) & (depth <= height) & (weight > lift), weight - lift)
    resultant = (righting - tipping - lifting) / down
    bending = 6 * (0.5 - resultant / base)
    return Dam(
        friction * down / thrust,
        righting / (tipping + lifting),
        resultant,
        down / base * (1 + bending),
        down / base * (1 - bending),
    )
