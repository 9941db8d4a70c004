"""Sizes and tolerances that no real problem has. Most are a slip of the unit, so they are cautions.

A quantity is known by its place in the system, or else by its label, or else by its name.
"""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.definition import Given, Problem, Step
from hydraulics.problems.formulas import SOLVER, Value, Values
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import number_text
from hydraulics.problems.variants.draws import extremes
from hydraulics.text import InputError, Text
from hydraulics.units import unit

_MOST_PER_CENT = 10  # of a tolerance or a spread
_WIDEST = 0.2  # of a typical answer, for a floor or an absolute tolerance


class _Sort(NamedTuple):
    """What a quantity may be, and its believable range in SI."""

    what: Text
    unit: str
    low: float
    high: float
    names: str = ""  # a pattern for its usual names; ".*" is whatever else has this dimension
    words: str = ""  # a pattern for the words of its label
    unless: str = ""  # words in the label of a thing that may well be outside the range

    def holds(self, value: float) -> bool:
        return self.low - 1e-9 * abs(self.low) <= value <= self.high * (1 + 1e-9)


_PIPE = "pipe|main|line|conduit|أنبوب|انبوب|ماسورة|خط"
_VESSEL = rf"^(?!.*({_PIPE})).*(tank|reservoir|cylinder|basin|خزان|سطوانة|حوض)"
_GAS = r"\b(air|gas|steam|vapou?r)\b|هواء|غاز|بخار"
_FAST = "wave|sound|celerity|jet|nozzle|موج|صوت|نفث|بثق|فوهة"
_FRICTION = "friction (factor|coefficient)|معامل (ال)?احتكاك"
_N = r"(\d\w*|_\w+)?"  # a number or a subscript after a name

# fmt: off
_SORTS = {
    "diameter": _Sort(Text("a pipe’s diameter", "قطر أنبوب"), "m", 0.001, 10,
                      rf"D[a-z]?{_N}|d{_N}|[Dd]ia\w*", r"diameter|\bbore\b|قطر", _VESSEL),
    "roughness": _Sort(Text("a pipe’s roughness", "خشونة أنبوب"), "m", 0, 0.03,
                       rf"(eps|epsilon|ks|k){_N}", "roughness|خشونة"),
    "head": _Sort(Text("a head or a level", "ضاغط أو منسوب"), "m", -5000, 5000,
                  r"[Hhz]\w*",
                  r"head|level|elevation|height|depth|loss|ضاغط|منسوب|ارتفاع|عمق|فاقد"),
    "length": _Sort(Text("a length", "طول"), "m", -3e5, 3e5,
                    ".*", "length|distance|width|طول|مسافة|عرض"),
    "velocity": _Sort(Text("the velocity of a flow", "سرعة جريان"), "m/s", -25, 25,
                      r"[VvUu]\w*", "velocity|speed|سرعة", f"{_FAST}|{_GAS}"),
    "discharge": _Sort(Text("a discharge", "غزارة"), "m3/s", -1000, 1000,
                       ".*", "", "river|flood|spillway|نهر|فيضان|مفيض"),
    "pressure": _Sort(Text("a pressure", "ضغط"), "Pa", -1e8, 1e8,
                      r"d?[Pp]\w*", "pressure|ضغط", "modulus|معامل"),
    "power": _Sort(Text("a power", "قدرة"), "W", -1e9, 1e9, ".*"),
    "density": _Sort(Text("a liquid’s density", "كثافة سائل"), "kg/m3", 400, 14_000,
                     ".*", "", _GAS),
    "weight": _Sort(Text("a liquid’s specific weight", "وزن نوعي لسائل"), "N/m3", 4000, 140_000,
                    r"gamma\w*|w", "specific weight|unit weight|وزن (ال)?نوعي", _GAS),
    "viscosity": _Sort(Text("a kinematic viscosity", "لزوجة حركية"), "m2/s", 1e-7, 5e-3,
                       r"nu\w*", "viscosity|لزوجة"),
    "dynamic": _Sort(Text("a dynamic viscosity", "لزوجة ديناميكية"), "Pa·s", 5e-6, 20, ".*"),
    "hazen_williams": _Sort(Text("a Hazen-Williams coefficient", "معامل هازن-ويليامز"), "", 40, 160,
                            r"C_?[Hh][Ww]\w*", "hazen.williams (coefficient|c\\b)|معامل هازن"),
    "manning": _Sort(Text("Manning’s coefficient", "معامل مانينغ"), "", 0.008, 0.2,
                     "", "manning|مانين|ماننج"),
    "fanning": _Sort(Text("Fanning’s friction factor", "معامل احتكاك فانينغ"), "", 0.001, 0.05,
                     "", "fanning|معامل (احتكاك )?فانين"),
    "darcy": _Sort(Text("Darcy’s friction factor", "معامل احتكاك دارسي"), "", 0.005, 0.12,
                   rf"lam(bda)?{_N}", "darcy|معامل (احتكاك )?دارسي"),
    "friction": _Sort(Text("a friction factor", "معامل احتكاك"), "", 0.001, 0.12,
                      rf"f{_N}", _FRICTION),
    "relative": _Sort(Text("a relative roughness", "خشونة نسبية"), "", 0, 0.1,
                      "", "relative roughness|خشونة (ال)?نسبية"),
    "k": _Sort(Text("a local loss coefficient", "معامل فاقد محلي"), "", 0, 200,
               r"k\w*", "loss coefficient|معامل (ال)?(فاقد|فقد)"),
    "efficiency": _Sort(Text("an efficiency", "كفاءة"), "%", 0.05, 1,
                        r"eta\w*", "efficiency|كفاءة|مردود"),
    "coefficient": _Sort(Text("a coefficient of discharge, velocity or contraction",
                              "معامل غزارة أو سرعة أو تضيق"), "", 0.1, 1,
                         "C_?[cdv]", "coefficient of (discharge|velocity|contraction)",
                         "drag|إعاقة|سحب"),
    "gravity": _Sort(Text("a relative density", "كثافة نسبية"), "", 0.05, 23,
                     "SG", "relative density|specific gravity|كثافة (ال)?نسبية", _GAS),
}
# fmt: on
# Laminar flow gives these any size, so they are judged only where they are stated.
_STATED_ONLY = [_SORTS[name] for name in ("darcy", "fanning", "friction", "k")]
_MANNING = {unit("s/m^(1/3)").dimension: unit("").dimension}  # it is given with a unit or without
_BY_FIELD = {
    "length": _SORTS["length"]._replace(what=Text("a pipe’s length", "طول أنبوب"), low=0),
    "diameter": _SORTS["diameter"],
    "viscosity": _SORTS["viscosity"],
    "demand": _SORTS["discharge"],
    **dict.fromkeys(("k_start", "k_end"), _SORTS["k"]),
    **dict.fromkeys(("level", "elevation", "a"), _SORTS["head"]),
}

_ABOVE = Text(
    "“{name}” reaches {value}, but {what} is rarely above {limit}.",
    "تبلغ قيمة «{name}» {value}، والمعتاد في {what} ألا تزيد القيمة على {limit}.",
)
_BELOW = Text(
    "“{name}” falls to {value}, but {what} is rarely below {limit}.",
    "تنخفض قيمة «{name}» إلى {value}، والمعتاد في {what} ألا تقل القيمة عن {limit}.",
)
_CHECK_GIVEN = Text("Check its unit and its values.", "راجع وحدته وقيمه.")
_CHECK_SIZE = Text(
    "A number written here is in SI units.", "العدد المكتوب هنا يُقرأ بالوحدات الدولية."
)
_CHECK_RESULT = Text(
    "Check the givens that lead to it, or add a condition that limits it.",
    "راجع المعطيات التي تؤدي إليها، أو أضف شرطًا يحدّها.",
)
_PER_CENT = Text(
    "{value} lets plainly wrong answers pass. This field is in per cent, and 1 to 5 is usual.",
    "النسبة {value} تقبل إجابات ظاهرة الخطأ. هذا الحقل بالمئة، والمعتاد فيه من 1 إلى 5.",
)
_WIDE = Text(
    "This accepts ±{band} round an answer of about {value}, which lets plainly wrong answers pass. "
    "A tolerance is in the step’s unit, and a floor is in SI.",
    "يقبل هذا فرقًا مقداره {band} عن جواب يقارب {value}، فتمر إجابات ظاهرة الخطأ. الهامش المطلق "
    "بوحدة الخطوة، والحد الأدنى للهامش بالوحدات الدولية.",
)


def unbelievable(problem: Problem, values: Values) -> Iterator[Fault]:
    """`values` holds some draws of every given and, if any draw is possible, of every step."""
    placed: dict[str, _Sort] = {}
    found = []
    for section, index, field, formula, sort in _sizes(problem):
        if name := parse(formula).bare_name:
            placed.setdefault(name, sort)
        elif parse(formula).names <= values.keys() and (
            said := _outside(formula, parse(formula).evaluate(values), sort, sort.unit)
        ):
            found.append(Fault(section, index, field, said.then(_CHECK_SIZE)))
    # Where a stated size is wild, the results are only its effects.
    yield from [*_givens(problem, values, placed), *found] or _results(problem, values, placed)
    for index, step in enumerate(problem.steps):
        yield from (Fault("steps", index, *each) for each in _loose(problem, step, values))


def _sizes(problem: Problem) -> Iterator[tuple[str, int | None, str, str, _Sort]]:
    system = cross_check_of(problem)
    rows = [(each, i) for each in system.sections for i in range(len(getattr(problem, each)))]
    for section, index in (("", None), *rows):
        for size in system.sizes(section, index):
            sort = _BY_FIELD.get(size.field)
            if size.field == "friction" and index is not None:
                # A fitting is written as a pipe without friction.
                sort = None if size.formula.strip() == "0" else _SORTS[problem.pipes[index].law]
            if sort and size.formula.strip():
                yield section, index, size.field, size.formula, sort


def _givens(problem: Problem, values: Values, placed: dict[str, _Sort]) -> Iterator[Fault]:
    for index, given in enumerate(problem.givens):
        if not (sort := placed.get(given.name) or _sort_of(given)):
            continue
        reach = values[given.name] if given.formula else extremes(given)
        if said := _outside(given.name, reach, sort, given.unit):
            field = "formula" if given.formula else "values"
            if not (given.formula or given.values):
                field = "high" if sort.holds(min(reach)) or min(reach) > sort.high else "low"
            yield Fault("givens", index, field, said.then(_CHECK_GIVEN))


def _results(problem: Problem, values: Values, placed: dict[str, _Sort]) -> Iterator[Fault]:
    """Only the first of each sort, since the later ones follow from it."""
    told = list(_STATED_ONLY)
    for index, step in enumerate(problem.steps):
        sort = placed.get(step.name) or _sort_of(step)
        if step.name not in values or not sort or sort in told:
            continue
        if said := _outside(step.name, values[step.name], sort, step.unit):
            told.append(sort)
            yield Fault("steps", index, "formula", said.then(_CHECK_RESULT))
    velocity = _SORTS["velocity"]
    if SOLVER not in values or velocity in told:
        return
    # A system that is only drawn need not be one that can be solved.
    with suppress(InputError), np.errstate(all="ignore"):
        for index, pipe in enumerate(problem.pipes):
            speed = np.abs(values[SOLVER]("velocity", pipe.name, values))
            if said := _outside(f"velocity({pipe.name})", speed, velocity, velocity.unit):
                yield Fault("pipes", index, "diameter", said.then(_CHECK_RESULT))
                return


def _sort_of(quantity: Given | Step) -> _Sort | None:
    """By the first word of its label that tells, as in "length of the pipe of diameter D"."""
    own = unit(quantity.unit)
    if own.sort:  # an angle of friction is no friction factor
        return None
    dimension = _MANNING.get(own.dimension, own.dimension)
    sorts = [sort for sort in _SORTS.values() if unit(sort.unit).dimension == dimension]
    label = f"{quantity.label.en} {quantity.label.ar}".lower()
    worded = [
        (found.start(), rank)
        for rank, sort in enumerate(sorts)
        if sort.words and (found := re.search(sort.words, label))
    ]
    named = next((sort for sort in sorts if re.fullmatch(sort.names, quantity.name)), None)
    sort = sorts[min(worded)[1]] if worded else named
    if named and named.names != ".*" and any(sorts[rank] is named for _, rank in worded):
        sort = named  # its name and its label agree, as in "head pipe diameter" for D
    return None if sort and sort.unless and re.search(sort.unless, label) else sort


def _finite(values: Value) -> Value:
    values = np.atleast_1d(values)
    return values[np.isfinite(values)]


def _written(value: float, symbol: str) -> str:
    shown = unit(symbol)
    return shown.written(number_text(value / shown.factor))


def _outside(name: str, values: Value, sort: _Sort, symbol: str) -> Text | None:
    if not len(values := _finite(values)):
        return None
    for value in (float(values.max()), float(values.min())):
        if not sort.holds(value):
            words, limit = (_ABOVE, sort.high) if value > sort.high else (_BELOW, sort.low)
            value_text, limit_text = _written(value, symbol), _written(limit, symbol)
            return words.format(name=name, what=sort.what, value=value_text, limit=limit_text)
    return None


def _loose(problem: Problem, step: Step, values: Values) -> Iterator[tuple[str, Text]]:
    for field in ("relative_tolerance", "spread"):
        if (per_cent := getattr(step, field) or 0) > _MOST_PER_CENT:
            yield field, _PER_CENT.format(value=f"{number_text(per_cent)}%")
    if step.name not in values or not (step.absolute_tolerance or step.floor):
        return
    typical = _typical(problem, step, values)
    bands = {"absolute_tolerance": (step.absolute_tolerance or 0) * unit(step.unit).factor}
    if step.floor and len(floors := _finite(parse(step.floor).evaluate(values))):
        bands["floor"] = float(np.median(floors))
    for field, band in bands.items():
        if 0 < _WIDEST * typical < band < math.inf:
            said = {"band": _written(band, step.unit), "value": _written(typical, step.unit)}
            yield field, _WIDE.format(**said)


def _typical(problem: Problem, step: Step, values: Values) -> float:
    """One that may be near zero is measured against the largest step of its dimension."""
    dimension = unit(step.unit).dimension
    alike = [other for other in problem.steps if unit(other.unit).dimension == dimension]
    sizes = [np.abs(_finite(values[each.name])) for each in (alike if step.signed else [step])]
    return max((float(np.median(each)) for each in sizes if len(each)), default=0.0)
