"""Find the likeliest reason why formulas do not measure what they should.

An explanation supposes that some givens and steps have other units than they state, and blames
the formulas that still fail. Each supposition and each blamed formula has a cost, which is higher
the rarer that slip is. The cheapest explanation that a bounded search finds is taken.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from hydraulics.problems.checks.demands import Demand
from hydraulics.problems.checks.dimensions import declared, measured
from hydraulics.problems.checks.symbols import stem, usual
from hydraulics.problems.definition import Step
from hydraulics.problems.formulas.functions import CONSTANTS
from hydraulics.problems.formulas.measures import ANY, PURE, Measure, Powers, agree, has_unit
from hydraulics.text import Text
from hydraulics.units import SI_UNITS

_NEAR_MISS = 100  # a formula that is one factor or one power away from sound
_WRONG_FORMULA = 130
_WRONG_UNIT = 110
_FORGOTTEN_UNIT = 90  # of a given
_DERIVED_UNIT = 30  # a step's unit that was taken from its formula, and is wrong because that is
# What speaks for a unit: its symbol's commonest, another that its symbol has, and its siblings'.
_COMMONEST, _ALSO_USUAL, _SIBLINGS = 50, 35, 25
_CLOSE = 35  # an explanation that is dearer by no more than this is worth a mention

# Work is counted, not timed, so that a problem always gets the same faults.
_MOST_WORK = 60_000  # in characters of formula measured, or the like
_LOOK_UP = 4
_ROOT = 10  # times as much, since it tries each unit for its unknown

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
        self._found: list[Measure | Text] = []
        # Steps that have no unit because none fits their formulas, which may be another's fault.
        self._loose: set[str] = set()
        for demand in demands:
            self._found.append(found := measured(demand.formula, self._stated))
            if row := demand.defines:
                unchecked = row.formula and not demand.formula and not row.unit
                self._stated[row.name] = ANY if unchecked else declared(row, self._stated)
                unlisted = isinstance(found, Text) or (found.readings and not has_unit(found))
                if unlisted and isinstance(row, Step) and not row.unit:
                    self._loose.add(row.name)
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
            for n, (demand, found) in enumerate(zip(demands, self._found, strict=True))
            if fails(found, demand.wants(self._stated))
        }
        self.as_stated = Explanation(sum(formulas.values()), {}, self._stated, [], formulas)

    def likeliest(self) -> Explanation:
        best = self.as_stated
        # Several wrong units can hide one another, so start from all the unusual ones mended.
        if unusual := dict(self._unusual()):
            mended = self._extended(self._trimmed(self._extended(self._suppose(unusual))))
            best = min(best, mended, key=lambda each: each.cost)
        return min(best, self._extended(self.as_stated), key=lambda each: each.cost)

    def rivals(self, best: Explanation, demand: int, instead_of: str | None = None) -> list[str]:
        """Others whose units would explain the failure of one demand nearly as well."""
        rest = {name: powers for name, powers in best.supposed.items() if name != instead_of}
        start = self._suppose(rest) if instead_of and self._work < _MOST_WORK else best
        limit = best.cost + _CLOSE
        found = []
        for floor, name, powers in self._moves(start):
            if floor > limit or self._work > _MOST_WORK:
                break
            if name in self.demands[demand].names and name not in (instead_of, *found):
                other = self._tried(start, name, powers)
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
                other = self._tried(start, name, powers)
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
            known = stated.readings or name in self._loose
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
                derived = self.own[name] in start.formulas and self._may_be_derived(name)
                least = start.cost - stakes[name] + (0 if derived else _FORGOTTEN_UNIT)
                least += self._support_of(name, self._stated[name])
                support = self._support(name)
                moves += [
                    (least - support.get(powers, 0), name, powers)
                    for powers in SI_UNITS
                    if powers not in start.names[name].readings
                ]
        self._work += len(moves) // 2
        return sorted(moves, key=lambda move: move[0])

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

    def _tried(self, start: Explanation, name: str, powers: Powers) -> Explanation | None:
        """None if it plainly mends nothing, which is quicker to see than all that it breaks."""
        names = {**start.names, name: Measure((powers,))}
        failing = (self.demands[n] for n in start.formulas)
        if any(name in self.demands[self.own[step]].names for step in self._loose) or any(
            name in each.names and not fails(self._measured(each, names), each.wants(names))
            for each in failing
        ):
            return self._suppose({**start.supposed, name: powers})
        return None

    def _suppose(self, supposed: Supposed) -> Explanation:
        names, formulas = dict(self._stated), dict(self.as_stated.formulas)
        moved, units, cost = set(supposed), [], 0
        names.update((name, Measure((powers,))) for name, powers in supposed.items())
        self._work += len(self.demands) // 4
        for n, demand in enumerate(self.demands):
            if moved.isdisjoint(demand.names):
                continue
            found = self._measured(demand, names)
            row, changed = demand.defines, found != self._found[n]
            if row and row.name not in supposed and row.name in self._loose and changed:
                names[row.name] = self._followed(row.name, found, names)
                moved.add(row.name)
                if names[row.name] != PURE and has_unit(names[row.name]):
                    cost += max(0, _DERIVED_UNIT - self._support_of(row.name, names[row.name]))
            formulas.pop(n, None)
            if fails(found, wanted := demand.wants(names)):
                formulas[n] = self._formula_cost(demand, found, wanted)
            if row and (name := row.name) in supposed:
                cost += self._support_of(name, self._stated[name])
                cost -= self._support_of(name, names[name])
                if self._may_be_derived(name) and (changed or n in formulas):
                    cost += -1 if name in self._loose else _DERIVED_UNIT
                else:
                    cost += _WRONG_UNIT if row.unit or isinstance(row, Step) else _FORGOTTEN_UNIT
                    units.append(name)
        return Explanation(cost + sum(formulas.values()), supposed, names, units, formulas)

    def _followed(self, name: str, found: Measure | Text, names: Mapping[str, Measure]) -> Measure:
        """What a step with no unit measures, now that its formula measures something else."""
        if isinstance(found, Measure) and has_unit(found):
            return Measure(tuple(powers for powers in found.readings if powers in SI_UNITS))
        row = self.demands[self.own[name]].defines
        return declared(row, names) if row else ANY

    def _may_be_derived(self, name: str) -> bool:
        """Whether it is a step whose unit, or lack of one, is just what its formula gives."""
        n = self.own[name]
        sound = n not in self.as_stated.formulas
        return isinstance(self.demands[n].defines, Step) and (sound or name in self._loose)

    def _measured(self, demand: Demand, names: Mapping[str, Measure]) -> Measure | Text:
        key = (demand.place, *map(names.get, demand.names))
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
                sum(map(abs, lack)) <= 1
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
        return row.symbol if row and not usual(name) and usual(row.symbol) else name
