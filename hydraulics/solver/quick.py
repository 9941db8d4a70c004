"""A short cut for large batches of ordinary variants: small networks, no pumps, no slow flow.

Newton's method runs a fixed number of undamped steps in single precision, at half the cost, and
one in double. Nothing is taken on trust: the error that the last step leaves is bounded, and a
variant whose bound is too wide is left to `newton.balance`.
"""

import math
from dataclasses import dataclass
from typing import cast

import numpy as np

from hydraulics.friction import HAZEN_WILLIAMS_POWER, TURBULENT_LIMIT, Array
from hydraulics.solver.links import CREEP, Links
from hydraulics.solver.loops import DenseLoops, Mask

_LINEAR_STEPS = 3
_SINGLE_STEPS = 4
_RELATIVE_TOLERANCE = 2.5e-13
# The last step may change a flow by this share. Its square bounds the error of a flow that loses
# too little head to show in its loop's balance.
_LARGEST_CHANGE = 2e-5

# With F = ln10/(2√λ) and R = Re·ln10/5.02, Colebrook-White reads F = −ln(ε/3.7D + F/R).
_R_PER_REYNOLDS = math.log(10) / 5.02
_DARCY_TIMES_F_SQUARED = (math.log(10) / 2) ** 2
_USUAL_F = 8.0


@dataclass(slots=True)
class _Pipes:
    """The laws of `Links` for turbulent flow. F is improved along with the flow, not solved for."""

    rough: slice
    hazen: slice
    least: Array  # the smallest flow at which each law holds
    quadratic: Array | None  # None when every pipe is rough and has no local loss
    hazen_williams: Array
    resistance_times_f_squared: Array
    r_per_flow: Array
    wall: Array  # ε/3.7D

    @classmethod
    def of(cls, links: Links) -> "_Pipes":
        rough = links.rows["roughness"]
        least = CREEP * links.area
        np.divide(TURBULENT_LIMIT * (1 + _LARGEST_CHANGE), links.reynolds_per_flow, least[rough])
        only_rough = len(links.per_darcy) == len(least) and not links.quadratic.any()
        return cls(
            rough,
            links.rows["hazen_williams"],
            least,
            None if only_rough else links.quadratic,
            links.hazen_williams,
            links.per_darcy * _DARCY_TIMES_F_SQUARED,
            links.reynolds_per_flow * _R_PER_REYNOLDS,
            links.relative_roughness * (1 / 3.7),
        )

    def in_single_precision(self) -> "_Pipes":
        fields = {name: getattr(self, name) for name in self.__slots__}
        for name, value in fields.items():
            if isinstance(value, np.ndarray):
                fields[name] = _single(value)
        return _Pipes(**fields)

    def improve(self, f: Array, size: Array) -> tuple[Array, Array]:
        """One Newton step on F, in place. Returns d ln F/d ln Q, and a bound on F's error.

        The bound is the square root of the share by which a loss can still be wrong.
        """
        share = self.r_per_flow * size[self.rough]
        log = f / share
        log += self.wall
        share *= log
        share += 1
        np.divide(1, share, out=share)
        np.log(log, out=log)
        doubt = f + log
        doubt *= share
        np.subtract(doubt, log, out=f)
        return share, doubt

    def linearise(self, f: Array, share: Array, size: Array) -> tuple[Array, Array]:
        """h/Q, and half of dh/dQ."""
        friction = self.resistance_times_f_squared * size[self.rough]
        friction /= f * f
        easing = friction * share
        if self.quadratic is None:
            return friction, np.subtract(friction, easing, out=easing)
        ratio = self.quadratic * size
        ratio[self.rough] += friction
        hazen = self.hazen_williams * size[self.hazen] ** (HAZEN_WILLIAMS_POWER - 1)
        ratio[self.hazen] += hazen
        half_slope = ratio.copy()
        half_slope[self.rough] -= easing
        half_slope[self.hazen] -= (1 - HAZEN_WILLIAMS_POWER / 2) * hazen
        return ratio, half_slope

    def size(self, flow: Array) -> Array:
        size = np.abs(flow)
        return np.asarray(np.maximum(size, self.least, out=size))


def quick_balance(
    loops: DenseLoops, links: Links, drive: Array, supply: Array
) -> tuple[Array, Array, Mask]:
    """Each pipe's flow and loss, and the variants in which they are sure to balance."""
    pipes = _Pipes.of(links)
    circulation, f = _estimate(loops, links, pipes, drive, supply)
    flow = loops.spread(circulation)
    flow += supply
    size = pipes.size(flow)
    share, doubt = pipes.improve(f, size)
    loss, half_slope = pipes.linearise(f, share, size)
    loss *= flow
    change = loops.spread(loops.circulation(half_slope, drive - loops.around(loss)))
    half_slope *= change
    loss += half_slope
    change *= 0.5
    flow += change

    # A loss grows no faster than Q², so its tangent errs by at most (ΔQ/Q)² of it.
    error = np.divide(change, size, out=change)
    error *= error
    doubt *= doubt
    error[pipes.rough] += doubt
    smooth = (error < _LARGEST_CHANGE**2) & (size > pipes.least)
    error -= _RELATIVE_TOLERANCE
    error *= np.abs(loss)
    balanced = np.abs(drive - loops.around(loss)) + loops.total(error) <= 0
    # A pipe that is in no loop is not covered by any loop's bound.
    exact = doubt < _RELATIVE_TOLERANCE
    return flow, loss, np.asarray(np.concatenate([smooth, balanced, exact]).all(axis=0))


def _estimate(
    loops: DenseLoops, links: Links, exact: _Pipes, drive: Array, supply: Array
) -> tuple[Array, Array]:
    """The flow round each loop, and F, to about seven figures."""
    pipes = exact.in_single_precision()
    drive, supply, size = _single(drive), _single(supply), _single(links.area)
    f = np.full_like(pipes.wall, _USUAL_F)
    share, _ = pipes.improve(f, size)
    resistance, _ = pipes.linearise(f, share, size)
    resistance /= size
    # First with losses linear in the flow, as in `newton.first_guess`.
    circulation = np.zeros_like(drive)
    for step in range(_LINEAR_STEPS):
        if step:
            size *= pipes.size(supply + loops.spread(circulation))
            np.sqrt(size, out=size)
        slope = resistance * size
        circulation = loops.circulation(slope, drive - loops.around(slope * supply))
    flow = supply + loops.spread(circulation)
    for _ in range(_SINGLE_STEPS):
        size = pipes.size(flow)
        share, _ = pipes.improve(f, size)
        loss, half_slope = pipes.linearise(f, share, size)
        loss *= flow
        circulation += 0.5 * loops.circulation(half_slope, drive - loops.around(loss))
        flow = loops.spread(circulation)
        flow += supply
    # F follows the last change of flow.
    growth = (pipes.size(flow) / size)[pipes.rough]
    growth -= 1
    growth *= share
    growth *= f
    f += growth
    return circulation.astype(np.float64), f.astype(np.float64)


def _single(values: Array) -> Array:
    """Typed as an `Array`, because the same arithmetic serves both precisions."""
    return cast(Array, values.astype(np.float32))
