import fluids
from pytest import approx

from hydraulics.similitude import froude_scale, reynolds_scale


def test_a_froude_model_keeps_its_froude_number():
    assert fluids.Froude(0.4 * froude_scale(30, 0, 1, -1), 30) == approx(fluids.Froude(0.4, 1))
    assert froude_scale(30, 1, 1, -2, density_scale=1.025) == approx(1.025 * 30**3)


def test_a_reynolds_model_keeps_its_reynolds_number():
    velocity = 0.4 * reynolds_scale(30, 0, 1, -1, viscosity_scale=15)
    assert fluids.Reynolds(velocity, 30, nu=15e-6) == approx(fluids.Reynolds(0.4, 1, nu=1e-6))
    assert reynolds_scale(30, 1, 1, -2) == approx(1)
