from dataclasses import fields

import pytest

from hydraulics.problems import Problem
from hydraulics.problems.captions import CAPTIONS
from hydraulics.problems.checks.faults import MAX_ROWS
from hydraulics.problems.schema import FIELDS, SECTIONS, fields_of


def test_the_schema_has_every_field_of_a_problem_and_a_limit_for_each_section():
    assert FIELDS.keys() | SECTIONS.keys() == {field.name for field in fields(Problem)}
    assert SECTIONS.keys() == MAX_ROWS.keys()


@pytest.mark.parametrize("section", ["", *SECTIONS])
def test_each_field_has_words_in_both_languages_and_no_words_are_left_over(section):
    assert CAPTIONS[section].keys() == fields_of(section).keys()
    for field in fields_of(section).values():
        words = [field.caption.label, *filter(None, [field.caption.help]), *field.options.values()]
        assert all(text.en and text.ar for text in words)
