"""Systems of every shape that an instructor might enter."""

import random
import re

from exercises.library import load, slugs
from hydraulics.problems import Dimension, Given, Node, Pipe, Problem, Pump, Step, Variant, draw
from hydraulics.text import Text

WORDS = Text("A system", "منظومة")
# By a name's first letter: its unit, and SI values to choose from.
KINDS = {
    "L": ("m", (8, 45, 300, 1250)),
    "D": ("mm", (0.075, 0.15, 0.2, 0.3, 0.45, 1.2)),
    "l": ("", (0.02, 0.0185)),
    "H": ("m", (4, 12.5, 40)),
    "z": ("m", (20, 35.5, 60, 104.5)),
    "q": ("L/s", (0.005, 0.0325, 0.12)),
}


def tank(name, level, **more):
    return Node(name, "tank", level=level, **more)


def pipes(*ends, friction="lam"):
    return tuple(
        Pipe(str(n), start, end, f"L{n}", f"D{n}", friction.format(n))
        for n, (start, end) in enumerate(ends, start=1)
    )


def system(nodes, links, *, pumps=(), dimensions=(), unknown=(), fixed=None):
    """A function from a seed to a variant. Every name that the parts use becomes a given."""
    formulas = [f for n in nodes for f in (n.level, n.demand, n.elevation)]
    formulas += [f for p in links for f in (p.length, p.diameter, p.friction)]
    formulas += [p.a for p in pumps] + [d.name for d in dimensions]
    names = sorted(set(re.findall(r"[A-Za-z]\w*", " ".join(formulas))) - set(unknown))

    def variant(seed=0, answer="1"):
        chance = random.Random(seed)
        given = {name: chance.choice(KINDS[name[0]][1]) for name in names} | (fixed or {})
        problem = Problem(
            "system",
            WORDS,
            WORDS,
            givens=tuple(Given(name, WORDS, KINDS[name[0]][0]) for name in names),
            steps=tuple(Step(name, WORDS, answer) for name in ("Q", *unknown)),
            nodes=tuple(nodes),
            pipes=links,
            pumps=pumps,
            dimensions=dimensions,
        )
        return Variant(problem, given)

    return variant


def built_in(slug):
    return lambda seed=0: Variant(load(slug), draw(load(slug), 1, seed)[0])


def grid(hinted):
    places = {"A": (0, 1), "B": (1.3, 1), "C": (2.6, 1), "D": (0, 0), "E": (1.3, 0), "F": (2.6, 0)}
    demands = {"A": "-(q1 + q2)", "C": "q1", "F": "q2"}
    return [
        Node(name, demand=demands.get(name, ""), x=x if hinted else None, y=y if hinted else None)
        for name, (x, y) in places.items()
    ]


TWO = [tank("A", "H"), tank("B", "0")]
THREE = [tank("A", "zA"), tank("B", "zB"), tank("C", "zC"), Node("J")]
LOOPS = pipes("AB", "BC", "AD", "BE", "CF", "DE", "EF")

# The prefix keeps a system below from hiding the library problem of the same name.
SYSTEMS = {f"library/{slug}": built_in(slug) for slug in slugs()} | {
    "one-pipe": system(TWO, pipes("AB"), unknown=("H",)),
    "three-in-series": system(
        [*TWO, Node("C"), Node("D")], pipes("AC", "CD", "DB", friction="lam{}"), unknown=("D3",)
    ),
    "six-in-series": system([*TWO, *map(Node, "CDEFG")], pipes("AC", "CD", "DE", "EF", "FG", "GB")),
    "three-abreast": system(TWO, pipes("AB", "AB", "AB")),
    "loop-in-a-line": system([*TWO, Node("C"), Node("D")], pipes("AC", "CD", "CD", "DB")),
    "bare-parallel": system([Node("A", demand="-q"), Node("B", demand="q")], pipes("AB", "AB")),
    "three-reservoirs": system(
        THREE, pipes("AJ", "JB", "JC"), fixed={"zA": 90, "zB": 70, "zC": 42}
    ),
    "any-three-reservoirs": system(THREE, pipes("AJ", "BJ", "JC"), unknown=("zB",)),
    "pump": system(
        [tank("A", "0"), Node("_s"), Node("_d"), tank("B", "H")],
        pipes(("A", "_s"), ("_d", "B")),
        pumps=(Pump("P", "_s", "_d", "Hp"),),
        unknown=("Hp",),
    ),
    "pump-at-tank": system(
        [tank("A", "zA"), Node("_d"), tank("B", "zB")],
        pipes(("_d", "B")),
        pumps=(Pump("P", "A", "_d", "Hp", c="-100"),),
        fixed={"zA": 10, "zB": 45},
    ),
    "fitting": system(
        [Node("1", demand="-q"), Node("_m"), Node("2", demand="q")],
        (Pipe("a", "1", "_m", "0", "D1", "0"), Pipe("b", "_m", "2", "0", "D2", "0")),
    ),
    "sloping-pipe": system(
        [Node("1", elevation="z1"), Node("2", elevation="z2")], pipes("12"), fixed={"z1": 3}
    ),
    "siphon": system(
        [tank("A", "H", x=0, y=2), Node("S", elevation="zS", x=2, y=4), tank("B", "0", x=6, y=0)],
        pipes("AS", "SB"),
        dimensions=(Dimension("Hs", "A", "S", vertical=True),),
        unknown=("zS",),
    ),
    "siphon-unhinted": system(
        [tank("A", "zA"), Node("S", elevation="zS"), Node("B", "outlet", level="zB")],
        pipes("AS", "SB"),
        fixed={"zA": 10, "zS": 13, "zB": 4},
    ),
    "two-loops": system(grid(hinted=True), LOOPS),
    "two-loops-unhinted": system(grid(hinted=False), LOOPS),
    "diagonal": system(
        [
            tank("R", "H", x=-0.5, y=1),
            Node("A", x=0, y=1),
            Node("B", x=1.4, y=1, demand="q1"),
            Node("C", x=1.4, y=0, demand="q2"),
            Node("D", x=0, y=0, demand="q3"),
        ],
        pipes("RA", "AB", "BC", "AD", "DC", "AC"),
    ),
    "draw-off": system([*TWO, Node("J", demand="q", elevation="0")], pipes("AJ", "JB")),
    "supply-tree": system(
        [tank("A", "H"), Node("J"), Node("B", demand="q1"), Node("C", demand="q2")],
        pipes("AJ", "JB", "JC"),
    ),
    "bypass": system([*TWO, *map(Node, "CDE")], pipes("AC", "CD", "DE", "CE", "EB")),
    "tank-between": system(
        [tank("A", "zA"), tank("B", "zB"), tank("C", "zC")],
        pipes("AB", "BC"),
        fixed={"zA": 30, "zB": 20, "zC": 10},
    ),
    "drain": system(
        [tank("A", "H", x=0, y=2), Node("_e", x=0, y=0), Node("B", "outlet", "0", x=4, y=0)],
        pipes(("A", "_e"), ("_e", "B")),
    ),
}
