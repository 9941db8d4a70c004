from dataclasses import replace

import pytest

from hydraulics.problems import Curve, Given, Step, Table, Variant, audit, draw
from tests.problems import FLOW, WORDS, changed, places, stating, with_givens

GAPS = ["sqrt(V - 1.5)", "1/(V - 2)", "ln(V - 1)", "1/(D - 0.35)", "exp(100*V)"]


def with_formula(formula):
    return with_givens(FLOW, Given("x", WORDS, formula=formula))


@pytest.mark.parametrize("formula", GAPS)
def test_a_given_with_no_value_in_some_draws_is_refused_though_no_step_uses_it(formula):
    [fault] = audit(with_formula(formula)).faults
    assert places([fault]) == [("givens", 2, "formula")]
    assert "add a condition" in fault.message.en


@pytest.mark.parametrize("formula", GAPS)
def test_a_version_that_has_one_never_hands_it_out(formula):
    problem = with_formula(formula)
    for given in draw(problem, 20, seed=1):
        assert abs(Variant(problem, given).given["x"]) < 1e100
        assert given["D"] != 0.35 or "D" not in formula


def test_the_refusal_gives_a_draw_that_shows_it():
    assert "V = 2 m/s" in audit(with_formula("1/(V - 2)")).reasons[0].en


@pytest.mark.parametrize("condition", ["V > 1.5", "x > 0", "Q/A > 1.6"])
def test_a_condition_that_rules_those_draws_out_mends_it(condition):
    assert audit(replace(with_formula("sqrt(V - 1.5)"), conditions=(condition,))).sound


def test_a_condition_that_fails_only_because_of_the_gap_does_not():
    problem = changed(with_formula("sqrt(V - 1.5)"), "Q", formula="(1 + x)*V*A")
    assert not audit(replace(problem, conditions=("Q < 100",))).sound


def test_a_gap_at_one_corner_of_fine_ranges_is_found():
    fine = (Given(name, WORDS, low=1, high=2, step=0.001) for name in "ab")
    problem = with_givens(FLOW, *fine, Given("x", WORDS, formula="1/(a - b + 1)"))
    assert places(audit(problem).faults) == [("givens", 4, "formula")]


def test_only_the_first_given_of_a_chain_is_blamed_and_only_once():
    problem = with_givens(with_formula("sqrt(-V)"), Given("y", WORDS, formula="2*x"))
    assert places(audit(problem).faults) == [("givens", 2, "formula")]


def test_a_given_too_large_for_a_variant_is_refused():
    problem = with_givens(FLOW, Given("x", WORDS, values=(1, 1e200)))
    assert places(audit(problem).faults) == [("givens", 2, "values")]


def test_a_step_that_is_finite_only_by_the_noise_of_units_is_not_drawn():
    problem = with_givens(FLOW, Given("b", WORDS, "m", values=(0.35,)))
    problem = replace(problem, steps=(*FLOW.steps, Step("r", WORDS, "b/(D - b)", signed=True)))
    assert {given["D"] for given in draw(stating(problem, "{b}"), 63, 1)} == {0.25, 0.3, 0.4}


def test_a_cell_or_a_curve_with_no_value_is_a_caution():
    found = audit(
        replace(
            FLOW,
            tables=(Table("Q", WORDS, "a | b\nc | sqrt(V - 2)"),),
            curves=(Curve(WORDS, "V", "Q", "A*sqrt(V - 2)"),),
        )
    )
    assert found.sound
    assert places(found.cautions) == [("tables", 0, "cells"), ("curves", 0, "formula")]
