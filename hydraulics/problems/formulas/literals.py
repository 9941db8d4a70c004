"""A number with its unit inside a formula: 30°, 20°C or 40[L/s].

Python's parser knows no such thing, so it is handed a call, with the unit spelt as a name.
"""

import ast
import re
from typing import TYPE_CHECKING

from hydraulics.problems.formulas import Evaluate
from hydraulics.problems.formulas.measures import Measure
from hydraulics.problems.formulas.records import Arguments, Function, Measurer
from hydraulics.text import NO_TEXT
from hydraulics.units import Unit, unit

if TYPE_CHECKING:
    from hydraulics.problems.formulas.mathml import Printer
    from hydraulics.problems.formulas.parser import Formula

_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
BRACKETED = r"\[[^\[\]]*\]"
# A minus that subtracts nothing is a temperature's own: −5 °C is not −(5 °C).
_WITH_UNIT = re.compile(
    rf"(?:(?<![\w.)°\]] )(?<![\w.)°\]])([-−–]?)|(?<![\w.]))({_NUMBER}) ?([°º][CF]?|{BRACKETED})"
)
_CALLED = re.compile(r"_in\(([^(),]*), u([0-9a-f]*)\)")


class _Measurement(Function):
    def compiled(self, formula: "Formula", arguments: Arguments, depth: int) -> Evaluate:
        value = _unit_in(arguments[1]).to_si(formula.number(arguments[0], depth)({}))
        return lambda v: value

    def measured(self, arguments: Arguments, measure: Measurer) -> Measure:
        return Measure((_unit_in(arguments[1]).dimension,))

    def printed(self, arguments: Arguments, printer: "Printer") -> str:
        return printer.measurement(ast.literal_eval(arguments[0]), _unit_in(arguments[1]))


MEASUREMENT = _Measurement("_in", "40[L/s]", NO_TEXT)


def _unit_in(name: ast.expr) -> Unit:
    return unit(bytes.fromhex(ast.unparse(name)[1:]).decode())


def measurement_in(node: ast.AST) -> tuple[float, Unit] | None:
    match node:
        case ast.Call(func=ast.Name(id=MEASUREMENT.name), args=[number, name]):
            return ast.literal_eval(number), _unit_in(name)
    return None


def as_calls(source: str) -> str:
    """Raises InputError for a unit that is not known."""

    def called(found: re.Match[str]) -> str:
        shown, sign = unit(found[3].strip("[]")), "-" if found[1] else ""
        outer, inner = ("", sign) if shown.offset else (sign, "")
        return f"{outer}_in({inner}{found[2]}, u{shown.symbol.encode().hex()})"

    return _WITH_UNIT.sub(called, source)


def as_typed(source: str) -> str:
    """
    >>> as_typed(as_calls("cos(180 ° - x) + (T > -5°C)*2[m3/s]"))
    'cos(180° - x) + (T > -5°C)*2[m³/s]'
    """

    def typed(found: re.Match[str]) -> str:
        symbol = bytes.fromhex(found[2]).decode()
        return found[1] + (symbol if symbol in ("°", "°C", "°F") else f"[{symbol}]")

    return _CALLED.sub(typed, source)
