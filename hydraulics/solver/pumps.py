"""Which operating point a pump settles at, and whether it has one."""

import numpy as np

from hydraulics.friction import Array
from hydraulics.solver.links import Links
from hydraulics.solver.loops import Loops, Mask
from hydraulics.solver.newton import Balance, balance

# A head (m) above any real pump's, lent to one only to start it from a high flow.
_PRIMING_HEAD = 1e4


def with_shutoff_heads(loops: Loops, drive: Array, gain: Array, level: Array) -> Array:
    """The head that drives each loop, once the pumps' heads at zero flow are added."""
    total = drive + loops.around(gain)
    # A pump that exactly holds its lift must not be refused for a rounding error.
    rounding = 4e-16 * (loops.magnitude(gain) + np.abs(level).max(axis=0))
    return np.where(np.abs(total) <= rounding, 0.0, total)


def settle(loops: Loops, links: Links, drive: Array, state: Balance) -> Mask:
    """Move `state`, balanced on falling curves, onto the true ones. Returns the pumps that fail.

    With falling curves there is one answer. If it uses no mirrored part it is the true answer;
    if it does, it lies on the stable side of the true one, and the iteration goes on from there.
    """
    pumps = links.rows["pump"]
    flow = state.flow[pumps]
    failed = np.zeros(flow.shape, dtype=np.bool_)
    on_mirror = links.b + 2 * links.c * np.maximum(flow, 0) > 0
    # A curve that only rises has no peak to mirror, so a flow can exist that was not reached.
    stalled = (links.b > 0) & (links.c >= 0) & (flow <= 0)
    if stalled.any():
        priming = np.zeros_like(state.flow)
        priming[pumps] = _PRIMING_HEAD * stalled
        primed = balance(loops, links, drive + loops.around(priming), state.flow)
        np.copyto(state.flow, primed.flow, where=stalled.any(axis=0))
    variants = np.flatnonzero(on_mirror.any(axis=0))
    if len(variants):
        true = links.take(variants).with_true_curves()
        moved = balance(loops, true, drive[:, variants], state.flow[:, variants])
        state.put(variants, moved)
        failed[:, variants] = _unstable(loops, moved.slope, pumps)
    failed |= flow < -1e-13 * np.abs(state.flow).max(axis=0)
    np.maximum(flow, 0.0, out=flow)
    return failed


def _unstable(loops: Loops, slope: Array, pumps: slice) -> Mask:
    """The pumps on a rising curve, in variants where some small change of flow would grow.

    Stability is a positive definite loop matrix. That matrix is the one for |slope|, less twice
    the rising pumps' part, so the test needs only the flows that those pumps cause in each other.
    """
    rising = slope[pumps] < 0
    weight = np.sqrt(np.where(rising, -2 * slope[pumps], 0.0))
    feedback = np.zeros((slope.shape[1], len(weight), len(weight)))
    for pump in np.flatnonzero(rising.any(axis=1)):
        push = np.zeros_like(slope)
        push[pumps.start + pump] = weight[pump]
        response = loops.spread(loops.circulation(np.abs(slope), loops.around(push)))
        feedback[:, pump] = (weight * response[pumps]).T
    feedback[~np.isfinite(feedback)] = 1.0
    unstable: Mask = rising & (np.linalg.eigvalsh(feedback)[:, -1] >= 1)
    return unstable
