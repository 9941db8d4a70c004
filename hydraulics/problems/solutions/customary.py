"""The units that a solution is worked in: SI, or feet, slugs and seconds for a problem set in them.

Formulas are written for SI, and their literal numbers with them. So each part of a formula is given
a size, the SI value of one of what is printed. Where two sizes should agree and do not, as in
Manning's law, their ratio is printed: the 1.486 of the textbooks. A line is thus always true.
"""

import ast
import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice, product
from typing import NamedTuple

from hydraulics.problems.definition import Given, Problem, Step
from hydraulics.problems.formulas.functions import CONSTANTS, FUNCTIONS, Solved
from hydraulics.problems.formulas.laws.record import Law
from hydraulics.problems.formulas.literals import measurement_in
from hydraulics.problems.formulas.measures import number
from hydraulics.problems.formulas.parser import Formula
from hydraulics.problems.notation import round_figures
from hydraulics.text import InputError
from hydraulics.units import Unit, unit
from hydraulics.units.systems import FOOT, feet_size, in_feet, is_customary, is_metric

_MOST_TRIED = 64  # readings of one formula
_UNKNOWNS = (FOOT, 1.0, FOOT**3, FOOT**2, unit("psf").factor)  # of a root or an integral
_ALIKE = ("abs", "min", "max", "next_size")  # these give the size that they take


class Rewritten(NamedTuple):
    symbols: ast.expr
    numbers: ast.expr  # the same, but for g
    unit: Unit | None  # of its result, if not SI


class Working:
    """In SI, a formula is printed as it stands."""

    def __init__(self, values: Mapping[str, float]) -> None:
        self.values = values

    def rewritten(self, formula: Formula, step: Step) -> Rewritten:
        return Rewritten(formula.tree, formula.tree, None)

    def size_of(self, formula: Formula) -> float:
        """Of a result that has no unit of its own, such as a table's cell."""
        return 1.0


class _InFeet(Working):
    def __init__(self, problem: Problem, values: Mapping[str, float]) -> None:
        self.sizes = {name: _size(each) for name, each in problem.quantities.items()}
        self.sizes |= {name: feet_size(c.measure.readings[0]) for name, c in CONSTANTS.items()}
        super().__init__({name: value / self.sizes[name] for name, value in values.items()})

    def rewritten(self, formula: Formula, step: Step) -> Rewritten:
        shown, size = unit(step.unit), self.sizes[step.name]
        best = self._likeliest(formula, size)
        symbols = best.written(formula.tree, size)
        best.with_g = True
        result = Unit(in_feet(shown), size, shown.dimension, shown.kind) if size != 1 else None
        return Rewritten(symbols, best.written(formula.tree, size), result)

    def size_of(self, formula: Formula) -> float:
        return self._likeliest(formula, None).size(formula.tree) or 1.0

    def _likeliest(self, formula: Formula, wanted: float | None) -> "_Reading":
        """Is 1000 a density, and is this unknown a depth? Whichever needs the fewest factors."""
        doubts = dict(_doubts(formula.tree, wanted))
        readings = [
            _Reading(self.sizes, dict(zip(doubts, sizes, strict=True)))
            for sizes in islice(product(*doubts.values()), _MOST_TRIED)
        ]
        for reading in readings:
            reading.written(formula.tree, wanted or reading.size(formula.tree) or 1.0)
        return min(readings, key=lambda reading: reading.factors)


def is_set_in_feet(problem: Problem) -> bool:
    """Whether most of what it gives and asks is in US units."""
    votes = 0
    quantities: tuple[Given | Step, ...] = (*problem.givens, *problem.asked)
    for quantity in quantities:
        with suppress(InputError):
            votes += is_customary(shown := unit(quantity.unit)) - is_metric(shown)
    return votes > 0


def working_of(problem: Problem, values: Mapping[str, float]) -> Working:
    return (
        _InFeet(problem, values)
        if not problem.plain and is_set_in_feet(problem)
        else Working(values)
    )


def _size(quantity: Given | Step) -> float:
    shown = unit(quantity.unit)
    is_empirical = any(power % 1 for power in shown.dimension) and not is_customary(shown)
    return 1.0 if is_empirical else feet_size(shown.dimension)


def _doubts(
    tree: ast.expr, wanted: float | None
) -> Iterator[tuple[ast.expr, Sequence[float | None]]]:
    """Each literal and unknown that may have one of several sizes, the likeliest first."""
    for node in ast.walk(tree):
        match node:
            case ast.Call(func=ast.Name(id="root" | "integral")):
                first = [wanted] if wanted and node is tree else []
                yield node, list(dict.fromkeys([*first, *_UNKNOWNS]))
            case ast.Constant(value=int() | float() as value):
                if sizes := [feet_size(each) for each in number(float(value)).readings[1:]]:
                    # A power of ten may well be a plain factor.
                    yield node, [*sizes, None] if math.log10(value) % 1 else [None, *sizes]
                elif value >= 20 and value % 1 == 0 and not 1900 < value < 4100:
                    yield node, [None, FOOT]  # the length in 0.02*500/D


class _Reading:
    """One size for each of a formula's doubtful parts."""

    def __init__(self, names: Mapping[str, float], chosen: Mapping[ast.expr, float | None]) -> None:
        self.names, self.chosen = dict(names), chosen
        self.factors, self.with_g = 0, False

    def size(self, node: ast.expr) -> float | None:
        """None for bare numbers, which take the size that their place needs."""
        match node:
            case ast.Constant():
                return self.chosen.get(node)
            case ast.Name(id=name):
                return None if name == "pi" else self.names.get(name, 1.0)
            case ast.BinOp(left=left, op=ast.Mult() | ast.Div() as op, right=right):
                first, second = self.size(left), self.size(right)
                power = 1 if isinstance(op, ast.Mult) else -1
                return first if second is None else (first or 1.0) * second**power
            case ast.BinOp(left=base, op=ast.Pow(), right=exponent):
                return self._raised(self.size(base), _constant(exponent))
            case ast.Call() if measured := measurement_in(node):
                return feet_size(measured[1].dimension)
            case ast.Call(func=ast.Name(id="sqrt"), args=[base]):
                return self._raised(self.size(base), 0.5)
            case ast.Call(func=ast.Name(id="root")):
                return self.chosen[node]
            case ast.Call(func=ast.Name(id="integral"), args=[_, expression, *_]):
                return (self._inside(node).size(expression) or 1.0) * (self.chosen[node] or 1.0)
            case ast.Call(func=ast.Name(id=name)) if isinstance(law := FUNCTIONS[name], Law):
                return _of_unit(law.gives)
            case ast.Call(func=ast.Name(id=name)) if isinstance(solved := FUNCTIONS[name], Solved):
                return _of_unit(solved.unit)
        alike = _alike(node)
        return self._shared(alike) if alike else 1.0

    @staticmethod
    def _raised(size: float | None, power: float | None) -> float | None:
        if size is None or power is None or abs(math.log(size) * power) > 50:
            return size and 1.0
        return float(size**power)

    def _shared(self, alike: Sequence[ast.expr]) -> float | None:
        """That of the simplest, so that a law's factor stands on the side that has its powers."""
        by_length = sorted(alike, key=lambda node: sum(1 for _ in ast.walk(node)))
        return next(filter(None, map(self.size, by_length)), None)

    def _inside(self, search: ast.Call) -> "_Reading":
        own = {ast.unparse(search.args[0]): self.chosen[search] or 1.0}
        inner = _Reading(self.names | own, self.chosen)
        inner.with_g = self.with_g
        return inner

    def written(self, node: ast.expr, wanted: float) -> ast.expr:
        """The tree that gives this one's value, over `wanted`, from the names' values in feet."""
        own = self.size(node)
        if own is None and _alike(node):
            return self._with_parts(node, wanted)
        tree = self._with_parts(node, own or 1.0)
        if math.isclose(own or 1.0, wanted) or isinstance(node, ast.Compare | ast.BoolOp):
            return tree
        self.factors += own is not None
        return _times((own or 1.0) / wanted, tree, is_bare=own is None)

    def unforced(self, node: ast.expr) -> ast.expr:
        return self.written(node, self.size(node) or 1.0)

    def _together(self, alike: Sequence[ast.expr]) -> list[ast.expr]:
        size = self._shared(alike) or 1.0
        return [self.written(each, size) for each in alike]

    def _with_parts(self, node: ast.expr, size: float) -> ast.expr:
        match node:
            case ast.Constant(value=int() | float() as value) if self.chosen.get(node):
                return _literal(value / size, 4 if size == FOOT and value % 1 == 0 else 3)
            case ast.Name(id=name) if name == "K0" or (name == "g" and self.with_g):
                return _literal(CONSTANTS[name].value / size, 3)
            case ast.UnaryOp(op=op, operand=operand):
                return ast.UnaryOp(op, self.written(operand, size))
            case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as op, right=right):
                return ast.BinOp(self.written(left, size), op, self.written(right, size))
            case ast.BinOp(left=base, op=ast.Pow() as op, right=power):
                under = self.written(base, 1.0) if size == 1 else self.unforced(base)
                return ast.BinOp(under, op, self.written(power, 1.0))
            case ast.BinOp(left=left, op=op, right=right):
                return ast.BinOp(self.unforced(left), op, self.unforced(right))
            case ast.Compare(left=left, ops=ops, comparators=rest):
                first, *others = self._together([left, *rest])
                return ast.Compare(first, ops, others)
            case ast.BoolOp(op=op, values=tests):
                return ast.BoolOp(op, [self.unforced(test) for test in tests])
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return ast.IfExp(
                    self.unforced(test), *(self.written(e, size) for e in (body, orelse))
                )
            case ast.Call() if measured := measurement_in(node):
                value, shown = measured
                return node if size == 1 else _literal(shown.to_si(value) / size, 6)
            case ast.Call(func=ast.Name(id=name) as function):
                return ast.Call(function, self._arguments(name, node, size), [])
        return node

    def _arguments(self, name: str, call: ast.Call, size: float) -> list[ast.expr]:
        arguments, function = call.args, FUNCTIONS[name]
        if name in ("root", "integral"):
            inner = self._inside(call)
            body = inner.unforced(arguments[1])
            self.factors += inner.factors
            limits = (self.written(limit, self.chosen[call] or 1.0) for limit in arguments[2:])
            return [arguments[0], body, *limits]
        if name == "interp":
            at, *knots = self._together([arguments[0], *arguments[1::2]])
            heights = (self.written(height, size) for height in arguments[2::2])
            return [at, *(each for pair in zip(knots, heights, strict=True) for each in pair)]
        if name in _ALIKE:
            return [self.written(each, size) for each in arguments]
        if name in ("sqrt", "sign", "atan2"):
            return self._together(arguments)
        if isinstance(function, Solved):
            return arguments
        units = function.takes if isinstance(function, Law) else [""] * len(arguments)
        return [self.written(a, _of_unit(u)) for a, u in zip(arguments, units, strict=True)]


def _alike(node: ast.expr) -> Sequence[ast.expr]:
    """The parts that have the size of the whole, if it is a sum or the like."""
    match node:
        case ast.UnaryOp(operand=operand):
            return [operand]
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub(), right=right):
            return [left, right]
        case ast.IfExp(body=body, orelse=orelse):
            return [body, orelse]
        case ast.Call(func=ast.Name(id="interp"), args=arguments):
            return arguments[2::2]
        case ast.Call(func=ast.Name(id=name), args=arguments) if name in _ALIKE:
            return arguments
    return []


def _of_unit(symbol: str) -> float:
    return 1.0 if symbol == "?" else feet_size(unit(symbol).dimension)


def _constant(node: ast.expr) -> float | None:
    match node:
        case ast.Constant(value=int() | float() as value):
            return value
        case ast.UnaryOp(op=ast.USub(), operand=operand) if size := _constant(operand):
            return -size
        case ast.BinOp(left=left, op=ast.Div(), right=right):
            above, below = _constant(left), _constant(right)
            return above / below if above and below else None
    return None


def _literal(value: float, figures: int) -> ast.expr:
    return ast.Constant(float(round_figures(value, figures)) if math.isfinite(value) else value)


def _times(factor: float, node: ast.expr, *, is_bare: bool) -> ast.expr:
    """At the head of a product, where it joins a law's own constant, or the 1 of 1/n."""
    match node:
        case ast.BinOp(left=left, op=ast.Mult() | ast.Div() as op, right=right):
            return ast.BinOp(_times(factor, left, is_bare=is_bare), op, right)
        case ast.Constant(value=int() | float() as value) if is_bare or value == 1 or value % 0.5:
            return _literal(factor * value, 4)
    return ast.BinOp(_literal(factor, 4), ast.Mult(), node)
