import json
from dataclasses import replace
from types import SimpleNamespace

import pytest

from exercises.library import load, slugs
from grading.auditing.report import Report, report
from hydraulics.figure import svg
from hydraulics.problems import Curve, Node, Pipe, Step, Variant, draw, faults, worked_solution
from tests.problems import FLOW, WORDS, changed, places, stating

PROBLEMS = {
    "sound": load("hardy-cross"),
    "counted": FLOW,
    "faulty": changed(FLOW, "Q", formula="V*"),
    "unsound": stating(changed(FLOW, "Q", relative_tolerance=500), "{D}"),
    "no variant": replace(FLOW, conditions=("V > 9",)),
    "no tank": replace(
        changed(FLOW, "Q", formula="flow(1)"),
        nodes=(Node("A"), Node("B")),
        pipes=(Pipe("1", "A", "B", "100", "D", "0.02"),),
    ),
}


def stored(found, problem):
    return Report.from_json(json.loads(json.dumps(found.to_json(), allow_nan=False)), problem)


@pytest.mark.parametrize("slug", slugs())
def test_a_built_in_problem_is_sound_with_no_caution(slug):
    found = report(load(slug))
    assert (found.sound, found.cautions) == (True, ())


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_report_is_stored_whole(name):
    found = report(PROBLEMS[name])
    assert found.sound == (name in ("sound", "counted"))
    assert stored(found, PROBLEMS[name]) == found


def test_a_band_without_limit_can_be_stored():
    problem = changed(FLOW, "Q", floor="A*V^2/abs(V - 2)/1000")
    found = report(problem)
    assert stored(found, problem).faults == found.faults != ()


def test_a_problem_with_faults_gets_them_all_and_no_survey():
    problem = replace(PROBLEMS["faulty"], topic="?")
    assert report(problem) == Report(tuple(faults(problem)))


def test_progress_rises_to_one():
    shares = []
    report(load("three-reservoirs"), shares.append)
    assert shares == sorted(shares)
    assert 0 < shares[0] < 0.1 < shares[len(shares) // 2] < shares[-1] == 1


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_a_curve_that_breaks_the_worked_solution_is_refused():
    problem = replace(
        FLOW,
        steps=(*FLOW.steps, Step("x", WORDS, "1.5e308 if V > 2.95 else 1")),
        curves=(Curve(WORDS, "V", "Q", "V*A"), Curve(WORDS, "x", "Q", "V*A")),
    )
    with pytest.raises((OverflowError, ValueError)):
        worked_solution(Variant(problem, {"D": 0.3, "V": 3}), "en")
    [fault] = report(problem).faults
    assert places([fault]) == [("curves", 1, "formula")]
    assert "V = 3 m/s" in fault.message.en


def test_a_figure_that_breaks_at_one_end_of_a_range_is_refused(monkeypatch):
    def draw_it(canvas, variant, *, labelled):
        canvas.rule(0j, complex(1 / (variant.given["V"] - 1), 1))

    monkeypatch.setattr(svg, "DRAWERS", [SimpleNamespace(draws=bool, draw=draw_it)])
    assert svg.figure_svg(Variant(FLOW, draw(FLOW, 1, 0)[0]), "en")
    assert places(report(FLOW).faults) == [("nodes", None, "")]
