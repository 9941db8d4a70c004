"""A small problem with no system, and ways to change one part of it."""

from dataclasses import replace

from hydraulics.problems import Given, Problem, Step
from hydraulics.text import Text

WORDS = Text("Words", "كلمات")
FLOW = Problem(
    slug="flow",
    title=WORDS,
    statement=Text("A pipe of {D=} carries water at {V=}.", "أنبوب قطره {D=} وسرعة مائه {V=}."),
    givens=(
        Given("D", WORDS, "mm", values=(250, 300, 350, 400)),
        Given("V", WORDS, "m/s", low=1, high=3, step=0.1),
    ),
    steps=(
        Step("A", WORDS, "pi*D^2/4", "m2"),
        Step("Q", WORDS, "V*A", "L/s", role="asked"),
    ),
)


def changed(problem, name, /, **changes):
    """With other fields in the given or step of this name."""

    def rows(section):
        return tuple(replace(row, **changes) if row.name == name else row for row in section)

    return replace(problem, givens=rows(problem.givens), steps=rows(problem.steps))


def with_givens(problem, *givens):
    return replace(problem, givens=(*problem.givens, *givens))


def stating(problem, statement):
    return replace(problem, statement=Text(statement, ""))


def places(found):
    return [(fault.section, fault.index, fault.field) for fault in found]
