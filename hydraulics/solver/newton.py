"""Newton's method on the loop flows: Hardy Cross's corrections, for all the loops at once."""

from dataclasses import dataclass

import numpy as np

from hydraulics.friction import Array
from hydraulics.solver.links import Links
from hydraulics.solver.loops import Indices, Loops, Mask

_MAX_STEPS = 100
_MAX_SHORTENINGS = 12
# A loop is balanced to this share of the losses round it, or to this head (m) if it is still.
_RELATIVE_TOLERANCE = 5e-14
_STILL = 1e-24


@dataclass(slots=True)
class Balance:
    """Flows that keep continuity, and how near they come to balancing the heads."""

    flow: Array
    loss: Array
    slope: Array
    excess: Array  # the driving head that each loop has not yet lost
    tolerance: Array

    @classmethod
    def at(cls, flow: Array, loops: Loops, links: Links, drive: Array) -> "Balance":
        loss, slope = links.losses(flow)
        tolerance = _RELATIVE_TOLERANCE * loops.magnitude(loss) + _STILL
        if len(links.b):
            # A pump's two terms can cancel, but their rounding errors do not.
            pumps = links.rows["pump"]
            terms = np.zeros_like(flow)
            terms[pumps] = links.b * flow[pumps]
            tolerance += _RELATIVE_TOLERANCE * loops.magnitude(terms)
        return cls(flow, loss, slope, drive - loops.around(loss), tolerance)

    def take(self, variants: Indices) -> "Balance":
        return Balance(*[getattr(self, name).take(variants, axis=1) for name in self.__slots__])

    def put(self, variants: Indices, other: "Balance") -> None:
        for name in self.__slots__:
            getattr(self, name)[:, variants] = getattr(other, name)

    def converged(self) -> Mask:
        balanced = np.abs(self.excess) < self.tolerance
        return np.asarray(balanced.all(axis=0) & np.isfinite(self.loss).all(axis=0))


def first_guess(loops: Loops, links: Links, drive: Array, supply: Array, shutoff: Array) -> Array:
    """Solve with losses linear in the flow, a few times over.

    This needs no guess of direction, and gives exactly zero where nothing drives a flow. The
    geometric mean is the flow that a link would truly carry under the loss just found for it.
    """
    resistance, size = links.rough_guess(shutoff)
    least = 1e-6 * size
    for _ in range(3):
        slope = resistance * size
        excess = drive - loops.around(slope * supply)
        flow = supply + loops.spread(loops.circulation(slope, excess))
        size = np.sqrt(size * np.maximum(np.abs(flow), least))
    return flow


def balance(loops: Loops, links: Links, drive: Array, flow: Array) -> Balance:
    """Iterate from `flow` until each variant has converged, turned NaN or run out of steps."""
    result = now = Balance.at(flow, loops, links, drive)
    places = None  # of the variants still iterated, once that is not all of them
    for _ in range(_MAX_STEPS):
        unsettled = np.asarray((np.abs(now.excess) >= now.tolerance).any(axis=0))
        count = np.count_nonzero(unsettled)
        if not count:
            break
        if 2 * count <= len(unsettled):
            keep = np.flatnonzero(unsettled)
            if places is None:
                result, places = now, keep
            else:
                result.put(places, now)
                places = places[keep]
            now, links, drive = now.take(keep), links.take(keep), drive.take(keep, axis=1)
        elif count < len(unsettled):
            # A settled variant stands still, so that its answer owes nothing to its neighbours.
            now.excess *= unsettled | ~now.converged()
        now = _step(now, loops, links, drive)
    if places is None:
        return now
    result.put(places, now)
    return result


def _step(now: Balance, loops: Loops, links: Links, drive: Array) -> Balance:
    """One correction, shortened where it overshoots.

    The excess heads are the downhill gradient of a potential (the network's content), so their
    product with the correction tells how far past the lowest point a step has gone. A full step
    can go far past it from a still pipe, or swing for ever across the laminar transition.
    """
    correction = loops.circulation(now.slope, now.excess)
    downhill = (correction * now.excess).sum(axis=0)
    if not links.falling and (downhill < 0).any():
        cautious = loops.circulation(np.abs(now.slope), now.excess)
        correction = np.where(downhill < 0, cautious, correction)
        downhill = (correction * now.excess).sum(axis=0)
    change = loops.spread(correction)
    after = Balance.at(now.flow + change, loops, links, drive)
    uphill = -(correction * after.excess).sum(axis=0)
    if not (uphill > 0.5 * downhill).any():
        return after
    allowed = 0.5 * downhill + (np.abs(correction) * now.tolerance).sum(axis=0)
    share = np.ones_like(downhill)
    for _ in range(_MAX_SHORTENINGS):
        far = np.flatnonzero(uphill > allowed)
        if not len(far):
            break
        # The square root lands on the answer when the losses go as the square of the step.
        share[far] *= np.minimum(np.sqrt(downhill[far] / (downhill[far] + uphill[far])), 0.5)
        flow = now.flow[:, far] + share[far] * change[:, far]
        shorter = Balance.at(flow, loops, links.take(far), drive[:, far])
        after.put(far, shorter)
        uphill[far] = -(correction[:, far] * shorter.excess).sum(axis=0)
    return after
