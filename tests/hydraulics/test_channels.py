import math

import fluids
import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq, minimize_scalar

from hydraulics import channels
from hydraulics.sections import Circle, Trapezoid

SECTIONS = [Trapezoid(3), Trapezoid(0, 2), Trapezoid(3, 1.5), Circle(3)]
METRE = Trapezoid(1)


def many(low, high, seed):
    return np.exp(np.random.default_rng(seed).uniform(math.log(low), math.log(high), 2000))


@pytest.mark.parametrize("section", SECTIONS)
def test_manning_and_froude_agree_with_fluids(section):
    area, perimeter, top_width, _ = section.wetted(1.2)
    velocity = fluids.V_Manning(area / perimeter, 0.002, 0.014)
    flow = channels.manning_flow(section, 0.014, 0.002, 1.2)
    assert flow == approx(velocity * area)
    froude = fluids.Froude(velocity, area / top_width, g=9.81)
    assert channels.froude_number(section, flow, 1.2) == approx(froude)


@pytest.mark.parametrize(
    ("section", "depth"),
    [
        (Trapezoid(many(0.05, 500, 1), many(0.01, 5, 2)), many(0.001, 50, 3)),
        (Trapezoid(0, many(0.1, 5, 2)), many(0.001, 50, 3)),
        (Circle(many(0.1, 5, 1)), many(0.1, 5, 1) * many(0.005, 0.937, 2)),
    ],
)
def test_normal_and_critical_depths_are_found_from_gutters_to_rivers(section, depth):
    flow = channels.manning_flow(section, 0.02, 0.001, depth)
    assert channels.normal_depth(section, 0.02, 0.001, flow) == approx(depth, rel=1e-8)
    critical = 1 / channels.froude_number(section, 1, depth)
    assert channels.critical_depth(section, critical) == approx(depth, rel=1e-8)


def test_a_nearly_full_pipe_has_the_lower_of_its_two_depths_and_an_overloaded_one_none():
    full = channels.manning_flow(Circle(1), 0.013, 0.002, 1)
    depths = channels.normal_depth(Circle(1), 0.013, 0.002, full * np.array([0.5, 1, 1.08]))
    assert depths == approx([0.5, 0.8196, np.nan], abs=1e-4, nan_ok=True)


@pytest.mark.parametrize("section", SECTIONS)
@pytest.mark.parametrize("measure", [channels.specific_energy, channels.momentum_function])
def test_energy_and_momentum_are_least_at_the_critical_depth(section, measure):
    least = minimize_scalar(lambda depth: measure(section, 5, depth), bounds=(0.1, 2.9))
    assert channels.critical_depth(section, 5) == approx(least.x, abs=1e-4)


@pytest.mark.parametrize("side_slope", [0, 0.577, 2])
def test_the_best_section_has_the_least_area(side_slope):
    def area(width):
        section = Trapezoid(width, side_slope)
        return section.wetted(channels.normal_depth(section, 0.015, 0.001, 12)).area

    width, depth = channels.best_section(side_slope, 0.015, 0.001, 12)
    assert width == approx(minimize_scalar(area, bounds=(0.1, 10)).x, abs=1e-4)
    assert channels.manning_flow(Trapezoid(width, side_slope), 0.015, 0.001, depth) == approx(12)


@pytest.mark.parametrize("froude", [many(0.02, 30, 1), 1 + many(1e-12, 0.1, 1), 1.0])
def test_a_rectangles_other_depths_agree_with_their_closed_forms(froude):
    depth = many(0.02, 10, 2)
    flow = froude * np.sqrt(9.81 * depth**3)
    within = 1e-8 if np.ptp(froude) > 1 else 1e-4  # near critical, the two depths merge
    sequent = depth / 2 * (np.sqrt(1 + 8 * froude**2) - 1)
    assert channels.sequent_depth(METRE, flow, depth) == approx(sequent, rel=within)
    loss = abs(sequent - depth) ** 3 / (4 * depth * sequent)
    assert channels.jump_loss(METRE, flow, depth) == approx(loss, rel=1e-6, abs=1e-8)
    alternate = 2 * depth / (np.sqrt(1 + 8 / froude**2) - 1)
    assert channels.alternate_depth(METRE, flow, depth) == approx(alternate, rel=within)


@pytest.mark.parametrize("section", SECTIONS)
def test_a_jump_in_any_section_agrees_with_brents_method(section):
    def momentum(depth):
        return channels.momentum_function(section, 3, depth)

    deep = brentq(lambda y: momentum(y) - momentum(0.3), channels.critical_depth(section, 3), 3)
    assert channels.sequent_depth(section, 3, np.array([0.3, deep])) == approx([deep, 0.3])


def test_a_jump_that_would_fill_a_pipe_has_no_depth():
    assert np.isnan(channels.sequent_depth(Circle(1), 2, 0.2))


@pytest.mark.parametrize(("depth", "root"), [(2, max), (0.5, min)])
@pytest.mark.parametrize("rise", [-0.3, 0, 0.3])
def test_a_hump_takes_the_cubics_root_on_its_own_side_of_critical(depth, root, rise):
    energy = depth + 9 / (19.62 * depth**2) - rise
    roots = [each for each in np.roots([1, -energy, 0, 9 / 19.62]) if each > 0]
    assert channels.hump_depth(3, depth, rise) == approx(root(roots))


def test_the_highest_hump_makes_the_flow_critical_and_a_higher_one_chokes_it():
    flow = many(0.1, 5, 1)
    highest = channels.highest_hump(flow, 2)
    assert channels.hump_depth(flow, 2, highest) == approx(np.cbrt(flow**2 / 9.81))
    assert np.isnan(channels.hump_depth(flow, 2, highest + np.array([[1e-6], [9]]))).all()


def test_a_sluice_agrees_with_its_closed_forms():
    assert channels.sluice_flow(3, 0.4) == approx(3 * 0.4 * math.sqrt(19.62 / 3.4))
    assert channels.sluice_force(1000, 3, 0.4) == approx(9810 * 2.6**3 / (2 * 3.4))
    assert np.isnan(channels.sluice_flow(0.4, 3))
