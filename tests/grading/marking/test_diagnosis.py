import math

import pytest

from exercises import library
from grading.marking import mark
from hydraulics.problems import Variant, draw
from hydraulics.units import unit


@pytest.mark.parametrize(
    ("slug", "step", "typed", "mistake"),
    [
        ("series-tanks", "Q", "0.1712", "no-local-losses"),
        ("series-tanks", "Q", "0.08379", "friction-times-four"),
        ("series-tanks", "Q", "0.0249", "no-square-root"),
        ("series-tanks", "k_enlargement", "0.04", "diameter-ratio"),
        ("series-tanks", "Q", "158", "wrong-unit"),
        ("series-tanks", "Q", "0.158 L/s", "wrong-unit"),
        ("series-tanks", "Q", "568.5", "wrong-unit"),
        ("series-tanks", "Q", "0.3", None),
        ("branching-pipes", "Q1", "0.02691", "parallel-as-series"),
        ("branching-pipes", "Q1", "0.05261", "parallel-as-resistors"),
        ("parallel-sizing", "D3", "0.4753", "whole-length"),
        ("parallel-sizing", "D3", "406", "wrong-unit"),
        ("free-discharge", "Q", "0.1318", "fanning-as-darcy"),
        ("free-discharge", "Q", "0.01967", "wrong-area"),
        ("free-discharge", "hgl_entrance", "7.5", "lines-swapped"),
        ("free-discharge", "hgl_entrance", "-6.48", "wrong-sign"),
    ],
)
def test_the_mistake_is_named(lecture, slug, step, typed, mistake):
    part = mark(lecture(slug), {step: typed}).parts[step]
    assert (part.verdict, part.mistake) == ("wrong", mistake)


@pytest.mark.parametrize("slug", library.slugs())
def test_on_audited_variants_every_mistake_loses_marks_and_is_named(slug):
    problem = library.load(slug)
    named = set()
    for given in draw(problem, 20, seed=8):
        variant = Variant(problem, given)
        for mistake, values, _ in variant.mistaken():
            answers = {
                step.name: f"{values[step.name] / unit(step.unit).factor:.4g}"
                for step in problem.asked
                if math.isfinite(values[step.name])
            }
            marking = mark(variant, answers)
            assert marking.score < 1, (given, mistake.name)
            named |= {part.mistake for part in marking.parts.values()} & {mistake.name}
    assert named == {mistake.name for mistake in problem.mistakes}
