"""The printed answers of textbooks' worked examples. Each holds to half of its last digit, unless
the book rounded on the way, and then the test says where.

- Çengel and Cimbala, Fluid Mechanics: Fundamentals and Applications, 2nd ed.
- Douglas and others, Fluid Mechanics, 5th ed.
- Munson, Young and Okiishi, Fundamentals of Fluid Mechanics, 5th ed.
- Sarkar, Fluid Mechanics and Hydraulic Machines, 1st ed., 1999.
- Schaschke, Fluid Mechanics: Worked Examples for Engineers, 1st ed.
- Subramanya, 1000 Solved Problems in Fluid Mechanics, Tata McGraw-Hill, 2005.
"""

import math
from decimal import Decimal

import pytest
from scipy.optimize import brentq

from hydraulics import channels, hydrostatics, orifices, pumps, weirs
from hydraulics.buoyancy import floating_draught
from hydraulics.friction import G, area
from hydraulics.meters import meter_flow
from hydraulics.momentum import vane_force
from hydraulics.properties import sound_speed
from hydraulics.sections import Trapezoid
from hydraulics.water_hammer import closure_rise, length_at_peak


def printed(digits):
    return pytest.approx(float(digits), abs=0.5 * 10.0 ** Decimal(digits).as_tuple().exponent)


def test_douglas_3_3_a_wall_behind_air_and_water():
    force, height = hydrostatics.wall_thrust(3, 35_000, 0, 0.6, 1000, 1.2)
    assert (force, height) == (printed("210.19e3"), printed("0.85"))


def test_douglas_3_4_a_radial_gate():
    half = 1.047198 / 2
    across, up = hydrostatics.arc_thrust(1000, 1, 6, 6 * math.sin(half), -half, half)
    assert math.hypot(across, up) == printed("179.45e3")
    assert math.degrees(math.atan2(up, across)) == printed("10.27")


def test_douglas_3_5_a_pontoon():
    def mass(draught):
        return brentq(lambda mass: floating_draught(1000, mass, 6 * 12) - draught, 1, 1e6)

    assert mass(1.5) * G == printed("1059.5e3")
    assert floating_draught(1025, mass(1.5), 6 * 12) == printed("1.46")
    assert (mass(2) - mass(1.5)) * G == printed("353.16e3")


def test_douglas_5_3_a_fixed_vane():
    force = vane_force(1000, 0.8 / (1000 * 30), 30, 0, 1.047198, kept=25 / 30)
    assert force == (printed("14.00"), printed("17.32"), printed("22.27"))
    assert math.degrees(math.atan2(force.y, force.x)) == printed("51.05")


def test_douglas_25_9_the_highest_setting_of_a_pump():
    available = pumps.npsh_available(1000, 10.3 * 1000 * G, 350, lift=0, loss=0)
    assert available - pumps.npsh_required(152, 0.45, 3.2) == printed("-0.851")


def test_cengel_3_6_a_manometer_of_three_liquids():
    gauge = hydrostatics.column_pressure(13_600, 0.35, 850, -0.2, 1000, -0.1)
    assert 85_600 + gauge == printed("130e3")


def test_cengel_3_8_a_submerged_door():
    thrust = hydrostatics.plane_thrust(1000, 1, 1, 1.2, 8, 1.570796)
    assert thrust == (printed("101.2e3"), printed("8.61"))


def test_cengel_13_8_a_jump():
    assert channels.sequent_depth(Trapezoid(10), 56, 0.8) == printed("2.46")
    assert channels.jump_loss(Trapezoid(10), 56, 0.8) == printed("0.577")


def test_cengel_13_11_a_sharp_crested_weir():
    head = 1.5 - 0.6
    assert weirs.weir_flow(0.598 + 0.0897 * head / 0.6, 5, head) == printed("9.23")


def test_munson_10_4_normal_depth():
    assert channels.normal_depth(Trapezoid(3.658, 1.19175), 0.03, 0.0014, 10) == printed("1.50")


def test_sarkar_5_10_a_v_notch():
    assert weirs.v_notch_flow(0.6, 0.785398, 0.5) == printed("0.1038")


def test_sarkar_10_4_a_pump_run_faster():
    assert pumps.affinity_head(12, 1650 / 1450) == printed("15.5386")
    assert pumps.affinity_power(6000, 1650 / 1450) == printed("8841")


def test_schaschke_6_6_two_tanks_that_level():
    assert orifices.orifice_flow(0.62, 0.01, 0.3) == printed("0.01504")
    assert orifices.levelling_time(0.62, 0.01, 8, 4, 0.3, 0.1) == printed("44.957")


def test_subramanya_12_25_critical_depth():
    depth = channels.critical_depth(Trapezoid(2), 6)
    assert depth == printed("0.972")
    assert channels.specific_energy(Trapezoid(2), 6, depth) == printed("1.458")


def test_subramanya_12_29c_the_flow_that_is_critical_in_a_trapezoid():
    section = Trapezoid(2.5, 1.5)
    assert 1 / channels.froude_number(section, 1, 1.2) == printed("14.864")
    assert channels.critical_depth(section, 14.864) == printed("1.200")


def test_subramanya_12_35_the_highest_hump():
    flow = channels.manning_flow(Trapezoid(3.5), 0.015, 0.0036, 2)
    assert channels.highest_hump(flow / 3.5, 2) == printed("0.026")


def test_subramanya_12_40_a_jump_from_its_depths():
    flow = brentq(lambda q: channels.sequent_depth(Trapezoid(1), q, 0.2) - 1.2, 0.5, 5)
    assert flow == printed("1.284")
    assert channels.jump_loss(Trapezoid(1), flow, 0.2) == printed("1.042")


def test_subramanya_13_2_the_coefficients_of_an_orifice():
    found = orifices.orifice_coefficients(area(0.025), 5.5, 0.003, 1.5, 0.12)
    assert found == (printed("0.923"), printed("0.637"), printed("0.588"))


def test_subramanya_13_22_a_venturi_with_an_inverted_gauge():
    head = hydrostatics.manometer_head(0.15, 1, 0.6)
    assert meter_flow(0.985, 0.2, 0.1, head) == printed("0.00867")


def test_subramanya_14_20_a_rapid_closure():
    speed = sound_speed(998, 2.2e9)
    assert closure_rise(998, speed, 3500, 4, 0.8) == printed("1185e3")
    # The printed length needs c rounded to 1484.7 m/s. Unrounded, it is 530.55 m.
    assert length_at_peak(round(speed, 1), 3500, 4) == printed("530.6")
