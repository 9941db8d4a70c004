import math

import numpy as np
import pytest

from hydraulics.problems import faults, statement_text
from hydraulics.problems.checks.dimensions import natural_units
from hydraulics.problems.checks.review import review
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import InputError
from tests.problems import asking, line_of, only_variant, stating

SIXTY = {"theta": (60, "deg")}


@pytest.mark.parametrize("name", ["sin", "cos", "tan", "asin", "acos", "atan"])
def test_each_function_works_in_radians_over_arrays(name):
    values = np.linspace(-0.9, 0.9, 6).reshape(2, 3)
    expected = np.vectorize(getattr(math, name))(values)
    assert parse(f"{name}(a)").evaluate({"a": values}) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("atan2(1, -1)", 0.75 * math.pi),
        ("sin(30°)", 0.5),
        ("cos(180° -60 °)", -0.5),
        ("2*-30°", -math.pi / 3),
        ("sin(٣٠º)", 0.5),
        ("-5°C", 268.15),
        ("20°C - 5°C", 15),
        ("68°F", 293.15),
        ("asin(1 + 1e-12)", math.pi / 2),
    ],
)
def test_a_number_may_carry_its_degrees(formula, value):
    assert parse(formula).evaluate({}) == pytest.approx(value)


def test_a_right_angle_is_exact_even_as_it_is_stored():
    stored = {"a": float(f"{math.pi / 2:.12g}")}
    assert parse("cos(a)").evaluate(stored) == 0
    assert not np.isfinite(parse("tan(a)").evaluate(stored))
    assert np.isnan(parse("acos(1.01)").evaluate({}))


@pytest.mark.parametrize(
    "formula", ["theta°", "(3)°", "°", "_in(x, u)", "(_in)(1, uzz)", "_i\u200en(1)", "sin()"]
)
def test_degrees_follow_only_a_number(formula):
    with pytest.raises(InputError):
        parse(formula)


@pytest.mark.parametrize(
    ("formula", "complaint"),
    [("sin(L)", "takes a pure number"), ("atan(L)", "pure number"), ("atan2(L, A)", "unlike")],
)
def test_dimensions_are_checked(formula, complaint):
    [fault] = faults(asking(formula, "", L=(2, "m"), A=(3, "m2")))
    assert complaint in fault.message.en or fault.field == "unit"


@pytest.mark.parametrize(
    ("formula", "unit", "printed"),
    [
        ("sin(theta)^2", "", ("x=sin^[2](θ)", "=sin^[2](60°)", "=0.75")),
        ("tan(theta/2)", "", ("x=tan([θ]/[2])", "=tan([60°]/[2])", "=0.5774")),
        ("cos(pi - theta)", "", ("x=cos(π−θ)", "=cos(180°−60°)", "=−0.5")),
        ("90° - theta", "deg", ("x=90°−θ", "=90°−60°", "=30°")),
        ("theta - sin(theta)", "", ("x=θ−sin(θ)", "=1.0472−sin(60°)", "=0.1812")),
        ("sin(theta^2)", "", ("x=sin(θ^[2])", "=sin(1.0472^[2] rad)", "=0.8897")),
        ("atan(theta)", "deg", ("x=tan^[−1](θ)", "=tan^[−1](1.0472)", "=46.32°")),
        ("atan2(theta, 1)", "deg", ("x=atan2(θ,1)", "=atan2(1.0472,1)", "=46.32°")),
        ("theta^2", "deg", ("x=θ^[2]", "=1.0472^[2]", "=1.097 rad=62.83°")),
        ("sin(30°)", "", ("x=sin(30°)", "", "=0.5")),
    ],
)
def test_a_solution_shows_degrees_wherever_a_calculator_would_take_them(formula, unit, printed):
    assert line_of(asking(formula, unit, **SIXTY)) == printed


def test_a_statement_prints_an_angle_as_a_book_does():
    problem = stating(asking("theta", "deg", **SIXTY), "{theta=}, and $sin(90° - theta)$.")
    assert statement_text(only_variant(problem), "en") == "θ = 60°, and sin(90° - θ)."


def test_an_angle_is_guessed_to_be_in_degrees():
    assert natural_units(asking("2*acos(r)", r=(0.5, "")), [0]) == {0: "deg"}
    assert natural_units(asking("sin(theta)", **SIXTY), [0]) == {0: ""}


@pytest.mark.parametrize(
    ("formula", "givens", "caution"),
    [
        ("sin(30)", {}, "more than a whole turn"),
        ("sin(a)", {"a": (30, "")}, "more than a whole turn"),
        ("sin(theta*pi/180)", SIXTY, "already in rad"),
        ("cos(90 - theta)", SIXTY, "Write 90°"),
        ("1 if theta > 45 else 2", SIXTY, "Write 45°"),
        ("t*2*pi*N/60", {"N": (1450, "rpm"), "t": (1, "s")}, "already in rev/s"),
        ("T + 273.15", {"T": (20, "°C")}, "already in K"),
        ("interp(T, 10, 1.3, 30, 0.8)", {"T": (20, "°C")}, "Write 10°C"),
        ("1 - 0.0002*T", {"T": (20, "°C")}, "write (T - 0°C)"),
        ("1 - 0.0002*(T - 0°C)", {"T": (20, "°C")}, None),
        ("287*T", {"T": (20, "°C")}, None),
        ("sin(180° - theta)", SIXTY, None),
        ("interp(T, 10°C, 1.3, 30°C, 0.8)", {"T": (20, "°C")}, None),
    ],
)
def test_a_formula_that_is_written_for_the_units_shown_gets_a_caution(formula, givens, caution):
    cautions = [each.message.en for each in review(asking(formula, **givens)).cautions]
    assert [caution in each for each in cautions] == ([True] if caution else [])


@pytest.mark.parametrize(("formula", "cautions"), [("N", 1), ("2*pi*N", 0), ("6.28*N", 0)])
def test_turns_are_not_taken_for_radians(formula, cautions):
    assert len(review(asking(formula, "rad/s", N=(1200, "rpm"))).cautions) == cautions
