from dataclasses import replace

import pytest

from hydraulics.figure import lay_out
from hydraulics.figure.pipes.flow import direction
from hydraulics.figure.pipes.network import Network
from hydraulics.problems import Node, Variant
from tests.hydraulics.figure.systems import SYSTEMS, THREE, TWO, pipes, system, tank


def arrows(variant):
    return [direction(Network(variant), pipe) for pipe in variant.problem.pipes]


def test_the_smallest_enlargement_is_a_visible_step():
    fixed = {"D1": 0.3, "D2": 0.31, "D3": 0.3}
    variant = system([*TWO, Node("C"), Node("D")], pipes("AC", "CD", "DB"), fixed=fixed)()
    first, second, third = (run.width for run in lay_out(variant).runs)
    assert first == third <= second - 4


def test_branches_enter_the_lower_tank_apart_and_under_water():
    layout = lay_out(SYSTEMS["library/branching-pipes"]())
    basin = layout.basins["B"]
    upper, lower = (run.points[-1] for run in layout.runs_at("B"))
    assert upper.real == lower.real == basin.box.left
    assert basin.surface + 20 < upper.imag < lower.imag - 40 < basin.box.bottom - 60


@pytest.mark.parametrize("levels", [(90, 70, 42), (42, 70, 90), (70, 90, 42), (70, 42, 90)])
def test_surfaces_stand_in_the_order_of_their_levels(levels):
    fixed = dict(zip(("zA", "zB", "zC"), levels, strict=True))
    layout = lay_out(system(THREE, pipes("AJ", "JB", "JC"), fixed=fixed)())
    assert sorted("ABC", key=layout.height) == sorted("ABC", key=lambda n: -fixed[f"z{n}"])


def test_hints_are_followed():
    points = lay_out(SYSTEMS["two-loops"]()).points
    assert points["A"].imag == points["C"].imag < points["D"].imag == points["F"].imag
    assert points["A"].real == points["D"].real < points["B"].real == points["E"].real


@pytest.mark.parametrize("name", ["siphon", "siphon-unhinted"])
def test_a_siphon_climbs_over_the_rim(name):
    layout = lay_out(SYSTEMS[name]())
    mouth, bend, summit = layout.runs[0].points
    assert summit.imag <= bend.imag < layout.basins["A"].box.top < layout.height("A") < mouth.imag


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("library/branching-pipes", [1, 1, 1]),
        ("library/free-discharge", [1, 1]),
        ("one-pipe", [1]),
        ("pump", [1, 1]),
        ("three-reservoirs", [1, 0, 1]),
        ("any-three-reservoirs", [0, 0, 0]),
        ("draw-off", [1, 0]),
        ("supply-tree", [1, 1, 1]),
        ("two-loops", [0] * 7),
        ("diagonal", [1, 0, 0, 0, 0, 0]),
    ],
)
def test_arrows_only_where_the_way_is_plain(name, expected):
    assert arrows(SYSTEMS[name]()) == expected


def test_water_runs_downhill_however_the_pipe_is_written():
    assert arrows(system(TWO, pipes("BA"))()) == [-1]


def test_no_arrow_gives_away_the_sign_of_an_answer():
    variant = system([tank("A", "H"), tank("B", "0")], pipes("AB"), unknown=("H",))()
    steps = tuple(replace(step, signed=True) for step in variant.problem.steps)
    assert arrows(Variant(replace(variant.problem, steps=steps), variant.given)) == [0]
