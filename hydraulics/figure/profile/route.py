"""The one pipeline on which a problem's drawn steps lie."""

from dataclasses import dataclass

from hydraulics.problems import Node, Pipe, Problem, Pump, Step
from hydraulics.problems.pipework.points import point_of


@dataclass(frozen=True)
class DrawnStep:
    """Which line a step is on ("tel" or "hgl"), and at which end of which pipe."""

    step: Step
    line: str
    pipe: str
    node: str


@dataclass(frozen=True)
class Route:
    """From left to right: `links[i]` joins `nodes[i]` to `nodes[i + 1]`."""

    nodes: list[Node]
    links: list[Pipe | Pump]
    points: list[DrawnStep]


def route_of(problem: Problem) -> Route | None:
    """None when nothing is drawn, or when no single run of pipes holds all that is."""
    pipes = {pipe.name: pipe for pipe in problem.pipes}
    points = []
    for step in problem.steps:
        if at := point_of(step):
            points.append(DrawnStep(step, at.line, at.pipe, getattr(pipes[at.pipe], at.end)))
    if not points:
        return None

    nodes = {node.name: node for node in problem.nodes}
    drawn = {pipes[point.pipe] for point in points}
    first = pipes[points[0].pipe]
    names = [first.start, first.end]
    links: list[Pipe | Pump] = [first]
    for _side in range(2):
        while link := _onward(problem, nodes[names[-1]], links, drawn):
            far = link.end if link.start == names[-1] else link.start
            if far in names:
                break
            names.append(far)
            links.append(link)
        names.reverse()
        links.reverse()
    if not drawn <= set(links):
        return None
    # The way most links were written, since the way the water runs may be an answer.
    if 2 * sum(link.start == name for link, name in zip(links, names, strict=False)) < len(links):
        names.reverse()
        links.reverse()
    return Route([nodes[name] for name in names], links, points)


def _onward(
    problem: Problem, node: Node, taken: list[Pipe | Pump], drawn: set[Pipe]
) -> Pipe | Pump | None:
    """The only way on from a node or, at a fork, the only one that is drawn."""
    if node.kind != "junction" and drawn <= set(taken):
        return None
    links: list[Pipe | Pump] = [*problem.pipes, *problem.pumps]
    ways = [way for way in links if node.name in (way.start, way.end) and way not in taken]
    if len(ways) > 1:
        ways = [way for way in ways if way in drawn]
    return ways[0] if len(ways) == 1 else None
