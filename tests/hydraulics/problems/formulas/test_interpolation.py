import numpy as np
import pytest

from hydraulics.problems import faults
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import InputError
from tests.problems import asking, line_of

CURVE = {"Q": (15, "L/s"), "H0": (40, "m"), "H1": (36, "m"), "H2": (20, "m")}
HEAD = "interp(Q, 0, H0, 0.01, H1, 0.02, H2)"


@pytest.mark.parametrize("table", ["1, a, 2, 5, 4, -1", "4, -1, 2, 5, 1, a"])
def test_it_agrees_with_numpy_whichever_way_the_table_runs(table):
    at, first = np.linspace(1, 4, 13), np.array([[0.0], [3.0]])
    expected = [np.interp(at, [1, 2, 4], [a, 5, -1]) for a in (0, 3)]
    found = parse(f"interp(x, {table})").evaluate({"x": at, "a": first})
    assert found == pytest.approx(np.array(expected))


def test_it_has_no_value_beyond_its_table_or_where_that_is_out_of_order():
    formula = parse("interp(x, 1, 10, b, 20, 3, 30)")
    found = formula.evaluate({"x": [0.99, 3.01, 3 + 1e-13, 1.5, 1.5], "b": [2, 2, 2, 4, 1]})
    assert np.isnan(found).tolist() == [True, True, False, True, True]


@pytest.mark.parametrize(
    ("table", "complaint"),
    [
        ("1, 2", "2 to 30 points"),
        ("1, 2, 3, 4, 5", "2 to 30 points"),
        (", ".join(map(str, range(62))), "2 to 30 points"),
        ("1, 2, 3, 10, 2, 30", "only rise"),
        ("1, 2, 1, 3", "only rise"),
    ],
)
def test_a_misshapen_table_is_refused(table, complaint):
    with pytest.raises(InputError, match=complaint):
        parse(f"interp(x, {table})")


def test_a_root_is_sought_only_where_its_table_is():
    assert parse("root(q, interp(q, 1, 9, 3, 1) = 2*q, 0, 100)").evaluate({}) == pytest.approx(
        13 / 6
    )


def test_its_columns_are_checked_for_dimensions():
    assert faults(asking(HEAD, "m", **CURVE)) == []
    assert faults(asking("interp(Q, 0, 40, 0.02, 20)", "kPa", **CURVE)) == []
    for formula, unit in (
        (HEAD, "s"),
        ("interp(Q, H2, 1, H0, 2)", ""),
        ("interp(Q, 0, H0, 1, Q)", "m"),
    ):
        assert faults(asking(formula, unit, **CURVE))


def test_the_solution_shows_the_table_and_then_the_line_between_two_of_its_points():
    assert line_of(asking(HEAD, "m", **CURVE)) == (
        "x=interp(Q; 0 0.01 0.02 H0 H1 H2)",
        "=36+[0.015−0.01]/[0.02−0.01]×(20−36)",
        "=28 m",
    )


def test_tables_inside_tables_do_not_multiply_in_print():
    formula = "a"
    for _ in range(25):
        formula = f"interp(a,0,{formula},2,a)"
    assert len(line_of(asking(formula, a=(1, "")))[1]) < 2000
