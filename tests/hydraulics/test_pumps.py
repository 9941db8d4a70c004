import fluids
import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from hydraulics import pumps

FLOWS, HEADS = np.array([0, 0.02, 0.04, 0.06, 0.08]), np.array([30, 31, 27, 20, 8])
CURVE = np.column_stack([FLOWS, HEADS]).ravel()


def test_specific_speed_agrees_with_fluids():
    ours = pumps.specific_speed(1450 / 60, 0.04, 35) * 60 * 9.81**0.75
    assert ours == approx(fluids.specific_speed(0.04, 35, 1450))


def test_similar_pumps_share_their_specific_speed_and_power_number():
    flow, head = pumps.affinity_flow(0.04, 0.8, 1.5), pumps.affinity_head(35, 0.8, 1.5)
    assert pumps.specific_speed(20, flow, head) == approx(pumps.specific_speed(25, 0.04, 35))
    power = pumps.pump_power(1000, 0.04, 35, 0.7)
    larger = pumps.affinity_power(power, 0.8, 1.5)
    assert larger == approx(pumps.pump_power(1000, flow, head, 0.7))
    number = fluids.Power_number(power, 0.2, 25, 1000)
    assert fluids.Power_number(larger, 0.3, 20, 1000) == approx(number)


def test_npsh_agrees_with_fluids():
    above_vapour = fluids.head_from_P(95_000 - 7400, 992, g=9.81)
    assert pumps.npsh_available(992, 95_000, 7400, -2, 0.7) == approx(above_vapour + 2 - 0.7)


@pytest.mark.parametrize(("series", "parallel"), [(1, 1), (2, 1), (1, 2), (2, 3)])
@pytest.mark.parametrize(("lift", "resistance"), [(10, 4000), (25, 0), (0, 9e4), (29, 3e4)])
def test_an_operating_point_agrees_with_brents_method(series, parallel, lift, resistance):
    def head(flow):
        return series * np.interp(flow / parallel, FLOWS, HEADS)

    flow = brentq(lambda q: head(q) - lift - resistance * q * q, 0, 0.08 * parallel)
    found = pumps.operating_point(lift, resistance, series, parallel, *CURVE)
    assert found == approx((flow, head(flow)))


def test_a_humped_curve_gives_its_stable_point():
    assert pumps.operating_point(30.5, 0, 1, 1, *CURVE).flow == approx(0.0225)


def test_a_meeting_on_a_tabled_point_is_found():
    resistance = (HEADS[1:] - 5) / FLOWS[1:] ** 2
    assert pumps.operating_point(5, resistance, 1, 1, *CURVE).flow == approx(FLOWS[1:])


def test_there_is_no_point_off_the_table_or_in_a_table_out_of_order():
    assert np.isnan(pumps.operating_point(np.array([40, 1]), 10, 1, 1, *CURVE)).all()
    assert np.isnan(pumps.operating_point(25, 0, 1, 1, 0, 30, 0.05, 20, 0.04, 10)).all()
