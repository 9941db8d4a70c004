"""The profile of any pipeline: what it shows, and what it must not."""

from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

from hydraulics.figure import corrected_svg, drawing_svg
from hydraulics.figure.profile.losses import draw_right_lines
from hydraulics.figure.profile.pipeline import BOTTOM, TOP, profile_of
from hydraulics.figure.profile.scene import scene_of
from hydraulics.problems import Node, Pipe, Variant, draw
from tests.hydraulics.figure.pipelines import (
    PIPELINES,
    lecture,
    level_asked,
    pipeline,
    pumped,
    three_pipes,
)

every_pipeline = pytest.mark.parametrize("make", PIPELINES.values(), ids=PIPELINES)


def parsed(svg):
    return ElementTree.fromstring(f"<div>{svg}</div>")


def handles(svg):
    return {e.get("data-step"): e for e in parsed(svg).iter() if e.get("data-step")}


def labels(variant, kind):
    picture = parsed(corrected_svg(variant, {}, "en"))
    return ["".join(e.itertext()) for e in picture.iter("text") if e.get("class") == kind]


def right(variant):
    return {s.name: variant.reference[s.name] for s in variant.problem.steps if s.role == "drawn"}


@every_pipeline
def test_each_point_starts_unplaced_in_a_column_of_its_own(make):
    variant = make()
    found = handles(drawing_svg(variant, {}, "ar"))
    assert found.keys() == right(variant).keys()
    assert all("unplaced" in handle.get("class") for handle in found.values())
    columns = sorted(
        float(handle.get("data-x")) + float(handle.find("g").get("transform")[10:-1])
        for handle in found.values()
    )
    assert min(b - a for a, b in pairwise(columns)) > 13


@every_pipeline
def test_the_scale_holds_every_point_and_a_pixel_is_inside_the_band(make):
    variant = make()
    scale, heights = profile_of(variant).scale, right(variant).values()
    assert scale.low < min(heights) < max(heights) < scale.high
    tanks = [p.level for p in profile_of(variant, solved=True).places if p.level is not None]
    head = max(*tanks, *heights) - min(tanks)
    assert scale.fine <= head / 300
    assert (scale.high - scale.low) / (BOTTOM - TOP) < head / 100


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (three_pipes(), three_pipes(friction="0.05")),
        (pumped(), pumped(friction="0.008")),
        (level_asked("40"), level_asked("55")),
        (lecture(), Variant(lecture().problem, lecture().given | {"f": 0.005})),
    ],
)
def test_the_starting_picture_is_the_same_for_different_answers(one, other):
    assert right(one) != pytest.approx(right(other), rel=0.02)
    assert drawing_svg(one, {}, "en") == drawing_svg(other, {}, "en")


def test_the_lecture_never_needs_more_room_than_its_head_gives_it():
    problem = lecture().problem
    for given in draw(problem, 40, 1):
        scale = profile_of(Variant(problem, given)).scale
        assert (scale.low, scale.high) == pytest.approx((-0.4 * given["H"], 1.12 * given["H"]))


def test_lengths_are_to_scale():
    spans = [r.after.left - r.before.right for r in profile_of(lecture()).reaches]
    assert spans[0] / spans[1] == pytest.approx(25 / 15)


def test_a_height_beyond_the_scale_is_pinned_and_kept():
    handle = handles(drawing_svg(lecture(), {"tel_after": 900.0}, "en"))["tel_after"]
    assert (handle.get("y"), handle.get("class")) == (str(TOP), "handle tel beyond")
    assert handle.find("g").get("aria-valuetext") == "900 m"


def test_a_fork_has_a_profile_only_if_one_run_holds_every_point():
    nodes = [Node("A", "tank", "H"), Node("J"), Node("B", "tank", "2"), Node("C", "tank", "0")]
    pipes = [Pipe(name, *ends, "50", "0.2", "0.02") for name, ends in enumerate_ends("AJ JB JC")]
    assert drawing_svg(pipeline(nodes, pipes, H=9), {}, "en") == ""
    assert corrected_svg(pipeline(nodes, pipes, H=9), {}, "en") == ""
    run = profile_of(pipeline(nodes, pipes, drawn=["tel_end(3)", "tel_end(1)"], H=9))
    assert [node.name for node in run.route.nodes] == ["A", "J", "C"]


def test_parallel_pipes_have_no_profile():
    nodes = [Node("A", "tank", "H"), Node("B", "tank", "0")]
    pipes = [Pipe(name, *ends, "50", "0.2", "0.02") for name, ends in enumerate_ends("AB AB")]
    assert drawing_svg(pipeline(nodes, pipes, H=9), {}, "en") == ""


def enumerate_ends(ends):
    return [(str(n), pair) for n, pair in enumerate(ends.split(), start=1)]


def test_losses_carry_the_symbols_of_their_steps():
    losses = ["hi = 0.5053 m", "hf1 = 6.737 m", "he = 0.5684 m", "hf2 = 0.1263 m"]
    assert labels(lecture(), "loss") == losses
    assert labels(lecture(), "head") == ["V₁²/2g = 1.011 m", "V₂²/2g = 0.06316 m"]


def test_the_labelled_losses_add_up_to_the_head():
    values = [float(label.split()[2]) for label in labels(three_pipes(), "loss")]
    assert len(values) == 7
    assert sum(values) == pytest.approx(12, abs=0.005)


@every_pipeline
def test_no_labels_overlap_or_leave_the_picture(make):
    variant = make()
    profile = profile_of(variant, solved=True)
    scene = scene_of(profile)
    draw_right_lines(scene, profile, variant)
    assert not any(a.touches(b) for a, b in combinations(scene.lettered, 2))
    assert all(b.right <= scene.width + 0.01 and b.bottom <= scene.height for b in scene.lettered)
