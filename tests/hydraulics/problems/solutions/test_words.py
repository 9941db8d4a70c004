from dataclasses import replace
from html import escape

import pytest

from hydraulics.problems import Given, Problem, Step, Variant, statement_html, statement_text
from hydraulics.problems.solutions.words import Givens, paragraphs, worded
from hydraulics.text import Text

WORDS = Text("Words", "كلمات")
PROBLEM = Problem(
    "tank",
    WORDS,
    WORDS,
    givens=(Given("H", WORDS, "m", values=(8,)), Given("h", WORDS, "cm", formula="H/4")),
    steps=(Step("V", WORDS, "sqrt(2*g*H)", "m/s", role="asked"),),
)
VARIANT = Variant(PROBLEM, {"H": 8})


@pytest.mark.parametrize(
    "text", [Text("At {H=}, <{h}> \\$ $V^2/(2*g)$.", ""), Text("", "عند {H=}.")]
)
@pytest.mark.parametrize("language", ["en", "ar"])
def test_a_label_reads_as_a_statement_does(text, language):
    words, stated = (
        worded(text, language, VARIANT),
        Variant(replace(PROBLEM, statement=text), {"H": 8}),
    )
    assert words == statement_text(stated, language)
    assert f"<p{words.attributes}>{words.html}</p>" == statement_html(stated, language)
    assert "8 m" in words
    assert bool(words.attributes) == (not getattr(text, language))


@pytest.mark.parametrize(
    "typed",
    ["{V} {V=}", "{x}", "{", "a } b", "$5", "$5 or $6", "$$", r"$\lambda$ x $h_{H}$", r"{ <b> \}"],
)
def test_an_answers_name_and_broken_markup_print_as_typed(typed):
    words = worded(Text(typed, typed), "en", VARIANT)
    assert (words, words.html) == (typed, escape(typed))


def test_a_stray_sign_spoils_nothing_else():
    assert worded(Text("$5 at {H=} and $V^2$", ""), "en", VARIANT) == "$5 at H = 8 m and V^2"


def test_without_numbers_a_placeholder_is_its_symbol():
    words = worded(Text("{H=}, {h}, {V}", ""), "en", Givens(PROBLEM))
    assert words == "H, h, {V}"
    assert words.html.startswith('<bdi dir="ltr"><i>H</i></bdi>, ')


def test_a_derived_given_that_was_not_stored_is_worked_out():
    assert worded(Text("{h}", ""), "en", Givens(PROBLEM, {"H": 8})) == "200 cm"


def test_a_paragraph_ends_where_the_language_changes():
    sentences = (WORDS, WORDS, Text("", "خزان"), WORDS)
    assert [(each, each.attributes) for each in paragraphs(sentences, "en", VARIANT)] == [
        ("Words Words", ""),
        ("خزان", ' lang="ar" dir="rtl"'),
        ("Words", ""),
    ]
    assert paragraphs(sentences, "ar", VARIANT) == ["كلمات كلمات خزان كلمات"]
