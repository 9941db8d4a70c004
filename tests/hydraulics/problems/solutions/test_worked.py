from dataclasses import replace
from xml.etree import ElementTree

import pytest

from hydraulics.problems import Variant, statement_html, statement_text, worked_solution
from hydraulics.problems.notation import number_text
from hydraulics.text import Text

GIVEN = {"H": 10, "D": 0.3}


def reads(markup):
    return "".join(ElementTree.fromstring(f"<p>{markup}</p>").itertext())


@pytest.mark.parametrize(
    ("value", "figures", "text"),
    [
        (774.9625, 6, "774.963"),
        (0.125, 2, "0.13"),
        (-2.5, 1, "−3"),
        (9.9996, 4, "10"),
        (3000.0, 4, "3000"),
        (0.1 + 0.2, 6, "0.3"),
        (1.004e-6, 4, "1.004×10⁻⁶"),
        (-0.0, 4, "0"),
    ],
)
def test_numbers_are_printed_as_people_round_them(value, figures, text):
    assert number_text(value, figures) == text


def test_the_statement_shows_givens_in_their_own_units(pipe):
    variant = Variant(pipe, GIVEN)
    assert statement_text(variant, "en") == "Levels H = 10 m apart, pipe 300 mm."
    assert '<bdi dir="ltr">300\u00a0mm</bdi>' in statement_html(variant, "ar")


def test_a_symbol_can_be_asked_for_on_either_side_and_a_line_is_a_paragraph(pipe):
    variant = Variant(replace(pipe, statement=Text("{=H}\n{H=}", "")), GIVEN)
    paragraph = '<p><bdi dir="ltr"><i>H</i>\u00a0=\u00a010\u00a0m</bdi></p>'
    assert statement_html(variant, "en") == paragraph * 2


def test_the_solution_gives_formula_numbers_and_result(pipe):
    line = worked_solution(Variant(pipe, GIVEN), "en")[-1]
    assert reads(line.formula_html) == "Q=HK"
    assert reads(line.numbers_html) == "=10204"
    assert reads(line.result_html) == "=0.2214m³/s=221.4L/s"


def test_an_authors_markup_stays_text(pipe):
    markup = "<script>alert(1)</script>"
    words = Text(markup + r" \{5\$\}", markup)
    step = replace(pipe.steps[0], symbol="<b>_<i>", note=words)
    variant = Variant(replace(pipe, statement=words, steps=(step, pipe.steps[1])), GIVEN)
    line = worked_solution(variant, "en")[0]
    assert reads(statement_html(variant, "en")) == reads(line.note_html) == markup + " {5$}"
    assert reads(line.formula_html).startswith("<b><i>=")


def test_a_converted_result_has_its_si_unit_too(pipe):
    step = replace(pipe.steps[1], formula="D^2/1e5", unit="cSt", equals="")
    [line] = worked_solution(Variant(replace(pipe, steps=(step,), mistakes=()), GIVEN), "en")
    assert reads(line.result_html) == "=9×10−7m²/s=0.9cSt"
