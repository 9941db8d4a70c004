import math
import re
from dataclasses import replace

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from ghazara.editor.workable import workable
from hydraulics.figure import figure_svg, outline_svg
from hydraulics.figure.sketches.outlines import outlines
from hydraulics.problems import Variant, faults
from hydraulics.problems.checks.review import review
from hydraulics.problems.sketch import scenes
from hydraulics.problems.sketch.placing import located
from hydraulics.problems.sketch.records import USAGES, Binding, Shape
from hydraulics.text import NO_TEXT, Text
from tests.hydraulics.figure.sketches.test_scenes import CLASHES, assert_legible, on_a_phone
from tests.hydraulics.problems.sketch.sketched import shape, sketched

GIVEN = {"D": 2.0, "H": 1.0, "s": 0.8, "theta": math.pi / 6}
TANK = "0, 0; D, 0; D, H; 0, H"


def variant(*shapes, **changed):
    return Variant(sketched(*shapes), GIVEN | changed)


def traced(*shapes):
    found = outlines(list(located(sketched(*shapes), GIVEN)), 200 + 200j)
    origin = found[0].points[0].imag * 1j
    return [[point - origin for point in outline.points] for outline in found]


def test_shapes_share_one_scale_with_y_upwards():
    assert traced(shape("wall", "0, 0; D, 0"), shape("wall", "0, 0; 0, H")) == [
        [0, 200],
        [0, -100j],
    ]


def test_an_arc_runs_anticlockwise_and_a_curve_is_a_parabola():
    [arc] = traced(shape("gate", "arc(0, 0, D, 0, pi/2)"))
    assert (arc[0], arc[-1]) == pytest.approx((200, -200j))
    assert [abs(point) for point in arc] == pytest.approx([200] * len(arc))
    [jet] = traced(shape("line", "0, D; curve(D/2, D); D, 0"))
    assert len(jet) > 8
    assert [p.imag for p in jet] == pytest.approx([p.real**2 / 200 for p in jet])


def test_a_shape_is_drawn_only_when_its_condition_holds():
    shapes = shape("wall", TANK), shape("point", "0, 0", shows="s", when="D > H")
    assert "0.8" in re.findall("</tspan> = ([^<]*)", figure_svg(variant(*shapes), "en"))
    assert "<text" not in figure_svg(variant(*shapes, D=0.5), "en")


def test_labels_state_givens_hide_steps_and_keep_words_as_text():
    words = Text("<b>Oil</b> & {s=}", "زيت {s=}")
    shapes = [shape("oil", TANK, label=words), shape("height", "D, 0; D, H", shows="d")]
    shapes.append(shape("angle", "0, 0; D, 0; D, H", shows="theta"))
    english, arabic = (assert_legible(variant(*shapes), side) for side in ("en", "ar"))
    assert "&lt;b&gt;Oil&lt;/b&gt; &amp;" in english
    assert "\u2067زيت \u2066s\xa0=\xa00.8\u2069\u2069" in arabic
    assert re.findall("</tspan> = ([^<]*)", english) == ["30°", "?"]


def test_liquids_differ_without_their_colours():
    def look(kind):
        svg = outline_svg(variant(shape(kind, TANK)))
        grey = sum(bytes.fromhex(re.search('fill="#(.{6})"', svg)[1])) / 3
        return grey > 128, "stroke-dasharray" in svg, 'z" fill' in svg and 'stroke="#1c' in svg

    assert len(set(map(look, ("water", "oil", "mercury", "solid")))) == 4


def test_every_kind_and_words_of_both_languages_touch_nothing_in_a_browser(page):
    texts = [
        Text("Salt water, at {H=} below the datum", "ماء مالح على عمق {H=} تحت مستوى المقارنة"),
        Text("WWW mmm", "سطح ضغط شمسي"),
        Text("Gate", "البوابة"),
        Text("A", "خزان علوي مغلق"),
    ]
    figures = [
        figure_svg(variant(shape("water" if n % 8 else "oil", TANK, label=words), own), side)
        for n, (kind, use) in enumerate(USAGES.items())
        for words in [texts[n % len(texts)]]
        for own in [shape(kind, use.example.replace("L", "D"), shows="D", label=words)]
        for side in ("en", "ar")
    ]
    on_a_phone(page, figures)
    assert page.evaluate(CLASHES, "") == []


@pytest.mark.parametrize("kind", ["ground", "oil", "tube"])
def test_the_largest_sketch_is_bounded(kind):
    circles = "; ".join(f"arc({n}, 0, D*{n + 2}, 0, 1e9)" for n in range(4))
    shapes = [shape(kind, circles, shows="D" * (n < 20)) for n in range(60)]
    assert faults(sketched(*shapes)) == []
    assert len(figure_svg(variant(*shapes), "en")) < 40_000


FORMULAS = st.sampled_from(
    ["0", "D", "H", "-H", "s*H", "D/2", "1", "pi", "D - H", "1e-9*D", "1e11", "1e300*D", "D/0",
     "sqrt(-D*H)", "5e-324", "max(D, H)", "D*sin(theta)"]
)  # fmt: skip
PAIRS = st.tuples(FORMULAS, FORMULAS).map(", ".join)
ARCS = st.tuples(PAIRS, FORMULAS, *[st.sampled_from(["0", "theta", "-7", "1e11"])] * 2)
PIECES = PAIRS | PAIRS | PAIRS.map("curve({})".format) | ARCS.map(lambda a: f"arc({', '.join(a)})")
JUNK = st.text("arcuveDHdx01(),;؛،*-. \n{}$<", max_size=20)
WORDS = st.text(max_size=70) | st.sampled_from(["{d}", "{D=} " * 12, "$D^2$", "W" * 60])
SHAPES = st.builds(
    Shape,
    points=st.lists(PIECES, min_size=1, max_size=4).map("; ".join) | JUNK,
    kind=st.sampled_from(list(USAGES)),
    shows=st.sampled_from(["", "", "D", "d", "x", "g"]),
    label=st.just(NO_TEXT) | st.builds(Text, WORDS, WORDS),
    width=st.just("") | FORMULAS,
    when=st.sampled_from(["", "", "", "D > H", "D < 0", "x > 1", "D"]),
)
SIZES = sorted({key for name in scenes.names() for key in scenes.load(name).sizes})
BINDINGS = st.builds(Binding, st.sampled_from(SIZES), FORMULAS | JUNK | st.just("d"))


@pytest.mark.parametrize("mistyped", ["D0", "c"])
def test_a_name_that_is_mistyped_in_two_shapes_costs_the_preview_no_given(mistyped):
    sound, wrong = shape("wall", TANK), shape("wall", f"0, 0; 0, {mistyped}")
    problem = sketched(wrong, sound, wrong)
    assert workable(problem, faults(problem)) == sketched(sound)


def assert_survives(problem):
    """What the editor does with a draft, and then a page with what is left of it."""
    if shown := workable(problem, faults(problem)):
        # It may lack words, or ask for nothing.
        assert {fault.field.split("_")[0] for fault in faults(shown)} <= {"label", "statement", ""}
        review(shown)
        for side in ("en", "ar") if shown.scene or shown.sketch else ():
            svg = figure_svg(Variant(shown, GIVEN), side)
            assert len(svg) < 40_000
            assert int(re.search(r' width="(\d+)"', svg)[1]) <= 441
            assert not re.search(r'="[^"]*(nan|inf)', svg + outline_svg(Variant(shown, GIVEN)))


@settings(
    max_examples=150, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck)
)
@given(
    st.lists(SHAPES, max_size=6),
    st.sampled_from(["", "", "nowhere", *scenes.names()[::4]]) | st.just(""),
    st.lists(BINDINGS, max_size=4),
)
def test_whatever_is_typed_can_be_checked_and_drawn(shapes, scene, bindings):
    assert_survives(replace(sketched(*shapes), scene=scene, bindings=tuple(bindings)))
