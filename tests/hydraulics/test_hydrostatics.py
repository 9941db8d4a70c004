import math

import fluids
import numpy as np
import pytest
from fluids.geometry import A_partial_circle
from pytest import approx
from scipy.integrate import quad

from hydraulics import hydrostatics as still

WEIGHT = 9810
TOP, ANGLE = np.meshgrid([0, 0.4, 30], np.radians([10, 45, 90, 120]))


@pytest.mark.parametrize(
    ("thrust", "area", "centroid", "inertia"),
    [
        (still.plane_thrust(1000, 2, 2, 3, TOP, ANGLE), 6, 1.5, 2 * 27 / 12),
        (still.plane_thrust(1000, 2, 0, 3, TOP, ANGLE), 3, 1, 2 * 27 / 36),
        (still.plane_thrust(1000, 0, 2, 3, TOP, ANGLE), 3, 2, 2 * 27 / 36),
        (still.circle_thrust(1000, 3, TOP, ANGLE), math.pi * 9 / 4, 1.5, math.pi * 81 / 64),
    ],
)
def test_a_plane_agrees_with_its_centroid_and_second_moment(thrust, area, centroid, inertia):
    depth = TOP + centroid * np.sin(ANGLE)
    assert thrust.force == approx(WEIGHT * depth * area, rel=1e-9)
    assert thrust.depth == approx(depth + inertia * np.sin(ANGLE) ** 2 / (area * depth), rel=1e-9)


def test_a_level_plane_has_one_pressure():
    assert still.plane_thrust(1000, 2, 2, 3, 5, 0) == approx((WEIGHT * 30, 5))
    assert still.circle_thrust(1000, 2, 5, 0) == approx((WEIGHT * 5 * math.pi, 5))


def test_only_the_wet_part_of_a_plane_is_pressed():
    assert still.plane_thrust(1000, 2, 2, 5, -1, math.pi / 6) == approx((WEIGHT * 0.75 * 6, 1))
    half = still.circle_thrust(1000, 2, -1, math.pi / 2)
    assert half == approx((WEIGHT * 2 / 3, 3 * math.pi / 16))
    assert np.isnan(still.plane_thrust(1000, 2, 2, 5, -6, 1)).all()
    assert np.isnan(still.circle_thrust(1000, 2, -3, 1)).all()


def test_a_path_through_columns_agrees_with_fluids():
    down, up = (fluids.P_from_head(h, rho, g=9.81) for h, rho in [(2, 850), (0.1, 13_600)])
    assert still.column_pressure(850, 2, 13_600, -0.1) == approx(down - up)
    assert np.isnan(still.column_pressure(-850, 2))


def test_a_wall_behind_three_layers_agrees_with_scipy():
    def pressure(depth):
        return np.interp(depth, [0, 1, 3, 3.5], 5000 + 9.81 * np.cumsum([0, 800, 2000, 6800]))

    force = quad(pressure, 0, 3.5, points=[1, 3])[0]
    moment = quad(lambda depth: pressure(depth) * (3.5 - depth), 0, 3.5, points=[1, 3])[0]
    found = still.wall_thrust(2, 5000, 800, 1, 1000, 2, 13_600, 0.5)
    assert found == approx((2 * force, moment / force))


def test_an_arc_takes_the_thrust_on_its_shadow_and_the_weight_above_it():
    found = still.arc_thrust(1000, 3, 2, 5, 0, math.pi / 2)
    assert found == approx((WEIGHT * 6 * 2 * 3, WEIGHT * 3 * (5 * 2 + math.pi)))
    upper = still.arc_thrust(1000, 3, 2, 5, -math.pi / 2, 0)
    assert upper.vertical == approx(-WEIGHT * 3 * (5 * 2 - math.pi))


@pytest.mark.parametrize("depth", [0.5, 2, 3.7, 4])
def test_half_a_drum_is_lifted_by_what_it_displaces(depth):
    found = still.arc_thrust(1000, 1, 2, depth - 2, -math.pi / 2, math.pi / 2)
    assert found == approx((WEIGHT * depth**2 / 2, WEIGHT * A_partial_circle(4, depth) / 2))


def test_an_arc_whose_ends_are_swapped_has_no_thrust():
    assert np.isnan(still.arc_thrust(1000, 1, 2, 5, 1, 0)).all()


@pytest.mark.parametrize("uplift", [0, 0.6, 1])
def test_a_dam_agrees_with_a_table_of_forces_and_arms(uplift):
    block, wedge = 2400 * 9.81 * 3 * 20, 2400 * 9.81 * 12 * 20 / 2
    thrust, lift = WEIGHT * 18**2 / 2, uplift * WEIGHT * 18 * 15 / 2
    righting, tipping = block * 13.5 + wedge * 8, thrust * 6 + lift * 10
    down = block + wedge - lift
    arm = (righting - tipping) / down
    bending = down * (7.5 - arm) / (15**2 / 6)
    assert still.gravity_dam(1000, 2400, 3, 15, 20, 18, uplift, 0.7) == approx(
        (0.7 * down / thrust, righting / tipping, arm, down / 15 + bending, down / 15 - bending)
    )


def test_a_dam_that_is_overtopped_overhangs_or_floats_is_impossible():
    assert np.isnan(still.gravity_dam(1000, 2400, 3, 15, 20, 21)).all()
    assert np.isnan(still.gravity_dam(1000, 2400, 16, 15, 20, 18)).all()
    assert np.isnan(still.gravity_dam(1000, 500, 3, 15, 20, 18, uplift=1)).all()
