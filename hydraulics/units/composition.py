"""Reading a unit as a product of named units with powers, and writing one."""

import re
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from hydraulics.digits import SUPERSCRIPTS, lowered, raised, western_digits

LONGEST = 40  # characters, as typed and as written
_HIGHEST_POWER = 12
_FINEST_POWER = 12  # of its denominator

_NUMBER = r"[-+]?[0-9]{1,3}(?:\.[0-9]{1,4})?"
_TOKEN = re.compile(
    rf"""(?P<name>(?:[cm]?m|ft|in)H[2₂]O|°[CF]?|[A-Za-zµ]+|%)
      | [ ]*\^[ ]*(?:(?P<power>{_NUMBER})|[({{][ ]*(?P<ratio>{_NUMBER}(?:/[1-9][0-9]?)?)[ ]*[)}}])
      | (?<=[A-Za-z)])(?P<attached>-?[1-9][0-9]?)(?![0-9])
      | (?P<sign>[/()]|1(?=[ ]*/))
      | [ *.·⋅×]+ | (?<=[A-Za-z])-(?=[A-Za-z])""",
    re.VERBOSE,
)
_RAISED = re.compile(f"[{SUPERSCRIPTS}]+")
_PLAIN = str.maketrans({"μ": "µ", "º": "°", "−": "-", "\u00a0": " ", "℃": "°C", "℉": "°F"})


class Factor(NamedTuple):
    name: str
    power: Fraction
    slashes: int = 0  # that stand before it, which keeps m³/s/m apart from m³/(s·m)


def factors_of(symbol: str) -> list[Factor] | None:
    """None if it is no such product. All that follows a slash divides, as in kg/m.s.

    >>> [(each.name, str(each.power)) for each in factors_of("s/m^(1/3)")]
    [('s', '1'), ('m', '-1/3')]
    """
    text = western_digits(symbol).translate(_PLAIN).replace("**", "^").strip()
    if len(text) > LONGEST:
        return None
    try:
        tokens = _tokens(_RAISED.sub(lambda power: f"^({lowered(power[0])})", text))[::-1]
        found = _product(tokens)
    except (ValueError, IndexError):
        return None
    fits = all(
        0 < abs(each.power) <= _HIGHEST_POWER and each.power.denominator <= _FINEST_POWER
        for each in found
    )
    return found if found and fits and not tokens else None


def _tokens(text: str) -> list[str | Fraction]:
    tokens: list[str | Fraction] = []
    done = 0
    while done < len(text):
        if not (found := _TOKEN.match(text, done)):
            raise ValueError(text)
        done = found.end()
        if found.lastgroup in ("name", "sign"):
            tokens.append(found[0])
        elif found.lastgroup:
            above, _, below = found[found.lastgroup].partition("/")
            tokens.append(simplest(Fraction(above) / int(below or 1)))
    return tokens


def simplest(power: Fraction) -> Fraction:
    """0.333 is a third."""
    near = power.limit_denominator(_FINEST_POWER)
    return near if abs(near - power) < 0.004 else power


def _product(left: list[str | Fraction]) -> list[Factor]:
    """Takes its tokens from the end of the list."""
    found, slashes = _factor(left), 0
    while left and left[-1] != ")":
        if left[-1] == "/":
            left.pop()
            slashes += 1
        for name, power, _ in _factor(left):
            found.append(Factor(name, -power if slashes else power, slashes))
    return found


def _factor(left: list[str | Fraction]) -> list[Factor]:
    token = left.pop()
    if token == "(":
        found = _product(left)
        left.pop()
    elif isinstance(token, Fraction) or token in "/)":
        raise ValueError(token)
    else:
        found = [] if token == "1" else [Factor(token, Fraction(1))]
    if left and isinstance(power := left[-1], Fraction):
        left.pop()
        return [each._replace(power=each.power * power) for each in found]
    return found


def written(factors: Sequence[Factor], spelt: Callable[[str], str] = str) -> str:
    """As a book prints it, and as `factors_of` reads it back.

    >>> written(factors_of("kN.m")), written(factors_of("m3/s/m")), written(factors_of("s-1"))
    ('kN·m', 'm³/s/m', '1/s')
    """

    def joined(some: Iterable[Factor]) -> str:
        return "·".join(_raised(spelt(each.name), abs(each.power)) for each in some)

    below: dict[int, list[Factor]] = {}
    for each in factors:
        if each.power < 0:
            below.setdefault(each.slashes, []).append(each)
    parts = [joined(some) if len(some) == 1 else f"({joined(some)})" for some in below.values()]
    return "/".join([joined(each for each in factors if each.power > 0) or "1", *parts])


def _raised(name: str, power: Fraction) -> str:
    if power == 1:
        return name
    base = name if name.isalpha() else f"({name})"
    return f"{base}^({power})" if power.denominator > 1 else base + raised(power.numerator)
