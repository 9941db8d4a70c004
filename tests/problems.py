"""Small problems with no system, and ways to change one part of them."""

from dataclasses import replace
from xml.etree import ElementTree

from hydraulics.problems import Given, Option, Problem, Step, Variant, worked_solution
from hydraulics.problems.variants.draws import extremes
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


def said(en, ar="كلمات"):
    return Text(en, ar)


# A flume whose flow is subcritical in some variants and supercritical in others.
FLUME = Problem(
    slug="flume",
    title=said("A flume", "مجرى"),
    statement=said("A flume carries {q=} at {y=}.", "يمرر مجرى {q=} بعمق {y=}."),
    topic="open-channels",
    givens=(
        Given("q", said("Discharge per metre"), "m3/s/m", low=1, high=4, step=0.1),
        Given("y", said("Depth"), "m", low=0.3, high=1.6, step=0.05),
    ),
    steps=(
        Step(
            "V", said("Velocity", "السرعة"), "q/y", "m/s", part=said("Find Fr.", "احسب عدد فرود.")
        ),
        Step("Fr", said("Froude number", "عدد فرود"), "V/sqrt(g*y)", role="asked", marks=3),
        Step(
            "regime",
            said("Kind of flow", "نوع الجريان"),
            role="asked",
            part=said("Classify the flow.", "صنّف الجريان."),
            choices=(
                Option("tranquil", said("Subcritical", "تحت حرج"), "Fr < 1"),
                Option("rapid", said("Supercritical", "فوق حرج"), "Fr > 1"),
            ),
        ),
    ),
)
TRANQUIL = {"q": 2, "y": 1.25}  # V = 1.6 m/s, and Fr = 0.4569


def asking(formula, unit="", /, **givens):
    """One step, `x`, of givens that are each a value and its unit."""
    rows = tuple(Given(name, WORDS, u, values=(value,)) for name, (value, u) in givens.items())
    statement = Text(" ".join(f"{{{name}=}}" for name in givens) or "Find it.", "")
    step = Step("x", WORDS, formula, unit, role="asked", signed=True)
    return Problem("one-step", WORDS, statement, givens=rows, steps=(step,))


def only_variant(problem):
    return Variant(problem, {given.name: extremes(given)[0] for given in problem.givens})


def as_read(mathml):
    """A formula of a worked solution on one line, much as it would be typed."""

    def written(node):
        parts = [written(child) for child in node]
        match node.tag:
            case "mfrac":
                return "[{}]/[{}]".format(*parts)
            case "msup":
                return "{}^[{}]".format(*parts)
            case "msubsup":
                return "{}[{}..{}]".format(*parts)
            case "msqrt":
                return f"√[{''.join(parts)}]"
        return (node.text or "") + (" " if node.tag in ("mspace", "mtd") else "") + "".join(parts)

    return written(ElementTree.fromstring(mathml)) if mathml else ""


def line_of(problem, index=-1):
    line = worked_solution(only_variant(problem), "en")[index]
    return tuple(map(as_read, (line.formula_html, line.numbers_html, line.result_html)))
