from dataclasses import replace

import pytest

from exercises import library
from hydraulics.problems import Given, faults, from_dict, to_dict
from hydraulics.text import Text
from tests.hydraulics.problems.checks.slips import changed, places


@pytest.mark.parametrize(
    ("section", "index", "changes", "field", "said"),
    [
        ("givens", 1, {"name": ""}, "name", "“D” is used in the statement, L, K and pipe 1"),
        ("givens", 1, {"name": "d"}, "name", "Nothing uses “d”"),
        ("givens", 1, {"name": "H"}, "name", "used twice"),
        ("givens", 1, {"name": "g"}, "name", "own meaning"),
        ("steps", 0, {"name": "Q"}, "name", "“K” is used in Q"),
        ("steps", 0, {"formula": "K0*0.02*L/d^5"}, "formula", "Did you mean D?"),
        ("steps", 0, {"formula": "k0*0.02*L/D^5"}, "formula", "Did you mean K0?"),
        ("steps", 0, {"formula": "K0*(L"}, "formula", "not a complete formula"),
        ("steps", 1, {"role": "drawn", "equals": "tel_end("}, "equals", "not a complete"),
        ("nodes", 1, {"name": "tank B"}, "name", "“B” is used in pipe 1"),
        ("nodes", 1, {"name": "A"}, "name", "used twice"),
        ("pipes", 0, {"name": "1a"}, "name", "“1” is used in Q"),
        ("pipes", 0, {"end": "b"}, "end", "Did you mean B?"),
        ("pipes", 0, {"end": ""}, "end", "required"),
        ("pipes", 0, {"end": "A"}, "end", "different nodes"),
    ],
)
def test_one_slip_is_one_fault(pipe, section, index, changes, field, said):
    [fault] = faults(changed(pipe, section, index, **changes))
    assert (fault.section, fault.index, fault.field) == (section, index, field)
    assert said in fault.message.en


@pytest.mark.parametrize("name", ["lambda", "λ", "2f", "f 1", "g", "pi", "min"])
def test_a_bad_name_that_is_used_throughout_is_one_fault(name):
    def renamed(value):
        if isinstance(value, dict):
            return {key: renamed(each) for key, each in value.items()}
        if isinstance(value, list):
            return [renamed(each) for each in value]
        return value.replace("lam", name) if isinstance(value, str) else value

    problem = from_dict(renamed(to_dict(library.load("darcy-loss"))))
    assert places(problem) == [("givens", 3, "name")]


def test_a_name_that_nothing_bears_is_reported_at_its_first_use(pipe):
    [fault] = faults(replace(pipe, givens=pipe.givens[:2]))
    assert (fault.section, fault.index, fault.field) == ("steps", 0, "formula")
    assert fault.message.en == "“L” is neither a given nor a step. The same goes for pipe 1."


@pytest.mark.parametrize(
    ("english", "arabic", "field"),
    [("{H} {D}", "{H} {dia}", "statement_ar"), ("{H} {d}", "{H} {d}", "statement_en")],
)
def test_a_mistyped_placeholder_is_one_fault(pipe, english, arabic, field):
    [fault] = faults(replace(pipe, statement=Text(english, arabic)))
    assert fault.field == field
    assert "Did you mean D?" in fault.message.en


def test_separate_slips_stay_separate(pipe):
    extra = Given("2x", pipe.title, values=(1,))
    slipped = changed(replace(pipe, givens=(*pipe.givens, extra)), "steps", 1, formula="sqrt(w/K)")
    assert places(slipped) == [("givens", 3, "name"), ("steps", 1, "formula")]
