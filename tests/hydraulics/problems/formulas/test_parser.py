import math
from xml.etree import ElementTree

import numpy as np
import pytest

from hydraulics import InputError
from hydraulics.problems.formulas.mathml import Printer
from hydraulics.problems.formulas.parser import MAX_LENGTH, parse


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3*x^2", 50),
        ("-x^2", -16),
        ("2^3^2", 512),
        ("x² − ٣٫٥ × 2", 9),
        ("10⁻³*x", 0.004),
        ("sqrt(x)*π", 2 * math.pi),
        ("K0", 8 / (9.81 * math.pi**2)),
        ("min(x, 2, 3) + max(x, 9)", 11),
        ("1 if 3 < x <= 4 and x != 5 else 2", 1),
        ("next_size(x, 10, 5, 3)", 5),
        ("next_size(x, 4, 5)", 4),
        ("root(y, y^3 = 2*x, 0, x)", 2),
        ("colebrook(1e5, 1e-4)", 0.018513866),
    ],
)
def test_formulas_are_evaluated(text, expected):
    assert parse(text).evaluate({"x": 4}) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text", ["1/(x - 4)", "sqrt(-x)", "9^9^9", "(-x)^0.5", "next_size(x, 1, 2)"]
)
def test_arithmetic_with_no_result_is_not_finite(text):
    assert not np.isfinite(parse(text).evaluate({"x": 4}))


def test_a_root_is_found_for_each_variant_that_has_one():
    formula = parse("root(y, y^2 = x, 0, 10)")
    assert formula.names == {"x"}
    found = formula.evaluate({"x": np.array([4.0, -1.0, 9.0])})
    np.testing.assert_allclose(found, [2, np.nan, 3])


@pytest.mark.parametrize(
    "text",
    [
        *["", "2x", "2(x)", "x y", "(x", "1,5", "x +", "x // 2", "x % 2", "x << 2", "not x"],
        *["x.real", "x[0]", "'a'", "__import__(x)", "lambda: 1", "(yield)", "x is x", "x in x"],
        *["True", "None", "...", "1j", "0x10", "1_0", "1e999", "1if x else 2", "(x < 1) + 1"],
        *["sqrt()", "sqrt(1, 2)", "sqrt(x=1)", "sqrt(*x)", "flow(1 + 1)", "flow()", "x and x"],
        *["root(y, y, 0, 1)", "root(y, x = 1, 0, 1)", "root(y, y = root(z, z = 1, 0, 2), 0, 2)"],
        *["x\0", "\ud800", "س + 1", "-" * 300 + "1", "(" * 250 + "1" + ")" * 250, "1+" * 200 + "1"],
        "1" * (MAX_LENGTH + 1),
    ],
    ids=ascii,
)
def test_anything_else_is_refused_in_both_languages(text):
    with pytest.raises(InputError) as refusal:
        parse(text)
    assert refusal.value.text.en != refusal.value.text.ar
    assert refusal.value.text.ar.encode()


def printed(text, values=None):
    return Printer({}, values)(parse(text).tree)


@pytest.mark.parametrize(
    ("text", "reads"),
    [
        ("a - (b - c)", "a−(b−c)"),
        ("a - b - c", "a−b−c"),
        ("a*(b + c)", "a(b+c)"),
        ("a*2", "a×2"),
        ("-2*a", "−2a"),
        ("b - -2*a", "b−(−2a)"),
        ("(a/b)^2", "(ab)2"),
        ("(-a)^2", "(−a)2"),
        ("a - -b", "a−(−b)"),
        ("lam1*K0", "λ1×0.0826"),
        ("a <= b", "a≤b"),
        ("1e-6^2", "(1×10−6)2"),
    ],
)
def test_mathml_keeps_the_brackets_that_matter(text, reads):
    assert "".join(ElementTree.fromstring(printed(text)).itertext()) == reads


def test_a_quotient_is_a_fraction():
    assert printed("sqrt(H/Ke)") == (
        "<msqrt><mfrac><mi>H</mi><msub><mi>K</mi><mtext>e</mtext></msub></mfrac></msqrt>"
    )


def test_cases_nested_in_tests_do_not_double_the_print_at_each_level():
    text = "a"
    for _ in range(18):
        text = f"(a if {text} < b else c)"
    assert len(printed(text)) < 20 * len(printed("a if a < b else c")) * 2
    assert ElementTree.fromstring(printed(text)).tag == "mrow"


@pytest.mark.parametrize(("size", "expected"), [("3", [3, 3, 5]), ("x + 1", [2, 4, 5])])
def test_each_variant_takes_its_own_next_size(size, expected):
    found = parse(f"next_size(x, 5, {size})").evaluate({"x": np.array([1, 3, 4, np.nan])})
    np.testing.assert_array_equal(found, [*expected, np.nan])
