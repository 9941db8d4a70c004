import pytest

from grading.reading import read, refusals
from hydraulics.units import unit


@pytest.mark.parametrize(
    "name",
    ["D^5", "D⁵", "D**2", "D^(1/2)", "D_e^{5}", "D/2", "D * 2", "Dx2", "D² (m)", "sqrt(D)", "ln D"],
)
def test_a_function_of_the_answer_is_not_taken_for_the_answer(name):
    for typed in (f"{name} = 0.25", f"0.25 = {name}", f"{name} = H/K = 0.25"):
        assert read(typed, unit("m")).error == refusals.UNFINISHED


@pytest.mark.parametrize(
    ("typed", "symbol", "value"),
    [
        ("D_mm = 250", "m", 0.25),
        ("D_{cm} = 25", "m", 0.25),
        ("D/mm = 250", "m", 0.25),
        ("Q_lps = 158", "m3/s", 0.158),
        ("Q_L/s = 158", "m3/s", 0.158),
        ("m^2 = 0.03", "cm2", 0.03),
        ("A m² = 0.03", "cm2", 0.03),
        ("h_ft = 2.5", "m", 2.5),
        ("mean diameter Dm = 0.25", "m", 0.25),
        ("V^2/2g = 2.5", "m", 2.5),
        ("D = d/2 = 0.25", "m", 0.25),
        ("Q (L/s) = A*V = 158", "m3/s", 0.158),
    ],
)
def test_a_name_changes_the_value_only_when_it_holds_a_unit(typed, symbol, value):
    assert read(typed, unit(symbol)).value == pytest.approx(value)


@pytest.mark.parametrize(
    "typed",
    [
        "half 3",
        "under 3",
        "is not 3",
        "3 minus 1",
        "3 is 4",
        "1 about 2",
        "minus -3",
        "D = 1 = 2",
        "1 = D = 2",
        "D (mm) = d (cm) = 3",
        "x 10^3",
        "1.10-6",
    ],
)
def test_words_that_may_change_the_value_are_refused(typed):
    assert read(typed, unit("m")).error


def test_a_name_with_many_slashes_is_matched_without_backtracking():
    assert read("a" + "/1" * 95 + "b = 2", unit("m")).value == 2
