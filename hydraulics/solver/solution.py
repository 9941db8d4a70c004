"""Solve a system, a cache-sized run of variants at a time, and name the results."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from hydraulics.friction import Array, G, Number
from hydraulics.solver.links import Links
from hydraulics.solver.loops import DenseLoops, Indices, Mask
from hydraulics.solver.newton import Balance, balance, first_guess
from hydraulics.solver.pumps import settle, with_shutoff_heads
from hydraulics.solver.quick import quick_balance
from hydraulics.solver.topology import Topology, topology_of
from hydraulics.solver.variants import Numbers, Variants
from hydraulics.system import System, part_name
from hydraulics.text import InputError, Text

# A run's arrays should stay in the processor's cache, and its memory be bounded on any network.
_RUN_VARIANTS = 2000
_RUN_CELLS = 200_000
_QUICK_CELLS = 30_000
# In a smaller batch, the short cut saves less than a second pass over its leavings costs.
_LEAST_QUICK = 1000

_NO_OPERATING_POINT = Text(
    "{part} has no stable operating point: it cannot deliver a steady forward flow "
    "against this system. Check its curve, its direction and the levels.",
    "{part} ليس لها نقطة تشغيل مستقرة: لا تستطيع دفع غزارة ثابتة إلى الأمام في هذه الشبكة. "
    "راجع منحناها واتجاهها والمناسيب.",
)
_NOT_SOLVED = Text(
    "{part}: no steady flow was found. Check the sizes and units of the numbers there.",
    "{part}: تعذّر إيجاد جريان مستقر. راجع قيم الأعداد ووحداتها في هذا الموضع.",
)


@dataclass(frozen=True, slots=True)
class Solution:
    """Results by name: floats for one system, arrays for a batch, NaN where not `converged`.

    `flow` (m³/s) of pipes and pumps and `velocity` (m/s) of pipes are positive from start to end.
    `head` (m) is the total head of every node. `pressure` (Pa, gauge) of each junction is
    ρg(head − elevation); inside a pipe that meets there, it is lower by that pipe's ρV²/2.
    """

    flow: dict[str, Number]
    head: dict[str, Number]
    velocity: dict[str, Number]
    pressure: dict[str, Number]
    converged: bool | Mask


def solve(system: System) -> Solution:
    """Find the steady flow. Continuity and energy hold to about 12 figures.

    A system may have up to 10,000 pipes, 10,000 nodes and 100 pumps, and any number of variants.
    One that is badly joined raises InputError, naming the part. So does an impossible value or
    a flow that cannot be found; but in a batch that variant is NaN, and spoils no other.

    A pump never runs backwards and is never shut silently: one that cannot lift, or has no
    stable operating point, counts as a flow that cannot be found. Where a curve with a rising
    part meets the system's twice, the answer is the stable point, at which the system's curve is
    the steeper. Past its run-out a pump keeps to its curve, and so takes head away.

    >>> from hydraulics import Junction, Pipe, Tank
    >>> pipe = Pipe("A", "J", length=100, diameter=np.array([0.1, 0.2, -1]), darcy=0.02)
    >>> solve(System({"A": Tank(10), "J": Junction(demand=0.02)}, {"1": pipe})).head["J"].round(2)
    array([3.39, 9.79,  nan])
    """
    topology = topology_of(system)
    variants = Variants(system, topology)
    count = 1 if variants.count is None else variants.count
    names = (
        topology.pipes + topology.pumps,
        topology.junctions + topology.tanks,
        topology.pipes,
        topology.junctions,
    )
    table = np.empty((sum(map(len, names)), count))
    # Impossible variants overflow and divide by zero on their way to being marked NaN.
    with np.errstate(all="ignore"):
        converged = _solve_all(topology, variants, table)
    results = _split(topology, table)

    def named(which: int, order: Iterable[str]) -> dict[str, Number]:
        values = results[which][:, 0].tolist() if variants.count is None else results[which]
        by_name = dict(zip(names[which], values, strict=True))
        return {name: by_name[name] for name in order}

    return Solution(
        flow=named(0, [*system.pipes, *system.pumps]),
        head=named(1, system.nodes),
        velocity=named(2, system.pipes),
        pressure=named(3, topology.junctions),
        converged=True if variants.count is None else converged,
    )


def _split(topology: Topology, table: Array) -> list[Array]:
    """The rows of flows, of heads, of velocities and of pressures."""
    heads = len(topology.forest.starts)
    velocities = heads + len(topology.forest.roots)
    pressures = velocities + len(topology.pipes)
    return [table[:heads], table[heads:velocities], table[velocities:pressures], table[pressures:]]


def _solve_all(topology: Topology, variants: Variants, table: Array) -> Mask:
    """Fill in a column of results for each variant. Returns which are answers."""
    count, loops, forest = table.shape[1], topology.loops, topology.forest
    converged = np.zeros(count, dtype=np.bool_)
    cells = max(len(forest.starts), len(forest.roots), len(forest.chords) ** 2 // 4)
    run = max(1, min(_RUN_VARIANTS, _RUN_CELLS // cells))
    if count >= _LEAST_QUICK and isinstance(loops, DenseLoops) and not topology.pumps:
        longer = max(run, _QUICK_CELLS // cells)
        for start in range(0, count, longer):
            span = slice(start, min(start + longer, count))
            converged[span] = _try_run(topology, loops, *variants.take(span), table[:, span])
    # What is left is pooled, so that a few hard variants do not hold up every run.
    left = np.flatnonzero(~converged)
    for start in range(0, len(left), run):
        which = left[start : start + run]
        columns = np.empty((len(table), len(which)))
        converged[which] = _solve_run(topology, variants, which, columns)
        table[:, which] = columns
    return converged


def _try_run(
    topology: Topology, loops: DenseLoops, numbers: Numbers, possible: Mask, table: Array
) -> Mask:
    """Fill in these variants by the short cut. Returns those for which it holds."""
    links = Links.of(numbers, topology.rows)
    drive = topology.forest.level_drops(numbers.level)
    flow, loss, sure = quick_balance(loops, links, drive, loops.supply(numbers.demand))
    pressure = _fill(topology, numbers, links, flow, loss, table)
    return np.asarray(possible & sure & np.isfinite(pressure).all(axis=0))


def _solve_run(topology: Topology, variants: Variants, which: Indices, table: Array) -> Mask:
    """Fill in these variants, whatever they are like. Returns which are answers."""
    loops, forest, pumps = topology.loops, topology.forest, topology.rows["pump"]
    numbers, good = variants.take(which)
    links = Links.of(numbers, topology.rows)
    supply = loops.supply(numbers.demand)
    drive = forest.level_drops(numbers.level)
    if topology.pumps:
        shutoff = np.zeros_like(supply)
        shutoff[pumps] = numbers.a
        drive = with_shutoff_heads(loops, drive, shutoff, numbers.level)
    drive[:, ~good] = np.nan  # so that no steps are spent on them

    state = balance(loops, links, drive, first_guess(loops, links, drive, supply, numbers.a))
    if topology.pumps:
        failed = settle(loops, links, drive, state)
        if variants.count is None and failed.any():
            part = part_name("pump", topology.pumps[int(failed.argmax())])
            raise InputError(_NO_OPERATING_POINT.format(part=part))
        good &= ~failed.any(axis=0)
        state.loss[pumps] -= numbers.a

    pressure = _fill(topology, numbers, links, state.flow, state.loss, table)
    good &= state.converged() & np.isfinite(pressure).all(axis=0)
    if not good.all():
        if variants.count is None:
            raise InputError(_NOT_SOLVED.format(part=_culprit(topology, links, state, pressure)))
        table[:, ~good] = np.nan
    return good


def _fill(
    topology: Topology, numbers: Numbers, links: Links, flow: Array, loss: Array, table: Array
) -> Array:
    """Write the results that follow from each link's flow and loss. Returns the pressures."""
    flows, head, velocity, pressure = _split(topology, table)
    junctions = len(topology.junctions)
    np.add(flow, 0.0, out=flows)  # the sum turns −0.0 into 0.0
    source = numbers.level[topology.forest.roots[:junctions]]
    np.subtract(source, topology.loops.along(loss), out=head[:junctions])
    head[junctions:] = numbers.level
    np.divide(flows[: len(velocity)], links.area, out=velocity)
    np.multiply(head[:junctions] - numbers.elevation, G * numbers.density, out=pressure)
    return pressure


def _culprit(topology: Topology, links: Links, state: Balance, pressure: Array) -> Text:
    """The part to look at first, when a lone system has no answer."""
    if state.converged().all():
        return part_name("junction", topology.junctions[int(np.isfinite(pressure).argmin())])
    # NaN spreads to every flow, so first look for a link that overflows by itself.
    _, slope = links.losses(np.ones_like(state.flow))
    sound = np.isfinite(slope) & (slope != 0)
    if not sound.all():
        return topology.link_name(int(sound.argmin()))
    if not len(state.excess):
        return topology.link_name(int(np.isfinite(state.loss).argmin()))
    worst = np.argmax(np.abs(state.excess) / state.tolerance)
    return topology.link_name(int(topology.forest.chords[worst]))
