import math

import fluids
import numpy as np
import pytest
from pytest import approx

from hydraulics import properties as liquid

# IAPWS-95 and its companion releases, at 101.325 kPa, as the iapws package computes them.
CELSIUS = np.array([0.02, 4, 20, 40, 60, 80, 99.9])
# fmt: off
IAPWS = [
    (liquid.water_density, 2e-5,
     [999.8444, 999.9749, 998.2072, 992.2164, 983.1958, 971.7904, 958.4209]),
    (liquid.water_dynamic_viscosity, 1e-4,
     [1790.508e-6, 1567.292e-6, 1001.596e-6, 652.729e-6, 466.035e-6, 354.051e-6, 281.878e-6]),
    (liquid.water_vapour_pressure, 1e-4,
     [612.099, 813.548, 2339.32, 7384.94, 19946.4, 47414.5, 101056.6]),
    (liquid.water_surface_tension, 1e-5,
     [0.0756449, 0.0750841, 0.0727361, 0.0695963, 0.0662383, 0.0626729, 0.0589311]),
    (liquid.water_bulk_modulus, 2e-4,
     [1.965517e9, 2.020995e9, 2.179063e9, 2.260523e9, 2.247271e9, 2.166862e9, 2.040611e9]),
]
# fmt: on


@pytest.mark.parametrize(("law", "within", "expected"), IAPWS)
def test_water_agrees_with_the_international_standard(law, within, expected):
    assert law(CELSIUS + 273.15) == approx(expected, rel=within)


@pytest.mark.parametrize("law", [row[0] for row in IAPWS])
def test_water_is_liquid_from_freezing_to_boiling_and_celsius_is_not_taken_for_kelvin(law):
    assert np.isfinite(law(np.array([273.15, 373.15]))).all()
    assert np.isnan(law(np.array([20, 273, 374]))).all()


def test_kinematic_viscosity_agrees_with_fluids():
    expected = fluids.nu_mu_converter(rho=992.2164, mu=652.729e-6)
    assert liquid.water_kinematic_viscosity(313.15) == approx(expected, rel=1e-4)


def test_torques_agree_with_their_closed_forms():
    mu, speed, diameter, gap = 0.3, 7, 0.15, 4e-4
    omega, radius = 2 * math.pi * speed, diameter / 2
    disc = math.pi * mu * omega * radius**4 / (2 * gap)
    assert liquid.disc_torque(mu, speed, diameter, gap) == approx(disc)
    shaft = 2 * math.pi * mu * omega * radius**3 * 0.4 / gap
    assert liquid.shaft_torque(mu, speed, diameter, 0.4, gap) == approx(shaft)


def test_mercury_is_depressed_in_a_tube():
    angle = math.radians(130)
    jurin = 4 * 0.48 * math.cos(angle) / (13_600 * 9.81 * 0.002)
    assert liquid.capillary_rise(13_600, 0.48, angle, 0.002) == approx(jurin)
    assert jurin < 0


def test_no_pressure_squeezes_a_liquid_to_nothing():
    change = liquid.volume_change(2e9, 3, np.array([-1e6, 2e9]))
    assert change == approx([1.5e-3, np.nan], nan_ok=True)
