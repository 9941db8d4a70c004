from dataclasses import replace

import pytest

from ghazara.editor.guesses.layouts import LAYOUTS
from ghazara.editor.guesses.question import read_question
from hydraulics.figure import figure_svg
from hydraulics.problems import Given, Problem, Step, Variant, audit, draw, faults
from hydraulics.text import NO_TEXT, Text

FLOW = Step("Q", Text("Discharge", ""), "flow(1)", "m3/s", role="asked")


def pasted(text):
    return read_question(text).givens


def problem_of(key, givens=(), steps=(FLOW,)):
    fitted = LAYOUTS[key].fitted(givens, steps)
    givens = (*givens, *fitted.givens)
    return Problem(
        key,
        LAYOUTS[key].label,
        Text(" ".join(f"{{{given.name}}}" for given in givens), ""),
        givens=givens,
        steps=steps,
        nodes=fitted.nodes,
        pipes=fitted.pipes,
        pumps=fitted.pumps,
        viscosity=fitted.viscosity,
    )


def sizes(fitted):
    return [(pipe.length, pipe.diameter, pipe.friction) for pipe in fitted.pipes]


@pytest.mark.parametrize("key", LAYOUTS)
def test_a_layout_on_an_empty_draft_can_be_published(key):
    problem = problem_of(key)
    assert faults(problem) == []
    report = audit(problem)
    assert report.sound
    assert report.survivors > 0.9 * report.draws
    assert "<svg" in figure_svg(Variant(problem, draw(problem, 1, 0)[0]), "ar")


def test_series_takes_as_many_pipes_as_the_draft_has():
    givens = pasted("H = 9 m; lengths 15, 45 and 30 m; diameters 20, 25 and 30 cm; λ = 0.04")
    fitted = LAYOUTS["series"].fitted(givens, ())
    assert sizes(fitted) == [("L1", "D1", "lam"), ("L2", "D2", "lam"), ("L3", "D3", "lam")]
    assert [node.level for node in fitted.nodes] == ["H", "", "", "0"]
    assert fitted.givens == ()
    assert not any(pipe.k_start or pipe.k_end for pipe in fitted.pipes)


def test_one_length_serves_parallel_pipes_and_a_known_flow_needs_no_head():
    givens = pasted("Q = 80 L/s, L = 300 m, D1 = 20 cm, D2 = 25 cm, λ1 = 0.02, λ2 = 0.03")
    fitted = LAYOUTS["parallel"].fitted(givens, ())
    assert sizes(fitted) == [("L", "D1", "lam1"), ("L", "D2", "lam2")]
    assert (fitted.nodes[1].demand, fitted.givens) == ("Q", ())


def test_the_last_pipe_is_what_is_left_of_the_total():
    givens = pasted("A pipe 40 m long has D1 = 15 cm for the first 25 m, then D2 = 30 cm.")
    assert [pipe.length for pipe in LAYOUTS["series"].fitted(givens, ()).pipes] == ["L", "Lt - L"]


@pytest.mark.parametrize(
    ("text", "law", "viscosity"),
    [
        ("f = 0.01", "fanning", ""),
        ("Darcy's f = 0.02", "darcy", ""),
        ("C = 120", "hazen_williams", ""),
        ("ε = 0.1 mm, ν = 1e-6 m2/s", "roughness", "nu"),
        ("ε = 0.1 mm, μ = 0.1 Pa·s, ρ = 900 kg/m3", "roughness", "mu/rho"),
    ],
)
def test_the_coefficient_chooses_the_law(text, law, viscosity):
    givens = pasted(text)
    fitted = LAYOUTS["one-pipe"].fitted(givens, ())
    assert (fitted.pipes[0].friction, fitted.pipes[0].law) == (givens[0].name, law)
    assert fitted.viscosity == viscosity


def test_water_falls_from_the_higher_level_and_is_pumped_up_to_it():
    givens = pasted("The levels are 20 m and 140 m.")
    assert [node.level for node in problem_of("one-pipe", givens).nodes] == ["z2", "z1"]
    pumped = problem_of("pump", givens)
    assert [node.level for node in pumped.nodes] == ["z1", "", "z2"]
    assert audit(pumped).sound


def test_a_pump_may_have_a_suction_pipe():
    givens = pasted("Hs = 20 m, Hp = 35 m, L1 = 10 m, D1 = 25 cm, L2 = 400 m, D2 = 20 cm")
    problem = problem_of("pump", givens)
    assert (problem.pumps[0].start, problem.pumps[0].a) == (problem.pipes[0].end, "Hp")
    assert faults(problem) == []
    assert audit(problem).sound


def test_three_levels_make_three_reservoirs():
    fitted = LAYOUTS["branching"].fitted(pasted("The levels are 80 m, 100 m and 60 m."), ())
    assert [node.level for node in fitted.nodes] == ["z2", "z1", "z3", ""]


def test_sizes_are_found_by_label_and_among_the_steps():
    givens = [Given("run", Text("", "طول الأنبوب"), "km"), Given("fall", Text("Head", ""), "m")]
    steps = [Step("D", NO_TEXT, "run/1000", "mm", role="asked")]
    fitted = LAYOUTS["one-pipe"].fitted(givens, steps)
    assert (sizes(fitted), fitted.nodes[0].level) == ([("run", "D", "lam")], "fall")


def test_a_step_that_comes_from_the_solver_sizes_nothing():
    steps = [FLOW, Step("hf", NO_TEXT, "500*Q^2", "m")]
    assert LAYOUTS["one-pipe"].fitted((), steps).nodes[0].level == "H"


@pytest.mark.parametrize("key", LAYOUTS)
def test_an_unfinished_draft_is_fitted_without_taking_its_names(key):
    blank = Given("", NO_TEXT, "furlong")
    givens = [
        blank,
        replace(blank, name="L9"),
        Given("D", NO_TEXT, "kPa"),
        Given("z", NO_TEXT, "?"),
    ]
    givens += [
        Given("Hs", NO_TEXT, "m", book=float("inf")),
        Given("lam", NO_TEXT, "m", formula="("),
    ]
    fitted = LAYOUTS[key].fitted(givens, [Step("", NO_TEXT, "")])
    assert all(pipe.length and pipe.diameter and pipe.friction for pipe in fitted.pipes)
    assert not {given.name for given in fitted.givens} & {given.name for given in givens}


def test_a_pump_stands_between_its_suction_lift_and_its_delivery_head():
    givens = pasted("A pump has a suction lift of 4 m and a delivery head of 60 m.")
    problem = problem_of("pump", givens)
    assert [node.level for node in problem.nodes] == ["-hs", "", "hd"]
    assert audit(problem).sound
