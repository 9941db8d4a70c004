from dataclasses import replace
from itertools import pairwise

import pytest

from exercises.authoring.drafts import write_draft
from exercises.courses.practice import current_attempt, start_attempt
from exercises.models import Attempt, Template
from hydraulics.problems import Given, Problem, Step
from hydraulics.text import InputError, Text
from tests.drafts import edit, publish_draft

WORDS = Text("Double {x}.", "ضاعف {x}.")
DOUBLING = Problem("doubling", WORDS, WORDS, steps=(Step("y", WORDS, "2*x", role="asked"),))


def version_with(*values):
    template = Template()
    write_draft(template, replace(DOUBLING, givens=(Given("x", WORDS, values=values),)))
    return publish_draft(template, None)


def test_an_attempt_stores_its_givens(template, student):
    attempt = start_attempt(student, template.current, "ar-sy")
    stored = Attempt.objects.get()
    assert stored.language == "ar"
    assert set(stored.given) == {given.name for given in template.current.problem.givens}
    assert stored.variant.reference == attempt.variant.reference


def test_new_numbers_differ_from_the_last(student):
    version = version_with(3, 4)
    drawn = [start_attempt(student, version, "en").given for _ in range(20)]
    assert all(one != other for one, other in pairwise(drawn))


def test_fixed_numbers_can_be_attempted_again(student):
    version = version_with(3)
    assert [start_attempt(student, version, "en").given for _ in range(2)] == [{"x": 3}] * 2


def test_the_current_attempt_is_the_latest_and_outlives_a_new_version(template, student):
    first = current_attempt(student, template, "en")
    edit(template, "givens", high="8")
    version = publish_draft(template, None)
    assert current_attempt(student, template, "ar") == first
    second = start_attempt(student, version, "en")
    assert current_attempt(student, template, "en") == second


def test_an_unpublished_problem_has_no_attempt(student):
    with pytest.raises(InputError, match="not published"):
        current_attempt(student, Template.objects.create(slug="draft"), "en")
