import re
from xml.etree import ElementTree

import pytest

from exercises import library
from hydraulics import InputError
from hydraulics.problems import (
    Variant,
    audit,
    draw,
    dump,
    statement_html,
    worked_solution,
)
from hydraulics.problems.files import read_bytes
from hydraulics.problems.solutions.prose import placeholders

ARABIC = re.compile("[\u0621-\u064a]")


@pytest.fixture(params=library.slugs())
def problem(request):
    problem = library.load(request.param)
    assert problem.slug == request.param
    return problem


def test_it_passes_the_audit_and_agrees_with_the_solver(problem):
    assert audit(problem).reasons == ()
    assert not problem.pipes or any(step.equals for step in problem.steps)


def test_it_has_a_thousand_variants_and_two_named_mistakes(problem):
    assert len({tuple(given.values()) for given in draw(problem, 1000, seed=1)}) == 1000
    assert len(problem.mistakes) >= 2


def test_its_statement_gives_every_given(problem):
    assert placeholders(problem.statement.en) == {given.name for given in problem.givens}


def test_it_is_written_in_both_languages(problem):
    texts = [problem.title, problem.statement, *(m.feedback for m in problem.mistakes)]
    texts += [quantity.label for quantity in problem.quantities.values()]
    texts += [step.note for step in problem.steps if step.note]
    assert all(ARABIC.search(text.ar) and not ARABIC.search(text.en) for text in texts)


@pytest.mark.parametrize("language", ["en", "ar"])
def test_its_statement_and_solution_are_well_formed(problem, language):
    variant = Variant(problem, draw(problem, 1, seed=2)[0])
    markup = statement_html(variant, language) + "".join(
        line.note_html
        + line.exhibits_html
        + line.formula_html
        + line.numbers_html
        + line.result_html
        for line in worked_solution(variant, language)
    )
    assert ElementTree.fromstring(f"<div>{markup}</div>").find(".//math") is not None


def test_it_survives_export_and_import(problem):
    assert read_bytes(dump(problem).encode()) == problem


def test_an_unknown_slug_is_named():
    with pytest.raises(InputError, match="nothing"):
        library.load("../nothing")
