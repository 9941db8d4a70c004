import numpy as np
from pytest import approx

from hydraulics import momentum

ANGLE = np.radians([0, 30, 90, 135, 180])


def test_a_moving_vane_agrees_with_its_relative_velocities():
    force = momentum.vane_force(1000, 0.003, 25, 10, ANGLE, kept=0.9)
    assert force.x == approx(3 * 15**2 * (1 - 0.9 * np.cos(ANGLE)))
    assert force.y == approx(3 * 15**2 * 0.9 * np.sin(ANGLE))


def test_a_plate_square_to_the_jet_is_pushed_as_a_right_angled_vane_is():
    square = momentum.plate_force(1000, 0.003, 25, 10, np.pi / 2)
    assert square == approx(momentum.vane_force(1000, 0.003, 25, 10, np.pi / 2).x)
    assert momentum.plate_force(1000, 0.003, 25, 10, np.pi / 6) == approx(square / 2)


def test_a_bend_agrees_with_the_cosine_rule():
    first, second = (
        p * a + 1000 * 0.25**2 / a for p, a in [(15e4, np.pi / 25), (-1e4, np.pi / 100)]
    )
    force = momentum.bend_force(1000, 0.25, 0.4, 0.2, 15e4, -1e4, ANGLE)
    assert force.resultant**2 == approx(first**2 + second**2 - 2 * first * second * np.cos(ANGLE))
    assert force.x == approx(first - second * np.cos(ANGLE))
    assert force.y == approx(second * np.sin(ANGLE))


def test_a_nozzle_agrees_with_its_closed_form():
    wide = np.pi * 0.04**2
    assert momentum.nozzle_force(1000, 0.02, 0.08, 0.02) == approx(500 * 0.02**2 / wide * 15**2)
    assert np.isnan(momentum.nozzle_force(1000, 0.02, 0.02, 0.08))


def test_a_pelton_wheels_energy_agrees_with_eulers_equation():
    expected = 1000 * 0.5 * 27 * (60 - 27) * (1 - 0.85 * np.cos(ANGLE))
    assert momentum.pelton_power(1000, 0.5, 60, 27, ANGLE, 0.85) == approx(expected)


def test_a_jet_cannot_catch_what_is_faster():
    assert np.isnan(momentum.plate_force(1000, 0.003, 10, 11, 1))
    assert np.isnan(momentum.vane_force(1000, 0.003, 10, 11, 1)).all()
    assert np.isnan(momentum.pelton_power(1000, 0.5, 10, 11, 3))
