from dataclasses import replace
from itertools import islice
from unittest.mock import Mock

import pytest

from exercises import library
from hydraulics.problems import Given, Problem, Step, faults
from hydraulics.problems.checks import suspects
from hydraulics.text import Text
from tests.hydraulics.problems.checks.slips import KINDS, changed, places

WORDS = Text("Words", "كلمات")


def problem(givens, *steps):
    return Problem(
        "p",
        WORDS,
        WORDS,
        givens=tuple(Given(name, WORDS, unit, values=(1,)) for name, unit in givens.items()),
        steps=tuple(Step(name, WORDS, text, unit, role="asked") for name, text, unit in steps),
    )


def test_a_givens_wrong_unit_is_one_fault_that_says_what_is_needed():
    [fault] = faults(changed(library.load("darcy-loss"), "givens", 1, unit="kPa"))
    assert (fault.section, fault.index, fault.field) == ("givens", 1, "unit")
    assert fault.message.en == (
        "“D” is used as a length (m) in A, hf and pipe 1, but its unit is kPa."
    )
    assert "الأنبوب \u20681\u2069 على أنه طول" in fault.message.ar


def test_a_missing_unit_is_said_to_be_missing(pipe):
    [fault] = faults(changed(pipe, "steps", 0, unit=""))
    assert (fault.index, fault.field) == (0, "unit")
    assert "(s²/m⁵), as is needed in Q, but it has no unit" in fault.message.en


@pytest.mark.parametrize(
    ("givens", "steps", "causes"),
    [
        ({"D": "kPa"}, [("A", "pi*D^2/4", "m2")], [("givens", 0, "unit")]),
        ({"D": "mm"}, [("A", "pi*D/4", "m2")], [("steps", 0, "formula")]),
        ({"D": "mm"}, [("A", "pi*D^2/4", "m")], [("steps", 0, "unit")]),
        ({"H": "m", "K": "s2/m5"}, [("Q", "H/K", "L/s")], [("steps", 0, "formula")]),
        # Names that tell nothing: other uses decide, or siblings.
        ({"w": "s"}, [("a", "w^2", "m2"), ("b", "w^3", "m3")], [("givens", 0, "unit")]),
        ({"w": "m"}, [("a", "w", "m2"), ("b", "w^3", "m3")], [("steps", 0, "formula")]),
        (
            {"w1": "m", "w2": "m2", "w3": "m"},
            [("a", "w1*w2", "m2")],
            [("givens", 1, "unit")],
        ),
        # Neither mends the formula without the other.
        (
            {"L": "", "D": "kPa", "lam": ""},
            [("K", "K0*lam*L/D^5", "s2/m5")],
            [("givens", 0, "unit"), ("givens", 1, "unit")],
        ),
        # An unusual unit for a symbol is no fault, even beside one.
        (
            {"p": "m", "D": "m"},
            [("R", "D^2/p", "m"), ("A", "D", "m2")],
            [("steps", 1, "formula")],
        ),
        # The steps' units were taken from their formulas.
        (
            {"Q": "L/s", "D": "mm", "H": "m"},
            [("A", "pi*D/4", "m"), ("V", "Q/A", "m2/s"), ("E", "H + V^2/(2*g)", "m")],
            [("steps", 0, "formula")],
        ),
    ],
)
def test_the_evidence_decides_between_a_unit_and_a_formula(givens, steps, causes):
    assert places(problem(givens, *steps)) == causes


def test_where_it_cannot_be_told_the_other_suspects_are_named():
    [fault] = faults(problem({"a": "m", "b": "m2"}, ("c", "a*b", "m2")))
    assert fault.field == "formula"
    assert "may instead be in the unit of a or b or c" in fault.message.en
    [fault] = faults(problem({"D": "kPa"}, ("A", "pi*D^2/4", "m2")))
    assert "If the unit is right, check the formula in A" in fault.message.en


def test_a_wrong_unit_and_a_wrong_formula_are_both_found():
    slipped = changed(library.load("siphon"), "givens", 2, unit="")
    slipped = changed(slipped, "steps", 6, formula="rho*hp")
    assert places(slipped) == [("givens", 2, "unit"), ("steps", 6, "formula")]


def test_the_largest_problem_is_searched_within_bounds(monkeypatch):
    givens = {f"w{n}": "m" for n in range(50)}
    steps = [(f"y{n}", f"w{n % 50}*w{(n + 1) % 50}/w{(n + 7) % 50}", "m") for n in range(80)]
    assert places(problem(givens | {"w9": "kPa"}, *steps)) == [("givens", 9, "unit")]
    hopeless = problem(givens, *((name, text, "kW") for name, text, _ in steps))
    monkeypatch.setattr(suspects, "measured", counted := Mock(wraps=suspects.measured))
    assert len(faults(hopeless)) > 60
    assert counted.call_count < 3000


@pytest.mark.parametrize(
    ("kind", "share"),
    [
        ("a given's unit", 0.97),
        ("a step's unit", 0.99),
        ("two units", 0.95),
        ("a formula", 0.98),
        ("a given's unit, followed", 0.95),
        ("a formula, followed", 0.9),
        ("an unreadable formula", 1),
        ("a bad name", 0.98),
        ("a repeated name", 0.85),
        ("a mistyped name", 0.8),
    ],
)
def test_slips_in_the_built_in_problems_are_found_at_their_causes(kind, share):
    slips = (slip for slug in library.slugs() for slip in KINDS[kind](library.load(slug)))
    tried = [(places(slipped), causes) for slipped, causes in islice(slips, 0, None, 7)]
    located = [sorted(found) == sorted(causes) for found, causes in tried if found]
    assert len(located) > 50
    assert sum(located) >= share * len(located)


def test_a_unit_that_cannot_be_read_is_the_only_fault(pipe):
    givens = (replace(pipe.givens[0], unit="furlong"), *pipe.givens[1:])
    assert places(replace(pipe, givens=givens)) == [("givens", 0, "unit")]
