import math
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad

from hydraulics.problems import audit, faults
from hydraulics.problems.formulas.integrals import MOST_POINTS, _integrate
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import InputError
from tests.problems import asking, line_of

TANK = {"A": (3, "m2"), "a": (20, "cm2"), "H": (2, "m")}
EMPTYING = "integral(h, A/(a*sqrt(2*g*h)), 0, H)"


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("integral(x, x^2, 1, 4)", 21),
        ("integral(x, x^2, 4, 1)", -21),
        ("integral(x, 1/x, 2, 2)", 0),
        ("integral(x, 3, 0, 2)", 6),
        ("integral(x, sin(x), -1, 1)", 0),
        ("integral(x, 1/sqrt(x), 0, 4)", 4),
        ("integral(x, 1/sqrt(5 - x), 1, 5)", 4),
        ("integral(x, x^(-2/3), 0, 8)", 6),
        ("integral(x, ln(x), 0, 1)", -1),
        ("integral(x, 1/(x + 1e-5), 0, 1)", math.log(100_001)),
        ("integral(y, 2*sqrt(1 - y^2), -1, 1)", math.pi),
        ("integral(y, 2 if y < 1.3 else 5, 0, 2)", 6.1),
        ("integral(y, min(y, 0.7), 0, 2)", 1.155),
        ("integral(x, cos(x)^2, 0, 20*pi)", 10 * math.pi),
        ("integral(y, y^2, 0, 3)/integral(y, y, 0, 3)", 2),
    ],
)
def test_it_is_right_through_corners_and_at_singular_ends(formula, value):
    assert parse(formula).evaluate({}) == pytest.approx(value, rel=2e-6, abs=1e-12)


def test_a_corner_that_is_not_foreseen_costs_only_some_figures():
    assert parse("integral(x, abs(x^2 - 2), 0, 2)").evaluate({}) == pytest.approx(
        (8 * math.sqrt(2) - 4) / 3, rel=1e-4
    )


def test_it_agrees_with_scipy_over_a_surveyed_table():
    formula = parse("integral(h, interp(h, 1, 150, 2.5, A, 5, 610)/sqrt(h), low, 4.2)")
    areas, lows = np.array([[300.0], [420.0]]), np.array([1, 2, 3.0])
    for (row, column), found in np.ndenumerate(formula.evaluate({"A": areas, "low": lows})):
        table = [1, 2.5, 5], [150, areas[row, 0], 610]
        expected, _ = quad(
            lambda h, t=table: np.interp(h, *t) / h**0.5, lows[column], 4.2, points=[2.5]
        )
        assert found == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    "inside",
    [
        "1/x, 0, 1",
        "1/x^2, 0, 1",
        "1/(1 - x), 0, 1",
        "1/(x - 0.3), 0, 1",
        "1/(x - 0.3)^2, 0, 1",
        "1/x, -1, 1",
        "sqrt(x), -1, 1",
        "x, 0, 1/0",
        "x, 0/0, 1",
        "interp(x, 1, 1, 2, 2), 0, 2",
        "sin(1e6*x), 0, 1",
    ],
)
def test_it_has_no_value_rather_than_a_wrong_one(inside):
    assert not np.isfinite(parse(f"integral(x, {inside})").evaluate({}))


def test_a_variant_gets_the_same_value_alone_as_among_harder_ones():
    formula = parse("integral(x, sin(k*x)^2, 0, 1)")
    together = formula.evaluate({"k": [1, 60, 1e7]})
    assert together[:2] == pytest.approx([formula.evaluate({"k": k}) for k in (1, 60)], rel=1e-14)


@pytest.mark.parametrize("corners", [0, 3, 17, 60])
def test_its_work_is_bounded(corners):
    points = []

    def hopeless(x):
        points.append(np.size(x))
        return np.sin(1e7 * x)

    _integrate(hopeless, np.float64(0), np.float64(1), list(np.linspace(0.1, 0.9, corners)))
    assert 50 < sum(points) <= MOST_POINTS + 1


def test_its_memory_is_bounded():
    tracemalloc.start()
    parse("integral(x, sqrt(x + a), 0, 1)").evaluate({"a": np.arange(100_000.0)})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 30e6  # all its points at once would take 42 MB for each array


@pytest.mark.parametrize(
    "formula",
    [
        "integral(x, x, 0)",
        "integral(2, x, 0, 1)",
        "integral(g, g, 0, 1)",
        "integral(x, x > 1, 0, 1)",
        "integral(x, integral(y, x*y, 0, 1), 0, 1)",
        "integral(x, x, 0, integral(y, y, 0, 1))",
        "integral(x, root(y, y = x, 0, 1), 0, 1)",
        "root(x, integral(y, y, 0, x) = 1, 0, 9)",
        "integral(x, x*flow(1), 0, 1)",
        " + ".join(["integral(x, x, 0, 1)"] * 5),
    ],
)
def test_what_could_cost_without_limit_is_refused(formula):
    with pytest.raises(InputError):
        parse(formula)


def test_a_problem_has_only_so_many():
    problem = asking(" + ".join(["integral(y, y, 0, 1)"] * 4))
    steps = [replace(problem.steps[0], name=f"x{n}") for n in range(7)]
    assert faults(replace(problem, steps=tuple(steps[:6]))) == []
    assert "at most 24 integrals" in faults(replace(problem, steps=tuple(steps)))[0].message.en


def test_long_ones_that_every_rounding_would_repeat_are_refused():
    table = ", ".join(f"{n}, {n % 3 + 1}" for n in range(30))
    first = asking("a", a=(1, ""))

    def chained(count, name):
        formula = f"integral(z, {name}*interp(z, {table}), 0, 29)"
        steps = [replace(first.steps[0], name=f"x{n}", formula=formula) for n in range(count)]
        return replace(first, steps=(*first.steps, *steps))

    assert faults(chained(3, "x")) == faults(chained(20, "a")) == []
    assert "take too long" in faults(chained(8, "x"))[0].message.en


@pytest.mark.parametrize("formula", [EMPTYING, EMPTYING.replace("H)", "2)")])
def test_it_measures_its_expression_times_its_variable(formula):
    assert audit(asking(formula, "min", **TANK)).sound
    assert faults(asking(formula, "m3", **TANK))
    assert faults(asking(formula.replace("A/", "(A + H)/"), "min", **TANK))


def test_it_is_printed_with_its_limits_and_its_variable_is_never_a_number():
    problem = asking("integral(H, A*H, 1, H)", "m4", **TANK)
    assert line_of(problem) == ("x=∫[1..H]A H dH", "=∫[1..2]3×H dH", "=4.5 m⁴")
