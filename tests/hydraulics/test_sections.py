import math

import numpy as np
import pytest
from fluids.geometry import A_partial_circle
from pytest import approx
from scipy.integrate import quad

from hydraulics.sections import Circle, Trapezoid


@pytest.mark.parametrize("depth", [0.01, 0.7, 1.9])
@pytest.mark.parametrize("section", [Trapezoid(3), Trapezoid(0, 2), Trapezoid(3, 1.5), Circle(2)])
def test_area_and_moment_are_integrals_of_the_width(section, depth):
    wet = section.wetted(depth)
    assert wet.area == approx(quad(lambda y: section.wetted(y).top_width, 0, depth)[0])
    assert wet.moment == approx(quad(lambda y: section.wetted(y).area, 0, depth)[0])


@pytest.mark.parametrize("depth", [0.01, 0.7, 1.9, 2])
def test_a_circle_agrees_with_fluids(depth):
    wet = Circle(2).wetted(depth)
    assert wet.area == approx(A_partial_circle(2, depth))
    assert wet.perimeter == approx(2 * math.acos(1 - depth))


def test_a_trapezoids_perimeter_is_its_bed_and_two_sides():
    assert Trapezoid(2, 0.75).wetted(4).perimeter == approx(2 + 5 + 5)


def test_a_circle_carries_most_at_its_fullest():
    wet = Circle(2).wetted(Circle(2).fullest + np.array([-1e-6, 0, 1e-6]))
    assert np.argmax(wet.area**5 / wet.perimeter**2) == 1


@pytest.mark.parametrize(
    ("section", "depth"),
    [
        (Trapezoid(0), 1),
        (Trapezoid(-1, 5), 1),
        (Trapezoid(5, -1), 1),
        (Trapezoid(5), -1),
        (Circle(0), 1),
        (Circle(1), 1.1),
    ],
)
def test_an_impossible_section_or_depth_has_no_measures(section, depth):
    assert np.isnan(section.wetted(depth)).all()
