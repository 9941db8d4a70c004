"""What a figure says, and what it keeps to itself."""

import random
from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import pytest

from hydraulics.figure import figure_svg
from hydraulics.problems import Dimension, Node, Pump, Variant
from hydraulics.text import Text
from tests.hydraulics.figure.systems import SYSTEMS, TWO, pipes, system, tank

SVG = "{http://www.w3.org/2000/svg}"


def parsed(variant, lang="en"):
    return ElementTree.fromstring(figure_svg(variant, lang))


def labels(variant):
    return ["".join(label.itertext()) for label in parsed(variant).iter(f"{SVG}text")]


def changed(variant, **fields):
    return Variant(replace(variant.problem, **fields), variant.given)


@pytest.mark.parametrize("name", SYSTEMS)
def test_is_small_plain_svg(name):
    variant = SYSTEMS[name]()
    root = parsed(variant, "ar")
    assert (root.tag, root.get("role"), root.get("direction")) == (f"{SVG}svg", "img", "ltr")
    assert variant.problem.title.ar in root.find(f"{SVG}title").text
    for element in root.iter():
        assert element.tag.removeprefix(SVG) in {
            "svg",
            "title",
            "g",
            "path",
            "circle",
            "text",
            "tspan",
        }
        assert not {"id", "style", "class"} & element.attrib.keys()
    assert len(figure_svg(variant, "ar").encode()) < 7000


def test_labels_carry_the_givens_and_ask_for_the_rest():
    variant = system(
        [*TWO, Node("_hidden"), Node("J", demand="q", elevation="zJ")],
        pipes(("A", "_hidden"), ("_hidden", "J"), "JB"),
        unknown=("D3",),
        fixed={"H": 12.5, "q": 0.03, "zJ": 0, "D1": 0.2, "D2": 0.3, "L1": 5, "L2": 60, "L3": 700},
    )()
    assert set(labels(variant)) == {
        *("A", "B", "J", "H = 12.5 m", "q = 30 L/s", "zJ = 0 m"),
        *("D1 = 200 mm", "D2 = 300 mm", "D3 = ?", "L1 = 5 m", "L2 = 60 m", "L3 = 700 m"),
    }


def test_other_formulas_print_nothing_and_a_dimension_prints_once():
    variant = SYSTEMS["library/parallel-sizing"]()
    symbols = sorted(label.split(" = ")[0] for label in labels(variant))
    assert symbols == ["A", "B", "C", "D", "D", "D3", "H", "L", "L1"]
    again = changed(variant, dimensions=(Dimension("H", "A", "B", vertical=True),))
    assert sum(label.startswith("H") for label in labels(again)) == 1


@pytest.mark.parametrize("unknown", ["H", "L1", "D2", "zJ", "q", "lam"])
def test_does_not_change_with_an_answer(unknown):
    nodes = [*TWO, Node("J", demand="q", elevation="zJ")]
    variant = system(nodes, pipes("AJ", "JB", "JB"), unknown=(unknown,))
    assert len({figure_svg(variant(answer=a), "en") for a in ("0.001", "0.3", "5000")}) == 1


def test_an_authors_text_stays_text():
    words = '</text><script>"&\x01'
    variant = system([tank(words, "H"), tank("خزان", "0")], pipes((words, "خزان")))()
    givens = tuple(replace(given, symbol="<b>_<i>") for given in variant.problem.givens)
    variant = changed(variant, title=Text(words, words), givens=givens)
    assert not list(parsed(variant).iter(f"{SVG}script"))
    assert {'</text><script>"& ', "خزان"} <= set(labels(variant))
    assert any(label.startswith("<b><i> = ") for label in labels(variant))


def test_a_problem_without_a_system_has_no_figure():
    assert figure_svg(system([], ())(), "en") == ""


@pytest.mark.parametrize("seed", range(60))
def test_any_system_at_all_is_drawn_with_all_its_labels(seed):
    chance = random.Random(seed)
    names = "ABCDEFG"[: chance.randint(2, 7)]
    hints = chance.choice([[None], [None, 0, 1, 2], range(4)])
    nodes = []
    for name in names:
        kind = chance.choice(["tank", "junction", "junction", "outlet"])
        nodes.append(
            Node(
                name,
                kind,
                level="" if kind == "junction" else chance.choice(["0", f"z{name}"]),
                demand=chance.choice(["", "q", "-q"]) if kind == "junction" else "",
                elevation=chance.choice(["", "", f"H{name}"]),
                x=chance.choice(hints),
                y=chance.choice(hints),
            )
        )
    pairs = list(combinations(names, 2))
    links = pipes(*(chance.sample(chance.choice(pairs), 2) for _ in range(chance.randint(0, 8))))
    variant = system(
        nodes,
        links,
        pumps=(Pump("P", *chance.choice(pairs), "Hp"),) * chance.randint(0, 1),
        dimensions=(Dimension("Lx", *chance.choice(pairs), vertical=chance.random() < 0.5),),
    )(seed)
    symbols = {label.split(" = ")[0] for label in labels(variant)}
    assert symbols >= {*names, "Lx", *(p.length for p in links), *(p.diameter for p in links)}
    assert "nan" not in figure_svg(variant, "en")
