import re
from dataclasses import replace

import pytest

from hydraulics.problems import Given, Problem, Step, faults
from hydraulics.problems.formulas import functions
from hydraulics.problems.formulas.glossary import GLOSSARY
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import Text

WORDS = Text("Words", "كلمات")
UNITS = {"H": "m", "L": "km", "D": "mm", "V": "m/s", "Q": "L/s", "p": "kPa", "lam": "", "C": ""}
UNITS |= {"m1": "m", "v1": "m/s"}


def found(formula, unit, *earlier):
    givens = tuple(Given(name, WORDS, symbol, values=(1,)) for name, symbol in UNITS.items())
    steps = (*earlier, Step("y", WORDS, formula, unit, role="asked"))
    return faults(Problem("p", WORDS, WORDS, givens=givens, steps=steps))


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("lam*L/D*V^2/(2*g)", "m"),
        ("V^2/19.62 + V^2/(2*9.81) + V^2/2/9.8 + 0.051*V^2", "m"),
        ("0.0826*lam*L*Q^2/D^5 + lam*L*Q^2/(12.1*D^5)", "m"),
        ("K0*0.02*500/D^5", "s2/m5"),
        ("8*lam*L/(9.81*pi^2*D^5)", "s2/m5"),
        ("4.43*sqrt(H) + sqrt(19.62*H)", "m/s"),
        ("1000*9.81*Q*H", "kW"),
        ("p/9810 + p/(1000*g) + D/1000", "m"),
        ("V*D/1e-6 + V*D/(1.14*10^-6) + 1000*V*D/0.001", ""),
        ("(K0*lam*L*Q^2/H)^0.2", "mm"),
        ("D^2.5*sqrt(H/(K0*lam*L))", "m3/s"),
        ("10.67*L*Q^1.852/(C^1.852*D^4.871)", "m"),
        ("(D/4)^(2/3)*sqrt(H/L)/0.013", "m/s"),
        ("C*sqrt(D/4*H/L/m1)*v1", "m/s"),
        ("max(H - 2, 0.05) if V < 3 else 0", "m"),
        ("pi*0.3^2/4", "m2"),
        ("next_size(D, 0.1, 0.2)", "mm"),
        ("root(x, x^2/(2*g) = H, 0, 50)", "m/s"),
        ("root(x, 1/sqrt(x) = -2*log10(H/D + 2.51/sqrt(x)), 0.001, 1)", ""),
        ("sign(H)*abs(Q)", "L/s"),
        ("H^(1/0) + H^(10^400) + H^((0-8)^0.5) + H^lam", "m"),
    ],
)
def test_a_textbooks_formula_is_accepted(formula, unit):
    assert found(formula, unit) == []


@pytest.mark.parametrize(
    ("formula", "unit", "said"),
    [
        ("Q/(pi*D/4)", "m/s", "quantity in m²/s, where velocity (m/s) is wanted"),
        ("V/19.62", "m", "where length (m) is wanted"),
        ("sqrt(2*H)", "m/s", "gives m^(1/2)"),
        ("(lam*L*Q^2/H)^0.2", "m", "gives m^(6/5)/s^(2/5)"),
        ("9.81*Q*H", "kW", "convert no units"),
        ("40 - 500*Q^2", "m", "give it its unit"),
        ("0.0826*lam*L/D^4", "s2/m5", "gives s²/m⁴"),
        ("H", "", "where a pure number is wanted"),
        ("L/D^5", "", "gives 1/m⁴"),
        ("H + p", "m", "length (m) and pressure (Pa)"),
        ("min(H, 3, V)", "m", "compares unlike"),
        ("H if V > D else 0", "m", "compares unlike"),
        ("H if V > 1 else Q", "m", "in one case"),
        ("colebrook(V*D, 0.001)", "", "takes a pure number"),
        ("2^H", "", "An exponent"),
        ("root(x, x^2/(2*g) = H, 0, 50)", "m", "gives velocity"),
        ("root(x, x + H = V, 0, 50)", "m", "whatever its unit"),
    ],
)
def test_a_mismatch_says_what_was_found(formula, unit, said):
    [fault] = found(formula, unit)
    assert (fault.section, fault.index, fault.field) == ("steps", 0, "formula")
    assert said in fault.message.en


def test_a_working_step_with_no_unit_to_choose_keeps_its_dimension():
    assert found("K0*lam*r*Q^2", "m", Step("r", WORDS, "L/D^5")) == []
    [fault] = found("colebrook(1e5, r)", "", Step("r", WORDS, "H/D^2"))
    assert fault.index == 0


def test_the_system_the_solver_and_conditions_are_checked_but_not_mistakes(pipe):
    assert faults(pipe) == []  # its mistake gives m⁶/s² for a discharge
    broken = replace(
        pipe,
        steps=(pipe.steps[0], replace(pipe.steps[1], equals="velocity(1)")),
        conditions=("Q > H",),
        pipes=(replace(pipe.pipes[0], diameter="D^2", friction="D"),),
        viscosity="H",
    )
    fields = [fault.field for fault in faults(broken)]
    assert fields == ["viscosity", "equals", "formula", "diameter", "friction"]
    assert (
        faults(replace(pipe, pipes=(replace(pipe.pipes[0], law="roughness", friction="D"),))) == []
    )


def test_the_help_has_a_working_example_of_every_word():
    examples = [parse(entry.example).source for entries in GLOSSARY.values() for entry in entries]
    words = {word for text in examples for word in re.findall(r"\w+", text)}
    assert words >= functions.WORDS.keys()
