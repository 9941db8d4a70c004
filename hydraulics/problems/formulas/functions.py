"""The constants and functions that a formula may use. A new one is one more record."""

import ast
import math
from dataclasses import dataclass
from functools import reduce
from html import escape
from typing import TYPE_CHECKING

import numpy as np

from hydraulics.friction import G, darcy_factor
from hydraulics.losses import RESISTANCE_CONSTANT
from hydraulics.problems import messages as say
from hydraulics.problems.formulas import SOLVER, Evaluate, Value, Values
from hydraulics.problems.formulas.angles import TRIGONOMETRY
from hydraulics.problems.formulas.integrals import INTEGRAL
from hydraulics.problems.formulas.interpolation import INTERP, tables_in
from hydraulics.problems.formulas.laws import LAWS
from hydraulics.problems.formulas.literals import MEASUREMENT
from hydraulics.problems.formulas.measures import (
    ANY,
    PURE,
    Measure,
    alike,
    arithmetic,
    distinct,
    number,
    of_unit,
)
from hydraulics.problems.formulas.records import (
    Arguments,
    Constant,
    Function,
    Measurer,
    Plain,
    Word,
    call,
    one_of,
    pure,
    pure_of_pure,
)
from hydraulics.problems.notation import Binding
from hydraulics.roots import find_root
from hydraulics.text import InputError, Text
from hydraulics.units import SI_UNITS

if TYPE_CHECKING:
    from hydraulics.problems.formulas.mathml import Printer
    from hydraulics.problems.formulas.parser import Formula


@dataclass(frozen=True)
class Solved(Function):
    """Takes the name of a part of the system, and is answered by the problem's `cross_check`."""

    unit: str
    parts: tuple[str, ...]  # the sorts of part that have it

    def compiled(self, formula: "Formula", arguments: Arguments, depth: int) -> Evaluate:
        name, part = self.name, formula.part(self.name, arguments)
        return lambda v: v[SOLVER](name, part, v)

    def measured(self, arguments: Arguments, measure: Measurer) -> Measure:
        return of_unit(self.unit)

    def printed(self, arguments: Arguments, printer: "Printer") -> str:
        part = f"<mtext>{escape(ast.unparse(arguments[0]))}</mtext>"
        return call(f"<mi>{self.name}</mi>").format(part)


class Root(Function):
    """Takes an unknown of its own, an equation in it, and its limits."""

    def compiled(self, formula: "Formula", arguments: Arguments, depth: int) -> Evaluate:
        match arguments:
            case [ast.Name(x), ast.Compare(left, [ast.Eq()], [right]) as equation, low, high] if (
                formula.calls[self.name] == 1
            ):
                # A table has no value beyond its ends, so the search stays between them.
                has_cases = any(isinstance(node, ast.IfExp) for node in ast.walk(equation))
                tables = [] if has_cases else tables_in(equation, x)
                ends = [end for knots in tables for end in (knots[0], knots[-1])]
                parts = [ast.BinOp(left, ast.Sub(), right), low, high, *ends]
                residual, *limits = formula.with_unknown(x, parts, depth, say.ROOT)

                def solve(v: Values) -> Value:
                    return find_root(lambda at: residual({**v, x: at}), *_within(limits, v))

                return solve
        raise InputError(say.ROOT)

    def measured(self, arguments: Arguments, measure: Measurer) -> Measure:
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

    def printed(self, arguments: Arguments, printer: "Printer") -> str:
        return printer.in_terms_of(arguments[0])(arguments[1])


def _within(limits: list[Evaluate], v: Values) -> tuple[Value, Value]:
    """The first two, brought inside each later pair."""
    low, high, *ends = (limit(v) for limit in limits)
    for first, last in zip(ends[::2], ends[1::2], strict=True):
        least, most = np.minimum(first, last), np.maximum(first, last)
        low, high = np.clip(low, least, most), np.clip(high, least, most)
    return low, high


def _half_power(name: str, arguments: list[Measure]) -> Measure:
    return arithmetic(arguments[0], ast.Pow(), number(0.5))


def _unchanged(name: str, arguments: list[Measure]) -> Measure:
    return Measure(arguments[0].readings, arguments[0].bare)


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
FIRST_FUNCTIONS: dict[str, Function] = {each.name: each for each in (
    Plain("sqrt", "sqrt(2*g*H)", Text("The square root.", "الجذر التربيعي."),
          np.sqrt, _half_power, written="√", mathml="<msqrt>{}</msqrt>"),
    Plain("abs", "abs(z1 - z2)", Text("The size, without its sign.", "القيمة المطلقة."),
          abs, _unchanged, mathml="<mrow><mo>|</mo>{}<mo>|</mo></mrow>", binding=Binding.ATOM),
    Plain("sign", "sign(z1 - z2)",
          Text("1 if positive, −1 if negative, 0 for zero.",
               "الإشارة: واحد للموجب، وسالب واحد للسالب، وصفر للصفر."),
          np.sign, pure),
    Plain("ln", "ln(H1/H2)",
          Text("The natural logarithm of a pure number.", "اللوغاريتم الطبيعي لعدد بلا وحدة."),
          np.log, pure_of_pure),
    Plain("log10", "log10(3.7*D/eps)", Text("The logarithm to base 10.", "اللوغاريتم العشري."),
          np.log10, pure_of_pure, mathml=call("<msub><mi>log</mi><mn>10</mn></msub>")),
    Plain("exp", "exp(-t/T)", Text("e to this power.", "العدد e مرفوعًا إلى هذه القوة."),
          np.exp, pure_of_pure),
    Plain("min", "min(D1, D2)",
          Text("The smallest of two or more values.", "الصغرى من قيمتين أو أكثر."),
          lambda *values: reduce(np.minimum, values), one_of, takes=(2, 20)),
    Plain("max", "max(V1, V2)",
          Text("The largest of two or more values.", "الكبرى من قيمتين أو أكثر."),
          lambda *values: reduce(np.maximum, values), one_of, takes=(2, 20)),
    Plain("colebrook", "colebrook(Re, eps/D)",
          Text("Darcy’s friction factor from the Reynolds number and the relative roughness, "
               "laminar flow included.",
               "معامل احتكاك دارسي من عدد رينولدز والخشونة النسبية، ويشمل الجريان الصفحي."),
          _colebrook, pure_of_pure, takes=(2, 2), mathml=call("<mi>λ</mi>")),
    Plain("next_size", "next_size(D, 0.1, 0.15, 0.2)",
          Text("The smallest listed size that is at least D.",
               "أصغر قياس في القائمة لا يقل عن D."),
          _next_size, one_of, takes=(2, 40), line=("{symbol}<mo>≥</mo>{first}", "", _THEREFORE)),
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
FUNCTIONS = FIRST_FUNCTIONS | {
    each.name: each for each in (*TRIGONOMETRY, MEASUREMENT, INTERP, INTEGRAL, *LAWS)
}
# No given or step may take these names. It may take a later function's, as it could in format 1:
# only a function is followed by a bracket.
WORDS: dict[str, Word] = {**CONSTANTS, **FIRST_FUNCTIONS}
