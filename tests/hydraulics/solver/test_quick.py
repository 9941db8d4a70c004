"""The short cut for large batches gives the answers of the careful iteration."""

import numpy as np
import pytest

from hydraulics import Junction, Pipe, System, Tank, solve
from hydraulics.solver import solution

COUNT = 1200
LAWS = {
    "roughness": (0, 2e-3),
    "darcy": (0.01, 0.05),
    "fanning": (0.003, 0.01),
    "hazen_williams": (80, 150),
}


def random_batch(seed):
    """From creeping to violent flow; every third network has rough pipes only."""
    rng = np.random.default_rng(seed)
    scale = 10 ** rng.uniform(-2.5, 0.5, COUNT)
    nodes = {f"T{n}": Tank(rng.uniform(0, 90, COUNT) * scale**2) for n in range(1 + seed % 4)}
    ends = []
    for n in range(1 + seed % 7):
        ends.append((rng.choice(list(nodes)), f"J{n}"))
        nodes[f"J{n}"] = Junction(rng.uniform(-0.01, 0.03, COUNT) * scale, elevation=n)
    ends += [rng.choice(list(nodes), 2, replace=False) for _ in range(seed % 5)]
    pipes = {}
    for n, pair in enumerate(ends):
        law = str(rng.choice(list(LAWS))) if seed % 3 else "roughness"
        pipes[str(n)] = Pipe(
            *map(str, rng.permutation(pair)),
            length=10 ** rng.uniform(1, 3, COUNT),
            diameter=10 ** rng.uniform(-1, -0.3, COUNT),
            k=2.0 * (seed % 2),
            **{law: rng.uniform(*LAWS[law], COUNT)},
        )
    return System(nodes, pipes)


def series(diameter, level=20.0):
    pipes = {
        "1": Pipe("A", "J", 300, diameter, roughness=1e-4),
        "2": Pipe("J", "B", 200, 0.25, hazen_williams=120, k=1),
    }
    return System({"A": Tank(level), "J": Junction(0.01), "B": Tank(0)}, pipes)


@pytest.mark.parametrize("seed", range(60))
def test_it_agrees_with_the_careful_iteration(seed, monkeypatch):
    system = random_batch(seed)
    quick = solve(system)
    monkeypatch.setattr(solution, "_LEAST_QUICK", COUNT + 1)
    careful = solve(system)
    assert quick.converged.all() and careful.converged.all()
    for name, share in (("flow", 1e-10), ("head", 2e-12), ("pressure", 1e-10)):
        found, expected = (np.array(list(getattr(s, name).values())) for s in (quick, careful))
        scale = np.abs(expected).max(axis=0) + (name == "pressure") * 1e4
        assert (np.abs(found - expected) <= share * scale).all()


def test_ordinary_variants_need_no_careful_iteration(monkeypatch):
    monkeypatch.setattr("hydraulics.solver.newton._MAX_STEPS", 0)
    assert solve(series(np.linspace(0.1, 0.5, COUNT))).converged.mean() > 0.99


def test_a_poor_estimate_is_never_an_answer(monkeypatch):
    monkeypatch.setattr("hydraulics.solver.newton._MAX_STEPS", 0)
    monkeypatch.setattr("hydraulics.solver.quick._SINGLE_STEPS", 1)
    monkeypatch.setattr("hydraulics.solver.quick._LINEAR_STEPS", 1)
    batch = solve(series(np.linspace(0.1, 0.5, COUNT)))
    assert not batch.converged.any()
    assert np.isnan(batch.flow["1"]).all()


@pytest.mark.filterwarnings("error")
def test_bad_variants_spoil_no_other():
    diameter = np.linspace(0.1, 0.5, 25_000)
    clean = solve(series(diameter))
    bad = [0, 7, 9_999, 10_000, 24_999]
    diameter[bad] = [0, -0.2, np.nan, np.inf, 1e-200]
    batch = solve(series(diameter))
    assert np.flatnonzero(~batch.converged).tolist() == bad
    clean.head["J"][bad] = np.nan
    np.testing.assert_allclose(batch.head["J"], clean.head["J"], rtol=1e-12)


def test_numbers_beyond_single_precision_are_still_solved():
    batch = solve(series(0.2, level=np.full(COUNT, 1e45)))
    assert batch.flow["1"] == pytest.approx([solve(series(0.2, 1e45)).flow["1"]] * COUNT)
