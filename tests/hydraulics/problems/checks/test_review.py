from dataclasses import replace

import pytest

from exercises.library import load, slugs
from hydraulics.problems import Curve, Mistake, Table, audit, faults
from hydraulics.problems.checks.review import review
from hydraulics.text import Text
from tests.problems import FLOW, changed, places, stating


@pytest.mark.parametrize("slug", slugs())
def test_a_built_in_problem_has_nothing_against_it(slug):
    assert review(load(slug)) == ((), ())
    assert audit(load(slug)).cautions == ()


def test_the_audit_refuses_what_the_review_does_but_the_file_still_opens():
    problem = stating(FLOW, "{D}")
    assert faults(problem) == []
    assert audit(problem).faults == review(problem).faults != ()
    assert audit(problem).reasons == (review(problem).faults[0].message,)


@pytest.mark.parametrize(
    ("words", "said"),
    [("Use {X=}", "not a given"), ("It is {Q}", "give the answer away"), ("$5 or {X}", "“X”")],
)
def test_a_label_or_feedback_may_show_only_givens(words, said):
    mistake = Mistake("slip", Text("", words), (("Q", "2*V*A"),))
    problem = replace(changed(FLOW, "A", label=Text(words, "")), mistakes=(mistake,))
    found = review(problem).faults
    assert places(found) == [("steps", 0, "label_en"), ("mistakes", 0, "feedback_ar")]
    assert said in found[0].message.en


def test_so_may_the_captions_of_the_worked_solution():
    words = Text("At {X}", "")
    table, curve = Table("Q", words, "a | b\nc | V"), Curve(words, "V", "Q", "V*A")
    found = review(replace(FLOW, tables=(table,), curves=(curve,))).faults
    assert places(found) == [("tables", 0, "title_en"), ("curves", 0, "label_en")]


def test_givens_formulas_and_escaped_signs_are_welcome_in_a_label():
    assert review(changed(FLOW, "A", label=Text(r"$pi*D^2/4$ at {D=} \{x\}", ""))) == ((), ())


@pytest.mark.parametrize("words", ["It costs $5", "The set {1, 2}", "$2 +$"])
def test_a_stray_sign_is_only_a_caution(words):
    found = review(changed(FLOW, "Q", label=Text(words, "")))
    assert (found.faults, places(found.cautions)) == ((), [("steps", 1, "label_en")])
