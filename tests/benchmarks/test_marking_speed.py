import pytest

from benchmarks.marking_speed import wrong_answers
from benchmarks.students import LECTURES
from exercises.library import load
from grading.marking import mark
from hydraulics.problems import Variant, draw


@pytest.mark.parametrize("slug", LECTURES)
def test_the_timed_answers_take_the_longest_path(slug):
    problem = load(slug)
    for given in draw(problem, 20, 1):
        variant = Variant(problem, given)
        typed = wrong_answers(variant)
        parts = mark(variant, typed).parts
        assert [parts[name].verdict for name in typed] == ["wrong", "wrong"]
