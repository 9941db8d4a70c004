from dataclasses import replace

import pytest

from grading.auditing.isolated import isolated_report
from hydraulics.problems import faults
from hydraulics.problems.checks.review import review
from hydraulics.problems.checks.unseen import shown
from hydraulics.problems.picture.records import Label
from hydraulics.text import NO_TEXT, Text
from tests.pictures import PICTURED
from tests.problems import places


def labelled(*labels):
    return replace(PICTURED, labels=labels)


def test_a_given_that_only_a_label_shows_is_shown():
    assert (faults(PICTURED), review(PICTURED)) == ([], ((), ()))
    assert shown(PICTURED, "ar") == {"D", "V"}
    assert places(review(labelled()).faults) == [("givens", 0, "name")]


def test_words_show_a_given_in_their_own_language_but_a_description_does_not():
    problem = labelled(Label(words=Text("Bore {D}", "القطر")))
    problem = replace(problem, picture_description=Text("{D}", "{D}"))
    assert (shown(problem, "en"), shown(problem, "ar")) == ({"D", "V"}, {"V"})


@pytest.mark.parametrize(
    ("label", "field"),
    [
        (Label("Z"), "shows"),
        (Label("2*D"), "shows"),
        (Label(), "shows"),
        (Label("D", x=-1), "x"),
        (Label("D", y=100.1), "y"),
        (Label(words=Text("", "م" * 61)), "words_ar"),
    ],
)
def test_a_faulty_label_is_named(label, field):
    assert places(faults(labelled(label))) == [("labels", 0, field)]


def test_labels_are_limited_and_need_a_picture():
    assert "20" in faults(labelled(*[Label("D")] * 21))[0].message.en
    assert places(faults(replace(PICTURED, picture=""))) == [("", None, "picture")]


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"picture_description": NO_TEXT}, ("", None, "picture_description")),
        ({"picture_description": Text("It gives {Q}.", "")}, ("", None, "picture_description_en")),
        ({"labels": (Label("D", Text("", "{Q}")),)}, ("labels", 0, "words_ar")),
    ],
)
def test_publishing_needs_a_description_and_no_answer_in_any_words(changes, place):
    problem = replace(PICTURED, **changes)
    assert (faults(problem), places(review(problem).faults)) == ([], [place])


def test_a_picture_that_hides_a_scene_is_pointed_out():
    assert places(review(replace(PICTURED, scene="dam")).cautions) == [("", None, "picture")]


@pytest.mark.django_db
def test_a_picture_that_is_nowhere_stops_publishing():
    problem = replace(PICTURED, picture=f"{'0' * 64}-9x9")
    assert places(review(problem).faults) == [("", None, "picture")]
    assert isolated_report(problem).faults == review(problem).faults
