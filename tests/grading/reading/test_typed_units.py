import pytest

from grading.reading import read
from hydraulics.units import UNITS, unit

# fmt: off
SPELLINGS = {
    "m³/s": [
        "m3/s", "m^3/sec", "m**3/s", "m³ s⁻¹", "m3s-1", "m^3·s^(-1)", "M3/S", "(m³/s)", "[m3/s]",
        "㎥/s", "cumecs", "cms", "cu. m/sec.", "cubic metres per second", "meters cubed a second",
        "م³/ثا", "م٣/ث", "م 3/ثا", "م3\\ثا", "متر مكعب في الثانية", "أمتار مكعبة بالثانية",
        "مِتْرًا مُكَعَّبًا لكل ثانيه", "مـــتر مكعب/الثانية", "بالمتر المكعب في الثانية",
    ],
    "L/s": ["l/s", "LPS", "ℓ/s", "Ls-1", "litres/second", "dm3/s", "لتر/ثانية", "ل/ث", "لتران/ثا"],
    "m³/h": ["m3/hr", "CMH", "م3/سا", "متر مكعب للساعة"],
    "ML/d": ["MLD", "Ml/day", "megalitres per day"],
    "mL/s": ["ml/s", "cc/s", "مل/ث"],
    "gpm": ["GPM", "US gal/min", "gallons per minute", "جالون في الدقيقة"],
    "cfs": ["cusecs", "cu ft/s", "قدم مكعب/ثانية"],
    "mm": ["MM", "Mm", "millimeters", "مم", "ملم", "ملّيمتر", "ميلي متر", "مليمترات"],
    "cm": ["cms", "سم", "سنتيمترًا", "سنتمتر"],
    "in": ['"', "″", "inches", "in.", "بوصة", "بوصتين", "إنش", "انش"],
    "m": ["m of water", "mH2O", "m H₂O", "m w.c.", "m head", "متر ماء", "متر عمود ماء", "مترين"],
    "m²": ["sq m", "sqm", "square metres", "متر مربع", "م٢"],
    "m/s": ["ms-1", "ms⁻¹", "mps", "م/ثا", "متر على ثانية"],
    "m/s²": ["m/s/s", "ms^-2", "metres per second squared", "متر/ثانية تربيع"],
    "kPa": ["KPA", "kN/m2", "kNm-2", "kilo-pascals", "kPa gauge", "كيلو باسكال", "ك.باسكال"],
    "MPa": ["mpa", "Mpa", "MPA", "N/mm2", "ميغاباسكال", "ميجا باسكال"],
    "psi": ["lb/in2", "pounds per square inch"],
    "kgf/cm²": ["kg/cm²", "كغ/سم2"],
    "mmHg": ["mm of mercury", "مم زئبق"],
    "kW": ["kw", "kJ/s", "كيلوواط", "كيلو وات"],
    "hp": ["HP", "horse power", "حصان"],
    "mPa·s": ["mpa.s", "MPA S", "mPas", "cP", "سنتي بواز"],
    "Pa·s": ["Pas", "Ns/m2", "N-s/m^2", "kg/ms", "kg/m/s", "kg m-1 s-1", "باسكال.ثانية"],
    "cSt": ["centistokes", "mm2/s"],
    "kg/m³": ["kgm-3", "g/L", "كغ/م3", "كجم/م³"],
    "lbf/ft³": ["lb/ft3", "pcf"],
    "kg/s": ["kgs-1", "كيلوغرام في الثانية"],
    "s²/m⁵": ["s2/m5", "s² m⁻⁵", "m/(m3/s)^2", "ثا²/م⁵"],
    "m/km": ["mm/m", "م/كم", "per mille"],
    "%": ["٪", "per cent", "في المائة"],
    "min": ["minutes", "دقائق", "دقيقتان"],
    "kN·m": ["kNm", "kN-m", "KN.M", "kN m", "kilonewton metres", "كيلو نيوتن متر", "ك.ن.م"],
    "MN·m": ["MNm"],
    "lbf·ft": ["ft-lb", "lb.ft", "ftlb", "foot-pounds", "رطل قدم"],
    "tf·m": ["t.m", "tonne-force metres", "طن.متر"],
    "m⁴": ["m^4", "m4", "م٤", "متر أس 4"],
    "mN/m": ["mN/m", "dyn/cm", "dynes per centimetre", "ميلي نيوتن/متر", "داين/سم"],
    "kN/m": ["N/mm", "kN per metre run", "كيلو نيوتن لكل متر طولي"],
    "kip": ["kips"],
    "GPa": ["GN/m²", "gn/m2"],
    "m³/s/m": ["m2/s", "cumec/m", "m3/s per m width", "م³/ثا/م", "م3/ث لكل متر عرض"],
    "L/s/m": ["l/(s.m)", "lps/m"],
    "1/s": ["s^-1", "s⁻¹", "Hz", "per second", "/s", "(1/s)", "هرتز", "في الثانية"],
    "s/m^(1/3)": ["s·m^-1/3", "s/m^1/3", "s m^(-0.333)", "s/m1/3", "s/m⅓", "ثا/م^(١/٣)"],
    "m^(1/2)/s": ["m^0.5/s", "m^1/2/s", "m½/s", "√m/s", "m0.5/s", "م^0.5/ث", "م^٠٫٥/ثا"],
    "mH₂O": ["mH₂O", "mH2O", "m of water", "m", "metres", "متر ماء", "م"],
    "J/(kg·K)": ["J/kg.K", "J/kgK", "J/kg°C", "J/kg/K", "J kg-1 K-1", "جول/كغ.كلفن"],
    "rpm": [
        "RPM", "r.p.m.", "rev/min", "r/min", "revolutions per minute", "tr/min", "دورة/دقيقة",
        "د/د", "دورة في الدقيقة", "لفة بالدقيقة",
    ],
    "rev/s": ["rps", "revs per second", "دورة/ثا"],
    "rad/s": ["rad s-1", "rads⁻¹", "radians per second", "راديان/ثانية"],
    "°C": [
        "°C", "C", "℃", "degC", "deg. C", "ºC", "oC", "° c", "C°", "degrees Celsius", "centigrade",
        "درجة مئوية", "درجات مئوية", "°م", "م°", "°س", "درجة سيلزيوس",
    ],
    "°F": ["F", "℉", "deg F", "Fahrenheit", "درجة فهرنهايت", "°ف"],
    "K": ["k", "kelvin", "°K", "كلفن", "درجة مطلقة"],
}
# fmt: on


@pytest.mark.parametrize(
    ("spelling", "symbol"), [(each, symbol) for symbol, all_ in SPELLINGS.items() for each in all_]
)
def test_a_unit_is_read_after_or_before_its_number(spelling, symbol):
    wanted = unit(symbol)
    for typed in (f"2.5 {spelling}", f"2.5{spelling}", f"{spelling} 2.5"):
        reading = read(typed, wanted)
        assert reading.had_unit, (typed, reading.error.en)
        assert reading.value == pytest.approx(wanted.to_si(2.5), rel=1e-12, abs=0)


def test_every_unit_of_the_table_converts_to_every_other_of_its_kind():
    for typed in filter(lambda each: each.symbol, UNITS):
        kind = (typed.dimension, typed.sort)
        for wanted in (each for each in UNITS if (each.dimension, each.sort) == kind):
            value = read(f"3 {typed.symbol}", wanted).value
            assert value == pytest.approx(typed.to_si(3), rel=1e-12, abs=0), typed.symbol


def test_a_change_of_case_never_changes_a_value_unasked():
    for each in filter(lambda each: each.symbol not in ("ML", "mL"), UNITS):
        for symbol in (each.symbol.lower(), each.symbol.upper(), each.symbol.title()):
            reading = read(f"3 {symbol}", each)
            values = [read(choice, each).value for choice in reading.choices] or [reading.value]
            assert pytest.approx(each.to_si(3), rel=1e-12, abs=0) in values, symbol


@pytest.mark.parametrize(
    ("typed", "symbol", "value"),
    [
        ("2 m of water", "kPa", 19613.3),
        ("2 mW", "kW", 2e-3),
        ("2 MW", "kW", 2e6),
        ("2 mPa", "Pa", 2e-3),
        ("2 ml", "L", 2e-6),
        ("2 imperial gallons", "L", 9.09218e-3),
        ("2 حصان متري", "W", 1470.9975),
        ("Q (L/s) = 158", "m3/s", 0.158),
        ("Q in L/s = 158", "m3/s", 0.158),
        ("L/s: 158", "m3/s", 0.158),
        ("الغزارة باللتر في الثانية = ١٥٨", "m3/s", 0.158),
        ("D_in = 0.3", "m", 0.3),
        ("Pa = 100", "kPa", 1e5),
        ("t = 30", "min", 1800),
        ("30", "%", 0.3),
        ("٣٫٥- كيلوباسكال", "Pa", -3500),
    ],
)
def test_the_value_is_in_si(typed, symbol, value):
    assert read(typed, unit(symbol)).value == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "symbol", "values"),
    [
        ("2 mw", "kW", [2e-3, 2e6]),
        ("2 MPa·s", "Pa s", [2e-3, 2e6]),
        ("2 ML/S", "L/s", [2e-6, 2e3]),
        ("1,147 لتر/ثا", "m3/s", [1.147e-3, 1.147]),
        ("Q (L/s) = 1,147", "m3/s", [1.147e-3, 1.147]),
        ("1,147 dm³/min", "m3/s", [1.147e-3 / 60, 1.147 / 60]),
        ("1,147 m H2O", "Pa", [1.147 * 9806.65, 1147 * 9806.65]),
    ],
)
def test_choices_keep_the_unit(typed, symbol, values):
    choices = read(typed, unit(symbol)).choices
    assert [read(each, unit(symbol)).value for each in choices] == pytest.approx(values)


# fmt: off
@pytest.mark.parametrize("typed", [
    "5 furlongs", "5 m 20 cm", "5 m 2", "5 ft 1", "5'11\"", "m 5 m", "5 m/", "5 (m", "5 m)", "m5",
    "5 kilo", "5 water", "5 m %", "5 m or 6 m", "D (mm) = 5 m", "h (kPa) = 5", "h (m/z) = 5",
    "5 ((((km6)6)6)6)", "1e308 km", "1,147 kg", "5 mm Hg", "5 mw",
])
def test_an_unclear_unit_is_refused(typed):
    reading = read(typed, unit("m"))
    assert (reading.value, reading.choices) == (None, ())
    assert reading.error
# fmt: on


def test_a_unit_of_the_wrong_kind_is_named_with_the_kind_wanted():
    error = read("0.158 m²", unit("m3/s")).error
    assert error.en.startswith("“m²” is a unit of area, but this answer is a discharge.")
    assert "وحدة مساحة، والمطلوب هنا غزارة" in error.ar
