import random
from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import pytest

from hydraulics.figure import figure_svg, outline_svg
from hydraulics.figure.geometry import Box
from hydraulics.figure.picture import WIDTH, picture_svg
from hydraulics.problems import Variant
from hydraulics.problems.picture.records import Label
from hydraulics.text import Text
from tests.pictures import PICTURED, held_in
from tests.problems import changed

GIVEN = {"D": 0.35, "V": 2.0}


def drawn(language="en", problem=PICTURED, **changes):
    svg = picture_svg(Variant(replace(problem, **changes), GIVEN), language, "/picture")
    return ElementTree.fromstring(svg)


def texts(svg):
    return ["".join(each.itertext()) for each in svg.iterfind(".//{*}text")]


def boxes(svg, path="{*}g/{*}rect"):
    sizes = [
        [float(each.get(name)) for name in ("x", "y", "width", "height")]
        for each in svg.iterfind(path)
    ]
    return [Box(x, y, x + width, y + height) for x, y, width, height in sizes]


def test_the_public_figure_holds_its_picture():
    variant = Variant(PICTURED, GIVEN)
    assert held_in(figure_svg(variant, "en")) == PICTURED.picture.content
    assert held_in(outline_svg(variant)) == PICTURED.picture.content
    assert texts(ElementTree.fromstring(outline_svg(variant))) == []


def test_a_label_has_a_givens_value_and_never_a_steps():
    assert texts(drawn()) == ["D = 350 mm", "Q = ?", "Tank"]
    assert texts(drawn("ar")) == ["D = 350 mm", "Q = ?", "الخزان"]
    assert texts(drawn(labels=(Label("Q", Text("{Q} at {V}", "")),))) == ["{Q} at 2 m/s", "Q = ?"]


def test_a_screen_reader_gets_the_description_and_then_the_labels():
    svg = drawn(picture_description=Text("A jet of {V}.", ""))
    assert svg.get("role") == "img"
    assert svg.findtext("{*}title") == "A jet of 2 m/s. Labels: D = 350 mm; Q = ?; Tank."
    assert "التسميات: \u2066D = 350 mm\u2069؛" in drawn("ar").findtext("{*}title")
    assert drawn("ar", picture_description=Text("A jet.", "")).get("lang") == "en"


def test_an_authors_words_stay_text():
    words = Text('</text><a href="x">&\x01', "")
    problem = changed(PICTURED, "D", symbol="<b>_<i>")
    svg = drawn("en", problem, labels=(Label("D", words),), picture_description=words)
    assert " ".join(texts(svg)).split() == ["</text><a", 'href="x">&', "<b><i>", "=", "350", "mm"]


def test_a_label_is_centred_where_it_was_put_and_one_that_must_move_points_there():
    svg = drawn(labels=(Label("D", x=50, y=25), Label("V", x=52, y=27)))
    [area], (first, second) = boxes(svg, "{*}image"), boxes(svg)
    assert first.centre == pytest.approx(complex(area.width / 2, area.height / 4), abs=0.1)
    assert not first.touches(second)
    [dot] = svg.iterfind("{*}circle")
    assert float(dot.get("cx")) == pytest.approx(0.52 * area.width, abs=0.1)
    [patch] = boxes(svg, "{*}rect")
    assert patch.centre == pytest.approx(complex(0.52 * area.width, 0.27 * area.height), abs=0.1)


@pytest.mark.parametrize("size", ["1x1", "1280x1", "1x1280", "600x400", "720x1280"])
def test_labels_keep_their_size_and_never_overlap_or_leave_the_figure(size):
    chance = random.Random(size)
    words = [Text("", ""), Text("W" * 60, ""), Text("", "سطح الماء " * 6), Text("{V=} " * 12, "")]
    for count in (2, 5, 20, 20):
        spots = [chance.choices([0, 50, 100, chance.uniform(0, 100)], k=2) for _ in range(count)]
        labels = tuple(Label(chance.choice("DVQ"), chance.choice(words), *spot) for spot in spots)
        svg = drawn("ar", picture=f"{'0' * 64}-{size}", labels=labels)
        left, top, width, height = map(float, svg.get("viewBox").split())
        assert (left, width, len(boxes(svg))) == (0, WIDTH, count)
        assert not any(a.touches(b) for a, b in combinations(boxes(svg), 2))
        for box in boxes(svg):
            assert 0 <= box.left < box.right <= WIDTH
            assert top <= box.top < box.bottom <= top + height
