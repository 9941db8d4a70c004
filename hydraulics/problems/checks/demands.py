"""Each formula of a problem, with what its place calls for it to measure.

Mistakes' formulas are left alone: a wrong method is often wrong in its dimensions too.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from hydraulics.problems.checks.dimensions import declared
from hydraulics.problems.checks.places import Place
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.definition import Given, Problem, Step
from hydraulics.problems.formulas.functions import CONSTANTS
from hydraulics.problems.formulas.measures import ANY, Measure, of_unit
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.messages import QUANTITIES
from hydraulics.problems.schema import option_fields
from hydraulics.problems.sketch import checks as sketch
from hydraulics.text import InputError


class Demand(NamedTuple):
    """A formula must measure what its `owner`, a given or a step, does, or else `wanted`."""

    place: Place
    formula: str  # empty where there is nothing to check
    names: frozenset[str]  # those that it depends on, its owner among them
    owner: str | None
    wanted: Measure
    defines: Given | Step | None  # the row, where this is its owner's own formula

    def wants(self, names: Mapping[str, Measure]) -> Measure:
        return self.wanted if self.owner is None else names[self.owner]


def demands(problem: Problem, taken: Collection[Place]) -> Iterator[Demand]:
    """In the order of working out. A place that is `taken` has a fault already.

    Nothing is known of a name that stands for two things.
    """
    rows: tuple[Given | Step, ...] = (*problem.givens, *problem.steps)
    count = Counter(row.name for row in rows)
    shadowed = {
        row.name
        for row in rows
        if row.name in CONSTANTS and declared(row, {}) != CONSTANTS[row.name].measure
    }

    def demand(place: Place, text: str, of: Given | Step | Measure, own: bool = False) -> Demand:
        try:
            names = frozenset(parse(text).names if text else ())
        except InputError:
            text, names = "", frozenset()
        if place in taken or (shadowed and shadowed.intersection(re.findall(r"\w+", text))):
            text, names = "", frozenset()
        if isinstance(of, Measure):
            return Demand(place, text, names, None, of, None)
        if count[of.name] > 1:
            return Demand(place, text, names, None, declared(of, {}) if of.unit else ANY, None)
        return Demand(place, text, names | {of.name}, of.name, ANY, of if own else None)

    for section in QUANTITIES:
        for index, row in enumerate(getattr(problem, section)):
            yield demand(Place(section, index, "formula"), row.formula, row, own=True)
    yield from (demand(*other) for other in _others(problem) if other[1])


def _others(problem: Problem) -> Iterator[tuple[Place, str, Step | Measure]]:
    system = cross_check_of(problem)
    for size in system.sizes("", None):
        yield Place("", None, size.field), size.formula, of_unit(size.unit)
    for index, step in enumerate(problem.steps):
        yield Place("steps", index, "equals"), "" if step.choices else step.equals, step
        for number, option in enumerate(step.choices, start=1):
            yield Place("steps", index, option_fields(number)["when"].name), option.when, ANY
        yield Place("steps", index, "floor"), step.floor, step
    for index, condition in enumerate(problem.conditions):
        yield Place("conditions", index, "formula"), condition, ANY
    for index, mistake in enumerate(problem.mistakes):
        yield Place("mistakes", index, "when"), mistake.when, ANY
    for section in system.sections:
        for index in range(len(getattr(problem, section))):
            for size in system.sizes(section, index):
                yield Place(section, index, size.field), size.formula, of_unit(size.unit)
    for place, formula, unit in sketch.sizes(problem):
        yield place, formula, of_unit(unit)
