import math
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.audit import long_problem, network_problem
from hydraulics import InputError
from hydraulics.problems import Mistake, Variant, audit, draw, steps
from hydraulics.problems.variants.audit import columns_of
from hydraulics.problems.variants.draws import chunks, sample
from tests.problems import places


def with_last_step(problem, **changes):
    return replace(problem, steps=(*problem.steps[:-1], replace(problem.steps[-1], **changes)))


def test_a_seed_gives_the_same_distinct_variants_in_si(pipe):
    variants = draw(pipe, 40, seed=3)
    assert variants == draw(pipe, 40, seed=3) != draw(pipe, 40, seed=-3)
    assert variants[:5] == draw(pipe, 5, seed=3)
    assert len({tuple(given.values()) for given in variants}) == 40
    assert {given["D"] for given in variants} == {0.2, 0.25, 0.3}
    assert all(given["H"] > 6 and given["H"] % 0.5 == 0 for given in variants)
    assert all(given["L"] == 1000 * given["D"] for given in variants)


def test_every_variant_can_be_drawn_and_no_more(pipe):
    assert len(draw(pipe, 28 * 3, seed=1)) == 84
    with pytest.raises(InputError, match="Only 84 distinct"):
        draw(pipe, 85, seed=1)


@pytest.mark.parametrize("count", [0, -1, 10**9])
def test_an_impossible_count_is_refused(pipe, count):
    with pytest.raises(InputError, match="1 to 100000"):
        draw(pipe, count, seed=1)


def test_the_band_adds_each_rounding_and_one_per_cent(pipe):
    variant = Variant(pipe, {"H": 10, "D": 0.3})
    k = 8 / (9.81 * math.pi**2) * 0.02 * 300 / 0.3**5
    q = math.sqrt(10 / k)
    assert variant.reference == pytest.approx({"K": k, "Q": q})
    assert variant.band["K"] == pytest.approx(0.5 + 0.01 * k)
    assert variant.band["Q"] == pytest.approx(math.sqrt(10 / (k - 0.5)) - q + 0.0005 + 0.01 * q)


@pytest.mark.parametrize(
    ("value", "rounding"),
    [(1147, 5), (1.11, 0.005), (0.158, 0.0005), (0.072, 0.0005), (0.0072, 0.00005), (1e-9, 5e-11)],
)
def test_rounding_is_three_figures_or_three_decimals_but_at_least_two_figures(
    pipe, value, rounding
):
    variant = Variant(with_last_step(pipe, formula=str(value)), {"H": 10, "D": 0.3})
    assert variant.band["Q"] == pytest.approx(rounding + 0.01 * value, rel=1e-6, abs=0)


def test_a_spread_widens_the_later_bands(pipe):
    charted = replace(pipe, steps=(replace(pipe.steps[0], spread=3), pipe.steps[1]))
    variant = Variant(charted, {"H": 10, "D": 0.3})
    assert 0.028 < variant.band["Q"] / variant.reference["Q"] < 0.03


@pytest.mark.parametrize(
    ("changes", "band"),
    [({"absolute_tolerance": 2}, 0.002), ({"floor": "H/100"}, 0.1), ({"relative_tolerance": 0}, 0)],
)
def test_an_author_can_set_the_band(pipe, changes, band):
    variant = Variant(with_last_step(pipe, **changes), {"H": 10, "D": 0.3})
    assert variant.band["Q"] == pytest.approx(band)


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        ({"D": 0.3}, "“H” is missing"),
        ({"H": "9", "D": 0.3}, "must be a number"),
        ({"H": True, "D": 0.3}, "must be a number"),
        ({"H": math.nan, "D": 0.3}, "must be a number"),
        ({"H": 10**400, "D": 0.3}, "must be a number"),
        ({"H": 9, "D": -0.3}, "“D” cannot be negative"),
        ({"H": 9, "D": 0}, "“K” has no possible value"),
    ],
)
def test_impossible_givens_are_named(pipe, given, reason):
    with pytest.raises(InputError, match=reason):
        Variant(pipe, given)


def test_the_audit_counts_why_draws_fail(pipe):
    report = audit(pipe)
    ((reason, count),) = report.failures
    assert report.sound
    assert "H > 6" in reason.en
    assert report.survivors + count == report.draws


def test_a_step_that_disagrees_with_the_solver_is_unsound(pipe):
    (reason,) = audit(with_last_step(pipe, formula="sqrt(H/K)*1.01")).reasons
    assert "“Q”" in reason.en
    assert "flow(1)" in reason.en


def test_a_step_can_take_its_value_from_the_solver(pipe):
    solved = Variant(with_last_step(pipe, formula="flow(1)"), {"H": 10, "D": 0.3})
    assert solved.reference == pytest.approx(Variant(pipe, {"H": 10, "D": 0.3}).reference)


def test_a_mistake_that_hides_in_the_band_is_unsound_unless_it_does_not_apply(pipe):
    hidden = Mistake("slight", pipe.title, (("Q", "1.01*sqrt(H/K)"),))
    (reason,) = audit(replace(pipe, mistakes=(hidden,))).reasons
    assert "“slight” lands too near" in reason.en
    assert audit(replace(pipe, mistakes=(replace(hidden, when="H < 0"),))).sound


def test_a_step_that_magnifies_rounding_is_unsound(pipe):
    sensitive = with_last_step(pipe, formula="K - 0.999*K0*0.02*L/D^5", equals="")
    (reason,) = audit(sensitive).reasons
    assert "rounding moves “Q”" in reason.en


def test_a_system_with_no_tank_is_unsound(pipe):
    nodes = tuple(replace(node, kind="junction", level="") for node in pipe.nodes)
    (reason,) = audit(replace(pipe, nodes=nodes)).reasons
    assert "tank" in reason.en


@pytest.mark.parametrize("formula", ["sqrt(H/K)", "flow(1)"])
def test_own_values_move_only_the_steps_that_depend_on_them(pipe, formula):
    sized = replace(pipe.pipes[0], length="K*D^5/(0.02*K0)")
    problem = replace(with_last_step(pipe, formula=formula), pipes=(sized,))
    variant = Variant(problem, {"H": 10, "D": 0.3})
    k, q = variant.reference.values()
    (slipped, _), (untouched, bands) = variant.followed([{"K": 4 * k}, {"Q": 1.0}])
    assert slipped == pytest.approx({"K": k, "Q": q / 2})
    assert untouched == pytest.approx(variant.reference)
    assert bands == pytest.approx(variant.band)


def test_too_few_variants_are_blamed_on_the_commonest_cause(pipe):
    hidden = Mistake("slight", pipe.title, (("Q", "1.01*sqrt(H/K)"),))
    unsound = {
        ("conditions", 1, "formula"): replace(pipe, conditions=("H > 6", "D > 1")),
        ("mistakes", 1, "formulas"): replace(pipe, mistakes=(*pipe.mistakes, hidden)),
        ("steps", 1, "formula"): with_last_step(pipe, formula="-sqrt(H/K)"),
    }
    for place, problem in unsound.items():
        assert places(audit(problem).faults) == [place]


def test_a_long_problems_bands_are_the_same_alone_and_in_a_chunk():
    problem = long_problem()
    givens = draw(problem, 3, seed=1)
    run = steps.with_mistakes(problem, columns_of(problem, givens), 3)
    assert run.band[0, 0] == pytest.approx(0.05 + 0.01 * run.value[0, 0])
    # Each step halves the last, so the roundings before it add up to one more of its own.
    assert run.band[-1, 0] == pytest.approx(0.1 + 0.01 * run.value[-1, 0])
    for column, given in enumerate(givens):
        assert run.band[:, 0, column] == pytest.approx(list(Variant(problem, given).band.values()))


def test_a_chunk_is_smaller_where_the_system_is_solved_under_every_nudge():
    def largest(problem):
        columns = sample(problem, np.random.default_rng(0), 100)
        return max(size for _, size in chunks(problem, columns, np.arange(100)))

    assert largest(long_problem()) == largest(network_problem("H")) > largest(network_problem("s0"))
