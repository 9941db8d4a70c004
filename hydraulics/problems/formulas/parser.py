"""The formula language: arithmetic on named float64 values, and nothing else.

Python's parser builds the tree, but Python never runs it: each allowed node becomes a small
function over numpy, and any other node is refused.
"""

import ast
import operator
import re
import warnings
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, reduce

import numpy as np

from hydraulics.digits import lowered, western_digits
from hydraulics.problems import messages as say
from hydraulics.problems.formulas import SOLVER, Evaluate, Value, Values
from hydraulics.problems.formulas.functions import CONSTANTS, FUNCTIONS
from hydraulics.problems.formulas.literals import as_calls
from hydraulics.text import InputError, Text
from hydraulics.units import unit

MAX_LENGTH = 600
MAX_DEPTH = 40
MAX_COSTLY = 4

_TOO_LONG = Text("A formula has at most {n} characters.", "لا تزيد الصيغة على {n} حرف.")
_TOO_DEEP = Text(
    "This formula is nested too deeply. Split it into steps.",
    "هذه الصيغة متداخلة أكثر من اللازم. قسّمها إلى خطوات.",
)
_TOO_COSTLY = Text(
    "A formula has at most {n} integrals and laws that iterate. Split it into steps.",
    "لا يزيد عدد التكاملات والقوانين التكرارية في الصيغة الواحدة على {n}. قسّمها إلى خطوات.",
).format(n=MAX_COSTLY)
_NESTED = Text(
    "“{name}” cannot stand inside a root or an integral. Give it a step of its own.",
    "لا يجوز وضع «{name}» داخل جذر معادلة أو تكامل. اجعل له خطوة مستقلة.",
)
_CHARACTER = Text("“{what}” cannot be used in a formula.", "لا يمكن استعمال «{what}» في صيغة.")
_SYNTAX = Text(
    "This is not a complete formula. Check the brackets, and write every product with *.",
    "الصيغة غير مكتملة. راجع الأقواس، واكتب كل عملية ضرب بالرمز *.",
)
_UNIT = Text(
    "A number’s unit goes in square brackets: {example}.",
    "وتُكتب وحدة العدد بين قوسين مربعين: {example}.",
)
_FUNCTION = Text("There is no function “{name}”.", "لا توجد دالة باسم «{name}».")
_PART = Text(
    "“{name}” takes the name of one pipe, pump or node.",
    "تأخذ الدالة «{name}» اسم أنبوب أو مضخة أو عقدة واحدة.",
)

_AS_ON_PAPER = str.maketrans(
    {
        **dict(zip("٫،×·÷−–\t\r\n\u00a0", ".,**/--    ", strict=True)),
        **dict.fromkeys("\u200e\u200f\u061c\u2066\u2067\u2068\u2069", ""),
        **{"^": "**", "π": " pi ", "≤": "<=", "≥": ">=", "≠": "!="},
    }
)
_SUPERSCRIPT = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_FOREIGN = re.compile(r"[^A-Za-z0-9_ .,+\-*/()<>=!]")
_INTERNAL = re.compile(r"(?<!\w)(_\w+)[ )]*\(")
_NO_BRACKETS = re.compile(r"\b([a-z]\w*) +([\w.]+)")
_BARE_UNIT = re.compile(r"(?<![\w.])([\d.]+) +([A-Za-z][\w/]*)")
_LONE_EQUALS = re.compile(r"(?<![<>=!])=(?!=)")
_DECIMAL = re.compile(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")

_OPERATORS: dict[type, Callable[[Value, Value], Value]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.And: np.logical_and,
    ast.Or: np.logical_or,
}


class Formula:
    """A checked formula. Make one with `parse`."""

    def __init__(self, source: str, tree: ast.expr) -> None:
        self.source = source
        self.tree = tree
        self.names: set[str] = set()
        self.solved: set[tuple[str, str]] = set()  # (function, part of the system)
        self.is_test = isinstance(tree, ast.Compare | ast.BoolOp)
        self.calls: Counter[str] = Counter()
        self.costly = 0  # how many of those are
        self.work = 0  # about how many operations on one number those take
        self._in_search: Text | None = None  # in a root or an integral: what to say of its misuse
        # Takes float64 values only, and leaves numpy's warnings to the caller: the fast path.
        self.run: Evaluate = self._test(tree, 0) if self.is_test else self.number(tree, 0)

    @property
    def bare_name(self) -> str | None:
        """The name, when the formula is one name and no more."""
        return self.tree.id if isinstance(self.tree, ast.Name) and self.names else None

    def inner(self, node: ast.expr) -> "Formula":
        """One branch of its tree, as a formula of its own."""
        return Formula(self.source, node)

    def evaluate(self, values: Values) -> Value:
        """The result, which is NaN or infinite where the arithmetic has none."""
        numbers = {name: np.asarray(values[name], dtype=np.float64)[()] for name in self.names}
        with np.errstate(all="ignore"):
            return self.run({**numbers, SOLVER: values.get(SOLVER)})

    def _test(self, node: ast.expr, depth: int) -> Evaluate:
        if depth > MAX_DEPTH:
            raise InputError(_TOO_DEEP)
        match node:
            case ast.BoolOp(op=op, values=parts):
                tests = [self._test(part, depth + 1) for part in parts]
                return lambda v: reduce(_OPERATORS[type(op)], (test(v) for test in tests))
            case ast.Compare(left=left, ops=ops, comparators=rest) if all(
                type(op) in _OPERATORS for op in ops
            ):
                sides = [self.number(side, depth + 1) for side in (left, *rest)]
                signs = [_OPERATORS[type(op)] for op in ops]

                def compare(v: Values) -> Value:
                    found = [side(v) for side in sides]
                    holds = (sign(found[i], found[i + 1]) for i, sign in enumerate(signs))
                    return reduce(np.logical_and, holds)

                return compare
        raise InputError(_SYNTAX)

    def number(self, node: ast.expr, depth: int) -> Evaluate:
        if depth > MAX_DEPTH:
            raise InputError(_TOO_DEEP)
        depth += 1
        match node:
            case ast.Constant():
                literal = self._literal(node)
                return lambda v: literal
            case ast.Name(id=name) if name in CONSTANTS:
                constant = np.float64(CONSTANTS[name].value)
                return lambda v: constant
            case ast.Name(id=name):
                self.names.add(name)
                return operator.itemgetter(name)
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return self.number(operand, depth)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                negated = self.number(operand, depth)
                return lambda v: -negated(v)
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                apply = _OPERATORS[type(op)]
                first, second = self.number(left, depth), self.number(right, depth)
                return lambda v: apply(first(v), second(v))
            case ast.IfExp(test=test, body=body, orelse=orelse):
                holds = self._test(test, depth)
                yes, no = self.number(body, depth), self.number(orelse, depth)
                return lambda v: np.where(holds(v), yes(v), no(v))
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self._call(name, arguments, depth)
        raise InputError(_SYNTAX)

    def _call(self, name: str, arguments: list[ast.expr], depth: int) -> Evaluate:
        if name not in FUNCTIONS:
            raise InputError(_FUNCTION.format(name=name))
        function = FUNCTIONS[name]
        self.calls[name] += 1
        self.costly += function.costly
        if function.costly and self._in_search:
            raise InputError(_NESTED.format(name=name))
        if self.costly > MAX_COSTLY:
            raise InputError(_TOO_COSTLY)
        compiled = function.compiled(self, arguments, depth)
        self.work += function.work(arguments) if function.costly else 0
        return compiled

    def _literal(self, node: ast.expr) -> np.float64:
        written = self.source[node.col_offset : node.end_col_offset]
        if not _DECIMAL.fullmatch(written) or not np.isfinite(float(written)):
            raise InputError(_CHARACTER.format(what=written))
        return np.float64(written)

    def part(self, function: str, arguments: list[ast.expr]) -> str:
        """The part of the system whose solved quantity is asked for."""
        if self._in_search:
            raise InputError(self._in_search)
        if len(arguments) != 1 or not isinstance(arguments[0], ast.Name | ast.Constant):
            raise InputError(_PART.format(name=function))
        part = self.source[arguments[0].col_offset : arguments[0].end_col_offset]
        self.solved.add((function, part))
        return part

    def with_unknown(
        self, unknown: str, parts: list[ast.expr], depth: int, misuse: Text, *, needed: bool = True
    ) -> list[Evaluate]:
        """An expression in an unknown of its own, and then that unknown's limits."""
        if self._in_search or unknown in CONSTANTS:
            raise InputError(misuse)
        outer, self.names = self.names, set()
        self._in_search = misuse
        compiled = [self.number(parts[0], depth)]
        if needed and unknown not in self.names:
            raise InputError(misuse)
        self.names = outer | (self.names - {unknown})
        compiled += [self.number(limit, depth) for limit in parts[1:]]
        self._in_search = None
        return compiled


@lru_cache(maxsize=8192)
def parse(text: str) -> Formula:
    """Check a formula and prepare it, or raise InputError saying what is wrong with it."""
    if len(text) > MAX_LENGTH:
        raise InputError(_TOO_LONG.format(n=MAX_LENGTH))
    if internal := _INTERNAL.search(text.translate(_AS_ON_PAPER)):
        raise InputError(_FUNCTION.format(name=internal[1]))
    source = as_calls(western_digits(text).replace("٫", "."))  # before m³ is taken for a power
    source = _SUPERSCRIPT.sub(lambda power: f"**({lowered(power[0])})", source)
    source = _LONE_EQUALS.sub("==", source.translate(_AS_ON_PAPER)).strip()
    if foreign := _FOREIGN.search(source):
        shown = foreign[0] if foreign[0].isprintable() else f"U+{ord(foreign[0]):04X}"
        raise InputError(_CHARACTER.format(what=shown))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            tree = ast.parse(source, mode="eval").body
    except (RecursionError, MemoryError):
        raise InputError(_TOO_DEEP) from None
    except (SyntaxError, ValueError):
        raise InputError(_incomplete(source)) from None
    return Formula(source, tree)


def _incomplete(source: str) -> Text:
    if (call := _NO_BRACKETS.search(source)) and call[1] in FUNCTIONS:
        return _SYNTAX.then(say.WRITE_AS.format(example=f"{call[1]}({call[2]})"))
    if bare := _BARE_UNIT.search(source):
        with suppress(InputError):
            return _SYNTAX.then(_UNIT.format(example=f"{bare[1]}[{unit(bare[2]).symbol}]"))
    return _SYNTAX
