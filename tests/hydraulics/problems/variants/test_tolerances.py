import re

import pytest

from grading.marking import mark
from hydraulics.problems import Variant, audit, draw
from hydraulics.problems.notation import quantity_text
from tests.problems import FLOW, changed, places


def printed_answers_pass(problem, name):
    step, verdicts = problem.quantities[name], set()
    for given in draw(problem, 84, 0):
        variant = Variant(problem, given)
        typed = quantity_text(step, variant.reference[name])
        verdicts.add(mark(variant, {name: typed}).parts[name].verdict)
    return verdicts == {"correct"}


@pytest.mark.parametrize(
    ("name", "changes", "sound"),
    [
        ("Q", {"relative_tolerance": 0}, False),
        ("Q", {"relative_tolerance": 0.01}, False),
        ("Q", {"relative_tolerance": 0.05}, True),
        ("Q", {"absolute_tolerance": 0}, False),
        ("Q", {"absolute_tolerance": 0.04}, False),
        ("Q", {"absolute_tolerance": 0.05}, True),
        ("Q", {"absolute_tolerance": 0, "relative_tolerance": 1}, True),
        ("Q", {"absolute_tolerance": 0, "floor": "0.001"}, True),
        ("Q", {"absolute_tolerance": 0, "formula": "next_size(V*A, 0.1, 0.2, 0.4)"}, True),
        ("A", {"relative_tolerance": 0.001}, False),
    ],
)
def test_a_tolerance_is_refused_just_when_the_marker_rejects_a_printed_answer(name, changes, sound):
    problem = changed(FLOW, name, **changes)
    assert audit(problem).sound == printed_answers_pass(problem, name) == sound


@pytest.mark.parametrize("field", ["relative_tolerance", "absolute_tolerance"])
def test_the_refusal_is_at_the_tolerance_and_names_one_that_serves(field):
    [fault] = audit(changed(FLOW, "Q", **{field: 0})).faults
    assert places([fault]) == [("steps", 1, field)]
    enough = float(re.search(r"at least ([\d.]+)", fault.message.en)[1])
    assert audit(changed(FLOW, "Q", **{field: enough})).sound


def test_among_too_many_variants_to_try_the_worst_rounding_counts():
    many = changed(FLOW, "V", step=0.0001)
    assert not audit(changed(many, "Q", absolute_tolerance=0.0499999)).sound
    assert audit(changed(many, "Q", absolute_tolerance=0.05)).sound


def test_a_floor_that_can_be_infinite_is_refused():
    found = audit(changed(FLOW, "Q", floor="0.0001/abs(V - 2)")).faults
    assert places(found) == [("steps", 1, "floor")]
