"""One record is all that a formula function needs."""

import ast

import numpy as np
import pytest

from hydraulics.problems import Given, Problem, Step, Variant, faults, worked_solution
from hydraulics.problems.formulas.functions import FUNCTIONS, WORDS, Plain, Solved
from hydraulics.problems.formulas.measures import arithmetic, number
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import Text

LABEL = Text("Words", "كلمات")


def cube(unit):
    side = Step("a", LABEL, "cbrt(V)", unit, role="asked")
    return Problem(
        "cube", LABEL, LABEL, givens=(Given("V", LABEL, "m3", values=(8,)),), steps=(side,)
    )


def test_a_new_record_is_evaluated_measured_and_printed(monkeypatch):
    def third(name, arguments):
        return arithmetic(arguments[0], ast.Pow(), number(1 / 3))

    cbrt = Plain("cbrt", "cbrt(V)", LABEL, np.cbrt, third, mathml="<mroot>{}<mn>3</mn></mroot>")
    monkeypatch.setitem(FUNCTIONS, "cbrt", cbrt)
    assert faults(cube("m")) == []
    assert "gives length (m), where area" in faults(cube("m2"))[0].message.en
    variant = Variant(cube("m"), {"V": 27})
    assert variant.reference["a"] == pytest.approx(3)
    assert "<mroot><mn>27</mn><mn>3</mn></mroot>" in worked_solution(variant, "en")[0].numbers_html


@pytest.mark.parametrize("name", WORDS)
def test_each_example_uses_its_word(name):
    formula = parse(WORDS[name].example)
    assert name in {node.id for node in ast.walk(formula.tree) if isinstance(node, ast.Name)}
    assert bool(formula.solved) == isinstance(WORDS[name], Solved)
