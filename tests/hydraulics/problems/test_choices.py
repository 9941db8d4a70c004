"""Choices, marks and parts, as they are written and audited."""

from collections import Counter
from dataclasses import replace

import pytest

from hydraulics.problems import (
    Given,
    Mistake,
    Option,
    Step,
    Variant,
    audit,
    draw,
    faults,
    worked_solution,
)
from hydraulics.problems.variants.survey import survey
from hydraulics.text import InputError, Text
from tests.problems import (
    FLUME,
    TRANQUIL,
    WORDS,
    as_read,
    changed,
    places,
    said,
    stating,
    with_givens,
)

SLOW, FAST = FLUME.steps[2].choices


def options(*conditions):
    rows = (Option(f"o{n}", said(str(n), str(n)), when) for n, when in enumerate(conditions))
    return changed(FLUME, "regime", choices=tuple(rows))


def test_the_right_option_follows_from_the_variant_and_none_is_near_the_boundary():
    variants = [Variant(FLUME, given) for given in draw(FLUME, 300, 0)]
    for variant in variants:
        froude = variant.given["q"] / (9.81 * variant.given["y"] ** 3) ** 0.5
        assert variant.right_answers["regime"] == ("rapid" if froude > 1 else "tranquil")
        assert abs(froude - 1) > 0.05
    assert len({variant.right_answers["regime"] for variant in variants}) == 2


@pytest.mark.parametrize(
    "left", ["q/sqrt(g*y^3) {} 1", "V - sqrt(g*y) {} 0", "q/y - sqrt(g*y) {} 0"]
)
def test_the_margin_holds_however_the_comparison_is_written(left):
    problem = options(left.format("<"), left.format(">"))
    froudes = [Variant(problem, given).reference["Fr"] for given in audit(problem).kept]
    assert 0.045 < min(abs(froude - 1) for froude in froudes) < 0.1


@pytest.mark.parametrize("below", ["Fr < 0", "0>Fr", "y > 0 and Fr <= 0"])
def test_an_option_for_a_negative_step_needs_that_step_signed(below):
    problem = changed(options(below, "Fr > 0"), "Fr", formula="V/sqrt(g*y) - 1")
    assert places(audit(problem).faults) == [("steps", 1, "signed")]
    assert audit(options("Fr < 0.5", "Fr > 0.5")).sound


def test_the_sign_of_a_step_has_the_margin_of_its_terms():
    problem = changed(
        options("Fr < 0", "Fr > 0"), "Fr", formula="V/sqrt(g*y) - 1", signed=True, floor="0.01"
    )
    assert (
        min(abs(Variant(problem, given).reference["Fr"]) for given in audit(problem).kept) > 0.045
    )


@pytest.mark.parametrize(("unit", "middle"), [("°C", "20°C"), ("m", "20")])
def test_givens_that_are_compared_as_they_stand_need_only_differ(unit, middle):
    given = Given("T", WORDS, unit, values=(19.5, 20, 20.5))
    problem = with_givens(options(f"T <= {middle}", f"T > {middle}"), given)
    assert len({each["T"] for each in audit(problem).kept}) == 2


def test_the_survey_counts_each_option_and_says_why_draws_were_dropped():
    found = survey(FLUME)
    right = Counter(Variant(FLUME, given).right_answers["regime"] for given in found.audit.kept)
    assert found.answers[1].bins == (right["tranquil"], right["rapid"])
    assert "too near the boundary" in found.audit.failures[0][0].en
    assert found.audit.sound and not found.audit.cautions


def test_an_option_that_is_nearly_always_right_gets_a_caution():
    [caution] = audit(options("Fr < 9", "Fr > 9")).cautions
    assert "“0” is right in 100%" in caution.message.en


def test_options_may_leave_a_gap_or_meet_at_a_point_but_not_overlap():
    gapped = audit(options("Fr < 0.7", "Fr > 1.5"))
    assert gapped.sound and "not exactly one option" in gapped.failures[0][0].en
    assert audit(options("y <= 1", "y >= 1")).sound
    assert places(audit(options("Fr < 1", "Fr < 2")).faults) == [("steps", 2, "choices_2_when")]
    with pytest.raises(InputError, match="not exactly one option"):
        Variant(options("Fr < 0.1", "Fr > 1.5"), TRANQUIL)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"choices": (SLOW,)}, "choices_1_when"),
        ({"choices": (SLOW, replace(FAST, name="Tranquil"))}, "choices_2_name"),
        ({"choices": (SLOW, replace(FAST, name="a b"))}, "choices_2_name"),
        ({"choices": (SLOW, replace(FAST, label=SLOW.label))}, "choices_2_label"),
        ({"choices": (SLOW, replace(FAST, label=Text("", "")))}, "choices_2_label"),
        *(
            ({"choices": (SLOW, replace(FAST, when=when))}, "choices_2_when")
            for when in ("", "Fr", "Fx > 1", "Fr >", "regime > 0", "V > y")
        ),
        ({"formula": "Fr"}, "formula"),
        ({"unit": "m"}, "unit"),
        ({"spread": 3}, "spread"),
        ({"role": "drawn"}, "role"),
        ({"role": "working"}, "part"),
        ({"equals": "Fr"}, "equals"),
        *(({"marks": marks}, "marks") for marks in (0, -1, 101)),
    ],
)
def test_a_fault_is_shown_at_its_field(changes, field):
    assert places(faults(changed(FLUME, "regime", **changes))) == [("steps", 2, field)]


def test_nothing_is_worked_out_from_a_choice():
    later = replace(
        FLUME, steps=(*FLUME.steps, Step("z", WORDS, "regime*2", note=said("{regime}", "")))
    )
    assert ["has no number" in fault.message.en for fault in faults(later)] == [True, True]


def test_a_check_and_a_mistake_name_options():
    assert audit(changed(FLUME, "regime", equals="rapid if q^2 > g*y^3 else tranquil")).sound
    [reason] = audit(changed(FLUME, "regime", equals="rapid")).reasons
    assert "gives tranquil where its check, rapid, gives rapid" in reason.en
    swapped = Mistake("swapped", WORDS, (("regime", "rapid if Fr < 1 else tranquil"),))
    assert audit(replace(FLUME, mistakes=(swapped,))).sound


def test_a_given_that_decides_a_choice_must_be_shown_if_only_in_a_part():
    hidden = stating(changed(FLUME, "Fr", role="working"), "{q=}")
    hidden = changed(hidden, "V", part=Text("", ""))
    assert places(audit(hidden).faults) == [("givens", 1, "name")]
    assert audit(changed(hidden, "regime", part=Text("Classify it at {y=}.", ""))).sound
    giving_away = changed(FLUME, "regime", part=Text("Classify it at {Fr=}.", ""))
    assert places(audit(giving_away).faults) == [("steps", 2, "part_en")]


def test_the_solution_shows_the_comparison_that_decides():
    line = worked_solution(Variant(FLUME, TRANQUIL), "ar")[-1]
    printed = map(as_read, (line.formula_html, line.numbers_html, line.result_html))
    assert list(printed) == ["Fr<1", "⇒0.4569<1", "⇒تحت حرج"]
