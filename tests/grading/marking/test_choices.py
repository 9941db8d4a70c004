from dataclasses import replace

import pytest

from grading.marking import Marking, mark
from grading.marking.kinds import answer_to
from hydraulics.problems import Mistake, Option, Variant
from tests.problems import FLOW, FLUME, TRANQUIL, WORDS, asking, changed, only_variant, said

VARIANT = Variant(FLUME, TRANQUIL)
RIGHT = {"Fr": "0.457", "regime": "tranquil"}
BANDS = ("Fr < 0.6", "0.6 < Fr < 1", "1 < Fr < 2", "Fr > 2")
FOUR = changed(
    FLUME,
    "regime",
    choices=tuple(Option(n, said(n, n), w) for n, w in zip("abcd", BANDS, strict=True)),
)


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        *(
            (each, "correct")
            for each in ("tranquil", " Tranquil ", "subcritical", "تَحت  حرج\u200f")
        ),
        ("rapid", "wrong"),
        *((each, "unreadable") for each in ("0", "sub", "tranquil, rapid", "\ud800x", "a" * 9999)),
        (" ", "blank"),
    ],
)
def test_a_choice_is_answered_by_its_name_or_its_label(typed, verdict):
    assert mark(VARIANT, {"regime": typed}).parts["regime"].verdict == verdict


def test_steps_share_the_score_by_their_marks_and_each_tells_its_own():
    marking = mark(VARIANT, RIGHT | {"V": "1.6", "regime": "rapid"})
    parts = marking.parts_json("en")
    assert marking.score == 0.75
    assert [(p.get("earned"), p.get("marks")) for p in parts.values()] == [
        (None, None),
        (3, 3),
        (0, 1),
    ]
    assert parts["regime"]["value"] == "rapid"
    assert Marking.from_dict(marking.to_dict()) == marking
    assert "marks" not in mark(Variant(FLOW, {"D": 0.3, "V": 2}), {}).parts_json("en")["Q"]


def test_odd_marks_still_add_up_to_exactly_full():
    problem = changed(changed(FLUME, "Fr", marks=0.1), "regime", marks=0.7)
    assert mark(Variant(problem, TRANQUIL), RIGHT).score == 1


@pytest.mark.parametrize(
    ("numbers", "chosen", "verdict"),
    [
        ({"Fr": "2.2"}, "rapid", "carried"),
        ({"V": "16"}, "rapid", "carried"),
        ({"Fr": "2.2"}, "tranquil", "correct"),
        ({"Fr": "0.7"}, "rapid", "wrong"),
        ({"Fr": "1"}, "rapid", "wrong"),
        ({"Fr": "1e30"}, "rapid", "wrong"),
    ],
)
def test_it_is_carried_from_the_students_own_numbers(numbers, chosen, verdict):
    assert mark(VARIANT, numbers | {"regime": chosen}).parts["regime"].verdict == verdict


def test_a_wrong_option_alone_is_not_blamed_on_a_mistake_in_the_numbers():
    upside_down = Mistake("upside-down", WORDS, (("Fr", "sqrt(g*y)/V"),))
    swapped = Mistake("swapped", WORDS, (("regime", "rapid if Fr < 1 else tranquil"),))
    for mistake, named in ((upside_down, None), (swapped, "swapped")):
        variant = Variant(replace(FLUME, mistakes=(mistake,)), TRANQUIL)
        assert mark(variant, RIGHT | {"regime": "rapid"}).parts["regime"].mistake == named


@pytest.mark.parametrize(
    ("tried", "earned"),
    [
        ("", 1),
        ("b", 2 / 3),
        ("bbb", 2 / 3),
        ("b c", 1 / 3),
        ("bcd", 0),
        ("abcd", 1),
        ("bac", 2 / 3),
    ],
)
def test_each_option_that_was_tried_before_it_costs_a_share(tried, earned):
    earlier = [RIGHT | {"regime": option} for option in tried]
    part = mark(Variant(FOUR, TRANQUIL), RIGHT | {"regime": "a"}, earlier=earlier).parts["regime"]
    assert (part.verdict, part.earned) == ("correct", pytest.approx(earned))
    assert ("tried" in part.message.en) == (earned < 1)


@pytest.mark.parametrize(
    ("numbers", "earned"), [({"Fr": "2.2"}, 0.5), ({"V": "16"}, 0.5), ({"Fr": "0.7"}, 0), ({}, 0)]
)
def test_an_option_that_followed_from_a_slip_costs_half_as_much(numbers, earned):
    marking = mark(VARIANT, RIGHT, earlier=[numbers | {"regime": "rapid"}])
    assert marking.parts["regime"].earned == earned


def test_an_answer_follows_its_option_into_a_later_version():
    step = FLUME.steps[2]
    slow, fast = step.choices
    answer = answer_to(step, "تحت حرج")
    renamed = (replace(fast, name="tranquil"), replace(slow, name="slow"))
    reworded = (fast, replace(slow, label=WORDS))
    assert answer.rewritten_for(replace(step, choices=renamed)) == "slow"
    assert answer.rewritten_for(replace(step, choices=reworded)) == "tranquil"
    moved = (Option("b", said("B", "ب"), fast.when), Option("a", said("A", "أ"), slow.when))
    assert answer.rewritten_for(replace(step, choices=moved)) == "a"
    rewritten = (replace(moved[1], when="Fr < 0.9"), fast)
    assert answer.rewritten_for(replace(step, choices=rewritten)) == "a"
    others = replace(step, choices=FOUR.steps[2].choices)
    assert answer_to(others, answer.rewritten_for(others)).reading.error


@pytest.mark.parametrize(
    ("problem", "typed", "verdict", "mistake"),
    [
        (asking("a", "deg", a=(15.2, "deg")), "15.2", "correct", None),
        (asking("a", "deg", a=(15.2, "deg")), "0.265", "wrong", "wrong-unit"),
        (asking("a", "rpm", a=(1450, "rpm")), "151.8", "wrong", "wrong-unit"),
    ],
)
def test_a_bare_number_is_in_the_unit_of_its_box(problem, typed, verdict, mistake):
    part = mark(only_variant(problem), {"x": typed}).parts["x"]
    assert (part.verdict, part.mistake) == (verdict, mistake)


def test_a_temperatures_band_is_a_share_of_its_degrees_and_not_of_its_kelvin():
    variant = only_variant(asking("T", "°C", T=(20.4, "°C")))
    verdicts = [mark(variant, {"x": typed}).score for typed in ("20.4", "20", "20.6", "22", "17")]
    assert verdicts == [1, 1, 1, 0, 0]
