"""A number with its unit, inside a formula."""

from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hydraulics.problems import faults, statement_text, to_dict
from hydraulics.problems.checks.review import review
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import InputError
from tests.problems import asking, line_of, only_variant, stating

FLOW = {"Q": (30, "L/s")}


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("20[L/s]", 0.02),
        ("3 - 20 [cm]", 2.8),
        ("1[m]-20[cm]", 0.8),
        ("٢٫٥[m³/h]*2", 5 / 3600),
        ("−5[degC]", 268.15),
        ("1e3[s/m^(1/3)]", 1000),
        ("2[ft]^2", 0.6096**2),
        ("-2[m]^2", -4),
    ],
)
def test_it_is_converted_to_si(formula, value):
    assert parse(formula).evaluate({}) == pytest.approx(value)


def test_it_has_its_dimension_and_is_printed_as_it_was_written():
    problem = asking("40 - 500[s2/m5]*Q^2", "m", **FLOW)
    assert faults(problem) == [] and to_dict(problem)["format"] == 2
    assert line_of(problem)[:2] == ("x=40−500 s²/m⁵ Q^[2]", "=40−500×0.03^[2]")
    assert faults(asking("Q + 2[m]", "L/s", **FLOW))
    assert statement_text(only_variant(stating(problem, "$Q < 2[L/s]$")), "en") == "Q < 2 L/s"
    assert line_of(asking("L + 18[in]", "ft", L=(2, "ft")))[1:] == ("=2+1.5", "=3.5 ft")


@pytest.mark.parametrize(
    ("formula", "told"),
    [
        ("2[furlong]", "not a known unit"),
        ("Q[L/s]", "cannot be used"),
        ("interp(Q, 0, 4, 20 L/s, 3)", "square brackets: 20[L/s]"),
        ("a*sin theta", "Write it as sin(theta)"),
    ],
)
def test_a_near_miss_is_told_how_to_write_it(formula, told):
    with pytest.raises(InputError) as refusal:
        parse(formula)
    assert told in refusal.value.text.en


@pytest.mark.parametrize(
    ("formula", "unit", "cautions"),
    [
        ("interp(Q, 0, 40, 20, 38, 80, 14)", "m", 1),
        ("interp(Q, 0, 40, 20[L/s], 38, 80[L/s], 14)", "m", 0),
        ("interp(Q, 0, 40, 0.02, 38, 0.08, 14)", "m", 0),
        ("root(q, interp(q, 0, 40, 80, 14) = 15 + 2600[s2/m5]*q^2, 0, 80)", "L/s", 1),
    ],
)
def test_a_table_that_was_copied_in_other_units_gets_a_caution(formula, unit, cautions):
    found = review(asking(formula, unit, **FLOW)).cautions
    assert sum("20[L/s]" in each.message.en for each in found) == cautions


PIECES = "2|1e400|-|[|]|m|L/s|°|C|^|(|)|,| |Q|_in|sin(|interp(Q,|integral(x,|.|\u200e|²"


@given(st.lists(st.sampled_from(PIECES.split("|")), max_size=12).map("".join))
def test_whatever_is_typed_is_refused_in_words_or_can_be_worked_and_printed(formula):
    problem = asking(formula, **FLOW)
    if not faults(problem):
        with suppress(InputError):  # it has no value
            assert line_of(problem)[2].startswith("=")
