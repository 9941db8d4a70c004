"""The constants and functions that a formula may use.

One record says how each is evaluated, what it measures, how it is printed, and what an author is
told of it. A new function is one more record in FUNCTIONS.
"""

import ast
import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from functools import reduce
from html import escape
from typing import TYPE_CHECKING

import numpy as np

from hydraulics.friction import G, darcy_factor
from hydraulics.losses import RESISTANCE_CONSTANT
from hydraulics.problems import messages as say
from hydraulics.problems.formulas import SOLVER, Evaluate, Value
from hydraulics.problems.formulas.measures import (
    ANY,
    PURE,
    Measure,
    agree,
    alike,
    arithmetic,
    distinct,
    number,
    of_unit,
    spoken,
)
from hydraulics.problems.notation import Binding, brackets
from hydraulics.roots import find_root
from hydraulics.text import InputError, Text
from hydraulics.units import SI_UNITS

if TYPE_CHECKING:
    from hydraulics.problems.formulas.parser import Formula

_Arguments = list[ast.expr]
# What a tree measures, given the measures of any names of the function's own.
_Measurer = Callable[[ast.expr, Mapping[str, Measure]], Measure]


@dataclass(frozen=True)
class Word:
    name: str
    example: str
    meaning: Text
    _: KW_ONLY
    written: str = ""  # where a textbook does not write its name


@dataclass(frozen=True)
class Constant(Word):
    value: float
    measure: Measure


@dataclass(frozen=True)
class Function(Word, ABC):
    _: KW_ONLY
    mathml: str = ""  # with `{}` for its arguments; by default its name, then those in brackets
    binding: Binding = Binding.POWER
    # The three parts of a worked line, for a step that is this call and is not worked as `x = …`.
    line: tuple[str, str, str] | None = None

    @abstractmethod
    def compiled(self, formula: "Formula", arguments: _Arguments, depth: int) -> Evaluate:
        """Raises InputError where the arguments do not suit."""

    @abstractmethod
    def measured(self, arguments: _Arguments, measure: _Measurer) -> Measure:
        """Raises InputError where unlike things meet."""

    def printed(self, arguments: _Arguments, printer: Callable[[ast.expr], str]) -> str:
        inside = "<mo>,</mo>".join(map(printer, arguments))
        return (self.mathml or _call(f"<mi>{self.name}</mi>")).format(inside)


@dataclass(frozen=True)
class Plain(Function):
    """A function of its arguments' values, which may be arrays."""

    evaluate: Callable[..., Value]
    measures: Callable[[str, list[Measure]], Measure]  # from its name and its arguments' measures
    takes: tuple[int, int] = (1, 1)  # the fewest arguments, and the most

    def compiled(self, formula: "Formula", arguments: _Arguments, depth: int) -> Evaluate:
        if not self.takes[0] <= len(arguments) <= self.takes[1]:
            raise InputError(say.ARGUMENTS.format(name=self.name))
        evaluate, parts = self.evaluate, [formula.number(each, depth) for each in arguments]
        if len(parts) == 1:
            [only] = parts
            return lambda v: evaluate(only(v))
        return lambda v: evaluate(*[part(v) for part in parts])

    def measured(self, arguments: _Arguments, measure: _Measurer) -> Measure:
        return self.measures(self.name, [measure(each, {}) for each in arguments])


@dataclass(frozen=True)
class Solved(Function):
    """Takes the name of a part of the system, and is answered by the problem's `cross_check`."""

    unit: str
    parts: tuple[str, ...]  # the sorts of part that have it

    def compiled(self, formula: "Formula", arguments: _Arguments, depth: int) -> Evaluate:
        name, part = self.name, formula.part(self.name, arguments)
        return lambda v: v[SOLVER](name, part, v)

    def measured(self, arguments: _Arguments, measure: _Measurer) -> Measure:
        return of_unit(self.unit)

    def printed(self, arguments: _Arguments, printer: Callable[[ast.expr], str]) -> str:
        return super().printed(arguments, lambda at: f"<mtext>{escape(ast.unparse(at))}</mtext>")


class Root(Function):
    """Takes an unknown of its own, an equation in it, and its limits."""

    def compiled(self, formula: "Formula", arguments: _Arguments, depth: int) -> Evaluate:
        match arguments:
            case [ast.Name(x), ast.Compare(left, [ast.Eq()], [right]), low, high]:
                parts = [ast.BinOp(left, ast.Sub(), right), low, high]
                residual, lowest, highest = formula.with_unknown(x, parts, depth, say.ROOT)
                return lambda v: find_root(lambda at: residual({**v, x: at}), lowest(v), highest(v))
        raise InputError(say.ROOT)

    def measured(self, arguments: _Arguments, measure: _Measurer) -> Measure:
        """The unknown measures what its limits do, or else whatever balances the equation."""
        unknown, equation, ends = ast.unparse(arguments[0]), arguments[1], arguments[2:]
        limits = alike((measure(end, {}) for end in ends), say.COMPARES_UNLIKE)
        balanced, errors = [], []
        for reading in (not limits.bare and limits.readings) or (*PURE.readings, *SI_UNITS):
            try:
                measure(equation, {unknown: Measure((reading,))})
                balanced.append(reading)
            except InputError as error:
                errors.append(error)
        if not balanced:
            raise InputError(say.UNBALANCED.format(name=unknown)) if limits.bare else errors[0]
        return Measure(distinct(balanced)) if errors or not limits.bare else ANY

    def printed(self, arguments: _Arguments, printer: Callable[[ast.expr], str]) -> str:
        return printer(arguments[1])


def _call(title: str) -> str:
    return f"<mrow>{title}{brackets('{}')}</mrow>"


def _half_power(name: str, arguments: list[Measure]) -> Measure:
    return arithmetic(arguments[0], ast.Pow(), number(0.5))


def _unchanged(name: str, arguments: list[Measure]) -> Measure:
    return Measure(arguments[0].readings, arguments[0].bare)


def _one_of(name: str, arguments: list[Measure]) -> Measure:
    return alike(arguments, say.COMPARES_UNLIKE)


def _pure(name: str, arguments: list[Measure]) -> Measure:
    return Measure(PURE.readings, all(argument.bare for argument in arguments))


def _pure_of_pure(name: str, arguments: list[Measure]) -> Measure:
    for argument in arguments:
        if not agree(argument, PURE):
            raise InputError(say.NEEDS_PURE.format(name=name, found=spoken(argument)))
    return _pure(name, arguments)


def _colebrook(reynolds: Value, relative_roughness: Value) -> Value:
    return np.asarray(darcy_factor(reynolds, relative_roughness))[()]


def _next_size(needed: Value, *sizes: Value) -> Value:
    if not any(size.ndim for size in sizes):  # a catalogue, which can be searched in one go
        catalogue = np.sort([*sizes, np.nan])
        smallest = catalogue[catalogue.searchsorted(needed)]
    else:
        smallest = reduce(np.minimum, (np.where(size >= needed, size, np.inf) for size in sizes))
    return np.where(np.isfinite(smallest), smallest, np.nan)


_THEREFORE = "<mo>⇒</mo>{symbol}{result}"

# fmt: off
CONSTANTS = {each.name: each for each in (
    Constant("g", "V^2/(2*g)", Text("g is 9.81 m/s².", "g تسارع الجاذبية، وقيمته 9.81."),
             G, of_unit("m/s2")),
    Constant("pi", "pi*D^2/4", Text("pi is π.", "pi هو العدد π."),
             math.pi, number(math.pi), written="π"),
    Constant("K0", "K0*lam*L/D^5",
             Text("K0 is the 0.0826 of the pipe resistance constant, unrounded.",
                  "K0 هو العدد 0.0826 في ثابت مقاومة الأنبوب، دون تقريب."),
             RESISTANCE_CONSTANT, of_unit("s2/m"), written="0.0826"),
)}
FUNCTIONS: dict[str, Function] = {each.name: each for each in (
    Plain("sqrt", "sqrt(2*g*H)", Text("The square root.", "الجذر التربيعي."),
          np.sqrt, _half_power, written="√", mathml="<msqrt>{}</msqrt>"),
    Plain("abs", "abs(z1 - z2)", Text("The size, without its sign.", "القيمة المطلقة."),
          abs, _unchanged, mathml="<mrow><mo>|</mo>{}<mo>|</mo></mrow>", binding=Binding.ATOM),
    Plain("sign", "sign(z1 - z2)",
          Text("1 if positive, −1 if negative, 0 for zero.",
               "الإشارة: واحد للموجب، وسالب واحد للسالب، وصفر للصفر."),
          np.sign, _pure),
    Plain("ln", "ln(H1/H2)",
          Text("The natural logarithm of a pure number.", "اللوغاريتم الطبيعي لعدد بلا وحدة."),
          np.log, _pure_of_pure),
    Plain("log10", "log10(3.7*D/eps)", Text("The logarithm to base 10.", "اللوغاريتم العشري."),
          np.log10, _pure_of_pure, mathml=_call("<msub><mi>log</mi><mn>10</mn></msub>")),
    Plain("exp", "exp(-t/T)", Text("e to this power.", "العدد e مرفوعًا إلى هذه القوة."),
          np.exp, _pure_of_pure),
    Plain("min", "min(D1, D2)",
          Text("The smallest of two or more values.", "الصغرى من قيمتين أو أكثر."),
          lambda *values: reduce(np.minimum, values), _one_of, takes=(2, 20)),
    Plain("max", "max(V1, V2)",
          Text("The largest of two or more values.", "الكبرى من قيمتين أو أكثر."),
          lambda *values: reduce(np.maximum, values), _one_of, takes=(2, 20)),
    Plain("colebrook", "colebrook(Re, eps/D)",
          Text("Darcy’s friction factor from the Reynolds number and the relative roughness, "
               "laminar flow included.",
               "معامل احتكاك دارسي من عدد رينولدز والخشونة النسبية، ويشمل الجريان الصفحي."),
          _colebrook, _pure_of_pure, takes=(2, 2), mathml=_call("<mi>λ</mi>")),
    Plain("next_size", "next_size(D, 0.1, 0.15, 0.2)",
          Text("The smallest listed size that is at least D.",
               "أصغر قياس في القائمة لا يقل عن D."),
          _next_size, _one_of, takes=(2, 40), line=("{symbol}<mo>≥</mo>{first}", "", _THEREFORE)),
    Root("root", "root(x, K*x^2 = H, 0, 5)",
         Text("The x between 0 and 5 that satisfies the equation.",
              "قيمة x الواقعة بين 0 و5 التي تحقق المعادلة."),
         binding=Binding.TEST, line=("{formula}", "<mo>⇒</mo>{numbers}", _THEREFORE)),
    Solved("flow", "flow(1)",
           Text("The discharge of pipe or pump 1.", "الغزارة في الأنبوب أو المضخة 1."),
           "m3/s", ("pipe", "pump")),
    Solved("velocity", "velocity(1)",
           Text("The mean velocity in pipe 1.", "السرعة المتوسطة في الأنبوب 1."),
           "m/s", ("pipe",)),
    Solved("head", "head(J)", Text("The head at node J.", "الضاغط عند العقدة J."),
           "m", ("tank", "junction", "outlet")),
    Solved("pressure", "pressure(J)",
           Text("The gauge pressure at junction J.", "الضغط النسبي عند نقطة التفرع J."),
           "Pa", ("junction",)),
    Solved("tel_start", "tel_start(1)",
           Text("The total energy line just inside the start of pipe 1.",
                "منسوب خط الطاقة الكلية بُعيد بداية الأنبوب 1."),
           "m", ("pipe",)),
    Solved("tel_end", "tel_end(1)",
           Text("The total energy line just before its end.",
                "منسوب خط الطاقة الكلية قُبيل نهايته."),
           "m", ("pipe",)),
    Solved("hgl_start", "hgl_start(1)",
           Text("The hydraulic gradient line just inside the start of pipe 1.",
                "منسوب خط الميل الهيدروليكي بُعيد بداية الأنبوب 1."),
           "m", ("pipe",)),
    Solved("hgl_end", "hgl_end(1)",
           Text("The hydraulic gradient line just before its end.",
                "منسوب خط الميل الهيدروليكي قُبيل نهايته."),
           "m", ("pipe",)),
)}
# fmt: on
WORDS: dict[str, Word] = {**CONSTANTS, **FUNCTIONS}  # no given or step may take these names
