from random import Random

import pytest

from benchmarks.students import LECTURES, Hand
from exercises.library import load
from hydraulics.problems import Variant, draw

SIZING = {"H": 15, "L": 1100, "D": 0.3, "lam": 0.02, "L1": 600, "increase": 0.3}


@pytest.mark.parametrize("slug", LECTURES)
def test_without_rounding_every_route_agrees_with_the_engine(slug):
    problem, hand = load(slug), Hand(routes=Random(1))
    assert LECTURES[slug].asked == tuple(step.name for step in problem.asked)
    for given in draw(problem, 40, 1):
        sheet, reference = LECTURES[slug].work(given, hand), Variant(problem, given).reference
        expected = {name: reference[name] for name in sheet}
        assert sheet == pytest.approx(expected, rel=1e-8, abs=1e-8)


@pytest.mark.parametrize(
    ("habit", "value", "written"),
    [
        ("3 figures", 1147.6, "1150"),
        ("3 figures", 0.07235, "0.0724"),
        ("4 figures", -0.25, "-0.2500"),
        ("3 decimals", 0.0723, "0.072"),
    ],
)
def test_a_hand_rounds_as_people_do(habit, value, written):
    assert f"{Hand(habit).written(value):f}" == written


def test_three_figures_carry_the_lectures_diameter_four_per_cent_out():
    sheet = LECTURES["parallel-sizing"].work(SIZING, Hand("3 figures", memorised=True))
    assert sheet["D3"] == 0.423


def test_a_student_stops_when_no_diameter_is_enough():
    assert LECTURES["parallel-sizing"].work(SIZING | {"increase": 0.5}, Hand()) is None
