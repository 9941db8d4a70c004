"""The units that have names of their own, by what they measure, and their size in SI."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from hydraulics.text import Text

Dimension = tuple[int, int, int]  # the powers of the metre, the kilogram and the second
# What a dimension cannot tell: an angle from a ratio, or turns a second from radians a second.
Sort = Literal["", "angle", "temperature", "rotation", "angular velocity"]


@dataclass(frozen=True, slots=True)
class Unit:
    """A value in this unit, times `factor`, plus `offset`, is the value in SI.

    Only a temperature has an offset. In a unit such as s/m^(1/3), a power is a Fraction.
    """

    symbol: str
    factor: float
    dimension: Dimension
    kind: Text
    offset: float = 0.0
    sort: Sort = ""

    def to_si(self, shown: Any) -> Any:
        """Of a number or an array."""
        return shown * self.factor + self.offset if self.offset else shown * self.factor

    def from_si(self, value: float) -> float:
        if not self.offset:
            return value / self.factor
        # Rounded, or the noise of the subtraction would be all that is left of 0 °F.
        return round((value - self.offset) / self.factor, 8)

    def written(self, number: str) -> str:
        """After a number that is already in this unit."""
        return f"{number}{'' if self.symbol in ('', '%', '°') else ' '}{self.symbol}"


_MINUTE, _HOUR, _DAY = 60.0, 3600.0, 86400.0
_INCH, _FOOT = 0.0254, 0.3048
_GALLON = 231 * _INCH**3  # the US gallon
_POUND = 0.45359237
# Units are defined by standard gravity, although the problems work with g = 9.81.
_KGF = 9.80665
_LBF = _POUND * _KGF
_SLUG = _LBF / _FOOT
_WATER, _MERCURY = 1000 * _KGF, 13595.1 * _KGF  # the pressure under a metre of each
_DEGREE = math.pi / 180
_OFFSETS = {"°C": 273.15, "°F": 273.15 - 32 / 1.8}

MOMENT = Text("moment", "عزم")
DISCHARGE_PER_WIDTH = Text("discharge per unit width", "غزارة لوحدة العرض")

# fmt: off
_TABLE: tuple[tuple[Text, Dimension, dict[str, float]], ...] = (
    (Text("pure number", "عدد بلا وحدة"), (0, 0, 0), {"": 1}),
    (Text("percentage", "نسبة مئوية"), (0, 0, 0), {"%": 0.01}),
    (Text("slope", "ميل"), (0, 0, 0), {"m/m": 1, "m/km": 1e-3, "ft/ft": 1, "‰": 1e-3}),
    (Text("length", "طول"), (1, 0, 0), {
        "m": 1, "µm": 1e-6, "mm": 1e-3, "cm": 0.01, "dm": 0.1, "km": 1e3,
        "in": _INCH, "ft": _FOOT, "yd": 3 * _FOOT, "mi": 5280 * _FOOT,
    }),
    (Text("area", "مساحة"), (2, 0, 0), {
        "m²": 1, "mm²": 1e-6, "cm²": 1e-4, "km²": 1e6, "ha": 1e4, "in²": _INCH**2, "ft²": _FOOT**2,
    }),
    (Text("volume", "حجم"), (3, 0, 0), {
        "m³": 1, "cm³": 1e-6, "mL": 1e-6, "L": 1e-3, "ML": 1e3, "ft³": _FOOT**3, "gal": _GALLON,
    }),
    (Text("time", "زمن"), (0, 0, 1), {"s": 1, "min": _MINUTE, "h": _HOUR, "d": _DAY}),
    (Text("mass", "كتلة"), (0, 1, 0), {"kg": 1, "g": 1e-3, "t": 1e3, "lb": _POUND, "slug": _SLUG}),
    (Text("velocity", "سرعة"), (1, 0, -1), {
        "m/s": 1, "mm/s": 1e-3, "cm/s": 0.01, "m/min": 1 / _MINUTE, "km/h": 1e3 / _HOUR,
        "ft/s": _FOOT, "mph": 5280 * _FOOT / _HOUR,
    }),
    (Text("acceleration", "تسارع"), (1, 0, -2), {"m/s²": 1, "cm/s²": 0.01, "ft/s²": _FOOT}),
    (Text("discharge", "غزارة"), (3, 0, -1), {
        "m³/s": 1, "m³/min": 1 / _MINUTE, "m³/h": 1 / _HOUR, "m³/d": 1 / _DAY,
        "L/s": 1e-3, "L/min": 1e-3 / _MINUTE, "L/h": 1e-3 / _HOUR, "L/d": 1e-3 / _DAY,
        "cm³/s": 1e-6, "mL/s": 1e-6, "ML/d": 1e3 / _DAY,
        "ft³/s": _FOOT**3, "cfs": _FOOT**3, "ft³/min": _FOOT**3 / _MINUTE,
        "gal/min": _GALLON / _MINUTE, "gpm": _GALLON / _MINUTE, "mgd": 1e6 * _GALLON / _DAY,
    }),
    (Text("pressure", "ضغط"), (-1, 1, -2), {
        "Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "N/m²": 1, "kN/m²": 1e3, "N/cm²": 1e4,
        "N/mm²": 1e6, "bar": 1e5, "mbar": 100, "atm": 101325, "kgf/cm²": _KGF * 1e4,
        "mmHg": 13.5951 * _KGF, "psi": _LBF / _INCH**2, "psf": _LBF / _FOOT**2,
        "lbf/ft²": _LBF / _FOOT**2,
        "mH₂O": _WATER, "cmH₂O": _WATER / 100, "mmH₂O": _WATER / 1000, "ftH₂O": _WATER * _FOOT,
        "inH₂O": _WATER * _INCH, "cmHg": _MERCURY / 100, "inHg": _MERCURY * _INCH,
    }),
    (Text("power", "قدرة"), (2, 1, -3), {"W": 1, "kW": 1e3, "MW": 1e6, "hp": 550 * _LBF * _FOOT}),
    (Text("energy", "طاقة"), (2, 1, -2), {"J": 1, "kJ": 1e3, "MJ": 1e6, "kWh": 1e3 * _HOUR}),
    (Text("density", "كثافة"), (-3, 1, 0), {
        "kg/m³": 1, "g/cm³": 1e3, "kg/L": 1e3, "lb/ft³": _POUND / _FOOT**3,
        "slug/ft³": _SLUG / _FOOT**3,
    }),
    (Text("specific weight", "وزن نوعي"), (-2, 1, -2), {
        "N/m³": 1, "kN/m³": 1e3, "lbf/ft³": _LBF / _FOOT**3,
    }),
    (Text("kinematic viscosity", "لزوجة حركية"), (2, 0, -1), {
        "m²/s": 1, "cm²/s": 1e-4, "mm²/s": 1e-6, "St": 1e-4, "cSt": 1e-6, "ft²/s": _FOOT**2,
    }),
    (Text("dynamic viscosity", "لزوجة ديناميكية"), (-1, 1, -1), {
        "Pa·s": 1, "mPa·s": 1e-3, "N·s/m²": 1, "kg/(m·s)": 1, "P": 0.1, "cP": 1e-3,
        "lbf·s/ft²": _LBF / _FOOT**2,
    }),
    (Text("mass flow", "تدفق كتلي"), (0, 1, -1), {
        "kg/s": 1, "kg/min": 1 / _MINUTE, "kg/h": 1 / _HOUR, "t/h": 1e3 / _HOUR, "lb/s": _POUND,
        "slug/s": _SLUG,
    }),
    (Text("force", "قوة"), (1, 1, -2), {
        "N": 1, "kN": 1e3, "MN": 1e6, "kgf": _KGF, "lbf": _LBF,
        "GN": 1e9, "tf": 1e3 * _KGF, "kip": 1e3 * _LBF, "dyn": 1e-5,
    }),
    (Text("pipe resistance constant", "ثابت مقاومة الأنبوب"), (-5, 0, 2), {
        "s²/m⁵": 1, "s²/ft⁵": _FOOT**-5,
    }),
    (Text("head per unit discharge", "ضاغط لكل وحدة غزارة"), (-2, 0, 1), {
        "s/m²": 1, "s/ft²": _FOOT**-2,
    }),
    (Text("head per velocity squared", "ضاغط لكل مربع سرعة"), (-1, 0, 2), {"s²/m": 1}),
)
# Kinds that came with format 2.
_MORE: tuple[tuple[Text, Dimension, Sort, dict[str, float]], ...] = (
    (Text("angle", "زاوية"), (0, 0, 0), "angle", {"rad": 1, "°": _DEGREE}),
    (Text("temperature", "درجة حرارة"), (0, 0, 0), "temperature", {
        "K": 1, "°C": 1, "°F": 1 / 1.8,
    }),
    (Text("rate", "معدل زمني"), (0, 0, -1), "", {"1/s": 1, "Hz": 1}),
    (Text("speed of rotation", "سرعة دوران"), (0, 0, -1), "rotation", {
        "rev/s": 1, "rpm": 1 / _MINUTE,
    }),
    (Text("angular velocity", "سرعة زاوية"), (0, 0, -1), "angular velocity", {"rad/s": 1}),
    (MOMENT, (2, 1, -2), "", {"N·m": 1, "kN·m": 1e3, "lbf·ft": _LBF * _FOOT}),
    (Text("second moment of area", "عزم عطالة"), (4, 0, 0), "", {
        "m⁴": 1, "cm⁴": 1e-8, "ft⁴": _FOOT**4,
    }),
    (Text("force per unit length", "قوة لوحدة الطول"), (0, 1, -2), "", {
        "N/m": 1, "kN/m": 1e3, "lbf/ft": _LBF / _FOOT,
    }),
    (DISCHARGE_PER_WIDTH, (2, 0, -1), "", {"m³/s/m": 1, "L/s/m": 1e-3, "cfs/ft": _FOOT**2}),
)
# fmt: on


def _units() -> Iterator[Unit]:
    for kind, dimension, factors in _TABLE:
        yield from (Unit(symbol, float(size), dimension, kind) for symbol, size in factors.items())
    for kind, dimension, sort, factors in _MORE:
        for symbol, size in factors.items():
            yield Unit(symbol, float(size), dimension, kind, _OFFSETS.get(symbol, 0.0), sort)


UNITS: tuple[Unit, ...] = tuple(_units())
# The table lists each dimension's SI unit first. Taken backwards, these begin with the commonest.
SI_UNITS = {
    dimension: next(each for each in UNITS if each.dimension == dimension)
    for dimension in reversed(dict.fromkeys(each.dimension for each in UNITS))
}
# What format 1 could state.
FIRST_DIMENSIONS = frozenset(dimension for _, dimension, _ in _TABLE)
FIRST_SYMBOLS = frozenset(symbol for _, _, factors in _TABLE for symbol in factors) - {
    "mH₂O", "cmH₂O", "mmH₂O", "ftH₂O", "inH₂O", "cmHg", "inHg", "GN", "tf", "kip", "dyn",
}  # fmt: skip
