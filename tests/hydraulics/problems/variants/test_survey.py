from dataclasses import replace

import pytest

from hydraulics.problems import Mistake, draw
from hydraulics.problems.variants.survey import survey
from hydraulics.text import InputError


def test_a_small_problem_is_counted_exactly(pipe):
    count = survey(pipe).count
    assert (count.exact, count.combinations) == (True, 31 * 3)
    assert len(draw(pipe, count.likely, 1)) == count.likely
    with pytest.raises(InputError):
        draw(pipe, count.likely + 1, 1)


def test_a_large_problems_estimate_holds_the_true_count(pipe):
    head = replace(pipe.givens[0], step=0.001)
    bore = replace(pipe.givens[1], values=(200, 200, 200, 250, 300))
    large = replace(
        pipe, givens=(head, bore, pipe.givens[2]), conditions=("D > 0.22",), mistakes=()
    )
    count = survey(large).count
    assert not count.exact
    assert count.low < 2 * 15_001 < count.high < 1.1 * count.low


def test_every_survivor_is_in_the_histogram(pipe):
    found = survey(pipe)
    [answers] = found.answers
    assert sum(answers.bins) == found.audit.survivors
    assert 0.01 < answers.shares[0] <= answers.shares[1] <= answers.shares[2] <= 0.05


def test_mistakes_that_cannot_be_told_apart_are_named(pipe):
    def adding(formula):
        extra = Mistake("other", pipe.title, (("Q", formula),))
        return survey(replace(pipe, mistakes=(*pipe.mistakes, extra)))

    assert adding("1.001*H/K").alike == (("no-root", "other", 1),)
    hopeless = adding("1.001*sqrt(H/K)")
    assert hopeless.hidden[0] == ("other", 1)
    assert (hopeless.audit.sound, hopeless.count.likely) == (False, 0)
