"""Small systems, against closed forms, root finding and printed answers."""

import math

import fluids
import numpy as np
import pytest
from scipy.optimize import brentq

from hydraulics import InputError, Junction, Pipe, System, Tank, solve
from hydraulics.losses import resistance

LAWS = [{"darcy": 0.02}, {"fanning": 0.005}, {"roughness": 1e-4}, {"hazen_williams": 120}]


def network(nodes, law, *pipes, **liquid):
    """Each pipe is (its two ends, length, diameter, coefficient, k)."""
    named = {str(n): Pipe(*p[0], *p[1:3], **{law: p[3]}, k=p[4]) for n, p in enumerate(pipes, 1)}
    return System(nodes, named, **liquid)


def test_three_pipes_in_series_daugherty_and_franzini_8_8():
    nodes = {"A": Tank(10), "J": Junction(), "K": Junction(), "B": Tank(0)}
    pipes = [("AJ", 300, 0.3, 0.019, 0), ("JK", 150, 0.2, 0.021, 0), ("KB", 250, 0.25, 0.02, 0)]
    flow = solve(network(nodes, "darcy", *pipes)).flow
    exact = math.sqrt(10 / sum(resistance(p[3], p[1], p[2]) for p in pipes))
    assert list(flow.values()) == pytest.approx([exact] * 3, rel=1e-12)
    assert exact == pytest.approx(0.084, rel=0.02)


def test_three_reservoirs_douglas_14_4():
    nodes = {"A": Tank(24), "B": Tank(8), "C": Tank(0), "J": Junction()}
    pipes = [("AJ", 120, 0.12, 0.01, 0), ("BJ", 60, 0.075, 0.01, 0), ("CJ", 40, 0.06, 0.01, 0)]
    flow = solve(network(nodes, "fanning", *pipes)).flow
    assert flow == pytest.approx({"1": 0.0206, "2": -0.0105, "3": -0.0101}, rel=0.01)


def test_the_head_for_a_given_flow_cengel_and_cimbala_8_8():
    nodes = {"A": Junction(-0.006, elevation=2), "B": Tank(4)}
    pipe = ("AB", 89, 0.05, 0.00026, 2.36)
    solution = solve(network(nodes, "roughness", pipe, viscosity=1.30739e-6))
    assert solution.head == pytest.approx({"A": 31.8, "B": 4}, rel=0.01)
    assert solution.pressure == pytest.approx({"A": 9810 * (solution.head["A"] - 2)})
    assert solution.velocity == pytest.approx({"1": 3.06}, rel=0.01)
    assert solution.converged is True and type(solution.flow["1"]) is float


def test_a_rough_pipe_against_root_finding():
    def excess(velocity):
        darcy = fluids.Colebrook(velocity * 0.5 / 1e-6, 4.6e-5 / 0.5)
        return (darcy * 100 / 0.5 + 1.5) * velocity**2 / 19.62 - 0.6

    system = network({"A": Tank(0), "B": Tank(0.6)}, "roughness", ("AB", 100, 0.5, 4.6e-5, 1.5))
    assert solve(system).velocity["1"] == pytest.approx(-brentq(excess, 0.1, 10), rel=1e-11)


@pytest.mark.parametrize("roughness", [0, 1e-4, 4e-3])
def test_flow_grows_with_head_through_every_regime(roughness):
    head = np.geomspace(1e-12, 1e3, 5000)
    system = network({"A": Tank(head), "B": Tank(0)}, "roughness", ("AB", 10, 0.01, roughness, 0))
    velocity = solve(system).velocity["1"]
    assert (np.diff(velocity) > 0).all()
    laminar = velocity < 0.2
    poiseuille = head * 9.81 * 0.01**2 / (32 * 1e-6 * 10)
    np.testing.assert_allclose(velocity[laminar], poiseuille[laminar], rtol=1e-10)


@pytest.mark.parametrize("law", LAWS)
def test_a_fitting_is_a_pipe_of_no_length(law):
    system = System({"A": Tank(2), "B": Tank(0)}, {"valve": Pipe("A", "B", 0, 0.1, k=4, **law)})
    assert solve(system).velocity["valve"] == pytest.approx(math.sqrt(9.81), rel=1e-12)


@pytest.mark.parametrize("law", LAWS)
def test_what_nothing_drives_is_exactly_still(law):
    """Equal levels and a looped dead end, beside a separate system that flows."""
    nodes = {"A": Tank(7.3), "B": Tank(7.3), "C": Tank(5), "D": Tank(0), "lone": Tank(1)}
    nodes |= {name: Junction() for name in "JKLM"}
    still, flowing = ["AJ", "JB", "AB", "KL", "LM", "MK"], ["CK", "KD"]
    solution = solve(System(nodes, {e: Pipe(*e, 50, 0.1, **law) for e in still + flowing}))
    assert [repr(solution.flow[name]) for name in still] == ["0.0"] * 6
    assert [solution.head[name] for name in "JKLM"] == pytest.approx([7.3, 2.5, 2.5, 2.5])


@pytest.mark.parametrize("law", LAWS)
def test_a_balanced_bridge_carries_nothing(law):
    nodes = {"A": Tank(10), "B": Tank(0), "J": Junction(), "K": Junction()}
    sizes = {"AJ": 0.1, "JB": 0.1, "AK": 0.2, "KB": 0.2, "JK": 0.1, "KJ": 0.3}
    solution = solve(System(nodes, {e: Pipe(*e, 50, size, **law) for e, size in sizes.items()}))
    assert [solution.flow["JK"], solution.flow["KJ"]] == pytest.approx([0, 0], abs=1e-7)
    assert solution.head["J"] == pytest.approx(5, abs=1e-11)


def reservoirs(middle, diameter=0.2):
    nodes = {"A": Tank(30), "B": Tank(middle), "C": Tank(0), "J": Junction()}
    pipes = [("AJ", 500, 0.2, 1e-4, 0), ("BJ", 300, diameter, 1e-4, 0), ("CJ", 500, 0.2, 1e-4, 0)]
    return network(nodes, "roughness", *pipes)


def test_a_batch_gives_each_variant_its_own_answer():
    levels = np.linspace(0, 30, 4501)
    batch = solve(reservoirs(levels))
    assert batch.converged.all()
    assert (np.sign(batch.flow["2"].round(12)) == np.sign((levels - 15).round(12))).all()
    for index in (0, 1999, 2000, 2250, 4500):
        alone = solve(reservoirs(levels[index]))
        assert {n: q[index] for n, q in batch.flow.items()} == pytest.approx(alone.flow, abs=1e-12)


@pytest.mark.filterwarnings("error")
def test_a_bad_variant_is_nan_and_spoils_no_other():
    diameters = np.array([0.2, 0, -0.2, np.nan, np.inf, 1e-200, 0.2, 0.2])
    batch = solve(reservoirs(np.array([20] * 6 + [np.nan, 20]), diameters))
    assert batch.converged.tolist() == [True] + [False] * 6 + [True]
    for results in (batch.flow, batch.head, batch.velocity, batch.pressure):
        assert all((np.isnan(values) == ~batch.converged).all() for values in results.values())
    assert batch.flow["2"][[0, 7]] == pytest.approx([solve(reservoirs(20)).flow["2"]] * 2)


def test_a_variant_that_runs_out_of_steps_is_no_answer(monkeypatch):
    monkeypatch.setattr("hydraulics.solver.newton._MAX_STEPS", 1)
    assert np.isnan(solve(reservoirs(np.array([20, 25]))).flow["1"]).all()
    with pytest.raises(InputError, match="no steady flow"):
        solve(reservoirs(20))


@pytest.mark.parametrize("count", [0, 1])
def test_a_short_batch_is_still_a_batch(count):
    assert solve(reservoirs(np.full(count, 20))).flow["1"].shape == (count,)


@pytest.mark.parametrize("diameter", [np.ones(2), np.ones((3, 1)), "0.2", None, True, [1, [2]]])
def test_numbers_of_the_wrong_shape_are_refused(diameter):
    with pytest.raises(InputError, match=r"diameter|variants"):
        solve(reservoirs(np.ones(3), diameter))
