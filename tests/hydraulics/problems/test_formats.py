"""Format 2 is written only where it is needed, and format 1 is read as it always was."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hydraulics.problems import (
    Step,
    audit,
    dump,
    faults,
    from_dict,
    statement_html,
    to_dict,
)
from hydraulics.problems.files import examine, placed, read_bytes
from hydraulics.text import InputError, Text
from tests.problems import FLOW, FLUME, WORDS, asking, changed, line_of, only_variant

TABLED = replace(FLOW, statement=Text("| {D} | {V} |", "| {D} | {V} |"))
IN_FEET = replace(asking("V^2/g", "ft", V=(8, "ft/s")), statement=Text("{V}", "{V}"))


@pytest.mark.parametrize(
    "problem",
    [
        FLUME,
        TABLED,
        IN_FEET,
        replace(FLOW, topic="hydrostatics"),
        replace(FLOW, topic="sediment", topic_title=WORDS),
        replace(FLOW, conditions=("sin(1) < 1",)),
        replace(FLOW, conditions=("1 < 90°",)),
        replace(changed(TABLED, "Q", marks=2), plain=True),
        changed(FLOW, "Q", hint=WORDS),
        changed(FLOW, "Q", unit="m.m2/s"),
        changed(FLOW, "Q", note=Text("$tan(V)$", "نص")),
    ],
)
def test_what_format_1_cannot_hold_is_written_as_format_2_and_read_back(problem):
    assert to_dict(problem)["format"] == 2
    assert read_bytes(dump(problem).encode()) == problem == from_dict(to_dict(problem))


@pytest.mark.parametrize("problem", [TABLED, IN_FEET])
def test_a_file_of_format_1_is_printed_as_it_was_and_stays_format_1(problem):
    data = to_dict(problem) | {"format": 1}
    old = from_dict(data)
    assert to_dict(old) == data
    assert "<table" not in statement_html(only_variant(old), "en")
    assert "32.2" not in line_of(old)[1]


def test_a_problem_that_prints_alike_in_both_is_the_same_in_both():
    assert to_dict(FLOW)["format"] == 1
    assert from_dict(to_dict(FLOW)) == from_dict(to_dict(FLOW) | {"format": 2}) == FLOW


@pytest.mark.parametrize("name", ["sin", "tan", "interp", "integral", "normal_depth", "deg"])
def test_a_given_may_still_have_the_name_of_a_later_function(name):
    problem = asking(f"{name}*sin({name})", **{name: (1, "")})
    assert faults(problem) == []
    assert only_variant(problem).reference["x"] == pytest.approx(0.841471)


def test_a_working_step_may_still_go_without_a_unit_that_format_1_lacked():
    assert faults(replace(FLOW, steps=(Step("I", WORDS, "D^4"), *FLOW.steps))) == []


def test_only_format_2_takes_a_topic_of_its_own_and_a_near_miss_gets_a_caution():
    data = to_dict(FLOW) | {"topic": "fricton"}
    with pytest.raises(InputError, match="topic: Choose one of"):
        from_dict(data)
    [caution] = audit(from_dict(data | {"format": 2})).cautions
    assert "Did you mean “friction”?" in caution.message.en
    assert [fault.field for fault in faults(replace(FLOW, topic="a/b"))] == ["topic"]


def with_choices(choices):
    data = to_dict(FLUME)
    data["steps"][2]["choices"] = choices
    return data


def test_an_option_is_named_from_its_label():
    labels = [{"en": "M1"}, {"en": "Not stable"}, {"ar": "؟"}, {"ar": "!"}]
    problem = from_dict(with_choices([{"label": each, "when": "Fr < 1"} for each in labels]))
    names = [option.name for option in problem.steps[2].choices]
    assert names == ["M1", "not_stable", "option", "option-2"]


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("when: Fr > 1", "wen: Fr > 1", "steps[3].choices[2].wen: there is no such field. Did"),
        ("when: Fr > 1", "when: Fr > y", "steps[3].choices[2].when: This formula compares"),
        ("marks: 3", "marks: many", "steps[2].marks: expected a number."),
    ],
)
def test_a_fault_in_a_file_names_its_option(old, new, told):
    assert old in dump(FLUME)
    assert placed(examine(dump(FLUME).replace(old, new).encode()).faults[0]).en.startswith(told)


SCRAPS = st.sampled_from(["", "name", "label", "when", "en", "Fr < 1", "rapid", "1", "\0", "{y}"])
SHAPES = st.recursive(
    SCRAPS, lambda inner: st.lists(inner, max_size=14) | st.dictionaries(SCRAPS, inner, max_size=4)
)


@given(SHAPES, st.sampled_from(["choices", "marks", "part", "hint", "equals"]))
def test_any_shape_in_the_new_fields_is_read_or_refused_in_words(shape, field):
    data = to_dict(FLUME)
    data["steps"][2][field] = shape
    try:
        problem = from_dict(data)
    except InputError as refusal:
        assert "steps[3]" in refusal.text.en and refusal.text.ar
    else:
        assert from_dict(to_dict(problem)) == problem
