import math

import numpy as np
import pytest
from fluids import open_flow
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

from hydraulics import weirs

ROOT_2G = math.sqrt(2 * 9.81)
OUR_GRAVITY = math.sqrt(9.81 / 9.80665)  # fluids has the standard g


@pytest.mark.parametrize("head", [0.06, 0.2, 0.35])
def test_a_v_notch_agrees_with_fluids(head):
    """fluids writes Q = C·tan(θ/2)·√g·(H + k)^2.5, so its C stands for our Cd·8√2/15."""
    expected = open_flow.Q_weir_V_Shen(head, angle=60) * OUR_GRAVITY
    coefficient = 0.575 / (8 * math.sqrt(2) / 15)
    assert weirs.v_notch_flow(coefficient, math.pi / 3, head + 0.0012) == approx(expected)


@pytest.mark.parametrize("head", [0.06, 0.2, 0.35])
def test_a_rectangular_weir_agrees_with_fluids(head):
    expected = open_flow.Q_weir_rectangular_full_Rehbock(head, 0.5, 2) * OUR_GRAVITY
    assert weirs.weir_flow(0.602 + 0.0832 * head / 0.5, 2, head + 0.00125) == approx(expected)


def test_an_approach_head_agrees_with_the_closed_form_and_with_scipy():
    expected = 2 / 3 * 0.62 * 2 * ROOT_2G * (0.43**1.5 - 0.03**1.5)
    assert weirs.weir_flow(0.62, 2, 0.4, 0.03) == approx(expected)
    strips = quad(lambda h: 2 * (0.4 - h) * math.tan(0.5) * ROOT_2G * math.sqrt(h + 0.03), 0, 0.4)
    assert weirs.v_notch_flow(0.6, 1, 0.4, 0.03) == approx(0.6 * strips[0])


def test_a_broad_crest_passes_the_most_that_its_head_can():
    best = minimize_scalar(lambda y: -3 * y * ROOT_2G * math.sqrt(0.85 - y), bounds=(0, 0.85))
    assert weirs.broad_weir_flow(0.9, 3, 0.8, 0.05) == approx(-0.9 * best.fun)


@pytest.mark.parametrize("channel", [1.2, 3, 500])
@pytest.mark.parametrize(
    ("flow", "settled"),
    [
        (weirs.weir_flow, weirs.weir_approach_head),
        (weirs.broad_weir_flow, weirs.broad_weir_approach_head),
    ],
)
def test_the_approach_head_is_where_trials_settle(flow, settled, channel):
    head = 0
    for _ in range(60):
        head = (flow(0.62, 2, 0.4, head) / channel) ** 2 / (2 * 9.81)
    assert settled(0.62, 2, 0.4, channel) == approx(head, rel=1e-8)


def test_a_flat_notch_or_a_channel_too_small_is_impossible():
    assert np.isnan(weirs.v_notch_flow(0.6, np.array([math.pi, 90]), 0.3)).all()
    assert np.isnan(weirs.weir_approach_head(0.62, 2, 0.4, 0.3))


def test_no_head_passes_nothing():
    assert weirs.weir_flow(0.6, 2, 0) == weirs.v_notch_flow(0.6, 1, 0) == 0
