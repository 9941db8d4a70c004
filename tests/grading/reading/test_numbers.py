import pytest

from grading.reading import read
from hydraulics.units import unit

PLAIN = unit("")

# fmt: off
SPELLINGS = {
    0.158: [
        "0.158", "0,158", ".158", ",158", "+0.158", "٠٫١٥٨", "٠,١٥٨", "٠،١٥٨", "۰٫۱۵۸", "٠ر١٥٨",
        "0ز158", "0و158", "٠٬١٥٨", "0·158", "۰/۱۵۸", "０．１５８", "\u200f0.158\u00a0", "0.158.",
        "\u2067٠٫١٥٨\u2069", "1.58e-1", "1,58E-01", "1.58 e -1", "1.58×10^-1", "1.58*10^(-1)",
        "1.58 x 10⁻¹", "1.58*10**-1", "1.58x10-1", "1.58·10^{-1}", "1.58 10^-1", "1.58×10-¹",
        "١٫٥٨×١٠^−١", "١٫٥٨ في ١٠ أس -١", "158.e-3", "79/500", "٧٩ / ٥٠٠", "79⁄500", "(0.158)",
        "Q = 0.158", "h_f1=0.158", "λ ≈ 0.158", "الغزارة = ٠٫١٥٨", "Q₁: 0.158", "=0.158", "~0.158",
        "V²/2g = 0.158", "Δp = 0.158", "0.158 = Q", "15.8%", "٪١٥٫٨", "15.8 بالمئة", "0.158 [-]",
    ],
    1147.24: ["1,147.24", "1.147,24", "1 147,24", "1\u202f147.24", "١٬١٤٧٫٢٤", "1’147.24"],
    1147: ["1 147", "1'147", "١٬١٤٧", "11.47×10²", "1147.", "1,147.0"],
    1.147: ["1.147", "١٫١٤٧", "1ر147", "01,147"],
    1234567: ["1,234,567", "1.234.567", "12,34,567", "1 234 567"],
    1234.567: ["1234,567", "1 234,567", "1.234,567"],
    -0.25: ["-0.25", "−0.25", "– 0,25", "\u061c-٠٫٢٥", "٠٫٢٥-", "ـ٠٫٢٥", "－.25", "-¼", "-1/4"],
    0.001: ["10⁻³", "10^(-3)", "10**-3", "0.001 000", "0.001 0", "1‰"],
    1.5: ["1½", "1 ½", "1 1/2", "3/2", "١½"],
    2000: ["2·10^3", "2·10³", "2X10+3"],
    0: ["0", "-0", "0,000", "0e5"],
}
REFUSED = [
    "0.15 0.16", "1 2", "0 158", "1, 147", "1\n147", "1;2", "1 or 2", "1-2", "١-٢", "1 to 2", "1~2",
    "1..2", "0.1.58", "1,2,3", "1,14.7", "1٫147٫240", "1,147،240", "1'5", "1_0", "1+1", "2*3",
    "2×10", "2x103", "2·10", "2^3", "2²", "10²3", "10₂", "10^1.5", "10^2^3", "9**9**9", "1.5/2",
    "1/2/3", "1/0", "1 3/2", "1 147/500", "1:500", "(-10)^2", "(1) 147", "--1", "±1", "1±0.1", "<5",
    "Q <= 5", "2Q = 5", "Q×10^3 = 158", "Q = 1 = 2", "Q =", "nan", "inf", "-Infinity", "∞", "1e999",
    "1e-999", "0e999", "1e", "1.5e^3", "1.5×10e3", "0x10", "1j", "0.25-", "-٠٫٢٥-", "١٠^٣-", "1٠5",
    "\u202e123", "\u00ad5", "2\u20623", "①", ".", "-", "لا أعرف", "1,147 240",
]
# fmt: on


@pytest.mark.parametrize(
    ("typed", "value"), [(typed, value) for value, all_ in SPELLINGS.items() for typed in all_]
)
def test_a_number_is_read_however_it_is_written(typed, value):
    reading = read(typed, PLAIN)
    assert not reading.error
    assert reading.value == pytest.approx(value, rel=1e-12, abs=0)


@pytest.mark.parametrize("typed", REFUSED)
def test_what_is_not_one_number_is_refused(typed):
    reading = read(typed, PLAIN)
    assert (reading.value, reading.blank, reading.choices) == (None, False, ())
    assert reading.error.en
    assert reading.error.ar


@pytest.mark.parametrize(
    ("typed", "choices"),
    [
        ("1,147", ("1.147", "1147")),
        ("١،١٤٧", ("1.147", "1147")),
        ("K = -12و500", ("-12.500", "-12500")),
        ("1,004×10⁻⁶", ("1.004e-6", "1004e-6")),
        ("۱/۵", ("1.5", "1/5")),
        ("0/158", ("0.158", "0")),
    ],
)
def test_two_meanings_are_both_offered(typed, choices):
    reading = read(typed, PLAIN)
    assert (reading.value, reading.choices) == (None, choices)
    assert len({read(each, PLAIN).value for each in choices} - {None}) == 2


@pytest.mark.parametrize(
    ("typed", "figures", "resolution"),
    [
        ("0.072", 2, 1e-3),
        ("0.0720", 3, 1e-4),
        ("1,147.2", 5, 0.1),
        ("1100", 4, 1),
        ("1.50e-3", 3, 1e-5),
        ("406 mm", 3, 1e-3),
        ("3/4", 0, 0),
    ],
)
def test_the_precision_typed_is_reported(typed, figures, resolution):
    reading = read(typed, unit("m"))
    assert (reading.figures, reading.resolution) == (figures, pytest.approx(resolution))
