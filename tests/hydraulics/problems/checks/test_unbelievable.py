from dataclasses import replace

import pytest

from hydraulics.problems import Given, audit
from hydraulics.problems.checks.review import review
from hydraulics.text import Text
from tests.problems import FLOW, WORDS, changed, places, with_givens


def cautioned(problem):
    return places(review(problem).cautions)


def with_given(name, unit, value, label):
    return with_givens(FLOW, Given(name, Text(label or "Words", ""), unit, values=(value,)))


def test_a_300_m_pipe_is_a_caution_at_its_given_and_no_fault():
    found = audit(changed(FLOW, "D", unit="m", values=(300,)))
    assert found.sound
    assert places(found.cautions) == [("givens", 0, "values")]
    assert "300 m, but a pipe’s diameter is rarely above 10 m" in found.cautions[0].message.en


@pytest.mark.parametrize(
    ("name", "unit", "wild", "usual", "label"),
    [
        ("d2", "mm", 0.3, 300, ""),
        ("x", "m", 300, 0.3, "قطر الأنبوب"),
        ("x", "m", 300, 0.3, "قطر الخط الخارج من الخزان"),
        ("D2", "m", 300, 0.3, "Head pipe diameter"),
        ("D2", "m", 300, 0.3, "Diameter of the pipe from the tank"),
        ("L", "km", 500, 5, ""),
        ("eps", "m", 0.26, 0.00026, ""),
        ("H", "km", 9, 0.1, ""),
        ("lam1", "", 2, 0.02, ""),
        ("f", "", 0.00005, 0.005, ""),
        ("k_valve", "", 5000, 10, ""),
        ("nu", "m2/s", 1, 1e-6, ""),
        ("mu", "Pa·s", 1000, 0.001, ""),
        ("rho", "kg/m3", 1, 13600, ""),
        ("gamma", "N/m3", 9.81, 9810, ""),
        ("eta", "%", 120, 100, ""),
        ("e1", "", 75, 0.75, "Pump efficiency"),
        ("Cc", "", 62, 0.62, ""),
        ("C", "", 1300, 130, "Hazen-Williams coefficient"),
        ("p1", "MPa", 150, 0.15, ""),
        ("V2", "m/s", 300, 3, ""),
    ],
)
def test_each_sort_of_given_has_its_believable_range(name, unit, wild, usual, label):
    assert cautioned(with_given(name, unit, wild, label)) == [("givens", 2, "values")]
    assert cautioned(with_given(name, unit, usual, label)) == []


@pytest.mark.parametrize(
    ("name", "unit", "value", "label"),
    [
        ("D2", "m", 30, "Diameter of the tank"),
        ("d", "m", 40, "Depth of the lake"),
        ("dz", "m", 40, ""),
        ("L", "m", 900, "Length of the pipe of diameter D"),
        ("rho", "kg/m3", 1.2, "Density of air"),
        ("Vw", "m/s", 1400, "Speed of the wave"),
        ("K", "GPa", 2.2, "Bulk modulus"),
    ],
)
def test_a_label_can_make_a_large_or_small_value_believable(name, unit, value, label):
    assert cautioned(with_given(name, unit, value, label)) == []


def test_a_range_is_blamed_at_the_end_that_is_wild():
    assert cautioned(changed(FLOW, "V", high=300)) == [("givens", 1, "high")]
    wild = with_givens(FLOW, Given("lam", WORDS, low=0.0001, high=0.03, step=0.0001))
    assert cautioned(wild) == [("givens", 2, "low")]


def test_the_system_says_what_a_number_or_a_name_is(pipe):
    def sized(**sizes):
        problem = with_givens(pipe, Given("b", WORDS, "m", values=(300,)))
        return cautioned(replace(problem, pipes=(replace(pipe.pipes[0], **sizes),)))

    assert sized(diameter="300") == [("pipes", 0, "diameter")]
    assert sized(diameter="b") == [("givens", 3, "values")]
    assert sized(length="b") == []
    assert sized(law="roughness", friction="0.15") == [("pipes", 0, "friction")]


def test_the_draws_show_a_wild_velocity_in_a_step_or_in_a_pipe(pipe):
    fast = changed(FLOW, "Q", name="U", formula="V*D^2/0.02^2", unit="m/s")
    fast = changed(fast, "U", label=Text("Velocity in the throat", ""))
    assert cautioned(fast) == [("steps", 1, "formula")]
    short = replace(pipe, pipes=(replace(pipe.pipes[0], length="1"),))
    assert cautioned(short) == [("pipes", 0, "diameter")]


@pytest.mark.parametrize(
    ("field", "wild", "usual"),
    [
        ("relative_tolerance", 500, 5),
        ("spread", 50, 3),
        ("absolute_tolerance", 100, 2),
        ("floor", "2", "0.002"),
    ],
)
def test_a_tolerance_that_lets_anything_pass_is_a_caution(field, wild, usual):
    assert cautioned(changed(FLOW, "Q", **{field: wild})) == [("steps", 1, field)]
    assert cautioned(changed(FLOW, "Q", **{field: usual})) == []
