"""The hydraulics of a first course, for one set of numbers or for arrays of variants. All in SI.

Each chapter is a module of small laws: `properties`, `hydrostatics`, `buoyancy`, `meters`,
`orifices`, `weirs`, `momentum`, `friction`, `losses`, `sections`, `channels`, `backwater`, `pumps`,
`water_hammer` and `similitude`. The package itself solves steady flow in pipe systems:

>>> system = System(
...     nodes={"A": Tank(level=10), "B": Tank(level=0)},
...     pipes={"1": Pipe("A", "B", length=100, diameter=0.1, darcy=0.02, k=1.5)},
... )
>>> round(solve(system).flow["1"], 5)
0.02373
"""

from hydraulics.gradelines import grade_lines
from hydraulics.solver import Solution, solve
from hydraulics.system import Junction, Pipe, Pump, System, Tank
from hydraulics.text import InputError

__all__ = [
    "InputError",
    "Junction",
    "Pipe",
    "Pump",
    "Solution",
    "System",
    "Tank",
    "grade_lines",
    "solve",
]
