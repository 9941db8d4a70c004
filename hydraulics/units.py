"""The units that an author can give a quantity, and their size in SI.

>>> unit("l/s").symbol, unit("l/s").factor
('L/s', 0.001)
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from hydraulics.text import InputError, Text

__all__ = ["SI_UNITS", "UNITS", "Dimension", "Unit", "kind_of", "unit"]

Dimension = tuple[int, int, int]  # the powers of the metre, the kilogram and the second


@dataclass(frozen=True, slots=True)
class Unit:
    """A value in this unit, times `factor`, is the value in SI."""

    symbol: str
    factor: float
    dimension: Dimension
    kind: Text


_MINUTE, _HOUR, _DAY = 60.0, 3600.0, 86400.0
_INCH, _FOOT = 0.0254, 0.3048
_GALLON = 231 * _INCH**3  # the US gallon
_POUND = 0.45359237
# Units are defined by standard gravity, although the problems work with g = 9.81.
_KGF = 9.80665
_LBF = _POUND * _KGF
_SLUG = _LBF / _FOOT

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
    (Text("force", "قوة"), (1, 1, -2), {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": _KGF, "lbf": _LBF}),
    (Text("pipe resistance constant", "ثابت مقاومة الأنبوب"), (-5, 0, 2), {
        "s²/m⁵": 1, "s²/ft⁵": _FOOT**-5,
    }),
    (Text("head per unit discharge", "ضاغط لكل وحدة غزارة"), (-2, 0, 1), {
        "s/m²": 1, "s/ft²": _FOOT**-2,
    }),
    (Text("head per velocity squared", "ضاغط لكل مربع سرعة"), (-1, 0, 2), {"s²/m": 1}),
)
# fmt: on

_PLAIN = str.maketrans("¹²³⁴⁵µμl", "12345uuL", "^()")
_TIMES = re.compile(r"[\s*.·⋅]+")


def _units() -> Iterator[Unit]:
    for kind, dimension, factors in _TABLE:
        for symbol, factor in factors.items():
            yield Unit(symbol, float(factor), dimension, kind)


def _key(symbol: str) -> str:
    """The same for every way of typing a symbol. Case stays, since mPa is not MPa."""
    parts = symbol.replace("**", "").translate(_PLAIN).split("/")
    return "/".join(_TIMES.sub("·", part.strip()) for part in parts)


UNITS: tuple[Unit, ...] = tuple(_units())
# The table lists each dimension's SI unit first.
SI_UNITS = {each.dimension: each for each in reversed(UNITS)}

_ALSO_WRITTEN = {
    "-": "", "1": "", "percent": "%", "sec": "s", "hr": "h", "day": "d", "m³/sec": "m³/s",
    "m³/hr": "m³/h", "m³/day": "m³/d", "m/sec": "m/s", "L/sec": "L/s", "Pas": "Pa·s",
}  # fmt: skip
_BY_KEY = {_key(each.symbol): each for each in UNITS}
_BY_KEY |= {_key(other): _BY_KEY[_key(symbol)] for other, symbol in _ALSO_WRITTEN.items()}

_UNKNOWN = Text(
    "“{symbol}” is not a known unit. Write a symbol such as m, mm, m/s, m3/s, L/s, kPa or kW, "
    "or nothing for a pure number.",
    "الوحدة «{symbol}» غير معروفة. اكتب رمزًا مثل m أو mm أو m/s أو m3/s أو L/s أو kPa أو kW، "
    "أو اترك الحقل فارغًا لعدد بلا وحدة.",
)


@lru_cache(maxsize=512)
def unit(symbol: str) -> Unit:
    """The unit with this symbol; m3/s, m^3/s and m³/s are the same."""
    found = _BY_KEY.get(_key(symbol))
    if found is None:
        raise InputError(_UNKNOWN.format(symbol="".join(filter(str.isprintable, symbol[:40]))))
    return found


def kind_of(dimension: Dimension) -> Text | None:
    """What a unit of this dimension measures, if it is a kind in the table."""
    return SI_UNITS[dimension].kind if dimension in SI_UNITS else None
