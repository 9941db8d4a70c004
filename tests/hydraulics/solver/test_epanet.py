"""Seeded random networks, against the EPANET toolkit.

EPANET replaces Colebrook-White by Swamee-Jain, and rounds Hazen-Williams' constant in its own way.
Flows are compared as a share of the largest, since a pipe in a loop may be still.
"""

import numpy as np
import pytest

from hydraulics import Junction, Pipe, Pump, System, Tank, solve

driver = pytest.importorskip(
    "benchmarks.epanet_driver", reason="The EPANET toolkit (owa-epanet) is not installed"
)

# Each law's range of coefficients, and the limit on the gap in flow.
LAWS = {
    "darcy": (0.015, 0.04, 3e-4),
    "fanning": (0.004, 0.01, 3e-4),
    "roughness": (2e-5, 3e-4, 5e-3),
    "hazen_williams": (90, 150, 3e-4),
}


def random_network(seed, law):
    """Two or three tanks, up to 13 junctions and 7 more loops; odd seeds have a pump."""
    rng = np.random.default_rng(seed)
    nodes = {f"T{n}": Tank(30 + 25 * n + rng.uniform(0, 10)) for n in range(2 + seed % 3 // 2)}
    tanks, junctions = list(nodes), [f"J{n}" for n in range(2 + seed % 12)]
    nodes |= {name: Junction(rng.uniform(-0.005, 0.02), -100) for name in junctions}
    ends = [(name, rng.choice(junctions[:n])) for n, name in enumerate(junctions) if n]
    ends += [(name, rng.choice(junctions)) for name in tanks]
    ends += [rng.choice(junctions, 2, replace=False) for _ in range(seed % 8)]
    pipes = {
        str(n): Pipe(
            *map(str, rng.permutation(pair)),
            length=rng.uniform(50, 800),
            diameter=rng.uniform(0.15, 0.4),
            k=rng.choice([0, rng.uniform(0.5, 5)]),
            **{law: rng.uniform(*LAWS[law][:2])},
        )
        for n, pair in enumerate(ends)
    }
    curve = (rng.uniform(80, 120), 0, -rng.uniform(500, 5000))
    pumps = {"P": Pump("T0", junctions[-1], curve)} if seed % 2 else {}
    return System(nodes, pipes, pumps, viscosity=rng.uniform(0.8e-6, 1.3e-6))


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("seed", range(60))
def test_flows_and_heads_agree(seed, law):
    system = random_network(seed, law)
    ours = solve(system)
    with driver.opened(system, accuracy=1e-7) as project:
        flows, heads = project.solve()
    limit = LAWS[law][2]
    largest, fall = max(map(abs, ours.flow.values())), np.ptp(list(ours.head.values()))
    assert {n: q[0] for n, q in flows.items()} == pytest.approx(ours.flow, abs=limit * largest)
    # A loss goes as the square of a flow.
    assert {n: h[0] for n, h in heads.items()} == pytest.approx(ours.head, abs=2 * limit * fall)


def test_the_networks_have_flows_both_ways():
    flows = [q for seed in range(60) for q in solve(random_network(seed, "darcy")).flow.values()]
    assert 0.3 < np.mean(np.array(flows) < 0) < 0.7
