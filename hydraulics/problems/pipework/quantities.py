"""A problem's system, sized by its values and handed to the solver."""

from collections.abc import Callable

import numpy as np

from hydraulics import Junction, Pipe, Pump, Solution, System, Tank, solve
from hydraulics.friction import WATER_VISCOSITY
from hydraulics.gradelines import grade_lines
from hydraulics.problems.definition import Problem
from hydraulics.problems.formulas import Value, Values
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.pipework.points import LINE_POINTS


class Solver:
    """Answers `flow(1)`, `head(J)` and the like for one run of the steps, solving only once."""

    def __init__(self, problem: Problem, names: Callable[[], list[str]]) -> None:
        self.problem = problem
        self._names = names
        self._solved: tuple[System, Solution] | None = None
        self._shape: tuple[int, ...] = ()
        self._flat: dict[str, Value] = {}

    def __call__(self, quantity: str, part: str, values: Values) -> Value:
        if self._solved is None:
            names = self._names()
            self._shape = np.broadcast_shapes(*(np.shape(values[name]) for name in names))
            self._flat = {n: np.broadcast_to(values[n], self._shape).ravel() for n in names}
            system = self._system()
            self._solved = system, solve(system)
        system, solution = self._solved
        if quantity in LINE_POINTS:
            found = self._line_point(system, solution, quantity, part)
        else:
            found = getattr(solution, quantity)[part]
        return np.reshape(found, self._shape)

    def _size(self, formula: str) -> Value:
        # Always an array, so that an impossible variant comes back as NaN and is not raised.
        return parse(formula or "0").run(self._flat) + np.zeros(int(np.prod(self._shape)))

    def _end_losses(self, name: str) -> tuple[Value, Value]:
        pipe = next(pipe for pipe in self.problem.pipes if pipe.name == name)
        outlets = {node.name for node in self.problem.nodes if node.kind == "outlet"}
        return (
            self._size(pipe.k_start) + (pipe.start in outlets),
            self._size(pipe.k_end) + (pipe.end in outlets),
        )

    def _system(self) -> System:
        size = self._size
        return System(
            nodes={
                node.name: Junction(demand=size(node.demand), elevation=size(node.elevation))
                if node.kind == "junction"
                else Tank(size(node.level))
                for node in self.problem.nodes
            },
            pipes={
                pipe.name: Pipe(
                    pipe.start,
                    pipe.end,
                    size(pipe.length),
                    size(pipe.diameter),
                    k=sum(self._end_losses(pipe.name)),
                    **{pipe.law: size(pipe.friction)},
                )
                for pipe in self.problem.pipes
            },
            pumps={
                pump.name: Pump(pump.start, pump.end, (size(pump.a), size(pump.b), size(pump.c)))
                for pump in self.problem.pumps
            },
            viscosity=size(self.problem.viscosity or str(WATER_VISCOSITY)),
        )

    def _line_point(self, system: System, solution: Solution, quantity: str, name: str) -> Value:
        """The height of a grade line just inside one end of a pipe."""
        start, end = grade_lines(system, solution, [name], {name: self._end_losses(name)[0]})
        station = start if quantity.endswith("start") else end
        return station.energy if quantity.startswith("tel") else station.hydraulic
