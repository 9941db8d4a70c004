"""A figure need not be of pipes."""

import re
from dataclasses import replace

from hydraulics.figure import figure_svg, has_figure, outline_svg, svg
from hydraulics.problems import Given, Problem, Step, Variant
from hydraulics.text import Text

WORDS = Text("A ball", "كرة")
BALL = Problem(
    "ball",
    WORDS,
    WORDS,
    givens=(Given("D", WORDS, "m", values=(2,)),),
    steps=(Step("r", WORDS, "D/2", "m", role="asked"),),
)


class Ball:
    def draws(self, problem):
        return problem.slug == "ball"

    def draw(self, canvas, variant, *, labelled):
        canvas.disc(0j, 20 * variant.given["D"], "#fff")
        canvas.labels += ["<text>D</text>"] if labelled else []


def test_a_registered_drawer_gives_a_problem_its_figure_and_thumbnail(monkeypatch):
    variant = Variant(BALL, {"D": 2})
    assert (has_figure(BALL), figure_svg(variant, "ar")) == (False, "")
    monkeypatch.setattr(svg, "DRAWERS", [*svg.DRAWERS, Ball()])
    figure, outline = figure_svg(variant, "ar"), outline_svg(variant)
    assert has_figure(BALL)
    assert all(part in figure for part in ('r="40"', "<text>D</text>", "كرة"))
    assert 'r="40"' in outline
    assert "<text>" not in outline


def test_a_scene_is_described_to_a_screen_reader():
    variant = Variant(replace(BALL, scene="dam"), {"D": 2})
    assert re.search("<desc>[^<]*سد[^<]*</desc>", figure_svg(variant, "ar"))
