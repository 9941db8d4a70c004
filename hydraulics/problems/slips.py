"""The mistakes that any step of any problem is open to: the wrong unit, and the wrong sign."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from hydraulics.problems.definition import Step
from hydraulics.text import Text
from hydraulics.units import unit

WRONG_UNIT = "wrong-unit"
WRONG_SIGN = "wrong-sign"

_PER_CENT = Text(
    "You seem to have mixed up a fraction and a percentage.",
    "يبدو أنك خلطت بين الكسر والنسبة المئوية.",
)
_SIGN = Text(
    "Check the sign: which direction counts as positive here?",
    "راجع الإشارة: أي اتجاه يُعدّ موجبًا هنا؟",
)

# Ratios between the units that people mix up, by dimension (m, kg, s); a thousand suits any.
_RATIOS: dict[tuple[int, ...], tuple[float, ...]] = {
    (0, 0, 0): (100,),
    (1, 0, 0): (1000, 100),
    (2, 0, 0): (1e4, 1e6),
    (1, 0, -1): (1000, 100),
    (3, 0, -1): (1000, 3600, 60_000, 3.6),
    (-1, 1, -2): (1000, 100, 1e5),
}
_TURNING = (60, math.tau, 60 / math.tau)
_RATIOS_BY_SORT: dict[str, tuple[float, ...]] = {
    "angle": (180 / math.pi,),
    "rotation": _TURNING,
    "angular velocity": _TURNING,
    "temperature": (),
}


class Slip(NamedTuple):
    name: str
    scale: float  # what it multiplies the right answer by
    feedback: Text


def slips(step: Step, value: float, band: float, convert: Text) -> Iterator[Slip]:
    """`convert` is what to tell a student who seems to have used another `{unit}`."""
    if band >= abs(value) / 2:
        return  # so near zero that any small number would look like a multiple of it
    yield from _wrong_units(step.unit, convert)
    if step.signed:
        yield Slip(WRONG_SIGN, -1, _SIGN)


@lru_cache(maxsize=256)
def _wrong_units(symbol: str, convert: Text) -> tuple[Slip, ...]:
    shown = unit(symbol)
    if shown.sort:
        ratios = _RATIOS_BY_SORT[shown.sort]
    elif any(shown.dimension) or shown.symbol == "%":
        ratios = _RATIOS.get(shown.dimension, (1000,))
    else:
        return ()
    feedback = _PER_CENT if shown.symbol == "%" else convert.format(unit=shown.symbol)
    return tuple(Slip(WRONG_UNIT, scale, feedback) for r in ratios for scale in (r, 1 / r))
