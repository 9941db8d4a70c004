from dataclasses import replace

import pytest

from hydraulics.problems import Given, Step, faults
from hydraulics.problems.definition import Option
from hydraulics.text import Text
from tests.hydraulics.problems.sketch.sketched import WORDS, reviewed, said, shape, sketched

BODY = shape("solid", "0, 0; D, 0; D, H; 0, H")
SIZES = (shape("height", "0, 0; 0, H", shows="H"), shape("length", "0, 0; D, 0", shows="D"))
SLOPE = (
    shape("dimension", "0, 0; D*cos(theta), D*sin(theta)", shows="D"),
    shape("angle", "0, 0; D, 0; D*cos(theta), D*sin(theta)", shows="theta"),
)


@pytest.mark.parametrize(
    "telling",
    [
        shape("surface", "-D, s*H; 2*D, s*H"),
        shape("surface", "-D, H - (1 - s)*H; 2*D, H*s"),
        shape("surface", "-D, (1 - s)*H; 2*D, (1 - s)*H"),  # the freeboard, from the top
        shape("surface", "-D, 0.3 + s*H/2; 2*D, 0.3 + s*H/2"),
        shape("surface", "-D, s*H*9.8/g; 2*D, s*H*9.8/g"),
        shape("surface", "-D, s*H; 2*D, s*H", when="D > 2"),
        shape("arrow", "0, 0; s*H*cos(theta), s*H*sin(theta)"),
        shape("wall", "arc(0, 0, s*H, 0, pi)"),
        shape("tube", "0, 0; D, 0", width="s*H/10"),
    ],
)
def test_a_position_that_restates_an_answer_is_refused(telling):
    found, _ = reviewed(sketched(BODY, *SIZES, telling))
    [((section, index, _), message)] = found.items()
    assert (section, index) == ("sketch", 3)
    assert "follows the answer “d”" in message


def test_a_body_that_is_sunk_by_its_draught_is_refused_too():
    body = shape("solid", "0, -s*H; D, -s*H; D, H - s*H; 0, H - s*H", shows="s")
    found, _ = reviewed(sketched(shape("surface", "-D, 0; 2*D, 0"), body))
    assert list(found) == [("sketch", 1, "points")]


def test_an_answer_is_not_hidden_in_a_given_that_is_worked_out():
    problem = sketched(BODY, shape("surface", "-D, y; 2*D, y"))
    problem = replace(problem, givens=(*problem.givens, Given("y", WORDS, "m", formula="s*H")))
    assert list(reviewed(problem)[0]) == [("sketch", 1, "points")]


@pytest.mark.parametrize(
    "telling",
    [shape("line", "0, 0; D*cos(asin(s)), D*s"), shape("line", "arc(0, 0, D, 0, asin(s))")],
)
def test_an_angle_that_is_asked_is_not_drawn_to_scale(telling):
    found, _ = reviewed(sketched(BODY, telling, asks="asin(s)", unit="deg"))
    assert list(found) == [("sketch", 1, "points")]


def test_a_force_is_not_drawn_to_scale():
    arrow = shape("arrow", "0, 0; 0, s*H")
    found, _ = reviewed(sketched(BODY, arrow, asks="1000*g*s*H", unit="kPa"))
    assert list(found) == [("sketch", 1, "points")]


def test_a_size_of_a_scene_is_bound_to_the_step_and_not_to_its_formula():
    sizes = {"scene": "floating-body", "width": "D", "height": "H", "body": "s"}
    assert reviewed(sketched(**sizes, draught="d")) == ({}, {})
    found, _ = reviewed(sketched(**sizes, draught="s*H"))
    assert "Write the step’s name" in found["bindings", 3, "formula"]


@pytest.mark.parametrize(
    ("asks", "unit"),
    [("s*H", "m"), ("D/2", "m"), ("2*H/3", "m"), ("D + H", "m"), ("H - 0.6*H", "m"),
     ("1000*g*H", "kPa"), ("pi*D^2/4", "m2"), ("2*theta", "deg"), ("3", "")],
)  # fmt: skip
def test_a_schematic_sketch_raises_no_alarm(asks, unit):
    surface = shape("surface", "-D, 0.6*H; 2*D, 0.6*H")
    corner = shape("line", "0, 0; D + H, 0")
    problem = sketched(BODY, *SIZES, *SLOPE, surface, corner, asks=asks, unit=unit)
    assert reviewed(problem) == ({}, {})


def test_a_simple_answer_that_is_dimensioned_to_scale_draws_a_caution():
    half = shape("length", "0, 0; D/2, 0", shows="d")
    found, cautions = reviewed(sketched(BODY, *SIZES, half, asks="D/2"))
    assert (found, len(cautions)) == ({}, 1)


def test_what_the_labelled_dimensions_fix_is_refused_only_if_it_is_marked():
    found, cautions = reviewed(sketched(*SLOPE, asks="D*sin(theta)"))
    assert (found, len(cautions)) == ({}, 1)
    marked = shape("height", "0, 0; D*cos(theta), D*sin(theta)", shows="d")
    found, _ = reviewed(sketched(*SLOPE, marked, asks="D*sin(theta)"))
    assert list(found) == [("sketch", 2, "points")]


def choosing(problem):
    options = Option("over", WORDS, "D*s > H"), Option("under", Text("Under", "تحت"), "D*s <= H")
    return replace(problem, steps=(Step("side", WORDS, role="asked", choices=options),))


@pytest.mark.parametrize(
    ("telling", "field"),
    [
        (shape("point", "0, 0", when="H/D < s"), "when"),
        (shape("dashed", "0, D*s; D, D*s"), "points"),
    ],
)
def test_a_shape_that_tells_the_right_option_is_refused(telling, field):
    found, _ = reviewed(choosing(sketched(BODY, telling)))
    assert list(found) == [("sketch", 1, field)]


def test_shapes_that_vary_apart_from_a_choice_are_not():
    shapes = shape("point", "0, 0", when="D > H"), shape("dashed", "0, 0.6*D; D, 0.6*D")
    assert reviewed(choosing(sketched(BODY, *shapes))) == ({}, {})


def test_a_scene_that_presumes_an_outcome_draws_a_caution_beside_a_choice():
    assert reviewed(choosing(sketched(scene="channel-profile"))) == ({}, {})
    assert list(reviewed(choosing(sketched(scene="backwater")))[1]) == [("", None, "scene")]


def test_a_choice_has_no_label_and_sizes_nothing():
    problem = choosing(sketched(shape("point", "0, 0", shows="side"), scene="gate", liquid="side"))
    found = said(faults(problem))
    assert set(found) == {("sketch", 0, "shows"), ("bindings", 0, "formula")}
    assert all("is a choice" in message for message in found.values())


def test_the_gap_between_two_of_a_scenes_sizes_is_measured_too():
    problem = sketched(scene="floating-body", asks="H*(1 - s)", height="H", draught="s*H")
    assert list(reviewed(problem)[0]) == [("bindings", 1, "formula")]


def test_a_slope_is_drawn_with_bare_numbers():
    assert reviewed(sketched(shape("ground", "0, 0; 4, 4*tan(theta)"))) == ({}, {})
