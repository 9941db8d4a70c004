"""Find the likeliest reason why formulas do not measure what they should.

An explanation supposes that some givens and steps have other units than they state, and blames
the formulas that still fail. Each supposition and each blamed formula has a cost, which is higher
the rarer that slip is. The cheapest explanation that a bounded search finds is taken.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from hydraulics.problems.checks.demands import Demand
from hydraulics.problems.checks.dimensions import declared, measured
from hydraulics.problems.checks.usual_units import stem, usual
from hydraulics.problems.definition import Given, Step
from hydraulics.problems.formulas.functions import CONSTANTS
from hydraulics.problems.formulas.measures import ANY, Measure, Powers, agree, has_unit
from hydraulics.text import Text
from hydraulics.units import SI_UNITS

_NEAR_MISS = 100  # a formula that is one factor or one power away from sound
_WRONG_FORMULA = 130
_WRONG_UNIT = 110
_FORGOTTEN_UNIT = 90  # of a given
_DERIVED_UNIT = 30  # a step's unit that was taken from its formula, and is wrong because that is
# What speaks for a unit: its symbol's commonest, another that its symbol has, and its siblings'.
_COMMONEST, _ALSO_USUAL, _SIBLINGS = 50, 25, 25
_CLOSE = 25  # an explanation that is dearer by no more than this is worth a mention

# Work is counted, not timed, so that a problem always gets the same faults.
_MOST_WORK = 40_000  # in characters of formula measured, or the like
_LOOK_UP = 4
_ROOT = 20  # times as much, since it tries each unit for its unknown

Supposed = Mapping[str, Powers]


class Explanation(NamedTuple):
    cost: int
    supposed: Supposed
    names: Mapping[str, Measure]
    units: list[str]  # the givens and steps whose units it blames
    formulas: Mapping[int, int]  # the demands that it blames, with the cost of each


def fails(found: Measure | Text, wanted: Measure) -> bool:
    return isinstance(found, Text) or not agree(found, wanted)


class Suspects:
    def __init__(self, demands: list[Demand]) -> None:
        self.demands = demands
        self.own = {each.defines.name: n for n, each in enumerate(demands) if each.defines}
        self._work = 0
        self._seen: dict[tuple[object, ...], Measure | Text] = {}
        self._stated: dict[str, Measure] = {}
        as_found = []
        for demand in demands:
            as_found.append(measured(demand.formula, self._stated))
            if row := demand.defines:
                unchecked = row.formula and not demand.formula and not row.unit
                self._stated[row.name] = ANY if unchecked else declared(row, self._stated)
        # Steps whose unit is just what their formula gives, which may be another's fault.
        self._derived: dict[str, Measure | Text] = {}
        self._loose: set[str] = set()  # those of them that have none, since none fits
        self._find_derived()
        self._families: dict[str, list[str]] = defaultdict(list)
        for name in self.own:
            self._families[stem(self._symbol(name))].append(name)
        self._factors = {
            reading
            for each in (*self._stated.values(), *(each.measure for each in CONSTANTS.values()))
            for reading in each.readings
        }
        self._supports: dict[str, dict[Powers, int]] = {}
        formulas = {
            n: self._formula_cost(demand, found, demand.wants(self._stated))
            for n, (demand, found) in enumerate(zip(demands, as_found, strict=True))
            if fails(found, demand.wants(self._stated))
        }
        self.as_stated = Explanation(sum(formulas.values()), {}, self._stated, [], formulas)

    def _find_derived(self) -> None:
        names = dict(self._stated)
        for name, n in self.own.items():
            demand = self.demands[n]
            if isinstance(row := demand.defines, Step):
                found = measured(demand.formula, names)
                if not row.unit and (isinstance(found, Text) or not has_unit(found)):
                    names[name] = ANY if isinstance(found, Text) else found
                    self._loose.add(name)
                if name in self._loose or not fails(found, self._stated[name]):
                    self._derived[name] = found

    def likeliest(self) -> Explanation:
        best = self.as_stated
        # Several wrong units can hide one another, so start from all the unusual ones mended.
        if unusual := dict(self._unusual()):
            mended = self._extended(self._trimmed(self._suppose(unusual)))
            if len(mended.units) == 1 and not mended.formulas and mended.cost < best.cost:
                return mended
            best = min(best, mended, key=lambda each: each.cost)
        return min(best, self._extended(self.as_stated), key=lambda each: each.cost)

    def rivals(self, best: Explanation, demand: int, instead_of: str | None = None) -> list[str]:
        """Others whose units would explain the failure of one demand nearly as well."""
        rest = {name: powers for name, powers in best.supposed.items() if name != instead_of}
        start = self._suppose(rest) if instead_of and self._work < _MOST_WORK else best
        limit = best.cost + _CLOSE
        found: list[str] = []
        for floor, name, powers in self._moves(start):
            if floor > limit or self._work > _MOST_WORK:
                break
            if name in self.demands[demand].names and name not in (instead_of, *found):
                other = self._tried(start, name, powers, limit - floor)
                if other and other.cost <= limit and demand not in other.formulas:
                    found += [name] if name in other.units else []
        return found

    def _extended(self, best: Explanation) -> Explanation:
        """Suppose one more unit at a time, for as long as that explains more than it costs."""
        while True:
            start = best
            for floor, name, powers in self._moves(start):
                if floor >= best.cost or self._work > _MOST_WORK:
                    break
                other = self._tried(start, name, powers, best.cost - floor)
                if other and other.cost < best.cost:
                    best = other
            if best is start:
                return best

    def _trimmed(self, best: Explanation) -> Explanation:
        for name in reversed(list(best.supposed)):
            if self._work > _MOST_WORK:
                break
            other = self._suppose({n: powers for n, powers in best.supposed.items() if n != name})
            best = min(other, best, key=lambda each: each.cost)
        return best

    def _unusual(self) -> Iterator[tuple[str, Powers]]:
        for name, stated in self._stated.items():
            customary = usual(self._symbol(name))
            known = stated.readings or isinstance(self._derived.get(name), Text)
            if customary and known and not set(stated.readings).intersection(customary):
                yield name, max(customary, key=self._support(name).__getitem__)

    def _moves(self, start: Explanation) -> list[tuple[int, str, Powers]]:
        """Each further supposition that might help, after the least that it could come to."""
        if self._work > _MOST_WORK:
            return []
        stakes: dict[str, int] = defaultdict(int)
        for n, cost in start.formulas.items():
            for name in self._sources(self.demands[n]):
                stakes[name] += cost
        moves = []
        for name in sorted(stakes.keys() - start.supposed.keys(), key=self.own.__getitem__):
            if self._stated[name].readings:
                derived = self.own[name] in start.formulas and name in self._derived
                least = start.cost - stakes[name] + (-1 if derived else self._least_cost(name))
                least += self._support_of(name, self._stated[name])
                support = self._support(name)
                moves += [
                    (least - support.get(powers, 0), name, powers)
                    for powers in reversed(SI_UNITS)  # the commonest first
                    if powers not in start.names[name].readings
                ]
        self._work += len(moves) // 2
        return sorted(moves, key=lambda move: move[0])

    def _least_cost(self, name: str) -> int:
        """Of blaming its unit, or the formula that gave it that unit."""
        return _NEAR_MISS - 1 if name in self._derived else self._unit_cost(name)

    def _unit_cost(self, name: str) -> int:
        row = self.demands[self.own[name]].defines
        return _FORGOTTEN_UNIT if isinstance(row, Given) and not row.unit else _WRONG_UNIT

    def _sources(self, demand: Demand) -> set[str]:
        """The givens and steps on whose units it depends."""
        found: set[str] = set()
        waiting = set(demand.names)
        while waiting:
            if (name := waiting.pop()) in self.own and name not in found:
                found.add(name)
                waiting |= self.demands[self.own[name]].names if name in self._loose else set()
        self._work += len(found)
        return found

    def _tried(
        self, start: Explanation, name: str, powers: Powers, slack: int
    ) -> Explanation | None:
        """None if it mends nothing, or leaves failures that cost more than `slack`.

        That is quicker to see than all that it breaks.
        """
        if not any(name in self.demands[self.own[step]].names for step in self._loose):
            names = {**start.names, name: Measure((powers,))}
            unknown = {**start.names, name: ANY}
            failing = [n for n in start.formulas if name in self.demands[n].names]
            left = len(failing)
            for n in sorted(failing, key=lambda n: len(self.demands[n].formula)):
                # One look with nothing known of it can rule out all its units.
                if any(self._fails(self.demands[n], each) for each in (unknown, names)):
                    slack, left = slack - _NEAR_MISS, left - 1
                    if slack < 0 or not left:
                        return None
        return self._suppose({**start.supposed, name: powers})

    def _suppose(self, supposed: Supposed) -> Explanation:
        names, formulas = dict(self._stated), dict(self.as_stated.formulas)
        moved, units, cost = set(supposed), [], 0
        names.update((name, Measure((powers,))) for name, powers in supposed.items())
        self._work += len(self.demands) // 4
        for n, demand in enumerate(self.demands):
            if moved.isdisjoint(demand.names):
                continue
            found = self._measured(demand, names)
            row = demand.defines
            changed = row and found != self._derived.get(row.name, found)
            if row and changed and row.name not in supposed and self._follows(row.name, found):
                names[row.name] = self._followed(row.name, found, names)
                moved.add(row.name)
                if names[row.name] != self._stated[row.name] and has_unit(names[row.name]):
                    cost += max(0, _DERIVED_UNIT - self._support_of(row.name, names[row.name]))
            formulas.pop(n, None)
            if fails(found, wanted := demand.wants(names)):
                formulas[n] = self._formula_cost(demand, found, wanted)
            if row and (name := row.name) in supposed:
                cost += self._support_of(name, self._stated[name])
                cost -= self._support_of(name, names[name])
                if name in self._derived and (changed or n in formulas):
                    cost += -1 if name in self._loose else _DERIVED_UNIT
                else:
                    cost += self._unit_cost(name)
                    units.append(name)
        return Explanation(cost + sum(formulas.values()), supposed, names, units, formulas)

    def _follows(self, name: str, found: Measure | Text) -> bool:
        """Whether a step's unit would change with its formula's, since nothing else holds it."""
        listed = isinstance(found, Measure) and has_unit(found)
        return name in self._loose or (listed and not self._support_of(name, self._stated[name]))

    def _followed(self, name: str, found: Measure | Text, names: Mapping[str, Measure]) -> Measure:
        """What such a step measures, now that its formula measures something else."""
        if isinstance(found, Measure) and has_unit(found):
            return Measure(tuple(powers for powers in found.readings if powers in SI_UNITS))
        row = self.demands[self.own[name]].defines
        return declared(row, names) if row else ANY

    def _fails(self, demand: Demand, names: Mapping[str, Measure]) -> bool:
        return fails(self._measured(demand, names), demand.wants(names))

    def _measured(self, demand: Demand, names: Mapping[str, Measure]) -> Measure | Text:
        used = demand.names - {demand.owner} if demand.defines else demand.names
        key = (demand.place, *map(names.get, used))
        self._work += _LOOK_UP
        if key not in self._seen:
            self._work += len(demand.formula) * (_ROOT if "root" in demand.formula else 1)
            self._seen[key] = measured(demand.formula, names)
        return self._seen[key]

    def _formula_cost(self, demand: Demand, found: Measure | Text, wanted: Measure) -> int:
        if isinstance(found, Text) or (demand.owner is None and demand.formula in demand.names):
            return _WRONG_FORMULA
        goal = wanted.readings[0]
        for powers in found.readings:
            lack = tuple(a - b for a, b in zip(goal, powers, strict=True))
            if (
                math.hypot(*lack) <= 1
                or powers == tuple(2 * p for p in goal)  # a root left out
                or any(tuple(k * p for p in lack) in self._factors for k in (1, -1, 2, -2))
            ):
                return _NEAR_MISS
        return _WRONG_FORMULA

    def _support(self, name: str) -> Mapping[Powers, int]:
        """How much speaks for each unit, apart from the formulas."""
        if name not in self._supports:
            symbol = self._symbol(name)
            support = self._supports[name] = defaultdict(int)
            for n, powers in enumerate(usual(symbol)):
                support[powers] = _ALSO_USUAL if n else _COMMONEST
            siblings = [self._stated[s].readings for s in self._families[stem(symbol)] if s != name]
            for readings in set(siblings) - {()}:
                support[readings[0]] += _SIBLINGS * siblings.count(readings) // len(siblings)
        return self._supports[name]

    def _support_of(self, name: str, measure: Measure) -> int:
        return max((self._support(name).get(powers, 0) for powers in measure.readings), default=0)

    def _symbol(self, name: str) -> str:
        """Its printed symbol where only that tells what it is, and otherwise its name."""
        row = self.demands[self.own[name]].defines
        symbol = row.symbol if row and row.symbol.replace("_", "").isalnum() else ""
        return symbol if usual(symbol) and not usual(name) else name
