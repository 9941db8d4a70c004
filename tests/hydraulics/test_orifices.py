import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from hydraulics import orifices

ROOT_2G = math.sqrt(2 * 9.81)


@pytest.mark.parametrize("top", [0, 0.5, 2.9])
def test_a_large_orifice_agrees_with_its_closed_form(top):
    expected = 2 / 3 * 0.6 * 2 * ROOT_2G * (3**1.5 - top**1.5)
    assert orifices.large_orifice_flow(0.6, 2, top, 3) == approx(expected)


def test_the_coefficients_agree_with_their_closed_forms():
    cv, cc, cd = orifices.orifice_coefficients(5e-4, 4, 0.0027, 2.1, 0.29)
    assert cv == approx(2.1 / math.sqrt(4 * 0.29 * 4))
    assert cd == approx(0.0027 / (5e-4 * ROOT_2G * 2)) == cv * cc


@pytest.mark.parametrize("end", [0, 1e-6, 2, 5])
def test_emptying_agrees_with_its_closed_form(end):
    expected = 2 * 7 * (math.sqrt(5) - math.sqrt(end)) / (0.6 * 0.002 * ROOT_2G)
    assert orifices.emptying_time(0.6, 0.002, 7, 5, end) == approx(expected)


def test_levelling_agrees_with_following_both_levels_in_time():
    def rates(time, levels):
        flow = 0.6 * 0.01 * ROOT_2G * math.sqrt(levels[0] - levels[1])
        return -flow / 9, flow / 2

    time = orifices.levelling_time(0.6, 0.01, 9, 2, 3, 0.5)
    upper, lower = solve_ivp(rates, (0, time), (4, 1), rtol=1e-10, atol=1e-12).y[:, -1]
    assert upper - lower == approx(0.5)


def test_heads_or_areas_in_the_wrong_order_are_impossible():
    assert np.isnan(orifices.emptying_time(0.6, 0.002, 7, 2, 5))
    assert np.isnan(orifices.emptying_time(0.6, 7, 0.002, 5, 2))
    assert np.isnan(orifices.large_orifice_flow(0.6, 2, 3, 1))
