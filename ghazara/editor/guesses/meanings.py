"""What a quantity of the course can be: its symbols, label, usual values and telling words."""

import math
import re
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import yaml

from exercises.library.formulas import formula_sheets
from grading.reading.spellings import LETTERS
from hydraulics.text import InputError, Text
from hydraulics.units import Dimension, Unit, unit
from hydraulics.units.table import Sort

# What a unit measures. A dimension alone cannot tell an angle from a ratio.
Measure = tuple[Dimension, Sort]


def measure_of(known: Unit) -> Measure:
    return known.dimension, known.sort


PURE = measure_of(unit(""))
LENGTH = measure_of(unit("m"))

# Between two Arabic words of a pattern, the first may have an ending and the second an article.
_ARABIC_GAP = re.compile(r"(?<=[ء-ي)\]}]) (?=(?:\(\?:|\[)*[ء-ي])|(?<=[ء-ي]) (?=\))")
_ATTACHED = r"[وف]?(?:[بك]?ال|لل|[بل])?"
_ENDINGS = "[هت]?(?:ات|ان|ين|[اي])?(?:ه|ها|هما|هم)?"


def phrases(pattern: str) -> re.Pattern[str]:
    """Whole words in either language. Arabic ones may carry a particle, an article or an ending."""
    pattern = pattern.replace("ة", "[هت]")  # it opens before an ending: غزارة, غزارتها
    pattern = _ARABIC_GAP.sub(lambda _: r"[ء-ي]{0,4} (?:ال|لل)?", pattern.translate(LETTERS))
    ending = rf"(?:(?<=[ء-ي]){_ENDINGS}\b|s?(?![a-z])|(?<= ))"
    return re.compile(rf"(?<![^\W\d]){_ATTACHED}(?:{pattern}){ending}", re.IGNORECASE)


PIPE = phrases(
    "pipe(?:line)?|line|main|tube|hose|siphon|penstock|أنبوب|أنابيب|ماسور|مواسير|سيفون|خط|قسطل|قساطل"
)


@dataclass(frozen=True, eq=False)
class Meaning:
    key: str
    names: tuple[str, ...]  # its symbols; a guess takes the first
    label: Text
    rare: tuple[str, ...] = ()  # symbols that mean it only where the unit says so
    unit: str = ""
    full_unit: str = ""  # of an empirical coefficient, which most books print without it
    usual: tuple[float, ...] = ()  # low, high and step, in its unit
    values: tuple[float, ...] = ()  # or its usual values
    before: str = ""  # words that tell it before its number: "a length of 15 m"
    after: str = ""  # and straight after: "15 m long"
    noun: str = ""  # after it too, unless they start the next quantity: "200 mm diameter"
    vary: float = 0.3  # the share by which a range reaches either side of a pasted value
    order: str = ""  # quantities that share this keep their order of size
    # These four are in SI.
    likely: tuple[float, ...] = ()  # its believable sizes, where they reach far from the usual
    within: tuple[float, ...] = ()  # a number with no unit can be this only between these two
    fences: tuple[float, ...] = ()  # values that a range must not reach or cross
    fixed: tuple[tuple[float, float], ...] = ()  # between these it is a constant of nature

    @cached_property
    def measure(self) -> Measure:
        return measure_of(unit(self.unit))

    def admits(self, value: float) -> bool:
        return bool(self.within) and self.within[0] <= value <= self.within[1]

    def is_believable(self, value: float) -> bool:
        sizes = [unit(self.unit).to_si(size) for size in self.usual[:2] or self.values]
        usual = (min(sizes) / 20, max(sizes) * 20) if sizes else (0, math.inf)
        low, high = self.likely or self.within or usual
        return low <= abs(value) <= high


def _meaning(key: str, row: dict[str, Any]) -> Meaning:
    names, rare = (tuple(row.pop(field, "").split()) for field in ("names", "rare"))
    if "en" in row:
        label = Text(row.pop("en"), row.pop("ar"))
    else:
        sheets = (sheet.symbols for sheet in formula_sheets().values())
        label = next(symbols[names[0]].label for symbols in sheets if names[0] in symbols)
    fields: dict[str, Any] = {k: tuple(v) if isinstance(v, list) else v for k, v in row.items()}
    return Meaning(key, names, label, rare, **fields)


@cache
def meanings() -> dict[str, Meaning]:
    rows = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))
    return {key: _meaning(key, row) for key, row in rows.items()}


@cache
def of_measure(measure: Measure | None) -> tuple[Meaning, ...]:
    """The general meaning comes first. None stands for any dimension."""
    return tuple(
        each
        for each in meanings().values()
        if measure in (None, each.measure, measure_in(each.full_unit or each.unit))
    )


def general_meaning(size: Unit) -> Meaning:
    """What a quantity is taken for when only its unit tells."""
    if measure_of(size) == PURE:
        return meanings()["share" if size.symbol == "%" else "slope"]
    kind = Meaning(
        "other",
        ("x",),
        Text(size.kind.en[0].upper() + size.kind.en[1:], size.kind.ar),
        unit=size.symbol,
    )
    known = of_measure(measure_of(size))
    # kJ is an energy, and kN·m a moment.
    alike = (each for each in known if unit(each.unit).kind == size.kind)
    return next(alike, known[0] if known else kind)


def measure_in(symbol: str) -> Measure | None:
    """None for a unit that cannot be read, as a draft's may be."""
    try:
        return measure_of(unit(symbol))
    except InputError:
        return None
