import pytest

from ghazara.editor.guesses.question import read_question


@pytest.mark.parametrize(
    ("text", "statement", "book"),
    [
        ("A slope of 1 in 400.", "A slope of 1 in {nS}.", 400),
        ("It runs at 1 in 2,500.", "It runs at 1 in {nS}.", 2500),
        ("The bed slope is 1/16.", "The bed slope is 1/{nS}.", 16),
        ("ميل قاعها ١ لكل ٤٠٠", "ميل قاعها ١ لكل {nS}", 400),
        ("ميل القاع 2000:1", "ميل القاع {nS}:1", 2000),
        ("Side slopes are 1V:2H.", "Side slopes are 1V:{m}H.", 2),
        ("Its sides slope at 1 in 2.", "Its sides slope at 1 in {m}.", 2),
        ("ميل الجوانب 1 رأسي إلى 1.5 أفقي", "ميل الجوانب 1 رأسي إلى {m} أفقي", 1.5),
        ("Slope 1 in 400 200 mm bore.", "Slope 1 in {nS} {D} bore.", 400),
        ("Side slopes 2:1 kN.", "Side slopes {m}:1 kN.", 2),
        ("A 1:50 model.", "A 1:{Lr} model.", 50),
    ],
)
def test_a_ratio_keeps_its_form_and_its_one(text, statement, book):
    question = read_question(text)
    assert (question.statement, question.givens[0].book) == (statement, book)
    assert read_question(statement, question.givens).statement == statement


def test_the_slope_itself_follows_from_the_ratio():
    run, slope = read_question("A slope of 1 in 400.").givens
    assert (run.low, run.high, run.step) == (280, 520, 20)
    assert (slope.name, slope.formula, slope.label.ar) == ("S0", "1/nS", "الميل")


def test_two_slopes_have_two_names():
    givens = read_question("The slope changes from 1 in 400 to 1 in 50.", taken={"S2"}).givens
    assert [(g.name, g.formula) for g in givens[2:]] == [("S1", "1/nS1"), ("S0_1", "1/nS2")]


def test_the_second_language_shares_the_ratio():
    known = read_question("A slope of 1 in 400.").givens
    second = read_question("الميل 1:400", known)
    assert (second.statement, second.givens) == ("الميل 1:{nS}", ())
