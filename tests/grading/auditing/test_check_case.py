import pytest

from grading.auditing.check_case import check_case
from grading.auditing.report import report
from hydraulics.problems import Given
from tests.problems import FLOW, WORDS, changed, places, with_givens

BOOK = changed(changed(FLOW, "D", book=200), "V", book=2)


def test_a_given_with_one_value_or_a_formula_needs_none_in_the_book():
    assert check_case(FLOW) is None
    assert check_case(changed(changed(FLOW, "D", values=(200,)), "V", high=1)) is None
    more = Given("n", WORDS, values=(3,)), Given("r", WORDS, "m", formula="D/2")
    case = check_case(with_givens(BOOK, *more))
    assert case.given == {"D": 0.2, "V": 2, "n": 3, "r": 0.1}
    assert case.variant.reference["Q"] == pytest.approx(0.06283, rel=1e-4)
    assert (case.agrees, case.cautions) == ({}, ())


@pytest.mark.parametrize("typed", ["62.8", "0.063 m3/s", "٦٢٫٨ لتر/ثانية"])
def test_the_books_answer_is_read_as_a_students(typed):
    case = check_case(changed(BOOK, "Q", book=typed))
    assert (case.agrees, case.cautions) == ({"Q": True}, ())


def test_an_answer_that_only_follows_from_a_wrong_one_does_not_agree():
    problem = changed(changed(BOOK, "A", book="0.04"), "Q", book="80")
    case = check_case(problem)
    assert case.agrees == {"A": False, "Q": False}
    assert places(case.cautions) == [("steps", 0, "book"), ("steps", 1, "book")]
    for words in (case.cautions[1].message.en, case.cautions[1].message.ar):
        assert "62.83 L/s" in words
        assert "80 L/s" in words
    assert (report(problem).sound, report(problem).cautions) == (True, case.cautions)


def test_an_answer_that_cannot_be_read_says_why():
    [caution] = check_case(changed(BOOK, "Q", book="63 kPa")).cautions
    assert "cannot be read" in caution.message.en
    assert "kPa" in caution.message.en


def test_numbers_with_no_solution_are_a_caution():
    problem = changed(BOOK, "V", book=-2)
    assert places(check_case(problem).cautions) == [("givens", 0, "book")]
    case = check_case(changed(problem, "Q", book="63"))
    assert (case.variant, case.agrees) == (None, {"Q": False})
    assert places(case.cautions) == [("steps", 1, "book")]


def test_only_the_answers_that_the_books_numbers_settle_are_checked():
    problem = changed(changed(changed(FLOW, "D", book=200), "A", book="0.5"), "Q", book="62.8")
    case = check_case(problem)
    assert case.agrees == {"A": False}
    unchecked, wrong = (caution.message.en for caution in case.cautions)
    assert unchecked.endswith("no value in the book: V.") and "would be marked wrong" in wrong
