"""The range of each argument of a law, stated in its signature and kept by `checked`."""

import inspect
import math
from collections.abc import Callable
from functools import cache, wraps
from typing import Annotated, Any, NamedTuple, ParamSpec, TypeAlias, TypeVar, get_type_hints

import numpy as np

from hydraulics.friction import Array, Number

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")

# So that 1.570796 and 3.141593 are a right angle and a straight one.
_TYPED_ANGLE = 1 + 1e-6
_ABOVE_ZERO = math.ulp(0)


class Range(NamedTuple):
    """Both ends are included, and infinity never is."""

    low: float = -math.inf
    high: float = math.inf

    def of(self, value: Number) -> Array:
        """The value as float64, with NaN wherever it is outside."""
        number = np.asarray(value, dtype=np.float64)
        return only(np.isfinite(number) & (number >= self.low) & (number <= self.high), number)


POSITIVE = Range(_ABOVE_ZERO)
NOT_NEGATIVE = Range(0)

Signed: TypeAlias = Annotated[Number, Range()]
Positive: TypeAlias = Annotated[Number, POSITIVE]
NotNegative: TypeAlias = Annotated[Number, NOT_NEGATIVE]
Share: TypeAlias = Annotated[Number, Range(0, 1)]
Angle: TypeAlias = Annotated[Number, Range(0, math.pi * _TYPED_ANGLE)]
Dip: TypeAlias = Annotated[Number, Range(-math.pi / 2 * _TYPED_ANGLE, math.pi / 2 * _TYPED_ANGLE)]


def only(possible: Any, value: Number) -> Array:
    """The value where it is possible, and NaN elsewhere."""
    kept: Array = np.where(possible, value, np.nan)[()]
    return kept


def checked(law: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Makes a law give NaN, with no warning, for a variant with an argument out of its range or
    with no finite result. The result, or each field of a named tuple, has the shape of all the
    arguments together, and is a float if they are all lone numbers.
    """

    @cache  # at the first call, so that importing stays cheap
    def declared() -> tuple[inspect.Signature, dict[str, Range]]:
        hints = get_type_hints(law, include_extras=True).items()
        ranges = {
            name: hint.__metadata__[0] for name, hint in hints if hasattr(hint, "__metadata__")
        }
        return inspect.signature(law), ranges

    @wraps(law)
    def within_ranges(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> Any:
        signature, ranges = declared()
        call = signature.bind(*arguments, **named)
        call.apply_defaults()
        possible: Any = True
        for name, allowed in ranges.items():
            many = signature.parameters[name].kind is inspect.Parameter.VAR_POSITIONAL
            given = call.arguments[name]
            values = [allowed.of(each) for each in (given if many else [given])]
            call.arguments[name] = values if many else values[0]
            for value in values:
                possible = possible & ~np.isnan(value)
        with np.errstate(all="ignore"):
            result: Any = law(*call.args, **call.kwargs)
        if isinstance(result, tuple):
            for field in result:
                possible = possible & np.isfinite(field)
            record: Any = type(result)
            return record(*(_plain(only(possible, field)) for field in result))
        return _plain(only(possible & np.isfinite(result), result))

    return within_ranges


def _plain(value: Array) -> Number:
    return value if value.ndim else float(value)
