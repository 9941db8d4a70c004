"""Symbols, numbers and quantities as a textbook prints them."""

import math
import re
from decimal import ROUND_HALF_UP, Decimal
from enum import IntEnum
from functools import lru_cache
from html import escape

from hydraulics.digits import raised
from hydraulics.problems.definition import Given, Step
from hydraulics.units import Unit, unit
from hydraulics.units.kinds import as_used

GIVEN_FIGURES = 6  # enough that a given is never shown rounded
RESULT_FIGURES = 4

_GREEK = {
    "lam": "λ",
    "nu": "ν",
    "mu": "μ",
    "rho": "ρ",
    "eps": "ε",
    "eta": "η",
    "gamma": "γ",
    "alpha": "α",
    "beta": "β",
    "theta": "θ",
    "phi": "φ",
    "tau": "τ",
    "sigma": "σ",
    "omega": "ω",
    "delta": "δ",
    "zeta": "ζ",
    "Re": "Re",
}
FRACTIONAL_POWER = re.compile(r"\^\((\d+/\d+)\)")
_STEM = re.compile(f"({'|'.join(_GREEK)}|.)(.*)")
_SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SPELLED = str.maketrans(
    {letter: name for name, letter in _GREEK.items() if len(letter) == 1}
    | {lowered: digit for digit, lowered in zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True)}
    | {"√": "sqrt", "µ": "mu", "Δ": "d"}
)


class Binding(IntEnum):
    """How tightly a printed piece holds together. Inside a tighter one, it needs brackets."""

    TEST, SUM, PRODUCT, FRACTION, POWER, ATOM = range(6)


def brackets(content: str) -> str:
    """In MathML."""
    return f"<mrow><mo>(</mo>{content}<mo>)</mo></mrow>"


def spelled_out(text: str) -> str:
    """The names that print as these symbols.

    >>> spelled_out("√(λ₁*L/ρ)")
    'sqrt(lam1*L/rho)'
    """
    return text.translate(_SPELLED)


@lru_cache(maxsize=1024)
def name_parts(name: str) -> tuple[str, str]:
    """The base and subscript that a name suggests: `lam1` is λ₁, and `hf2` is h with f2."""
    if "_" in name.strip("_"):
        base, _, subscript = name.partition("_")
    else:
        stem = _STEM.match(name)
        base, subscript = stem.groups() if stem else (name, "")
    return _GREEK.get(base, base), subscript


def is_choice(quantity: Given | Step) -> bool:
    return isinstance(quantity, Step) and bool(quantity.choices)


def symbol_parts(quantity: Given | Step) -> tuple[str, str]:
    """A choice has none, unless its author gives it one."""
    if not quantity.symbol:
        return ("", "") if is_choice(quantity) else name_parts(quantity.name)
    base, _, subscript = quantity.symbol.partition("_")
    return base, subscript


def symbol_html(quantity: Given | Step) -> str:
    base, subscript = symbol_parts(quantity)
    letter = f"<i>{escape(base)}</i>" if len(base) == 1 else escape(base)
    return letter + (f"<sub>{escape(subscript)}</sub>" if subscript else "")


def with_powers(text: str) -> str:
    """As HTML, in which a unit's fractional power can be raised.

    >>> with_powers("0.013 s/m^(1/3)")
    '0.013 s/m<sup>1/3</sup>'
    """
    return FRACTIONAL_POWER.sub(r"<sup>\1</sup>", escape(text))


def symbol_text(quantity: Given | Step) -> str:
    return join_symbol(*symbol_parts(quantity))


def join_symbol(base: str, subscript: str) -> str:
    if subscript.isdigit():
        return base + subscript.translate(_SUBSCRIPT)
    return f"{base}_{subscript}" if subscript else base


def round_figures(value: float, figures: int) -> Decimal:
    """Round as people do, halves away from zero, whichever side of the half the float lies."""
    exact = Decimal(f"{value:.12g}")
    return exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), ROUND_HALF_UP)


def round_step(most: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that is not over `most`."""
    power = 10.0 ** math.floor(math.log10(most))
    return power * max((m for m in (2, 5) if m * power <= most), default=1)


def number_parts(value: float, figures: int) -> tuple[str, int]:
    """The digits, and the power of ten that follows them (0 for none)."""
    if value == 0:
        return "0", 0
    if not math.isfinite(value):
        return "—", 0
    rounded = round_figures(value, figures).normalize()
    power = 0 if -5 < rounded.adjusted() < 6 else rounded.adjusted()
    return f"{rounded.scaleb(-power):f}".replace("-", "−"), power


@lru_cache(maxsize=4096)  # givens come from short lists, and each is printed several times
def number_text(value: float, figures: int = RESULT_FIGURES) -> str:
    digits, power = number_parts(value, figures)
    return f"{digits}×10{raised(power)}" if power else digits


def figures_of(quantity: Given | Step) -> int:
    return GIVEN_FIGURES if isinstance(quantity, Given) else RESULT_FIGURES


def quantity_text(quantity: Given | Step, value: float) -> str:
    """An SI value in the quantity's own unit: `200 mm`."""
    shown = unit(quantity.unit)
    return shown.written(number_text(shown.from_si(value), figures_of(quantity)))


def difference_text(quantity: Given | Step, difference: float) -> str:
    """Likewise, of a difference such as a band, which a temperature's zero does not enter."""
    return quantity_text(quantity, difference + unit(quantity.unit).offset)


def unit_of(quantity: Given | Step) -> Unit:
    """With the kind that its use gives it: m²/s is not always a viscosity."""
    return as_used(unit(quantity.unit), f"{quantity.name} {quantity.label.en} {quantity.label.ar}")
