"""Single pipelines whose grade lines are to be drawn."""

from exercises.library import load
from hydraulics.problems import Given, Node, Pipe, Problem, Pump, Step, Variant
from hydraulics.text import Text

WORDS = Text("A <point>", "نقطة")
POINTS = ("tel_start", "tel_end", "hgl_start", "hgl_end")


def pipeline(nodes, pipes, pumps=(), *, drawn=None, steps=(), **given):
    drawn = drawn or [f"{point}({pipe.name})" for pipe in pipes for point in POINTS]
    points = tuple(
        Step(f"p{n}", WORDS, place, "m", role="drawn", equals=place, signed=True)
        for n, place in enumerate(drawn)
    )
    problem = Problem(
        "pipeline",
        WORDS,
        WORDS,
        givens=tuple(Given(name, WORDS, "m") for name in given),
        steps=(*steps, *points),
        nodes=tuple(nodes),
        pipes=tuple(pipes),
        pumps=tuple(pumps),
    )
    return Variant(problem, given)


def three_pipes(upper="H", lower="0", z=("", "", "", ""), friction="0.02", **more):
    nodes = [
        Node("A", "tank", upper, elevation=z[0]),
        Node("J", elevation=z[1]),
        Node("K", elevation=z[2]),
        Node("B", "tank", lower, elevation=z[3]),
    ]
    pipes = [
        Pipe("1", "A", "J", "30", "0.3", friction, k_start="0.5"),
        Pipe("2", "J", "K", "20", "0.2", friction, k_start="0.3", k_end="0.56"),
        Pipe("3", "K", "B", "25", "0.4", friction, k_end="1"),
    ]
    return pipeline(nodes, pipes, H=12, **more)


def pumped(friction="0.02"):
    nodes = [Node("A", "tank", "5"), Node("S"), Node("T"), Node("B", "tank", "H")]
    pipes = [
        Pipe("1", "A", "S", "10", "0.2", friction, k_start="0.5"),
        Pipe("2", "T", "B", "300", "0.15", friction, k_end="1"),
    ]
    return pipeline(nodes, pipes, [Pump("P", "S", "T", "40", "", "-2000")], H=25)


def level_asked(answer="37"):
    return three_pipes("top", steps=[Step("top", WORDS, answer, "m", role="asked")])


def backwards():
    nodes = [Node("A", "tank", "0"), Node("J"), Node("B", "tank", "H")]
    pipes = [
        Pipe("1", "A", "J", "40", "0.2", "0.02", k_start="1"),
        Pipe("2", "B", "J", "40", "0.15", "0.02", k_start="0.5"),
    ]
    return pipeline(nodes, pipes, H=9)


def lecture():
    given = {"H": 8, "L1": 25, "D1": 0.15, "L2": 15, "D2": 0.3, "f": 0.01}
    return Variant(load("free-discharge"), given)


PIPELINES = {
    "lecture": lecture,
    "three pipes": three_pipes,
    "high datum": lambda: three_pipes("112", "100"),
    "sloping": lambda: three_pipes("112", "100", ("108", "104", "99", "96")),
    "far below": lambda: three_pipes("112", "100", ("0", "1", "2", "0")),
    "pumped": pumped,
    "some points": lambda: three_pipes(drawn=["tel_end(2)", "hgl_end(2)", "tel_end(1)"]),
    "level asked": level_asked,
    "backwards": backwards,
}
