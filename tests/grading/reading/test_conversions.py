import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from grading.reading import read, refusals
from hydraulics.text import InputError
from hydraulics.units import UNITS, unit
from hydraulics.units.kinds import as_used

NAMES = [each.symbol for each in UNITS if "/" not in each.symbol and each.symbol]
NAMES += ["rev", "mN", "mPa", "Nm", "rps", "Pas"]
POWERS = ["", "", "", "2", "^3", "^-1", "^(1/3)", "^0.5", "^(-5/4)", "^12"]
FACTORS = st.tuples(*map(st.sampled_from, ("./", NAMES, POWERS))).map("".join)


@settings(derandomize=True, database=None, deadline=None, max_examples=500)
@given(st.lists(FACTORS, min_size=1, max_size=4), st.sampled_from(["2.5", "0.001", "-10", "1"]))
def test_any_unit_that_an_author_can_give_is_read_as_it_is_shown(factors, number):
    try:
        box = unit("".join(factors).removeprefix(".").replace("/", "1/", factors[0][0] == "/"))
    except InputError:
        assume(False)
    reading = read(f"{number} {box.symbol}", box)
    assert reading.value == pytest.approx(box.to_si(float(number)), rel=1e-12, abs=0)
    assert read(reading.shown, box).value == reading.value


@pytest.mark.parametrize(
    ("typed", "symbol", "shown"),
    [
        ("1450 rpm", "rad/s", "151.844 rad/s"),
        ("151.8 rad/s", "rpm", "1449.58 rpm"),
        ("50π rad/s", "rad/s", "157.08 rad/s"),
        ("360 °/s", "rpm", "60 rpm"),
        ("25 Hz", "rpm", "1500 rpm"),
        ("25 Hz", "rad/s", "157.08 rad/s"),
        ("1500 rpm", "Hz", "25 Hz"),
        ("1450 min⁻¹", "rpm", "1450 rpm"),
        ("1500 1/min", "rev/s", "25 rev/s"),
        ("1450 rpm", "1/min", "1450 1/min"),
        ("151 s^-1", "rad/s", "151 rad/s"),
        ("151 rad/s", "1/s", "151 1/s"),
        ("0.001 1/s", "1/s", "0.001 1/s"),
        ("60 rpm/s", "rad/s2", "6.28319 rad/s²"),
        ("20", "°C", "20 °C"),
        ("20°", "°C", "20 °C"),
        ("68 degrees", "°F", "68 °F"),
        ("-40 °F", "°C", "-40 °C"),
        ("32 F", "°C", "0 °C"),
        ("273.15 K", "°C", "0 °C"),
        ("٥- °م", "K", "268.15 K"),
        ("20 م", "°F", "68 °F"),
        ("T (K) = 300", "°C", "26.85 °C"),
        ("T at K = 30", "°C", "30 °C"),
        ("9 °F/m", "K/m", "5 K/m"),
        ("12 m", "mH2O", "12 mH₂O"),
        ("50 cm", "mH2O", "0.5 mH₂O"),
        ("98.0665 kPa", "mH2O", "10 mH₂O"),
        ("760 mm", "cmHg", "76 cmHg"),
        ("2 dm¹²", "m^12", "2×10⁻¹² m¹²"),
        ("1 cmHg²", "kPa^2", "1.77749 kPa²"),
        ("2 tf", "kN", "19.6133 kN"),
        ("72 dyn/cm", "N/m", "0.072 N/m"),
        ("1 ft^0.5/s", "m^0.5/s", "0.552087 m^(1/2)/s"),
    ],
)
def test_another_unit_of_the_same_thing_is_converted(typed, symbol, shown):
    assert read(typed, unit(symbol)).shown == shown


def test_a_temperatures_zero_is_in_its_value_but_not_in_its_resolution():
    reading = read("-4.5 °F", unit("°C"))
    assert (reading.value, reading.resolution) == pytest.approx((252.8722222, 0.1 / 1.8))


@pytest.mark.parametrize(
    ("typed", "symbol", "values"),
    [
        ("25 1/s", "rpm", [25, 25 / math.tau]),
        ("60 min-1", "rad/s", [math.tau, 1]),
        ("72 mn/m", "N/m", [0.072, 72e6]),
        ("1,450 rpm", "rad/s", [1.45 * math.tau / 60, 1450 * math.tau / 60]),
        ("1,450 rad/s", "rev/s", [1.45 / math.tau, 1450 / math.tau]),
        ("1,200 K", "°C", [1.2, 1200]),
        ("1,200 ft^0.5/s", "m^0.5/s", [1.2 * 0.3048**0.5, 1200 * 0.3048**0.5]),
    ],
)
def test_what_can_mean_two_things_is_asked_about(typed, symbol, values):
    choices = read(typed, unit(symbol)).choices
    assert [read(each, unit(symbol)).value for each in choices] == pytest.approx(values)


def test_two_doubts_at_once_are_refused():
    assert read("1,450 1/s", unit("rpm")).error == refusals.TURNS_OR_RADIANS


@pytest.mark.parametrize(
    ("typed", "symbol", "said"),
    [
        ("15°", "", "“°” is a unit of angle, but this answer is a pure number. Type the number"),
        ("15°12′", "%", "“°” is a unit of angle, but this answer is a percentage."),
        ("0.2 rad", "m/m", "“rad” is a unit of angle, but this answer is a slope."),
        ("15º", "", "“°” is a unit of angle"),
        ("a° = 15", "", "“°” is a unit of angle"),
        ("15%", "°", "“%” does not fit: this answer is an angle. Give the answer in degrees."),
        ("15°12′", "°C", "“°” is a unit of angle, but this answer is a temperature."),
        ("20°", "K", "“°” is a unit of angle, but this answer is a temperature."),
        ("5 deg/rev", "", "“deg/rev” does not fit"),
        ("5 K", "", "“K” is a unit of temperature"),
        ("5 m rad", "m", "“m rad” does not fit: this answer is a length."),
        ("1450 rpm", "1/s", "“rpm” is a unit of speed of rotation, but this answer is a rate."),
        ("760 mm", "mmHg", "“mm” is a unit of length, but this answer is a pressure."),
        ("2 m²/s", "m3/s", "“m²/s” does not fit: this answer is a discharge."),
        ("2 N·m", "kN", "“N·m” does not fit: this answer is a force."),
        ("2 m^0.5/s", "m/s", "“m^0.5/s” does not fit: this answer is a velocity."),
        ("2 m", "s/m^(1/3)", "“m” does not fit this answer. Give the answer in s/m^(1/3)."),
        ("2 m3/s", "m2/s", "“m3/s” does not fit this answer. Give the answer in m²/s."),
    ],
)
def test_a_unit_of_something_else_is_refused_without_a_guess_at_its_use(typed, symbol, said):
    error = read(typed, as_used(unit(symbol))).error
    assert error.en.startswith(said)
    assert not {"لزوجة", "طاقة", "كمية"} & set(error.ar.replace("،", " ").split())


@pytest.mark.parametrize("name", ["F (dyn)", "F dyn", "F (tf)", "F (rev)", "Fº", "F^0.5ml"])
def test_beside_a_unit_of_format_1_a_name_stays_a_name(name):
    assert read(f"{name} = 5", unit("kN")).value == 5000
