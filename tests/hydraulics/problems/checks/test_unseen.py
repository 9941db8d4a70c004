from dataclasses import replace
from xml.etree import ElementTree

import pytest

from hydraulics.figure import figure_svg
from hydraulics.problems import Given, Node, Pipe, Pump, Variant
from hydraulics.problems.checks.review import review
from hydraulics.problems.checks.unseen import in_figure
from hydraulics.problems.notation import quantity_text, symbol_parts
from hydraulics.text import Text
from tests.hydraulics.figure.systems import SYSTEMS, TWO, pipes, system, tank
from tests.problems import FLOW, WORDS, changed, places, stating, with_givens

HIDING_V = stating(FLOW, "{D}")
ODD_SYSTEMS = {
    "sums": system([tank("A", "2*H"), tank("B", "0", elevation="z")], pipes("AB")),
    "curve": system(
        [*TWO, Node("C", elevation="z", demand="q/2")],
        pipes("CB"),
        pumps=(Pump("P", "A", "C", "Hp", c="-500"),),
    ),
}


def unseen(problem):
    return [problem.givens[fault.index].name for fault in review(problem).faults]


def test_a_hidden_given_is_refused_at_its_row_with_the_way_to_show_it():
    [fault] = review(HIDING_V).faults
    assert places([fault]) == [("givens", 1, "name")]
    assert all("{V=}" in words and "Q" in words for words in (fault.message.en, fault.message.ar))


def test_an_answer_depends_on_it_through_any_step_or_formula():
    assert unseen(stating(FLOW, "{V}")) == ["D"]
    twice = with_givens(HIDING_V, Given("U", WORDS, "m/s", formula="2*V"))
    assert unseen(changed(twice, "Q", formula="U*A")) == ["V"]
    assert unseen(changed(HIDING_V, "Q", formula="A*(2 if V > 2.95 else 1)")) == ["V"]


def test_a_symbol_in_a_formula_shows_no_value():
    assert unseen(stating(FLOW, "{D} and $V$")) == ["V"]


def test_a_given_that_no_answer_depends_on_may_be_hidden():
    assert unseen(changed(HIDING_V, "Q", formula="2*A")) == []
    assert unseen(changed(HIDING_V, "Q", formula="V*A/V")) == []


def test_a_label_shows_it_only_if_its_step_is_asked_and_in_each_language():
    assert unseen(changed(HIDING_V, "Q", label=Text("At {V}", ""))) == []
    assert unseen(changed(HIDING_V, "A", label=Text("At {V}", ""))) == ["V"]
    [fault] = review(changed(HIDING_V, "Q", label=Text("At {V}", "الغزارة"))).faults
    assert "in Arabic" in fault.message.en


@pytest.mark.parametrize(
    ("formula", "hidden"),
    [
        ("V^2/(2*g)", []),
        ("D/V", []),
        ("abs(V - 2)", ["V"]),
        ("max(V, 2)", ["V"]),
        ("next_size(V, 1, 2, 3)", ["V"]),
        ("V*r", ["V"]),
    ],
)
def test_a_shown_formula_gives_a_hidden_given_away_only_if_it_can_be_undone(formula, hidden):
    more = Given("r", WORDS, values=(2, 3)), Given("x", WORDS, formula=formula)
    assert unseen(stating(with_givens(FLOW, *more), "{D} {x}")) == hidden


def test_a_shown_formula_is_enough_where_only_it_is_used():
    more = Given("r", WORDS, values=(2, 3)), Given("U", WORDS, "m/s", formula="V*r")
    problem = changed(with_givens(FLOW, *more), "Q", formula="U*A")
    assert unseen(stating(problem, "{D} {U}")) == []
    assert unseen(stating(problem, "{D} {V} {r}")) == []


def test_the_solver_depends_on_the_sizes_that_change_its_result(pipe):
    more = Given("k", WORDS, values=(0.5, 1)), Given("nu", WORDS, "cSt", values=(1, 1.3))
    solved = changed(with_givens(pipe, *more), "Q", formula="flow(1)")
    solved = replace(solved, viscosity="nu", pipes=(replace(pipe.pipes[0], k_start="k"),))
    assert unseen(solved) == ["k"]
    rough = replace(solved.pipes[0], law="roughness", friction="0.0002")
    assert unseen(replace(solved, pipes=(rough,))) == ["k", "nu"]


def test_the_figure_shows_a_size_that_is_a_bare_name(pipe):
    assert unseen(stating(pipe, "See the figure.")) == []
    doubled = replace(pipe, nodes=(Node("A", "tank", "2*H"), pipe.nodes[1]))
    assert unseen(stating(doubled, "See the figure.")) == ["H"]


def test_a_friction_factor_that_all_pipes_share_is_not_in_the_figure(pipe):
    both = tuple(Pipe(name, "A", "B", "L", "D", "lam") for name in "12")
    problem = replace(with_givens(pipe, Given("lam", WORDS, values=(0.02, 0.03))), pipes=both)
    assert unseen(changed(problem, "Q", formula="flow(1)")) == ["lam"]


@pytest.mark.parametrize("name", [*SYSTEMS, *ODD_SYSTEMS])
def test_the_rule_names_exactly_the_givens_that_the_figure_prints(name):
    variant = (SYSTEMS | ODD_SYSTEMS)[name]()
    givens = tuple(replace(given, symbol=given.name) for given in variant.problem.givens)
    problem = replace(variant.problem, givens=givens)
    svg = figure_svg(Variant(problem, variant.given), "en")
    texts = ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")
    labels = {"".join(text.itertext()) for text in texts}
    printed = {
        given.name
        for given in givens
        if f"{''.join(symbol_parts(given))} = {quantity_text(given, variant.given[given.name])}"
        in labels
    }
    assert printed == in_figure(problem) & variant.given.keys()


@pytest.mark.parametrize(
    ("statement", "speed", "cautions"),
    [("{D}", 2.5, 1), ("{D} at 2.5 m/s", 2.5, 0), ("{D} ٢٫٥", 2.5, 0), ("{D}", 1, 0)],
)
def test_a_single_value_that_is_stated_nowhere_is_a_caution(statement, speed, cautions):
    problem = changed(FLOW, "V", low=speed, high=speed)
    found = review(stating(problem, statement))
    assert (found.faults, len(found.cautions)) == ((), cautions)


def test_a_case_too_rare_to_be_drawn_still_counts():
    rare = with_givens(FLOW, Given("x", WORDS, low=1, high=100_000, step=1))
    assert unseen(changed(rare, "Q", formula="V*A*(2 if x > 99999 else 1)")) == ["x"]


@pytest.mark.parametrize(("formula", "hidden"), [("1000 + V/1000", ["V"]), ("10 + V", [])])
def test_a_shown_formula_tells_only_what_its_printed_figures_do(formula, hidden):
    shown = with_givens(FLOW, Given("S", WORDS, "m/s", formula=formula))
    assert unseen(stating(shown, "{D} {S}")) == hidden


def test_a_placeholder_in_the_title_is_a_caution():
    cautions = review(replace(FLOW, title=Text("A pipe of {D}", ""))).cautions
    assert places(cautions) == [("", None, "title_en")]
