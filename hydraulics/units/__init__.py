"""The units that an author can give a quantity: any product of known units, with powers.

>>> unit("l/s").symbol, unit("l/s").factor
('L/s', 0.001)
>>> unit("kN.m/m").symbol, unit("°C").to_si(20)
('kN·m/m', 293.15)
"""

import math
import re
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

from hydraulics.text import InputError, Text
from hydraulics.units.composition import LONGEST, Factor, factors_of, written
from hydraulics.units.kinds import kind_in
from hydraulics.units.table import FIRST_SYMBOLS, SI_UNITS, UNITS, Dimension, Sort, Unit

__all__ = ["SI_UNITS", "UNITS", "Dimension", "Unit", "kind_of", "unit"]

_PLAIN = str.maketrans("¹²³⁴⁵₂µμl", "123452uuL", "^()")
_TIMES = re.compile(r"[\s*.·⋅]+")
_RAISED_GROUP = re.compile(r"\) *(?:\^|\*\*|[2-5²³⁴⁵])")
# The power in Nm-2 belongs to the m alone.
_APART = {"Nm": "N·m", "kNm": "kN·m", "Pas": "Pa·s", "rps": "(rev/s)"}
_RUN_TOGETHER = re.compile(f"(?:(?<![A-Za-zµμ])|(?<=°[CF]))(?:{'|'.join(_APART)})(?![A-Za-z])")
_COLUMN = re.compile(r"\b([cm]?m|ft|in) ?(?:(?:of )?(?:water|H[2₂]O)|[wW][cCgG])\b")


def _key(symbol: str) -> str:
    """The same for every way of typing a symbol. Case stays, since mPa is not MPa."""
    parts = symbol.replace("**", "").translate(_PLAIN).split("/")
    return "/".join(_TIMES.sub("·", part.strip()) for part in parts)


_ALSO_WRITTEN = {
    "-": "", "1": "", "percent": "%", "sec": "s", "hr": "h", "day": "d", "m³/sec": "m³/s",
    "m³/hr": "m³/h", "m³/day": "m³/d", "m/sec": "m/s", "L/sec": "L/s", "Pas": "Pa·s",
}  # fmt: skip
_FIRST_KEYS = frozenset(map(_key, (*FIRST_SYMBOLS, *_ALSO_WRITTEN)))
_ALSO_WRITTEN |= {
    "deg": "°", "degree": "°", "degrees": "°", "radian": "rad", "radians": "rad",
    "degC": "°C", "deg C": "°C", "degF": "°F", "deg F": "°F", "° C": "°C", "° F": "°F",
    "RPM": "rpm", "r.p.m.": "rpm", "rev/min": "rpm", "r/min": "rpm", "rps": "rev/s",
    "Nm": "N·m", "kNm": "kN·m", "mm Hg": "mmHg", "cm Hg": "cmHg", "in Hg": "inHg",
}  # fmt: skip
_BY_KEY = {_key(each.symbol): each for each in UNITS}
_BY_KEY |= {_key(other): _BY_KEY[_key(symbol)] for other, symbol in _ALSO_WRITTEN.items()}
# These stand only in a product, where neither is taken for MPa or MN.
_PARTS = {
    "rev": Unit("rev", 1.0, (0, 0, 0), _BY_KEY[""].kind, sort="rotation"),
    "mPa": Unit("mPa", 1e-3, _BY_KEY["Pa"].dimension, _BY_KEY["Pa"].kind),
    "mN": Unit("mN", 1e-3, _BY_KEY["N"].dimension, _BY_KEY["N"].kind),
}

_UNKNOWN = Text(
    "“{symbol}” is not a known unit. Write a symbol such as m, mm, L/s, kPa, deg or rpm, a product "
    "such as kN.m, m3/s/m or s/m^(1/3), or nothing for a pure number.",
    "الوحدة «{symbol}» غير معروفة. اكتب رمزًا مثل m أو mm أو L/s أو kPa أو deg أو rpm، أو وحدة "
    "مركّبة مثل kN.m أو m3/s/m أو \u2066s/m^(1/3)\u2069، أو اترك الحقل فارغًا لعدد بلا وحدة.",
)


@lru_cache(maxsize=512)
def unit(symbol: str) -> Unit:
    """The unit with this symbol; m3/s, m^3/s and m³/s are the same."""
    plain = _COLUMN.sub(r"\1H₂O", symbol)
    apart = _RUN_TOGETHER.sub(lambda word: _APART[word[0]], plain)
    listed, composed = _BY_KEY.get(_key(plain)), _composed(factors_of(apart) or ())
    # A key has no brackets, and so cannot tell (m/s)^2 from m/s^2, nor m3/(s/m) from m3/s/m.
    is_grouped = "(" in plain and not is_of_format_1(plain)
    found = composed if composed and (not listed or is_grouped) else listed
    if found is None:
        raise InputError(_UNKNOWN.format(symbol="".join(filter(str.isprintable, symbol[:40]))))
    return found


def is_of_format_1(symbol: str) -> bool:
    """Whether the first format of problem files has this spelling."""
    return _key(symbol) in _FIRST_KEYS and not _RAISED_GROUP.search(symbol)


def _named(name: str) -> Unit | None:
    return _BY_KEY.get(_key(name)) or _PARTS.get(name)


def _composed(factors: Sequence[Factor]) -> Unit | None:
    parts = [(named, each.power) for each in factors if (named := _named(each.name))]
    if not parts or len(parts) < len(factors):
        return None
    if len(parts) == 1 and parts[0][1] == 1:
        return None if factors[0].name in _PARTS else parts[0][0]
    spelt = {each.name: named.symbol for each, (named, _) in zip(factors, parts, strict=True)}
    symbol = written(factors, spelt.__getitem__)
    size = sum(math.log10(named.factor) * power for named, power in parts)
    if len(symbol) > LONGEST or abs(size) > 30:
        return None
    if (listed := _BY_KEY.get(_key(symbol))) and listed.symbol == symbol:
        return listed
    dimension: Any = tuple(
        _whole(sum((named.dimension[base] * power for named, power in parts), Fraction(0)))
        for base in range(3)
    )
    factor = math.prod(named.factor ** float(power) for named, power in parts)
    sort = _sort(dimension, parts)
    return Unit(
        symbol, float(f"{factor:.15g}"), dimension, kind_in(symbol, dimension, sort), 0, sort
    )


def _whole(power: Fraction) -> Fraction | int:
    return power.numerator if power.denominator == 1 else power


def _sort(dimension: Dimension, parts: Sequence[tuple[Unit, Fraction]]) -> Sort:
    if dimension == (0, 0, -1):
        sorts = [(str(named.sort), float(power)) for named, power in parts if named.sort]
        if sorts == [("angle", 1)]:
            return "angular velocity"
        if sorts == [("rotation", 1)]:
            return "rotation"
    return ""


def kind_of(dimension: Dimension) -> Text | None:
    """What a unit of this dimension measures, if it is a kind in the table."""
    return SI_UNITS[dimension].kind if dimension in SI_UNITS else None
