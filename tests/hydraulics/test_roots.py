import numpy as np
import pytest
from scipy.optimize import brentq

from hydraulics.problems.formulas.parser import parse


@pytest.mark.parametrize(
    ("equation", "low", "high"),
    [
        ("x^5 = a", 0, 10),
        ("1/x = a", 0, 100),
        ("1/x^5 = a", 0.01, 3),
        ("sign(x - 1)*sqrt(abs(x - 1)) = a - 1", -9, 9),
        ("1/sqrt(x) = -2*log10(a/3700 + 2.51/(1e5*sqrt(x)))", 0.005, 0.1),
        ("exp(20*x) = a", 5, -5),
    ],
)
def test_roots_agree_with_brents_method(equation, low, high):
    values = np.random.default_rng(1).uniform(0.1, 3, 50)
    found = parse(f"root(x, {equation}, {low}, {high})").evaluate({"a": values})
    residual = parse(equation.replace("=", "- (") + ")")
    expected = [
        brentq(lambda x, a=a: residual.evaluate({"x": x, "a": a}), low + 1e-9, high, xtol=1e-14)
        for a in values
    ]
    np.testing.assert_allclose(found, expected, rtol=1e-9, atol=1e-12)


@pytest.mark.parametrize("bounds", ["2, 5", "-1, 2", "2, 2"])
def test_a_root_on_a_bound_is_found(bounds):
    assert parse(f"root(x, x = 2, {bounds})").evaluate({}) == 2


@pytest.mark.parametrize("equation", ["1/(x - 0.3) = 0", "sign(x - 0.3) = 0.5", "x = 7", "0*x = 1"])
def test_a_pole_a_jump_or_no_crossing_is_no_root(equation):
    assert np.isnan(parse(f"root(x, {equation}, -1, 1)").evaluate({}))


@pytest.mark.parametrize("equation", ["x^5 = a", "1/x^5 = a", "abs(x - 1)^0.2*sign(x - 1) = a - 1"])
def test_one_equation_alone_has_the_root_that_it_has_in_a_batch(equation):
    formula, values = parse(f"root(x, {equation}, 0.01, 40)"), np.linspace(0.1, 3, 30)
    alone = [formula.evaluate({"a": a}) for a in values]
    assert np.isfinite(alone).any()
    np.testing.assert_allclose(alone, formula.evaluate({"a": values}), rtol=1e-11)


@pytest.mark.parametrize("equation", ["x = 2", "x^3 = 8", "sign(x - 2) = 0"])
def test_a_root_that_the_first_guess_hits_exactly_is_kept(equation):
    assert parse(f"root(x, {equation}, 0, 4)").evaluate({}) == 2
