"""The flows and heads of any network of tanks, junctions, pipes and pumps."""

from hydraulics.solver.solution import Solution, solve
from hydraulics.solver.topology import MAX_NODES, MAX_PIPES, MAX_PUMPS

__all__ = ["MAX_NODES", "MAX_PIPES", "MAX_PUMPS", "Solution", "solve"]
