import json
import random
from dataclasses import replace

import pytest

from exercises import library
from grading.marking import Marking, mark
from hydraulics.problems import Variant, draw


def verdicts(variant, answers):
    parts = mark(variant, answers).parts
    return " ".join(parts[name].verdict for name in answers)


@pytest.mark.parametrize(
    ("slug", "answers", "expected"),
    [
        ("parallel-sizing", {"D3": "0.423"}, "correct"),
        ("parallel-sizing", {"Ke": "438", "K4": "30", "K3": "60.7"}, "correct correct correct"),
        ("series-tanks", {"Q": "0.16"}, "correct"),
        ("series-tanks", {"Q": "160 L/s"}, "correct"),
        ("series-tanks", {"Q": "5.6 cfs"}, "correct"),
        ("series-tanks", {"Q": "0.174"}, "wrong"),
        ("series-tanks", {"Q": "0.2"}, "wrong"),
        ("series-tanks", {"Q": "-0.158"}, "wrong"),
        ("series-tanks", {"Ke": "520", "Q": "0.1316"}, "wrong carried"),
        ("series-tanks", {"Ke": "520", "Q": "0.101"}, "wrong wrong"),
        ("series-tanks", {"Ke": "520", "Q": "0.158"}, "wrong correct"),
        ("series-tanks", {"Ke": "0", "Q": "0"}, "wrong wrong"),
        ("series-tanks", {"Ke": "9e20", "Q": "1e-10"}, "wrong wrong"),
        ("branching-pipes", {"K4": "2000", "Q1": "0.0531"}, "wrong carried"),
        ("branching-pipes", {"Q1": "0.0723", "Q2": "", "Q3": "??"}, "correct blank unreadable"),
        ("parallel-sizing", {"K4": "-20", "D3": "0.3"}, "wrong wrong"),
        ("free-discharge", {"V2": "0", "Q": "0", "hi": "0"}, "wrong wrong wrong"),
        ("free-discharge", {"V2": "0", "tel_entrance": "8"}, "wrong wrong"),
        ("free-discharge", {"V2": "-1.5", "hi": "0.917"}, "wrong wrong"),
        ("free-discharge", {"hgl_entrance": "7.5", "hgl_before": "0.76"}, "wrong wrong"),
        ("free-discharge", {"hgl_outlet": "0.01"}, "correct"),
        ("free-discharge", {"tel_before": "2", "hgl_before": "0.99"}, "wrong carried"),
    ],
)
def test_verdicts(lecture, slug, answers, expected):
    assert verdicts(lecture(slug), answers) == expected


def test_a_shown_chain_of_right_roundings_costs_nothing(lecture):
    variant = lecture("parallel-sizing")
    assert verdicts(variant, {"D3": "0.349"}) == "wrong"
    assert mark(variant, {"Q": "0.14", "Qnew": "0.18", "D3": "0.349"}).score == 1


def test_the_asked_steps_share_the_score(lecture):
    variant = lecture("branching-pipes")
    assert mark(variant, {"Q1": "0.0723", "Q2": "0.0362", "Q3": "0.0362"}).score == 1
    assert mark(variant, {"Q1": "0.0723", "Q3": "??"}).score == pytest.approx(1 / 3)
    assert mark(variant, {"K1": "127.5"}).score == 0


@pytest.mark.parametrize("share", [0, 0.5, 1])
def test_a_carried_answer_earns_the_share(lecture, share):
    marking = mark(lecture("series-tanks"), {"Ke": "520", "Q": "0.1316"}, carry_share=share)
    assert marking.score == share


def test_the_first_wrong_step_is_pointed_out_once(lecture):
    marking = mark(lecture("branching-pipes"), {"Q1": "0.9", "K4": "2000", "K1": "127"})
    assert marking.first_wrong == "K4"
    assert [n for n, part in marking.parts.items() if "first step" in part.message.en] == ["K4"]


@pytest.mark.parametrize("slug", library.slugs())
def test_working_never_lowers_a_mark(slug):
    problem, chance = library.load(slug), random.Random(5)
    for given in draw(problem, 25, seed=5):
        variant = Variant(problem, given)
        slipped = chance.choice(problem.steps).name
        own = {slipped: variant.reference[slipped] * 1.2}
        values = variant.followed([own])[0][0] | own
        asked = {step.name: f"{values[step.name]:.6g} {si(step)}" for step in problem.asked}
        working = {
            step.name: chance.choice(["0", "7", "?", f"{values[step.name]:.6g} {si(step)}"])
            for step in problem.steps
        }
        assert mark(variant, working | asked).score >= mark(variant, asked).score


def si(step):
    return {"mm": "m", "L/s": "m3/s", "kPa": "Pa", "kW": "W"}.get(step.unit, step.unit)


def fixed(lecture, value, **changes):
    variant = lecture("series-tanks")
    step = replace(variant.problem.steps[-1], formula=value, **changes)
    return Variant(replace(variant.problem, steps=(step,), mistakes=()), variant.given)


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [("46.0", "correct"), ("45.6", "correct"), ("46.01", "wrong"), ("0.046 m3/s", "correct")],
)
def test_a_plain_tolerance_holds_its_boundary_and_converts(lecture, typed, verdict):
    variant = fixed(lecture, "0.0458", unit="L/s", absolute_tolerance=0.2)
    assert verdicts(variant, {"Q": typed}) == verdict


def test_a_plain_tolerance_replaces_the_rounding_rule(lecture):
    assert verdicts(fixed(lecture, "45.8", relative_tolerance=0.1), {"Q": "46"}) == "wrong"


@pytest.mark.parametrize(
    ("typed", "verdict"), [("1e-9", "correct"), ("1e-12", "wrong"), ("0", "wrong")]
)
def test_a_tiny_answer_has_no_floor(lecture, typed, verdict):
    assert verdicts(fixed(lecture, "1e-9"), {"Q": typed}) == verdict


def test_zero_is_right_where_the_answer_is_zero(lecture):
    assert verdicts(lecture("series-tanks", D2=0.2), {"k_enlargement": "0"}) == "correct"


def test_a_marking_survives_storage(lecture):
    marking = mark(lecture("branching-pipes"), {"Ke": "1,147", "Q1": "0.02691"})
    stored = Marking.from_dict(json.loads(json.dumps(marking.to_dict(), sort_keys=True)))
    assert stored == marking
    assert list(stored.parts) == ["Ke", "Q1", "Q2", "Q3"]
    assert stored.parts_json("ar")["Ke"]["choices"] == ["1.147", "1147"]
