import numpy as np
import pytest
from fluids.flow_meter import flow_meter_discharge
from pytest import approx

from hydraulics.meters import downstream_pressure, meter_flow, pitot_velocity


@pytest.mark.parametrize(("coefficient", "throat"), [(0.98, 0.1), (0.61, 0.05), (0.6, 0.19)])
def test_a_meter_agrees_with_fluids(coefficient, throat):
    mass = flow_meter_discharge(0.2, throat, 2e5, 2e5 - 850 * 9.81 * 1.7, 850, coefficient)
    assert meter_flow(coefficient, 0.2, throat, 1.7) == approx(mass / 850)


def test_a_meter_must_narrow():
    assert np.isnan(meter_flow(0.98, 0.2, np.array([0.2, 0.3]), np.array([[0], [1]]))).all()


def test_a_tapering_pipe_agrees_with_bernoulli_written_in_pressures():
    slow, fast = 0.08 / (np.pi * 0.15**2), 0.08 / (np.pi * 0.05**2)
    expected = 1e5 + 900 * (fast**2 - slow**2) / 2 + 900 * 9.81 * (3 - 0.4)
    assert downstream_pressure(900, 0.08, 0.1, 0.3, 1e5, rise=-3, loss=0.4) == approx(expected)


def test_a_pitot_tube_reads_the_dynamic_pressure():
    assert pitot_velocity(0.97, 4500 / 9810) == approx(0.97 * 3)
