import json
import math
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.reading import MAX_LENGTH, Reading, read
from hydraulics.units import UNITS, unit

DISCHARGE = unit("m3/s")
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)

DIGITS = ["0123456789", "٠١٢٣٤٥٦٧٨٩", "۰۱۲۳۴۵۶۷۸۹", "０１２３４５６７８９"]
SIGNS = [("", point) for point in ".,٫،رزو"]
SIGNS += [(",", "."), (".", ","), (" ", ","), ("\u202f", "."), ("'", "."), ("٬", "٫")]
POWERS = ["e{}", "E{}", "×10^{}", " x 10^({})", "*10**{}", "·10{raised}", " × 10{raised}"]
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
TYPED_UNITS = {"": 1, " m³/s": 1, "L/s": 1e-3, " لتر في الثانية": 1e-3, " (m^3/h)": 1 / 3600}
PIECES = [*"0159٠٥۵.,٫٬ر '-+/^*×e()=%²⁻½\x00\ud800\u200f", "10", "000", "m", "s", "mw", "ml", "م"]
PIECES += ["°", "º", "π", "rad", "rpm", "K", "C", "1/s", "^0.5", "^(1/3)", "درجة", '"', "√"]


@st.composite
def printed_numbers(draw):
    number = Decimal(draw(st.integers(0, 10 ** draw(st.integers(1, 9))))).scaleb(
        -draw(st.integers(0, 6))
    )
    group, point = draw(st.sampled_from(SIGNS))
    text = f"{number:,f}".translate({ord(","): group, ord("."): point})
    if group == "." and text.count(".") == 1 and "," not in text:
        text += ",0"  # a lone full stop is always a decimal point
    if draw(st.booleans()):
        power = draw(st.integers(-12, 12))
        text += draw(st.sampled_from(POWERS)).format(power, raised=str(power).translate(RAISED))
        number = number.scaleb(power)
    minus = draw(st.sampled_from(["", "", "-", "−", "–", "\u061c-"]))
    text = text.translate(str.maketrans(DIGITS[0], draw(st.sampled_from(DIGITS))))
    name = draw(st.sampled_from(["", "Q = ", "Q_1≈", "الغزارة = ", "\u200f"]))
    symbol = draw(st.sampled_from(list(TYPED_UNITS)))
    value = float(-number if minus else number) * TYPED_UNITS[symbol]
    return name + minus + text + symbol + draw(st.sampled_from(["", ".", " \u200e"])), value


@seeded
@given(printed_numbers())
def test_a_number_printed_in_any_style_is_read_back_or_offered(printed):
    typed, value = printed
    reading = read(typed, DISCHARGE)
    values = [read(each, DISCHARGE).value for each in reading.choices] or [reading.value]
    assert pytest.approx(value, rel=1e-12, abs=0) in values


@seeded
@given(st.floats(-1e200, 1e200).filter(lambda x: abs(x) > 1e-200), st.sampled_from(UNITS))
def test_what_is_shown_reads_back_as_the_same_value(number, wanted):
    reading = read(repr(number), wanted)
    assert reading.value == wanted.to_si(number)
    assert read(reading.shown, wanted).value == pytest.approx(reading.value, rel=1e-12, abs=0)


@seeded
@given(
    st.text(st.characters(), max_size=20) | st.lists(st.sampled_from(PIECES)).map("".join),
    st.sampled_from(UNITS),
)
def test_any_text_has_exactly_one_outcome_that_can_be_stored(typed, wanted):
    for text in (typed, f"1 {typed}"):
        reading = read(text, wanted)
        assert (reading.value is not None) + reading.blank + bool(reading.error) == 1
        assert reading.value is None or math.isfinite(reading.value)
        words = [reading.error.en, reading.error.ar, reading.shown, *reading.choices]
        assert b"\\u0000" not in json.dumps(words, ensure_ascii=False).encode()
        assert all(read(each, wanted).value is not None for each in reading.choices)


@pytest.mark.parametrize("typed", ["", "  ", "\t\n", "\u200f\u00a0\ufeff"])
def test_nothing_visible_is_blank(typed):
    assert read(typed, DISCHARGE) == Reading(blank=True)


@pytest.mark.parametrize("typed", ["1 \x00", "1 \ud800", "1 m\udfff\x00/s"])
def test_a_message_never_repeats_what_cannot_be_stored(typed):
    assert "\ufffd" in read(typed, DISCHARGE).error.en
    assert read(typed, DISCHARGE).error.en.isprintable()


def test_the_length_limit_is_exact_and_stated():
    assert read("1".rjust(MAX_LENGTH), DISCHARGE).value == 1
    assert str(MAX_LENGTH) in read("1".rjust(MAX_LENGTH + 1), DISCHARGE).error.ar


@pytest.mark.parametrize(
    ("typed", "shown", "had_unit"),
    [
        ("٠٫١٥٨٠", "0.1580 m³/s", False),
        ("158 lps", "0.158 m³/s", True),
        ("1,5e-3", "1.5×10⁻³ m³/s", False),
        ("1/3", "0.333333 m³/s", False),
    ],
)
def test_the_reading_is_shown_in_the_unit_asked_for(typed, shown, had_unit):
    reading = read(typed, DISCHARGE)
    assert (reading.shown, reading.had_unit) == (shown, had_unit)


def test_a_choice_past_the_length_limit_is_not_offered():
    reading = read("0/" + "1" * (MAX_LENGTH - 3) + "m", unit("m"))
    assert reading.error
    assert reading.choices == ()
