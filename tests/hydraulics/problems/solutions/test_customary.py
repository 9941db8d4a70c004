"""A problem that is set in US units is worked in them."""

import ast
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from exercises import library
from hydraulics.problems import Table, Variant, draw, faults, worked_solution
from hydraulics.problems.checks.dimensions import natural_units
from hydraulics.problems.checks.review import review
from hydraulics.problems.choices import formula_of
from hydraulics.problems.formulas.literals import as_typed
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.solutions.customary import is_set_in_feet, working_of
from hydraulics.units import unit
from hydraulics.units.systems import in_feet
from tests.problems import WORDS, asking, line_of, only_variant

PIPE = {"L": (500, "ft"), "D": (6, "in"), "V": (8, "ft/s"), "Q": (2, "cfs")}
CHANNEL = {"A": (20, "ft2"), "R": (2, "ft"), "S": (0.0016, "")}


@pytest.mark.parametrize(
    ("formula", "shown", "printed"),
    [
        ("V^2/(2*g)", "ft", ("x=[V^[2]]/[2 g]", "=[8^[2]]/[2×32.2]", "=0.9943 ft")),
        ("V^2/19.62", "in", ("x=[V^[2]]/[64.4]", "=[8^[2]]/[64.4]", "=0.9943 ft=11.93 in")),
        ("9810*D", "psi", ("x=62.4 D", "=62.4×0.5", "=31.22 lbf/ft²=0.2168 psi")),
        ("1000*Q*V", "lbf", ("x=1.94 Q V", "=1.94×2×8", "=31.05 lbf")),
        ("V*D/1e-6", "", ("x=[V D]/[1.08×10^[−5]]", "=[8×0.5]/[1.08×10^[−5]]", "=371600")),
        ("L + 30.48", "ft", ("x=L+100", "=500+100", "=600 ft")),
        ("Q", "gpm", ("x=Q", "", "=2 ft³/s=897.7 gpm")),
    ],
)
def test_its_numbers_and_constants_are_in_feet_and_slugs(formula, shown, printed):
    assert line_of(asking(formula, shown, **PIPE)) == printed


@pytest.mark.parametrize("symbol", ["", "s/m^(1/3)"])
def test_mannings_law_gets_its_factor(symbol):
    problem = asking("1/n*A*R^(2/3)*sqrt(S)", "cfs", n=(0.013, symbol), **CHANNEL)
    assert line_of(problem)[1:] == ("=[1.486]/[0.013]×20×2^[2/3]×√[0.0016]", "=145.2 cfs")
    depth = "root(y, A*y^(2/3)*sqrt(S)/n = Q, 0.01, 9)"
    problem = asking(depth, "ft", n=(0.013, symbol), Q=(145.2, "cfs"), **CHANNEL)
    assert line_of(problem)[1:] == ("⇒[1.486×20×y^[2/3]×√[0.0016]]/[0.013]=145.2", "⇒x=2.001 ft")


def test_an_empirical_constant_becomes_that_of_the_us_books():
    problem = asking("10.67*L*Q^1.852/(120^1.852*D^4.87)", "ft", **PIPE)
    assert line_of(problem)[0].startswith("x=[4.723 L")


def test_a_constant_that_is_already_for_feet_is_refused():
    manning = "1.49/n*A*R^(2/3)*sqrt(S)"
    for problem in (
        asking(manning, "cfs", n=(0.013, ""), **CHANNEL),
        asking("4.73*L*Q^1.852/(120^1.852*D^4.87)", "ft", **PIPE),
    ):
        assert "constant for feet" in review(problem).faults[0].message.en
        assert review(replace(problem, plain=True)).faults == ()
    consistent = asking(manning, "cfs", n=(0.013, "s/ft^(1/3)"), **CHANNEL)
    assert (review(consistent).faults, line_of(consistent)[2]) == ((), "=145.6 cfs")


def test_format_1_and_metric_problems_are_worked_in_si():
    in_si = ("x=[V^[2]]/[2 g]", "=[2.4384^[2]]/[2×9.81]", "=0.303 m=0.9943 ft")
    assert line_of(replace(asking("V^2/(2*g)", "ft", **PIPE), plain=True)) == in_si
    assert not is_set_in_feet(asking("L/D", L=(100, "m"), D=(6, "in"), V=(2, "m/s")))


def test_a_table_is_in_feet_too_and_so_are_guessed_units():
    problem = replace(asking("V*D^2", "cfs", **PIPE), tables=(Table("x", WORDS, "a|b\nc|L*D"),))
    assert "<td>250</td>" in worked_solution(only_variant(problem), "en")[0].exhibits_html
    assert natural_units(problem, [0]) == {0: "ft3/s"}


def is_true(variant):
    """Whether every line's numbers give its result, but for the rounding of its constants."""
    working = working_of(variant.problem, variant.values)
    for step in variant.problem.steps:
        if not (formula := formula_of(step)).solved:
            numbers = parse(as_typed(ast.unparse(working.rewritten(formula, step).numbers)))
            wanted = working.values[step.name]
            slack = variant.band[step.name] / 10 if step.floor else 1e-9  # for a difference of zero
            found = numbers.evaluate(working.values)
            assert found == pytest.approx(wanted, rel=0.006, abs=slack), step.formula
    return True


@pytest.mark.parametrize("slug", library.slugs())
def test_every_line_of_every_built_in_problem_stays_true_in_feet(slug):
    problem = library.load(slug)

    def converted(rows):
        return tuple(replace(row, unit=in_feet(unit(row.unit))) for row in rows)

    american = replace(problem, givens=converted(problem.givens), steps=converted(problem.steps))
    assert is_set_in_feet(american)
    assert is_true(Variant(american, draw(problem, 1, 0)[0]))


TERMS = st.recursive(
    st.sampled_from(["L", "D", "V", "Q", "g", "K0", "pi", "2", "0.5", "9.81", "1000", "150"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            [
                *("({} + {})", "{}*{}", "{}/({})", "({})^1.5*{}", "sqrt({})*{}", "max({}, {})"),
                *("({} if L > 3 else {})", "interp(D, 0, {}, 1, {})", "atan2({}, {})"),
            ]
        ),
        inner,
        inner,
    ),
    max_leaves=4,
)


@given(TERMS, st.sampled_from(["", "ft", "psi"]), st.booleans())
def test_a_line_is_true_even_where_its_dimensions_are_not(formula, shown, integrated):
    problem = asking(f"integral(z, z*({formula}), 0, D)" if integrated else formula, shown, **PIPE)
    assert all(fault.field in ("formula", "unit") for fault in faults(problem))
    assert is_true(only_variant(problem))
