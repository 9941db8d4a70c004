from dataclasses import replace

import pytest

from hydraulics.problems import faults
from hydraulics.text import Text


def test_a_sound_problem_has_no_faults(pipe):
    assert faults(pipe) == []


@pytest.mark.parametrize(
    ("section", "index", "changes", "field", "reason"),
    [
        ("givens", 0, {"unit": "furlong"}, "unit", "furlong"),
        ("givens", 0, {"step": 0}, "step", "above zero"),
        ("givens", 0, {"step": 1e-9}, "step", "million"),
        ("givens", 0, {"high": 1}, "high", "below the lowest"),
        ("givens", 0, {"high": None}, "high", "required"),
        ("givens", 0, {"values": (1,)}, "values", "just one"),
        ("givens", 2, {"formula": "K"}, "formula", "“K” is not known yet"),
        ("givens", 2, {"formula": "flow(1)"}, "formula", "cannot be used here"),
        ("steps", 0, {"formula": "Z + 1"}, "formula", "“Z” is neither"),
        ("steps", 0, {"formula": "K"}, "formula", "“K” is not known yet"),
        ("steps", 0, {"formula": "H <"}, "formula", "not a complete formula"),
        ("steps", 0, {"formula": "H < 1"}, "formula", "not a comparison"),
        ("steps", 0, {"label": Text("", " ")}, "label", "required"),
        ("steps", 0, {"note": Text("$1 +$", "نص")}, "note_en", "not a complete formula"),
        ("steps", 0, {"name": "H"}, "name", "used twice"),
        ("steps", 0, {"name": "g"}, "name", "own meaning"),
        ("steps", 0, {"name": "lambda"}, "name", "own meaning"),
        ("steps", 0, {"name": "2x"}, "name", "Latin letter"),
        ("steps", 0, {"spread": -1}, "spread", "negative"),
        ("steps", 1, {"equals": "flow(9)"}, "equals", "no part “9”"),
        ("steps", 1, {"equals": "pressure(A)"}, "equals", "no part “A”"),
        ("steps", 1, {"role": "drawn"}, "equals", "one point of a line"),
        ("mistakes", 0, {"formulas": (("H", "1"),)}, "formulas", "no step “H”"),
        ("mistakes", 0, {"formulas": (("K", "Q"),)}, "formulas", "“Q” is not known yet"),
        ("mistakes", 0, {"when": "H"}, "when", "comparison"),
        ("nodes", 0, {"level": ""}, "level", "required"),
        ("pipes", 0, {"end": "Z"}, "end", "no node “Z”"),
        ("pipes", 0, {"end": "A"}, "end", "different nodes"),
        ("pipes", 0, {"diameter": "D +"}, "diameter", "not a complete formula"),
    ],
)
def test_a_fault_names_its_row_and_field(pipe, section, index, changes, field, reason):
    rows = list(getattr(pipe, section))
    rows[index] = replace(rows[index], **changes)
    found = faults(replace(pipe, **{section: tuple(rows)}))
    assert any(
        (fault.section, fault.index, fault.field) == (section, index, field)
        and reason in fault.message.en
        for fault in found
    ), found


@pytest.mark.parametrize(
    ("english", "arabic", "field", "reason"),
    [
        ("{H} {D}", "{H}", "statement_ar", "“D” is in the other language"),
        ("{H} {Z}", "{H}", "statement_en", "“Z” is not a given"),
        ("{H}", "{H} {Q}", "statement_ar", "“Q” is not a given"),
        ("{H", "نص", "statement_en", "stands alone"),
        ("{H.__class__}", "نص", "statement_en", "stands alone"),
        ("5 $", "نص", "statement_en", "stands alone"),
    ],
)
def test_a_bad_placeholder_is_found_in_its_language(pipe, english, arabic, field, reason):
    (fault,) = faults(replace(pipe, statement=Text(english, arabic)))
    assert fault.field == field
    assert reason in fault.message.en


def test_a_step_cannot_solve_a_system_that_a_later_step_sizes(pipe):
    problem = replace(
        pipe,
        steps=(replace(pipe.steps[0], formula="H/flow(1)^2"), pipe.steps[1]),
        pipes=(replace(pipe.pipes[0], diameter="(Q^2/g)^0.2"),),
    )
    (fault,) = faults(problem)
    assert "sized by “Q”" in fault.message.en


def test_a_problem_must_ask_something_and_stay_within_its_limits(pipe):
    assert "No step is asked" in faults(replace(pipe, steps=pipe.steps[:1]))[0].message.en
    assert "at most 80" in faults(replace(pipe, steps=pipe.steps * 41))[0].message.en


def test_one_language_is_enough_and_a_missing_text_is_reported_on_its_bare_field(pipe):
    assert faults(replace(pipe, title=Text("", "عنوان"), statement=Text("{H} {D}", ""))) == []
    blank = replace(pipe, title=Text("", " "), statement=Text("", ""))
    assert [fault.field for fault in faults(blank)] == ["title", "statement"]
