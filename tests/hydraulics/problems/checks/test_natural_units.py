from dataclasses import replace

import pytest

from exercises import library
from hydraulics.problems import Given, Problem, Step
from hydraulics.problems.checks.dimensions import natural_units
from hydraulics.text import Text
from hydraulics.units import unit as unit_of

WORDS = Text("Words", "كلمات")
UNITS = {"H": "m", "L": "km", "D": "mm", "V": "m/s", "Q": "L/s", "p": "kPa", "lam": "", "C": ""}


def draft(*formulas):
    givens = tuple(Given(name, WORDS, symbol) for name, symbol in UNITS.items())
    steps = tuple(Step(f"y{n}", WORDS, formula, "kg") for n, formula in enumerate(formulas))
    return Problem("p", WORDS, WORDS, givens=givens, steps=steps)


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("pi*D^2/4", "m2"),
        ("V^2/19.62", "m"),
        ("V^2/(2*9.81)", "m"),
        ("0.0826*lam*L/D^5", "s2/m5"),
        ("8*0.02*1000/(9.81*pi^2*D^5)", "s2/m5"),
        ("0.02*500/D*V^2/19.62", "m"),
        ("9810*Q*H", "W"),
        ("1000*9.81*H", "Pa"),
        ("1000*g*H", "Pa"),
        ("p/9810", "m"),
        ("p/1000/9.81", "m"),
        ("4.43*sqrt(H)", "m/s"),
        ("V*D/1e-6", ""),
        ("V*D/(1.14*10^-6)", ""),
        ("1000*V*D/0.001", ""),
        ("0.001*D", "m"),
        ("1000*Q", "m3/s"),
        ("root(x, x^2/19.62 = H, 0, 50)", "m/s"),
        ("flow(1)", "m3/s"),
        ("L/D^5", "1/m4"),
        ("0.5", ""),
    ],
)
def test_a_formula_gives_its_unit(formula, unit):
    assert natural_units(draft(formula), [0]) == {0: unit}


@pytest.mark.parametrize("formula", ["", "H +", "H + Z", "H + V", "H > 1", "y0", "D^(2/3)/C"])
def test_a_step_is_left_out_where_nothing_can_be_said(formula):
    assert natural_units(draft(formula), [0]) == {}


def test_later_steps_build_on_open_steps_and_on_stated_units():
    problem = draft("L/D^5", "K0*lam*y0", "sqrt(H/y1)", "H", "y3*g")
    assert natural_units(problem, {0, 1, 2, 4}) == {0: "1/m4", 1: "s2/m5", 2: "m3/s", 4: "N"}


def test_the_usual_unit_breaks_ties_but_does_not_overrule():
    problem = draft("1000*Q", "D^(2/3)/C", "pi*0.3^2/4", "pi*D/4", "H", "H +")
    usual = {0: "kg/s", 1: "m/s", 2: "cm2", 3: "m2", 4: "nonsense", 5: "m"}
    assert natural_units(problem, range(6), usual) == {0: "kg/s", 1: "m/s", 2: "m2", 3: "m", 4: "m"}


def test_the_solved_quantity_serves_for_an_empirical_law():
    problem = draft("C*D^2.63")
    problem = replace(problem, steps=(replace(problem.steps[0], equals="flow(1)"),))
    assert natural_units(problem, [0]) == {0: "m3/s"}


@pytest.mark.parametrize("slug", library.slugs())
def test_the_built_in_problems_get_their_units_back(slug):
    problem = library.load(slug)
    blank = replace(problem, steps=tuple(replace(step, unit="") for step in problem.steps))
    found = natural_units(blank, range(len(blank.steps)))
    empirical = {"r1", "r2", "H2"} if slug == "hazen-williams" else set()
    assert {problem.steps[n].name: unit_of(symbol).dimension for n, symbol in found.items()} == {
        step.name: unit_of(step.unit).dimension
        for step in problem.steps
        if step.name not in empirical
    }
