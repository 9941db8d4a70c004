"""A floating cylinder, on which sketches are tried."""

from dataclasses import replace

from hydraulics.problems import Given, Problem, Step, faults
from hydraulics.problems.checks.review import review
from hydraulics.problems.sketch.records import Binding, Shape
from hydraulics.text import Text

WORDS = Text("Words", "كلمات")
CYLINDER = Problem(
    "cylinder",
    WORDS,
    Text("{D=} {H=} {s=} {theta=}", "{D=} {H=} {s=} {theta=}"),
    givens=(
        Given("D", WORDS, "m", low=1, high=3, step=0.1),
        Given("H", WORDS, "m", low=1, high=2, step=0.1),
        Given("s", WORDS, low=0.5, high=0.9, step=0.02),
        Given("theta", WORDS, "deg", values=(30, 40, 45, 50, 60, 70)),
    ),
    steps=(Step("d", WORDS, "s*H", "m", role="asked"),),
)


def shape(kind, points, **more):
    return Shape(points, kind, **more)


def sketched(*shapes, asks=None, unit="m", scene="", **bindings):
    steps = (Step("d", WORDS, asks, unit, role="asked"),) if asks else CYLINDER.steps
    rows = tuple(Binding(*each) for each in bindings.items())
    return replace(CYLINDER, steps=steps, sketch=shapes, scene=scene, bindings=rows)


def said(found):
    return {(f.section, f.index, f.field): f.message.en for f in found}


def reviewed(problem):
    """The faults and the cautions that are about its figure."""
    assert faults(problem) == []
    about_it = [
        [each for each in found if each.section in ("sketch", "bindings") or each.field == "scene"]
        for found in review(problem)
    ]
    return tuple(map(said, about_it))
