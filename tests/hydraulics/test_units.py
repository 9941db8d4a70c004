import re

import pint
import pytest

from hydraulics.text import InputError
from hydraulics.units import SI_UNITS, UNITS, kind_of, unit

PINT_NAMES = {
    "": "dimensionless",
    "%": "percent",
    "‰": "permille",
    "cfs": "ft**3/s",
    "gpm": "gallon/minute",
    "mgd": "megagallon/day",
    "psf": "lbf/ft**2",
}


def test_every_size_and_dimension_agrees_with_pint():
    registry = pint.UnitRegistry()
    for each in UNITS:
        name = PINT_NAMES.get(each.symbol, each.symbol).replace("·", "*")
        name = re.sub("[²³⁵]", lambda power: f"**{'²³⁴⁵'.index(power[0]) + 2}", name)
        theirs = registry.Quantity(1.0, name).to_base_units()
        powers = tuple(theirs.dimensionality[f"[{base}]"] for base in ("length", "mass", "time"))
        assert (each.symbol, each.dimension) == (each.symbol, powers)
        assert each.factor == pytest.approx(theirs.magnitude, rel=1e-9, abs=0), each.symbol


def test_each_symbol_finds_its_own_unit_with_a_kind_in_both_languages():
    for each in UNITS:
        assert unit(each.symbol) is each
        assert each.kind.en.isascii()
        assert re.fullmatch("[ء-ي ]+", each.kind.ar)


@pytest.mark.parametrize(
    ("written", "symbol"),
    [
        ("m3/s", "m³/s"),
        ("m^3/s", "m³/s"),
        (" m**3 / s ", "m³/s"),
        ("s2/m5", "s²/m⁵"),
        ("l/s", "L/s"),
        ("Pa s", "Pa·s"),
        ("mPa.s", "mPa·s"),
        ("kg/m.s", "kg/(m·s)"),
        ("um", "µm"),
        ("-", ""),
    ],
)
def test_authors_may_type_a_symbol_plainly(written, symbol):
    assert unit(written).symbol == symbol


@pytest.mark.parametrize("written", ["furlong", "mPa", "mW", "m4", "\x00\ud800", "m" * 10_000])
def test_an_unknown_symbol_is_refused_in_a_short_printable_message(written):
    with pytest.raises(InputError) as refusal:
        unit(written)
    assert refusal.value.text.en.isprintable()
    assert len(refusal.value.text.ar) < 250


def test_a_dimension_is_named_by_its_first_kind():
    assert kind_of((3, 0, -1)).ar == "غزارة"
    assert kind_of((0, 0, 0)).en == "pure number"
    assert kind_of((4, 4, 4)) is None


def test_every_dimension_has_its_si_unit():
    assert {SI_UNITS[each.dimension].factor for each in UNITS} == {1}
