"""Seeded random networks, checked against the laws one pipe at a time."""

import math
from dataclasses import replace

import fluids
import numpy as np
import pytest

from hydraulics import Junction, Pipe, Pump, System, Tank, solve

LAWS = {
    "darcy": (0.01, 0.05),
    "fanning": (0.003, 0.01),
    "roughness": (0, 1e-3),
    "hazen_williams": (80, 150),
}


def random_pipe(rng, start, end):
    law = str(rng.choice(list(LAWS)))
    k = rng.choice([0, rng.uniform(0.1, 10)])
    length = 0 if k and rng.random() < 0.1 else 10 ** rng.uniform(0, 3.5)
    ends = (start, end) if rng.random() < 0.5 else (end, start)
    return Pipe(*ends, length, 10 ** rng.uniform(-1.4, 0), k=k, **{law: rng.uniform(*LAWS[law])})


def random_network(seed, junctions, chords):
    rng = np.random.default_rng(seed)
    nodes = {f"T{n}": Tank(10.0 * rng.integers(5)) for n in range(rng.integers(1, 4))}
    pipes = []
    scale = 10 ** rng.uniform(-6, -1) / (junctions + 1)
    for n in range(junctions):
        pipes.append(random_pipe(rng, list(nodes)[rng.integers(len(nodes))], f"J{n}"))
        nodes[f"J{n}"] = Junction(rng.choice([0, rng.uniform(-0.3, 1) * scale]))
    for _ in range(chords):
        pipes.append(random_pipe(rng, *map(str, rng.choice(list(nodes), 2, replace=False))))
    viscosity = rng.choice([1e-6, 1e-6, 1e-4])
    return System(nodes, {str(n): pipe for n, pipe in enumerate(pipes)}, viscosity=viscosity)


def pipe_loss(pipe, flow, viscosity):
    velocity = abs(flow) / (math.pi * pipe.diameter**2 / 4)
    reynolds = velocity * pipe.diameter / viscosity
    loss = pipe.k * velocity**2 / 19.62
    if pipe.hazen_williams:
        gradient = 10.67 * (abs(flow) / pipe.hazen_williams) ** 1.852 / pipe.diameter**4.871
    elif pipe.roughness is None:
        gradient = (pipe.darcy or 4 * pipe.fanning) / pipe.diameter * velocity**2 / 19.62
    elif reynolds <= 2000:
        gradient = 32 * viscosity * velocity / (9.81 * pipe.diameter**2)
    else:
        turbulent = fluids.Clamond(max(reynolds, 4000), pipe.roughness / pipe.diameter)
        darcy = np.interp(reynolds, [2000, 4000], [0.032, turbulent])
        gradient = darcy / pipe.diameter * velocity**2 / 19.62
    return math.copysign(loss + gradient * pipe.length, flow)


def assert_balanced(system):
    solution = solve(system)
    inflow = dict.fromkeys(system.nodes, 0.0)
    for name, link in {**system.pipes, **system.pumps}.items():
        flow = solution.flow[name]
        inflow[link.start] -= flow
        inflow[link.end] += flow
        if isinstance(link, Pump):
            assert flow >= 0
            loss = -np.polyval(link.head[::-1], flow)
        else:
            loss = pipe_loss(link, flow, system.viscosity)
        assert abs(solution.head[link.start] - solution.head[link.end] - loss) < 1e-9
    for name, node in system.nodes.items():
        if isinstance(node, Tank):
            assert solution.head[name] == node.level
        else:
            assert abs(inflow[name] - node.demand) < 1e-9


@pytest.mark.parametrize("seed", range(150))
def test_mass_and_energy_balance(seed):
    assert_balanced(random_network(seed, 1 + seed % 17, seed % 11))


@pytest.mark.parametrize("seed", range(40))
def test_they_balance_with_a_pump(seed):
    system = random_network(seed, 3 + seed % 9, seed % 7)
    pump = Pump("T0", "J2", (120, [0, -200, 900][seed % 3], -4000))
    assert_balanced(replace(system, pumps={"P": pump}))


@pytest.mark.parametrize(("junctions", "chords"), [(300, 0), (1, 80), (150, 40), (600, 400)])
def test_they_balance_in_large_networks(junctions, chords):
    system = random_network(junctions, junctions, chords)
    assert_balanced(system)
    assert_balanced(replace(system, pumps={"P": Pump("T0", "J0", (120, 900, -4000))}))


def test_a_grid_of_five_thousand_pipes():
    rng = np.random.default_rng(0)
    nodes = {f"{x},{y}": Junction(1e-5) for x in range(50) for y in range(50)}
    nodes |= {"0,0": Tank(60), "49,49": Tank(50)}
    pipes = {}
    for x in range(50):
        for y in range(49):
            pipes[f"{x}|{y}"] = random_pipe(rng, f"{x},{y}", f"{x},{y + 1}")
            pipes[f"{y}-{x}"] = random_pipe(rng, f"{y},{x}", f"{y + 1},{x}")
    assert_balanced(System(nodes, pipes))


def test_many_pipes_between_two_tanks():
    rng = np.random.default_rng(0)
    pipes = {str(n): random_pipe(rng, "A", "B") for n in range(300)}
    assert_balanced(System({"A": Tank(5), "B": Tank(0)}, pipes))


@pytest.mark.parametrize("chords", [5, 60])
def test_a_bad_variant_spoils_no_other_in_a_looped_network(chords):
    system = random_network(3, 30, chords)
    levels = np.array([55, np.nan, 0, 20])
    batch = solve(replace(system, nodes=system.nodes | {"T0": Tank(levels)}))
    assert batch.converged.tolist() == [True, False, True, True]
    for index in (0, 2, 3):
        alone = solve(replace(system, nodes=system.nodes | {"T0": Tank(levels[index])}))
        assert {n: h[index] for n, h in batch.head.items()} == pytest.approx(alone.head, abs=1e-9)
