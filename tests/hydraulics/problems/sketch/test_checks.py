import re
from dataclasses import replace
from pathlib import Path
from typing import get_args

import pytest

from grading.auditing.report import report
from hydraulics.problems import dump, faults, to_dict
from hydraulics.problems.checks.review import review
from hydraulics.problems.files import read_bytes
from hydraulics.problems.sketch import scenes
from hydraulics.problems.sketch.points import pieces
from hydraulics.problems.sketch.records import USAGES, Binding, ShapeKind
from hydraulics.text import Text
from tests.hydraulics.problems.sketch.sketched import WORDS, reviewed, said, shape, sketched

DOCS = Path(__file__).parents[4] / "docs"
BOX = shape("solid", "0, 0; D, 0; D, H; 0, H")


@pytest.mark.parametrize(
    "written", ["0, 0; D, H", " (0, 0) ; (D, H); ", "0، 0؛ D، H", "0,0;;D,H", "0, 0;\nD, H"]
)
def test_points_may_be_written_as_on_paper(written):
    assert [piece.formulas for piece in pieces(written)] == [("0", "0"), ("D", "H")]


@pytest.mark.parametrize(
    ("wrong", "field", "words"),
    [
        (shape("wall", ""), "points", "at least 2"),
        (shape("water", "0, 0; D, H"), "points", "at least 3"),
        (shape("wall", "0, 0; D"), "points", "Point 2 must be written as x, y"),
        (shape("wall", "0, 0, D, H"), "points", "Point 1"),
        (shape("wall", "arc(0, 0, D)"), "points", "arc(x, y, radius, from, to)"),
        (shape("wall", "0, 0; curve(D, H)"), "points", "a point after it"),
        (shape("wall", "0, 0; D*, H"), "points", "not a complete formula"),
        (shape("wall", "0, 0; D, Hh"), "points", "Did you mean"),
        (shape("wall", "0, 0; D, d"), "points", "give the answer away"),
        (shape("wall", "0, 0; D, D*H"), "points", "area"),
        (shape("wall", "arc(0, 0, D, 0, H)"), "points", "length"),
        (shape("wall", "0, 0; D, H" * 200), "points", "at most 1500"),
        (shape("hinge", "0, 0; D, H"), "points", "no more points than 1"),
        (shape("height", "0, 0; arc(0, 0, D, 0, 1)"), "points", "no arcs"),
        (shape("wall", "0, 0; D, H", width="D"), "width", "Only a tube"),
        (shape("tube", "0, 0; D, H", width="d"), "width", "give the answer away"),
        (shape("wall", "0, 0; D, H", when="d > 1"), "when", "give the answer away"),
        (shape("wall", "0, 0; D, H", when="D"), "when", "compar"),
        (shape("wall", "0, 0; D, H", when="D > s"), "when", "length"),
        (shape("wall", "0, 0; D, H", shows="2*D"), "shows", "name of one"),
        (shape("label", "0, 0"), "shows", "needs a quantity"),
        (shape("label", "0, 0", label=Text("", "ن" * 61)), "label_ar", "60"),
    ],
)
def test_a_miswritten_shape_is_reported_at_its_field(wrong, field, words):
    [(place, message)] = said(faults(sketched(BOX, wrong))).items()
    assert place == ("sketch", 1, field)
    assert words in message


@pytest.mark.parametrize(
    ("problem", "place", "words"),
    [
        (sketched(scene="../x"), ("", None, "scene"), "floating-body"),
        (sketched(width="D"), ("bindings", 0, "size"), "belongs to a scene"),
        (sketched(scene="floating-body", wide="D"), ("bindings", 0, "size"), "width, height"),
        (sketched(scene="floating-body", width="s"), ("bindings", 0, "formula"), "length"),
        (sketched(scene="floating-body", body="2*s"), ("bindings", 0, "formula"), "name of one"),
        (
            replace(sketched(scene="gate"), bindings=(Binding("depth", "H"), Binding("depth"))),
            ("bindings", 1, "size"),
            "depth",
        ),
        (sketched(*[BOX] * 59, shape("wall", "0, 0;" * 5)), ("sketch", 59, "points"), "240"),
        (sketched(*[shape("label", "0, 0", shows="D")] * 21), ("sketch", 20, "points"), "20"),
    ],
)
def test_a_wrong_scene_or_size_and_too_large_a_sketch_are_refused(problem, place, words):
    found = said(faults(problem))
    assert list(found) == [place]
    assert words in found[place]


@pytest.mark.parametrize("kind", get_args(ShapeKind))
def test_the_example_of_each_kind_is_sound(kind):
    example = shape(kind, USAGES[kind].example.replace("L", "D"), label=WORDS)
    assert reviewed(sketched(BOX, example)) == ({}, {})


@pytest.mark.parametrize(
    ("wrong", "field", "words"),
    [
        (shape("wall", "0, 0; sqrt(D^2 - H^2), H"), "points", "no value that can be drawn. That"),
        (shape("wall", "0, 0; 1e20*D, H"), "points", "no value"),
        (shape("tube", "0, 0; D, H", width="D - H"), "width", "negative"),
        (shape("wall", "arc(0, 0, H - D, 0, pi)"), "points", "negative"),
        (shape("wall", "D, H; D, H"), "points", "no size"),
    ],
)
def test_a_shape_that_some_variant_cannot_draw_stops_publishing(wrong, field, words):
    found, _ = reviewed(sketched(BOX, wrong))
    assert list(found) == [("sketch", 1, field)]
    assert words in found["sketch", 1, field]


def test_a_shape_need_have_no_place_in_the_variants_that_lack_it():
    partial = shape("wall", "0, 0; sqrt(D^2 - H^2), H", when="D > H")
    assert reviewed(sketched(BOX, partial)) == ({}, {})


def test_a_speck_draws_a_caution_and_a_negative_size_a_fault():
    found, cautions = reviewed(sketched(BOX, shape("gate", "0, 0; 0, H/500")))
    assert (found, list(cautions)) == ({}, [("sketch", 1, "points")])
    found, _ = reviewed(sketched(scene="floating-body", height="H - D"))
    assert "negative" in found["bindings", 0, "formula"]


@pytest.mark.parametrize(
    ("problem", "is_seen"),
    [
        (sketched(BOX), False),
        (sketched(replace(BOX, shows="s")), True),
        (sketched(replace(BOX, label=Text("{s=}", ""))), True),
        (sketched(replace(BOX, label=Text("{s=}", "خشب"))), False),
        (sketched(replace(BOX, shows="s", when="D > 2")), False),
        (sketched(scene="floating-body", body="s"), True),
    ],
)
def test_a_given_that_only_the_figure_states_counts_as_shown(problem, is_seen):
    hidden = review(replace(problem, statement=Text("{H=}", ""))).faults
    assert [fault.section for fault in hidden] == ([] if is_seen else ["givens"])


@pytest.mark.parametrize("problem", [sketched(BOX), sketched(scene="gate", depth="H", angle="")])
def test_a_sketch_makes_a_file_format_2_and_survives_it(problem):
    assert to_dict(replace(problem, givens=problem.givens[:3]))["format"] == 2
    assert read_bytes(dump(problem).encode()) == problem


@pytest.mark.parametrize("page", ["sketches.md", "sketches.ar.md"])
def test_the_manual_has_every_name_and_an_example_that_can_be_published(page):
    text = (DOCS / page).read_text(encoding="utf-8")
    found = report(read_bytes(re.search(r"```yaml\n(format.*?)```", text, re.S)[1].encode()))
    assert (found.faults, found.cautions) == ((), ())
    assert all(f"`{kind}`" in text for kind in USAGES)
    for name in scenes.names():
        [row] = re.findall(
            rf"^\| `{name}` \| {scenes.load(name).title[page[-5:-3]]} .*", text, re.M
        )
        assert re.findall("`(.*?)`", row)[1:] == list(scenes.load(name).sizes)


def test_the_audit_refuses_a_label_too_long_for_a_phone():
    problem = sketched(replace(BOX, shows="D"))
    wordy = replace(problem.givens[0], symbol="W" * 30)
    assert report(problem).sound
    [fault] = report(replace(problem, givens=(wordy, *problem.givens[1:]))).faults
    assert "too wide" in fault.message.en
