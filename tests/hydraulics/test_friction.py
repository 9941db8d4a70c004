import doctest
import importlib

import fluids
import numpy as np
import pytest

from hydraulics import friction


@pytest.mark.parametrize("name", ["", ".friction", ".losses", ".system", ".solver.solution"])
def test_the_examples_in_the_docstrings_hold(name):
    result = doctest.testmod(importlib.import_module("hydraulics" + name))
    assert result.attempted and not result.failed


@pytest.mark.parametrize("roughness", [0, 1e-8, 1e-5, 1e-3, 0.05, 0.5])
def test_colebrook_satisfies_its_own_equation_to_machine_precision(roughness):
    reynolds = np.geomspace(4000, 1e12, 500)
    root = np.sqrt(friction.colebrook_darcy(reynolds, roughness))
    right = -2 * np.log10(roughness / 3.7 + 2.51 / (reynolds * root))
    assert np.abs(right * root - 1).max() < 1e-14


def test_friction_factors_agree_with_fluids():
    rng = np.random.default_rng(1)
    reynolds, roughness = 10 ** rng.uniform(3.61, 8, 300), 10 ** rng.uniform(-7, -1.3, 300)
    reynolds[:30] = rng.uniform(1, 2000, 30)
    expected = [fluids.friction_factor(*pair) for pair in zip(reynolds, roughness, strict=True)]
    assert friction.darcy_factor(reynolds, roughness) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("roughness", [0, 0.05])
def test_the_transition_is_a_straight_line_between_the_two_laws(roughness):
    turbulent = fluids.Colebrook(4000, roughness)
    for reynolds, expected in [(2000, 0.032), (3000, (0.032 + turbulent) / 2), (4000, turbulent)]:
        for nearby in (reynolds - 1e-7, reynolds, reynolds + 1e-7):
            assert friction.darcy_factor(nearby, roughness) == pytest.approx(expected, rel=1e-9)


def test_the_slope_is_the_derivative_on_log_paper():
    reynolds = np.array([500.0, 2500, 3900, 5000, 1e5, 1e7])
    _, slope = friction.darcy_factor_and_slope(reynolds, 1e-3)
    up, down = (friction.darcy_factor(reynolds * np.exp(step), 1e-3) for step in (1e-5, -1e-5))
    assert slope == pytest.approx(np.log(up / down) / 2e-5, abs=1e-4)


def test_arguments_broadcast_and_a_scalar_stays_a_scalar():
    table = friction.darcy_factor(np.array([[1e3], [3e3], [1e5]]), np.array([0, 1e-3]))
    assert table.tolist() == [
        [friction.darcy_factor(r, e) for e in (0, 1e-3)] for r in (1e3, 3e3, 1e5)
    ]
    assert isinstance(friction.darcy_factor(1e5, 0), float)


def test_arguments_out_of_range_give_nan():
    assert np.isnan(friction.darcy_factor(np.array([-1, np.nan, 1e5]), np.array([0, 0, -1]))).all()
    assert np.isnan(friction.colebrook_darcy(100, 0))


def test_laminar_loss_is_hagen_poiseuille():
    darcy = friction.darcy_factor(friction.reynolds_number(-0.5, 0.02, 1e-4), 0.01)
    loss = friction.darcy_weisbach_loss(darcy, 10, 0.02, -0.5)
    assert loss == pytest.approx(-32 * 1e-4 * 10 * 0.5 / (9.81 * 0.02**2))


def test_hazen_williams_agrees_with_its_velocity_form():
    velocity = 0.849 * 120 * (0.3 / 4) ** 0.63 * (5 / 1000) ** 0.54
    loss = friction.hazen_williams_loss(120, 1000, 0.3, -velocity * friction.area(0.3))
    assert loss == pytest.approx(-5, rel=2e-3)
