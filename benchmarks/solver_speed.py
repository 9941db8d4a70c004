"""Variants solved each second, beside the EPANET toolkit and beside fluids with scipy.

Times are this process's CPU time. The rivals take turns, and medians are reported, so that a busy
machine slows all alike. `benchmarks.solver` runs this on one thread.
"""

import gc
import statistics
import sys
import time
import tracemalloc
from collections.abc import Callable, Mapping

import numpy as np

from benchmarks import solver_fluids
from benchmarks.epanet_driver import opened
from benchmarks.solver_cases import CASES, Case
from hydraulics import solve
from hydraulics.friction import Array, Number

VARIANTS = 50_000
FLUIDS_VARIANTS = 500
ROUNDS = 11
# EPANET approximates Colebrook-White by Swamee-Jain. A loss goes as the square of a flow.
EPANET_FLOW_GAP = 0.005
EPANET_HEAD_GAP = 0.01
FLUIDS_FLOW_GAP = 1e-6
MOST_SPARE_BYTES = 500e6


def gap(ours: Mapping[str, Number], theirs: Mapping[str, Number], scale: Number) -> float:
    """The widest difference in any variant, as a share of that variant's `scale`."""
    return float(np.max([np.abs(ours[name] - theirs[name]) / scale for name in ours]))


def largest(flows: Mapping[str, Number]) -> Array:
    return np.asarray(np.abs(np.array(list(flows.values()))).max(axis=0))


def check(what: str, found: float, limit: float) -> None:
    if not found <= limit:  # so that NaN fails too
        sys.exit(f"{what}: {found:.3g}, and the limit is {limit:.3g}.")


def agreement(case: Case, count: int, fluids_count: int) -> tuple[float, float, float]:
    """The gaps to EPANET's flows and heads, and to fluids' flows. Exits if one is too wide."""
    system = case.variants(count)
    ours = solve(system)
    with opened(system, count) as project:
        flows, heads = project.solve()
    flow_gap = gap(ours.flow, flows, largest(ours.flow))
    check(f"{case.name}: the gap to EPANET's flows", flow_gap, EPANET_FLOW_GAP)
    head_gap = gap(ours.head, heads, np.ptp(np.array(list(ours.head.values())), axis=0))
    check(f"{case.name}: the gap to EPANET's heads", head_gap, EPANET_HEAD_GAP)
    system = case.variants(fluids_count)
    ours = solve(system)
    flows = solver_fluids.flows(case, system, fluids_count)
    fluids_gap = gap(ours.flow, flows, largest(ours.flow))
    check(f"{case.name}: the gap to fluids' flows", fluids_gap, FLUIDS_FLOW_GAP)
    return flow_gap, head_gap, fluids_gap


def median_seconds(rounds: int, *rivals: Callable[[], object]) -> list[float]:
    times: list[list[float]] = [[] for _ in rivals]
    for _ in range(rounds):
        for rival, spent in zip(rivals, times, strict=True):
            start = time.process_time()
            rival()
            spent.append(time.process_time() - start)
    return [statistics.median(spent) for spent in times]


def rates(case: Case) -> tuple[float, float, float]:
    """Variants each second: ours, EPANET's and fluids'. Only EPANET's set-up goes untimed."""
    system, few = case.variants(VARIANTS), case.variants(FLUIDS_VARIANTS)
    with opened(system, VARIANTS) as project:
        gc.freeze()  # or the collector would charge the rivals for walking EPANET's inputs
        ours, epanet, fluids = median_seconds(
            ROUNDS,
            lambda: solve(system),
            project.solve,
            lambda: solver_fluids.flows(case, few, FLUIDS_VARIANTS),
        )
    return VARIANTS / ours, VARIANTS / epanet, FLUIDS_VARIANTS / fluids


def scaling(case: Case) -> tuple[float, float, float]:
    """Seconds for 100,000 variants and for a million, and the bytes used beyond the results."""
    small, large = case.variants(100_000), case.variants(1_000_000)
    # Ten small results are kept, so that both sides pay for the same amount of fresh memory.
    ten, million = median_seconds(
        3, lambda: [solve(small) for _ in range(10)], lambda: solve(large)
    )
    tracemalloc.start()
    solution = solve(large)
    results, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    check(f"{case.name}: unsolved variants", int(np.sum(np.logical_not(solution.converged))), 0)
    check(f"{case.name}: bytes beyond the results", peak - results, MOST_SPARE_BYTES)
    return ten / 10, million, peak - results


def main() -> None:
    print(f"{'Widest gap':18}{'EPANET flow':>13}{'EPANET head':>13}{'fluids flow':>13}")
    for case in CASES:
        flow, head, other = agreement(case, VARIANTS, FLUIDS_VARIANTS)
        print(f"{case.name:18}{flow:13.2%}{head:13.2%}{other:13.0e}")

    columns = ("hydraulics", "EPANET", "fluids", "to EPANET", "to fluids")
    print(f"\n{'Variants a second':18}" + "".join(f"{column:>13}" for column in columns))
    ratios = []
    for case in CASES:
        ours, epanet, fluids = rates(case)
        ratios.append(ours / epanet)
        print(
            f"{case.name:18}{ours:13,.0f}{epanet:13,.0f}{fluids:13,.0f}"
            f"{ours / epanet:13.1f}{ours / fluids:13.0f}"
        )

    print(f"\n{'Scaling':18}{'100,000':>13}{'1,000,000':>13}{'times':>13}{'beyond results':>17}")
    for case in CASES:
        small, large, spare = scaling(case)
        print(
            f"{case.name:18}{small * 1e3:10.0f} ms{large * 1e3:10.0f} ms"
            f"{large / small:13.1f}{spare / 1e6:14.0f} MB"
        )
    print(f"\nlowest ratio: {min(ratios):.1f}")
