"""What the labels of a system's parts say."""

from hydraulics.figure.labels import stating
from hydraulics.figure.pipes.network import Link, Network
from hydraulics.figure.typeface import Caption, Line
from hydraulics.problems.definition import Pipe
from hydraulics.problems.formulas.parser import parse


def named(name: str) -> Caption:
    return () if name.startswith("_") or not name.strip() else (Line(" ".join(name.split())),)


def stated(network: Network, *formulas: str) -> Caption:
    """A line for each formula that is the bare name of a given or of a step."""
    lines = []
    for formula in formulas:
        name = parse(formula).bare_name if formula.strip() else None
        if quantity := network.problem.quantities.get(name or ""):
            lines.append(stating(quantity, network.given))
    return tuple(lines)


def undimensioned(network: Network, *formulas: str) -> Caption:
    """As `stated`, less what one of the author's dimension lines already shows."""
    shown = stated(network, *(dimension.name for dimension in network.problem.dimensions))
    return tuple(line for line in stated(network, *formulas) if line not in shown)


def link_caption(network: Network, link: Link) -> Caption:
    """A friction coefficient that all of several pipes share is left to the statement."""
    if not isinstance(link, Pipe):
        return named(link.name) + (() if link.b or link.c else stated(network, link.a))
    pipes = network.problem.pipes
    shared = len(pipes) > 1 and len({pipe.friction.strip() for pipe in pipes}) == 1
    return undimensioned(network, link.length, link.diameter, "" if shared else link.friction)
