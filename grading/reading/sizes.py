"""The size of a typed unit, and what it measures."""

from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from hydraulics.units import Dimension, Unit, unit
from hydraulics.units.composition import factors_of

Power = int | Fraction


class Size(NamedTuple):
    factor: float
    dimension: Dimension
    # The powers of what a dimension leaves out. A radian and a turn both have the factor 1.
    angle: Power = 0
    turns: Power = 0
    temperature: Power = 0
    offset: float = 0.0  # of a temperature that stands alone

    def times(self, other: "Size", power: Power = 1) -> "Size":
        (m, kg, s), (dm, dkg, ds) = self.dimension, other.dimension
        dimension: Any = (m + dm * power, kg + dkg * power, s + ds * power)
        return Size(
            self.factor * other.factor**power,
            dimension,
            self.angle + other.angle * power,
            self.turns + other.turns * power,
            self.temperature + other.temperature * power,
        )


ONE = Size(1.0, (0, 0, 0))
TURN = ONE._replace(turns=1)


@lru_cache(maxsize=512)
def size_from(known: Unit) -> Size:
    """Of a unit that an author can give."""
    factors = factors_of(known.symbol) or ()
    angle, turns, temperature = (
        sum(each.power for each in factors if each.name in names)
        for names in (("rad", "°"), ("rev", "rpm", "Hz"), ("K", "°C", "°F"))
    )
    return Size(known.factor, known.dimension, angle, turns, temperature, known.offset)


def sized(symbol: str, scale: float = 1.0) -> Size:
    size = size_from(unit(symbol))
    return size._replace(factor=size.factor * scale)
