"""The head that each pipe and pump loses at a given flow, and how fast that loss grows."""

from dataclasses import dataclass, replace

import numpy as np

from hydraulics.friction import (
    HAZEN_WILLIAMS_POWER,
    Array,
    G,
    area,
    darcy_factor_and_slope,
    darcy_from_fanning,
    hazen_williams_resistance,
)
from hydraulics.solver.loops import Indices
from hydraulics.solver.variants import Numbers

# Below this velocity (m/s) a loss is taken as linear, so that a still pipe has a slope.
CREEP = 1e-14
# The same for a pump with a flat curve, in s/m².
_FLATTEST_PUMP = 1e-12
# Only for the first guess.
_USUAL_DARCY = 0.02


@dataclass(slots=True)
class Links:
    """Rows are links, grouped by law; columns are variants.

    A pump's loss here is −(bQ + cQ²). Its constant head `a` drives the loops, like a tank's level.
    """

    rows: dict[str, slice]
    area: Array
    quadratic: Array  # each pipe's K, for the losses that go exactly as Q²
    per_darcy: Array  # the K that a rough pipe gains for each unit of λ
    reynolds_per_flow: Array
    relative_roughness: Array
    hazen_williams: Array
    b: Array
    c: Array
    falling: bool = True  # whether the rising part of each pump's curve is turned to fall

    @classmethod
    def of(cls, numbers: Numbers, rows: dict[str, slice]) -> "Links":
        length, diameter, friction = numbers.length, numbers.diameter, numbers.friction
        darcy, fanning = rows["darcy"], rows["fanning"]
        rough, hazen = rows["roughness"], rows["hazen_williams"]
        section = np.asarray(area(diameter))
        per_k = 1 / (2 * G) / (section * section)
        per_darcy = per_k * length / diameter
        quadratic = per_k * numbers.k
        quadratic[darcy] += per_darcy[darcy] * friction[darcy]
        quadratic[fanning] += per_darcy[fanning] * darcy_from_fanning(friction[fanning])
        return cls(
            rows,
            section,
            quadratic,
            per_darcy[rough],
            diameter[rough] / (section[rough] * numbers.viscosity),
            friction[rough] / diameter[rough],
            np.asarray(hazen_williams_resistance(friction[hazen], length[hazen], diameter[hazen])),
            numbers.b,
            numbers.c,
        )

    def take(self, variants: Indices) -> "Links":
        fields = {name: getattr(self, name) for name in self.__slots__}
        for name, value in fields.items():
            if isinstance(value, np.ndarray):
                fields[name] = value.take(variants, axis=1)
        return Links(**fields)

    def with_true_curves(self) -> "Links":
        return replace(self, falling=False)

    def rough_guess(self, shutoff: Array) -> tuple[Array, Array]:
        """A likely K for every link, and a likely size of flow: 1 m/s, or a pump's run-out."""
        resistance = self.quadratic.copy()
        resistance[self.rows["roughness"]] += _USUAL_DARCY * self.per_darcy
        resistance[self.rows["hazen_williams"]] += 1.5 * self.hazen_williams
        if not len(shutoff):
            return resistance, self.area
        curvature = np.abs(self.c) + self.b * self.b / (np.abs(shutoff) + 1) + _FLATTEST_PUMP
        run_out = np.minimum(np.sqrt((np.abs(shutoff) + 1) / curvature), 1.0)
        return np.concatenate([resistance, curvature]), np.concatenate([self.area, run_out])

    def losses(self, flow: Array) -> tuple[Array, Array]:
        """The loss h (m) from start to end, and dh/dQ."""
        pipes = len(self.area)
        size = np.maximum(np.abs(flow[:pipes]), CREEP * self.area)
        ratio = self.quadratic * size  # h/Q
        slope = ratio + ratio
        if len(self.per_darcy):
            rows = self.rows["roughness"]
            reynolds = self.reynolds_per_flow * size[rows]
            darcy, power = darcy_factor_and_slope(reynolds, self.relative_roughness)
            friction = darcy * self.per_darcy * size[rows]
            ratio[rows] += friction
            slope[rows] += (power + 2) * friction
        if len(self.hazen_williams):
            rows = self.rows["hazen_williams"]
            friction = self.hazen_williams * size[rows] ** (HAZEN_WILLIAMS_POWER - 1)
            ratio[rows] += friction
            slope[rows] += HAZEN_WILLIAMS_POWER * friction
        loss = ratio * flow[:pipes]
        if not len(self.b):
            return loss, slope
        gain, rise = (self._falling_curve if self.falling else self._true_curve)(flow[pipes:])
        return np.concatenate([loss, -gain]), np.concatenate([slope, _FLATTEST_PUMP - rise])

    def _true_curve(self, flow: Array) -> tuple[Array, Array]:
        """bQ + cQ² and its slope. A backward flow, which is refused later, meets a resistance."""
        b = np.where(flow < 0, -np.abs(self.b), self.b)
        c = np.where(flow < 0, np.abs(self.c), self.c)
        return (b + c * flow) * flow, b + 2 * c * flow

    def _falling_curve(self, flow: Array) -> tuple[Array, Array]:
        """The curve with its rising side mirrored about its vertex, so that it always falls."""
        sign = np.where((self.b >= 0) & (self.c >= 0), -1.0, 1.0)
        b, c = sign * self.b, sign * self.c
        rise = b + 2 * c * flow
        mirrored = np.where(rise > 0, rise * rise / (2 * c), 0.0)
        return (b + c * flow) * flow - mirrored, -np.abs(rise)
