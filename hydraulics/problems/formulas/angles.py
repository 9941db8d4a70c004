"""Trigonometry. Formulas work in radians, and a worked solution shows the degrees."""

import ast
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from hydraulics.problems.definition import Given, Step
from hydraulics.problems.formulas.literals import measurement_in
from hydraulics.problems.formulas.measures import Measure
from hydraulics.problems.formulas.records import (
    Arguments,
    Plain,
    call,
    one_of,
    pure,
    pure_of_pure,
)
from hydraulics.text import InputError, Text
from hydraulics.units import unit

if TYPE_CHECKING:
    from hydraulics.problems.formulas.mathml import Printer

_NOISE = 1e-9  # what twelve stored figures leave of cos 90°, or add to a ratio of 1


class Circular(Plain):
    """A function of an angle."""

    def printed(self, arguments: Arguments, printer: "Printer") -> str:
        return call(f"<mi>{self.name}</mi>").format(printer.angle(arguments[0]))

    def raised(self, arguments: Arguments, power: str, printer: "Printer") -> str:
        title = f"<msup><mi>{self.name}</mi>{power}</msup>"
        return call(title).format(printer.angle(arguments[0]))


class Inverse(Plain):
    """A function that gives an angle."""

    def printed(self, arguments: Arguments, printer: "Printer") -> str:
        if len(arguments) > 1:  # tan⁻¹(y/x) would be another angle in two of the quadrants
            return super().printed(arguments, printer.plainly())
        title = f"<msup><mi>{self.name[1:]}</mi><mn>−1</mn></msup>"
        return call(title).format(printer.plainly()(arguments[0]))


def _exact(value: np.ndarray) -> np.ndarray:
    return np.where(abs(value) < _NOISE / 10, 0.0, value)[()]


def _tan(angle: np.ndarray) -> np.ndarray:
    """It has no value at 90°."""
    return np.asarray(_exact(np.sin(angle)) / _exact(np.cos(angle)))[()]


def _ratio(value: np.ndarray) -> np.ndarray:
    return np.where(abs(value) <= 1 + _NOISE, np.clip(value, -1, 1), np.nan)[()]


def _of_two_alike(name: str, arguments: list[Measure]) -> Measure:
    return pure(name, [one_of(name, arguments)])


# fmt: off
TRIGONOMETRY = (
    Circular("sin", "sin(theta)",
             Text("The sine. Give the angle the unit deg, or write 30°: a bare number is radians.",
                  "الجيب. اجعل وحدة الزاوية deg أو اكتب \u206630°\u2069، فالعدد وحده بالراديان."),
             lambda angle: _exact(np.sin(angle)), pure_of_pure),
    Circular("cos", "cos(180° - theta)", Text("The cosine.", "جيب التمام."),
             lambda angle: _exact(np.cos(angle)), pure_of_pure),
    Circular("tan", "tan(theta/2)", Text("The tangent.", "الظل."), _tan, pure_of_pure),
    Inverse("asin", "asin(h/L)", Text("The angle that has this sine.", "الزاوية التي هذا جيبها."),
            lambda ratio: np.arcsin(_ratio(ratio)), pure_of_pure),
    Inverse("acos", "acos(1 - 2*y/D)",
            Text("The angle that has this cosine.", "الزاوية التي هذا جيب تمامها."),
            lambda ratio: np.arccos(_ratio(ratio)), pure_of_pure),
    Inverse("atan", "atan(Fy/Fx)",
            Text("The angle that has this tangent.", "الزاوية التي هذا ظلها."),
            np.arctan, pure_of_pure),
    Inverse("atan2", "atan2(Fy, Fx)",
            Text("The direction of a vector, from −180° to 180°. Its y comes first.",
                 "اتجاه متجه في أي ربع من الأرباع، وتُكتب مركّبته y أولًا."),
            np.arctan2, _of_two_alike, takes=(2, 2)),
)
# fmt: on
_INVERSES = {each.name for each in TRIGONOMETRY if isinstance(each, Inverse)}


def in_degrees(quantity: Given | Step | None) -> bool:
    try:
        return quantity is not None and unit(quantity.unit).symbol == "°"
    except InputError:
        return False


def is_angle(node: ast.expr, quantities: Mapping[str, Given | Step]) -> bool:
    """Whether it can be worked in degrees throughout, as θ/2 and 90° − tan⁻¹(m) can."""
    return bool(_angles_in(node, quantities))


def _angles_in(node: ast.expr, quantities: Mapping[str, Given | Step]) -> int | None:
    """How many angles it adds up, with none for π alone. None if it is no sum of angles."""
    match node:
        case ast.Name(id="pi"):
            return 0
        case ast.Name(id=name):
            return 1 if in_degrees(quantities.get(name)) else None
        case ast.Call(func=ast.Name(id=name)) if name in _INVERSES:
            return 1
        case ast.Call() if measured := measurement_in(node):
            return 1 if measured[1].symbol == "°" else None
        case ast.Call(func=ast.Name(id="abs" | "min" | "max"), args=parts):
            pass
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub(), right=right):
            parts = [left, right]
        case (
            ast.UnaryOp(operand=only)
            | ast.BinOp(left=only, op=ast.Mult() | ast.Div(), right=ast.Constant())
            | ast.BinOp(left=ast.Constant(), op=ast.Mult(), right=only)
        ):
            parts = [only]
        case _:
            return None
    counts = [_angles_in(part, quantities) for part in parts]
    return None if None in counts else sum(filter(None, counts))
