import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from hydraulics.backwater import profile_depth, profile_length
from hydraulics.channels import critical_depth, froude_number, manning_flow, normal_depth
from hydraulics.sections import Circle, Trapezoid

CANAL = Trapezoid(4, 1.5)  # with n = 0.015 and Q = 20: yc = 1.17, and yn = 1.81 or 0.80
MILD, STEEP = 0.0005, 0.01
PROFILES = {
    "M1": (CANAL, MILD, 20, 4, -3000),
    "M2": (CANAL, MILD, 20, 1.25, -800),
    "M3": (CANAL, MILD, 20, 0.3, 60),
    "S1": (CANAL, STEEP, 20, 3, -100),
    "S2": (CANAL, STEEP, 20, 1.1, 50),
    "S3": (CANAL, STEEP, 20, 0.3, 150),
    "H2": (CANAL, 0, 20, 1.25, -5000),
    "H3": (CANAL, 0, 20, 0.3, 60),
    "A2": (CANAL, -0.002, 20, 1.25, -500),
    "A3": (CANAL, -0.002, 20, 0.3, 60),
    "M1, downstream": (CANAL, MILD, 20, 2.5, 2000),
    "M3, upstream": (CANAL, MILD, 20, 0.8, -60),
    "in a triangle": (Trapezoid(0, 2), MILD, 5, 3, -2000),
    "in a pipe": (Circle(2), 0.001, 1.5, 1.7, -600),
    "in an overloaded pipe": (Circle(2), 0.0001, 3, 1, -200),
}


@pytest.mark.parametrize("name", PROFILES)
def test_each_profile_agrees_with_scipy_stepping_along_the_channel(name):
    section, slope, flow, start, distance = PROFILES[name]

    def gradient(x, depth):
        friction = (flow / manning_flow(section, 0.015, 1, depth)) ** 2
        return (slope - friction) / (1 - froude_number(section, flow, depth) ** 2)

    end = solve_ivp(gradient, (0, distance), [start], "DOP853", rtol=1e-11, atol=1e-12).y[0, -1]
    assert profile_depth(section, 0.015, slope, flow, start, distance) == approx(end, rel=1e-7)
    assert profile_length(section, 0.015, slope, flow, start, end) == approx(distance, rel=1e-6)


def test_a_wide_level_channel_agrees_with_its_closed_form():
    def place(depth):
        return (0.75 * depth ** (4 / 3) / 9.81 - 3 / 13 * depth ** (13 / 3) / 2**2) / 0.02**2

    assert profile_length(Trapezoid(1e9), 0.02, 0, 2e9, 3, 1) == approx(place(1) - place(3))


def test_depth_and_length_undo_each_other_over_many_channels():
    draw = np.random.default_rng(0).uniform
    section = Trapezoid(draw(0.5, 30, 3000), draw(0, 3, 3000))
    channel = section, 0.02, draw(-0.3, 1, 3000) ** 3 / 30, draw(0.5, 100, 3000)
    start = 10 ** draw(-1, 1, 3000)
    end = start * 2 ** draw(-1, 1, 3000)
    length = profile_length(*channel, start, end)
    joined = np.isfinite(length)
    assert joined.sum() > 2000
    assert profile_depth(*channel, start, length)[joined] == approx(end[joined], rel=1e-6)


@pytest.mark.parametrize(("slope", "way"), [(MILD, -1), (STEEP, 1)])
def test_a_profile_leaves_the_critical_depth_and_settles_at_the_normal_one(slope, way):
    critical, normal = critical_depth(CANAL, 20), normal_depth(CANAL, 0.015, slope, 20)
    distances = way * np.array([0, 0.01, 10, 100, 1e6])
    depths = profile_depth(CANAL, 0.015, slope, 20, critical, distances)
    assert depths[[0, -1]] == approx([critical, normal])
    assert (np.diff(depths) * way < 0).all()
    assert profile_length(CANAL, 0.015, slope, 20, critical, depths[2]) == approx(way * 10)


def test_every_distance_up_a_backwater_has_a_depth():
    depths = profile_depth(CANAL, 0.015, MILD, 20, 4, -np.geomspace(1e-9, 1e7, 4000))
    assert (np.diff(depths) < 1e-9).all()
    assert depths[[0, -1]] == approx([4, normal_depth(CANAL, 0.015, MILD, 20)])


def test_uniform_flow_stays_uniform():
    normal = normal_depth(CANAL, 0.015, MILD, 20)
    assert profile_depth(CANAL, 0.015, MILD, 20, normal, np.array([-500, 500])) == approx(normal)


def test_no_profile_crosses_the_critical_depth_or_reaches_the_normal_one():
    normal = normal_depth(CANAL, 0.015, MILD, 20)
    starts, ends = np.array([(4, 1.5), (4, normal), (1.5, 0.5), (0.5, 4)]).T
    assert np.isnan(profile_length(CANAL, 0.015, MILD, 20, starts, ends)).all()


def test_there_is_no_depth_past_a_profiles_end():
    assert math.isnan(profile_depth(CANAL, 0.015, MILD, 20, 0.3, 5000))
    assert math.isnan(profile_depth(CANAL, 0.015, STEEP, 20, 3, -5000))
    assert math.isnan(profile_depth(CANAL, 0.015, MILD, 20, 0.3, -5000))
    assert math.isnan(profile_depth(Circle(2), 0.015, 0.001, 1.5, 1.7, 5000))
