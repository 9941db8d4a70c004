from dataclasses import replace
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hydraulics.problems import Variant, statement_html, statement_text
from tests.problems import FLOW, FLUME, TRANQUIL, asking, line_of, only_variant, stating


def printed(statement, language="en", **changes):
    problem = replace(stating(FLOW, statement), **changes)
    html = statement_html(Variant(problem, {"D": 0.3, "V": 2}), language)
    return ElementTree.fromstring(f"<div>{html}</div>")


def cells(table):
    return [[(c.get("scope"), "".join(c.itertext())) for c in row] for row in table.iter("tr")]


def test_lines_between_bars_are_a_table_with_headings_where_there_are_no_values():
    page = printed("Before.\n| Level | 4 m |\n\u200f| Bore | {D} | \nAfter.")
    assert [child.tag for child in page] == ["p", "div", "p"]
    assert cells(page) == [
        [("col", "Level"), ("col", "4 m")],
        [("row", "Bore"), (None, "300\xa0mm")],
    ]


def test_a_row_of_numbers_is_no_heading_unless_it_is_ruled_off():
    assert cells(printed("| Q | 0 | 10 |\n| H | 9 |")) == [
        [("row", "Q"), (None, "0"), (None, "10")],
        [("row", "H"), (None, "9"), (None, "")],
    ]
    assert cells(printed("| 1 | 2 |\n|:--|---:|\n| 3 | 4 |"))[0] == [("col", "1"), ("col", "2")]


def test_a_cell_holds_a_formula_with_bars_of_its_own_and_markup_stays_text():
    assert cells(printed("| $abs(V)$ | <b>&amp; |")) == [[("row", "|V|"), (None, "<b>&amp;")]]


def test_lists_keep_their_numbers():
    page = printed("- one {V}\n• two\n\n٢. three\n3) four\n-5 is no item\n2.5 m is none")
    assert [child.tag for child in page] == ["ul", "ol", "p", "p"]
    items = [(item.get("value"), "".join(item.itertext())) for item in page.iter("li")]
    assert items == [(None, "one 2\xa0m/s"), (None, "two"), ("2", "three"), ("3", "four")]


def test_a_block_in_the_other_language_keeps_its_direction():
    assert [child.get("dir") for child in printed("A\n| b |\n- c", "ar")] == ["ltr"] * 3


def test_a_plain_problem_has_only_paragraphs():
    assert [child.text for child in printed("| a | b |\n- c", plain=True)] == ["| a | b |", "- c"]


@pytest.mark.parametrize(
    ("language", "lines"),
    [
        ("en", ["(a) Find Fr. [3 marks]", "(b) Classify the flow. [1 mark]"]),
        ("ar", ["(أ) احسب عدد فرود. [3 درجات]", "(ب) صنّف الجريان. [درجة واحدة]"]),
    ],
)
def test_parts_follow_the_statement_with_their_letters_and_marks(language, lines):
    variant = Variant(FLUME, TRANQUIL)
    assert statement_text(variant, language).splitlines()[1:] == lines
    page = ElementTree.fromstring(f"<div>{statement_html(variant, language)}</div>")
    assert ["".join(each.itertext()) for each in page[1:]] == lines


PIECES = [
    "|",
    "|",
    "\n",
    "\n",
    "- ",
    "1. ",
    "--",
    " ",
    "{D}",
    "$",
    "abs(V)",
    "<",
    "ب",
    "\\",
    "}",
    "²",
]


@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_whatever_is_typed_gives_well_formed_markup_that_loses_no_letter(statement):
    assert "".join(printed(statement).itertext()).count("ب") == statement.count("ب")


def test_a_units_fractional_power_is_raised():
    problem = asking("2*C", "m^0.5/s", C=(50, "m^(1/2)/s"))
    assert "50\xa0m<sup>1/2</sup>/s" in statement_html(only_variant(problem), "en")
    assert line_of(problem)[2] == "=100 m^[1/2]/s"
