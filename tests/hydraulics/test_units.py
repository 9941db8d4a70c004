import re
from fractions import Fraction

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hydraulics.text import InputError
from hydraulics.units import SI_UNITS, UNITS, kind_of, unit
from hydraulics.units.kinds import as_used
from hydraulics.units.systems import in_feet, in_si

PINT_NAMES = {
    "": "dimensionless",
    "%": "percent",
    "‰": "permille",
    "cfs": "ft**3/s",
    "gpm": "gallon/minute",
    "mgd": "megagallon/day",
    "psf": "lbf/ft**2",
    "cfs/ft": "ft**2/s",
    "tf": "metric_ton_force",
    "°": "degree",
    # Pint counts a speed of rotation in radians.
    "rev/s": "1/s",
    "rpm": "1/min",
    **{f"{length}H₂O": f"{length}*g_0*1000*kg/m**3" for length in ("m", "cm", "mm", "ft", "in")},
}


def test_every_size_and_dimension_agrees_with_pint():
    registry = pint.UnitRegistry()
    for each in UNITS:
        name = PINT_NAMES.get(each.symbol, each.symbol).replace("·", "*")
        name = re.sub("[²³⁴⁵]", lambda power: f"**{'²³⁴⁵'.index(power[0]) + 2}", name)
        theirs = (
            registry.Quantity(1.0, name) if each.offset else 1.0 * registry(name or "1 m/m")
        ).to_base_units()
        powers = tuple(theirs.dimensionality[f"[{base}]"] for base in ("length", "mass", "time"))
        assert (each.symbol, each.dimension) == (each.symbol, powers)
        assert each.to_si(1.0) == pytest.approx(theirs.magnitude, rel=1e-9, abs=0), each.symbol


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


@pytest.mark.parametrize(
    "written",
    ["furlong", "mPa", "mW", "m^1/3", "rev", "(m/kg", "m/", "m^99", "\x00\ud800", "m" * 10_000],
)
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


@pytest.mark.parametrize(
    ("written", "symbol", "factor", "dimension"),
    [
        ("kN.m", "kN·m", 1000, (2, 1, -2)),
        ("kN-m", "kN·m", 1000, (2, 1, -2)),
        ("kNm", "kN·m", 1000, (2, 1, -2)),
        ("kNm-2", "kN/m²", 1000, (-1, 1, -2)),
        ("m3/(s/m)", "m³·m/s", 1, (4, 0, -1)),
        ("rps.m", "rev·m/s", 1, (1, 0, -1)),
        ("°Crps^2", "°C·rev²/s²", 1, (0, 0, -2)),
        ("mm4", "mm⁴", 1e-12, (4, 0, 0)),
        ("s10/m", "s¹⁰/m", 1, (-1, 0, 10)),
        ("mN/m", "mN/m", 1e-3, (0, 1, -2)),
        ("m3/s/m", "m³/s/m", 1, (2, 0, -1)),
        ("L/(s m)", "L/(s·m)", 1e-3, (2, 0, -1)),
        ("s-1", "1/s", 1, (0, 0, -1)),
        ("min⁻¹", "1/min", 1 / 60, (0, 0, -1)),
        ("s/m^(1/3)", "s/m^(1/3)", 1, (Fraction(-1, 3), 0, 1)),
        ("s.m^-0.333", "s/m^(1/3)", 1, (Fraction(-1, 3), 0, 1)),
        ("ft^0.5/s", "ft^(1/2)/s", 0.3048**0.5, (Fraction(1, 2), 0, -1)),
        ("(m/s)^2", "m²/s²", 1, (2, 0, -2)),
        ("(m/s)²", "m²/s²", 1, (2, 0, -2)),
        ("GN/m2", "GN/m²", 1e9, (-1, 1, -2)),
        ("m of water", "mH₂O", 9806.65, (-1, 1, -2)),
        ("mH2O/km", "mH₂O/km", 9.80665, (-2, 1, -2)),
        ("rev/min", "rpm", 1 / 60, (0, 0, -1)),
    ],
)
def test_a_unit_is_any_product_of_known_ones(written, symbol, factor, dimension):
    found = unit(written)
    assert (found.symbol, found.factor, found.dimension) == (
        symbol,
        pytest.approx(factor),
        dimension,
    )


PIECES = "m|s|kg|kN|ft|L|deg|°C|rev|mH2O|%|1|2|3|-|/|.|^|(|)|²|⁻¹|^(1/3)|^0.5|^12|**| "


@given(st.lists(st.sampled_from(PIECES.split("|")), max_size=14).map("".join))
def test_whatever_is_accepted_is_written_so_that_it_reads_back(written):
    try:
        found = unit(written)
    except InputError:
        return
    again = unit(found.symbol)
    assert (again.symbol, again.dimension) == (found.symbol, found.dimension)
    assert again.to_si(1.0) == pytest.approx(found.to_si(1.0))


def test_a_temperature_has_its_own_zero_but_not_inside_a_product():
    assert unit("degF").to_si(68) == pytest.approx(unit("°C").to_si(20)) == 293.15
    assert unit("°F").from_si(float(f"{unit('°F').to_si(0):.12g}")) == 0
    assert unit("°C/m").to_si(20) == 20


def test_turns_are_told_from_radians():
    sorts = [unit(each).sort for each in ("rpm", "rev/h", "rad/s", "deg/min", "1/s", "deg", "%")]
    assert sorts == [*["rotation"] * 2, *["angular velocity"] * 2, "", "angle", ""]


@pytest.mark.parametrize(
    ("symbol", "words", "kind"),
    [
        ("m2/s", "nu", "kinematic viscosity"),
        ("m2/s", "x اللزوجة الحركية", "kinematic viscosity"),
        ("m2/s", "q1", "discharge per unit width"),
        ("m2/s", "T Transmissivity", "quantity in m²/s"),
        ("cSt", "q", "kinematic viscosity"),
        ("kN.m", "M Moment about the hinge", "moment"),
        ("N.m", "W Work done", "energy"),
    ],
)
def test_a_kind_is_named_by_its_use(symbol, words, kind):
    assert as_used(unit(symbol), words).kind.en == kind


@pytest.mark.parametrize(
    ("symbol", "si", "feet"),
    [
        ("kN.m", "N·m", "lbf·ft"),
        ("kJ", "J", "lbf·ft"),
        ("psi", "Pa", "lbf/ft²"),
        ("lb/ft3", "kg/m³", "slug/ft³"),
        ("L/s/m", "m³/s/m", "ft²/s"),
        ("deg", "rad", "rad"),
        ("rpm", "rev/s", "rev/s"),
    ],
)
def test_each_unit_has_a_coherent_one_in_both_systems(symbol, si, feet):
    assert (in_si(unit(symbol)), in_feet(unit(symbol))) == (si, feet)
