"""A problem's tanks, pipes and pumps. The steps reach them only through `cross_check`."""

import keyword
import re
from collections.abc import Collection, Iterator

from hydraulics.problems import messages as say
from hydraulics.problems.definition import Dimension, Node, Pipe, Problem, Pump, Size
from hydraulics.problems.formulas.functions import FUNCTIONS, Solved
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.messages import QUANTITIES, Found
from hydraulics.problems.pipework.quantities import Solver

_PART_NAME = re.compile(r"0|[1-9][0-9]{0,5}|[A-Za-z_][A-Za-z0-9_]{0,19}")


class Pipework:
    sections: tuple[str, ...] = ("nodes", "pipes", "pumps", "dimensions")

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._links: tuple[Pipe | Pump, ...] = (*problem.pipes, *problem.pumps)
        self._joined = {end for link in self._links for end in (link.start, link.end)}

    def sizes(self, section: str, index: int | None) -> Iterator[Size]:
        return _sizes(self.problem if index is None else getattr(self.problem, section)[index])

    def names(self) -> list[str]:
        parts = (self.problem, *self.problem.nodes, *self._links)
        formulas = {size.formula for part in parts for size in _sizes(part)} - {""}
        return sorted({name for text in formulas for name in parse(text).names})

    def parts(self, function: str) -> Collection[str]:
        solved = FUNCTIONS[function]
        sorts = [(node.name, str(node.kind)) for node in self.problem.nodes]
        sorts += [(link.name, "pipe" if isinstance(link, Pipe) else "pump") for link in self._links]
        return [name for name, sort in sorts if isinstance(solved, Solved) and sort in solved.parts]

    def faults(self, section: str, index: int, sized: Found) -> Found:
        problem, part = self.problem, getattr(self.problem, section)[index]
        if isinstance(part, Dimension):
            if part.name not in problem.quantities:
                unknown = say.UNKNOWN_NAME.format(name=part.name)
                yield "name", say.unresolved(unknown, part.name, QUANTITIES, problem.quantities)
        else:
            earlier = getattr(problem, section)[:index]
            yield from _name(part.name, earlier + (problem.pipes if section == "pumps" else ()))
        if not isinstance(part, Node):
            yield from self._ends(part.start, part.end)
        yield from sized
        if isinstance(part, Node) and self._links and part.name not in self._joined:
            yield "name", say.LONELY_NODE

    def solver(self) -> Solver:
        return Solver(self.problem, self.names)

    def _ends(self, start: str, end: str) -> Found:
        nodes = [node.name for node in self.problem.nodes]
        for field, name in (("start", start), ("end", end)):
            if name not in nodes:
                unknown = say.UNKNOWN_NODE.format(name=name)
                yield field, say.unresolved(unknown, name, ("nodes",), nodes)
        if start == end and start in nodes:
            yield "end", say.SAME_NODE


def _sizes(part: object) -> Iterator[Size]:
    match part:
        case Problem():
            yield Size("viscosity", part.viscosity, "m2/s")
        case Node():
            yield Size("level", part.level, "m", part.kind != "junction")
            yield Size("demand", part.demand, "m3/s")
            yield Size("elevation", part.elevation, "m")
        case Pipe():
            yield Size("length", part.length, "m", True)
            yield Size("diameter", part.diameter, "m", True)
            yield Size("friction", part.friction, "m" if part.law == "roughness" else "", True)
            yield Size("k_start", part.k_start, "")
            yield Size("k_end", part.k_end, "")
        case Pump():
            yield Size("a", part.a, "m", True)
            yield Size("b", part.b, "s/m2")
            yield Size("c", part.c, "s2/m5")


def _name(name: str, earlier: Collection[Node | Pipe | Pump]) -> Found:
    if not _PART_NAME.fullmatch(name) or keyword.iskeyword(name):
        yield "name", say.PART_NAME
    elif any(part.name == name for part in earlier):
        yield "name", say.REPEATED.format(name=name)
