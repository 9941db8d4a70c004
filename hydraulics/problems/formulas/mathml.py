"""Print a formula as MathML, in symbols or with its numbers put in."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass, replace
from html import escape
from math import isnan, nan

from hydraulics.problems.definition import Given, Step
from hydraulics.problems.formulas.angles import in_degrees, is_angle
from hydraulics.problems.formulas.functions import CONSTANTS, FUNCTIONS
from hydraulics.problems.formulas.literals import as_typed
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import (
    FRACTIONAL_POWER,
    GIVEN_FIGURES,
    Binding,
    brackets,
    figures_of,
    name_parts,
    number_parts,
    symbol_parts,
)
from hydraulics.text import InputError
from hydraulics.units import Unit, unit

_TEST, _SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = Binding
_Piece = tuple[str, int]

_SIGNS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "−",
    ast.Lt: "&lt;",
    ast.LtE: "≤",
    ast.Gt: "&gt;",
    ast.GtE: "≥",
    ast.Eq: "=",
    ast.NotEq: "≠",
    ast.And: "∧",
    ast.Or: "∨",
}
_DEGREE = unit("°")
_THIN = '<mspace width="0.17em"></mspace>'


def math(content: str, *, large: bool = False) -> str:
    style = ' displaystyle="true"' if large else ""
    return f'<math dir="ltr"{style}>{content}</math>'


def symbol(base: str, subscript: str) -> str:
    letter = f"<mi>{escape(base)}</mi>"
    if not subscript:
        return letter
    tag = "mn" if subscript.isdigit() else "mtext"
    return f"<msub>{letter}<{tag}>{escape(subscript)}</{tag}></msub>"


def number(value: float, figures: int) -> _Piece:
    digits, power = number_parts(abs(value), figures)
    printed, binding = f"<mn>{digits}</mn>", _ATOM
    if power:
        exponent = str(power).replace("-", "−")
        printed += f"<mo>×</mo><msup><mn>10</mn><mn>{exponent}</mn></msup>"
        binding = _PRODUCT
    if value < 0:
        return f"<mrow><mo>−</mo>{printed}</mrow>", _SUM
    return f"<mrow>{printed}</mrow>" if power else printed, binding


def with_unit(printed: str, symbol: str) -> str:
    gap = "" if symbol == "°" else '<mspace width="0.3em"></mspace>'
    *raised, rest = FRACTIONAL_POWER.split(escape(symbol))
    pieces = [
        f"<msup><mtext>{base}</mtext><mtext>{power}</mtext></msup>"
        for base, power in zip(raised[::2], raised[1::2], strict=True)
    ]
    pieces += [f"<mtext>{rest}</mtext>"] if rest else []
    return printed + gap + "".join(pieces) if symbol else printed


@dataclass(frozen=True)
class Printer:
    """Prints names as their symbols or, where `values` has them, as numbers."""

    quantities: Mapping[str, Given | Step]
    values: Mapping[str, float] | None = None
    degrees: bool = False  # inside a sum of angles, whose numbers are then not in radians

    def __call__(self, node: ast.expr, at_least: int = _TEST) -> str:
        printed, binding = self._piece(node)
        return printed if binding >= at_least else brackets(printed)

    def in_terms_of(self, unknown: ast.expr) -> "Printer":
        """For the inside of a root or an integral, whose unknown hides a quantity of its name."""
        name = ast.unparse(unknown)
        values = self.values and {n: value for n, value in self.values.items() if n != name}
        return Printer(self.quantities, values)

    def plainly(self) -> "Printer":
        return replace(self, degrees=False)

    def angle(self, node: ast.expr) -> str:
        """With its numbers in degrees where they can be, and otherwise marked as radians."""
        if self.values is None:
            return self(node)
        if is_angle(node, self.quantities):
            return replace(self, degrees=True)(node)
        if isnan(self.value(node)):  # it holds an unknown
            return self.plainly()(node)
        return f"<mrow>{with_unit(self.plainly()(node, _PRODUCT), 'rad')}</mrow>"

    def measurement(self, value: float, shown: Unit) -> str:
        """A number that a formula has with its unit."""
        if self.values is None or (self.degrees and shown == _DEGREE):
            return f"<mrow>{with_unit(number(value, GIVEN_FIGURES)[0], shown.symbol)}</mrow>"
        printed, binding = number(shown.to_si(value), GIVEN_FIGURES)
        return printed if binding > _SUM else brackets(printed)

    def value(self, node: ast.expr) -> float:
        """NaN unless all its numbers are known."""
        try:
            formula = parse(as_typed(ast.unparse(node)))
        except InputError:  # it has grown too long in the rewriting
            return nan
        if self.values is None or formula.solved or not formula.names <= self.values.keys():
            return nan
        return float(formula.evaluate(self.values))

    def _piece(self, node: ast.expr) -> _Piece:
        match node:
            case ast.Constant(value=int() | float() as value):
                return number(value, GIVEN_FIGURES)
            case ast.Name(id=name):
                return self._name(name)
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return self._piece(operand)
            case ast.UnaryOp(operand=operand):
                return f"<mrow><mo>−</mo>{self(operand, _PRODUCT)}</mrow>", _SUM
            case ast.BinOp():
                return self._operation(node)
            case ast.Compare(left=left, ops=ops, comparators=sides):
                rest = "".join(
                    f"<mo>{_SIGNS[type(op)]}</mo>{self(side, _SUM)}"
                    for op, side in zip(ops, sides, strict=True)
                )
                return f"<mrow>{self(left, _SUM)}{rest}</mrow>", _TEST
            case ast.BoolOp(op=op, values=parts):
                joint = f"<mo>{_SIGNS[type(op)]}</mo>"
                return f"<mrow>{joint.join(self(part, _SUM) for part in parts)}</mrow>", _TEST
            case ast.IfExp(test=test, body=body, orelse=orelse):
                # Repeating a test that has cases of its own would double the size at each level.
                is_nested = any(isinstance(each, ast.IfExp) for each in ast.walk(test))
                again = brackets("<mo>…</mo>") if is_nested else self(test, _SUM)
                cases = (
                    f"<mtr><mtd>{self(body)}</mtd><mtd>{self(test)}</mtd></mtr>"
                    f"<mtr><mtd>{self(orelse)}</mtd><mtd><mo>¬</mo>{again}</mtd></mtr>"
                )
                return f"<mrow><mo>{{</mo><mtable>{cases}</mtable></mrow>", _TEST
            case ast.Call(func=ast.Name(id=name), args=arguments):
                function = FUNCTIONS[name]
                if self.values is not None and (worked := function.worked(arguments, self)):
                    return self._piece(worked)
                return function.printed(arguments, self), function.binding
        raise TypeError(f"a checked formula has no {type(node).__name__}")

    def _name(self, name: str) -> _Piece:
        if name == "pi" and self.degrees:
            return self.measurement(180, _DEGREE), _POWER
        if constant := CONSTANTS.get(name):
            if constant.written.isalpha():
                return symbol(constant.written, ""), _ATOM
            if constant.written or self.values is not None:
                return number(constant.value, 3)
        quantity = self.quantities.get(name)
        if quantity and self.values and name in self.values:
            if not (self.degrees and in_degrees(quantity)):
                return number(self.values[name], figures_of(quantity))
            printed, binding = number(_DEGREE.from_si(self.values[name]), figures_of(quantity))
            return f"<mrow>{with_unit(printed, '°')}</mrow>", min(binding, _POWER)
        return symbol(*(symbol_parts(quantity) if quantity else name_parts(name))), _ATOM

    def _operation(self, node: ast.BinOp) -> _Piece:
        left, right = node.left, node.right
        match node.op:
            case ast.Div():
                return f"<mfrac>{self(left)}{self(right)}</mfrac>", _FRACTION
            case ast.Pow():
                return self._power(left, right), _POWER
            case ast.Mult() if isinstance(left, ast.UnaryOp):
                return self._piece(ast.UnaryOp(left.op, ast.BinOp(left.operand, node.op, right)))
            case ast.Mult():
                first, second = self(left, _PRODUCT), self(right, _PRODUCT)
                # Letters stand side by side, but a number after anything needs its sign.
                digit_next = second.replace("<mrow>", "").replace("<msup>", "").startswith("<mn>")
                joint = "<mo>×</mo>" if digit_next or self.values is not None else _THIN
                return f"<mrow>{first}{joint}{second}</mrow>", _PRODUCT
        sign = _SIGNS[type(node.op)]
        return f"<mrow>{self(left, _SUM)}<mo>{sign}</mo>{self(right, _PRODUCT)}</mrow>", _SUM

    def _power(self, base: ast.expr, exponent: ast.expr) -> str:
        power = self._exponent(exponent)
        match base, exponent:
            case ast.Call(func=ast.Name(id=name), args=arguments), ast.Constant():
                if printed := FUNCTIONS[name].raised(arguments, power, self):
                    return printed
        return f"<msup>{self(base, _ATOM)}{power}</msup>"

    def _exponent(self, node: ast.expr) -> str:
        match node:
            case ast.BinOp(left=ast.Constant() as top, op=ast.Div(), right=ast.Constant() as foot):
                return f"<mrow>{self(top)}<mtext>/</mtext>{self(foot)}</mrow>"
        return self(node)
