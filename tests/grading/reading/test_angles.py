import math

import pytest

from grading.reading import read, refusals
from hydraulics.units import unit

DEGREES, RADIANS = unit("deg"), unit("rad")

# fmt: off
ANGLES = {
    15.2: [
        "15.2°", "15.2 deg", "15.2 Degrees", "15.2º", "15.2˚", "15.2⁰", "15.2o", "15.2d", "°15.2",
        "\u200f°١٥٫٢", "١٥٫٢ درجة", "١٥٫٢ْ", "15°12′", "15°12'", "15° 12", "15d12m", "15º 12’",
        "15 deg 12 min", "15 degrees and 12 minutes", "١٥ درجة و١٢ دقيقة", "١٥°١٢′", "θ = 15°12′",
        "θ (°) = 15.2", "θ° = 15.2", "theta_deg = 15.2", "الزاوية بالدرجات = ١٥٫٢", "(15.2)°",
    ],
    -15.2: ["-15°12′", "−15.2°", "°-15.2", "١٥٫٢- درجة"],
    -0.5: ["-0°30′"],
    15 + 12.5 / 60: [
        "15°12'30\"", "15° 12′ 30″", "15°12'30''", "15°12'30", "15d12m30s", "15°12.5'", "15°12,5'",
        "١٥ درجة و١٢ دقيقة و٣٠ ثانية",
    ],
    15 + 30 / 3600: ["15°30″", "15°30''"],
    math.degrees(0.265): ["0.265 rad", "0.265 radians", "٠٫٢٦٥ راديان", "θ (rad) = 0.265"],
    30: ["π/6", "pi/6 rad", "θ = PI / 6", "1/12 rev"],
    -120: ["-2π/3", "-2*pi/3"],
    90: ["0,5π"],
}
# fmt: on


@pytest.mark.parametrize("box", [DEGREES, RADIANS])
def test_an_angle_is_the_same_in_either_box(box):
    for degrees, spellings in ANGLES.items():
        for typed in spellings:
            assert read(typed, box).value == pytest.approx(math.radians(degrees)), typed


@pytest.mark.parametrize(
    ("typed", "box", "shown"),
    [
        ("15.20", DEGREES, "15.20°"),
        ("0.265", RADIANS, "0.265 rad"),
        ("15°12′", DEGREES, "15.2°"),
        ("π/6", DEGREES, "30°"),
        ("π/6", RADIANS, "0.523599 rad"),
        ("10⁰", DEGREES, "10°"),
        ("2×10⁰", DEGREES, "2×10⁰°"),
    ],
)
def test_an_angle_is_shown_in_the_unit_of_its_box(typed, box, shown):
    assert read(typed, box).shown == shown
    assert read(shown, box).value == pytest.approx(read(typed, box).value, rel=1e-5)


@pytest.mark.parametrize(
    ("typed", "figures", "degrees"),
    [
        ("15.2°", 3, 0.1),
        ("15°12′", 3, 1 / 60),
        ("15°12.5′", 4, 1 / 600),
        ("15°12′30″", 5, 1 / 3600),
        ("0°05′", 1, 1 / 60),
        ("π/6", 0, 0),
    ],
)
def test_the_last_part_gives_the_resolution(typed, figures, degrees):
    reading = read(typed, RADIANS)
    assert (reading.figures, reading.resolution) == (figures, pytest.approx(math.radians(degrees)))


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("15°60′", refusals.SIXTY),
        ("15° 75", refusals.SIXTY),
        ("15°12′60″", refusals.SIXTY),
        ("15.5°12′", refusals.DECIMALS_LAST),
        ("15°12.5′30″", refusals.DECIMALS_LAST),
        ("π/6°", refusals.PI_IN_RADIANS),
        ("θ (deg) = π/6", refusals.PI_IN_RADIANS),
        ("π/0", refusals.ZERO_DENOMINATOR),
        ("θ (rad) = 15°12′", refusals.TWO_UNITS),
    ],
)
def test_a_malformed_angle_is_refused_with_its_reason(typed, reason):
    assert read(typed, DEGREES).error == reason


# fmt: off
@pytest.mark.parametrize("typed", [
    "1/2π", "π/6 + 1", "π/2.5", "π²", "15°-12′", "15° 20°", "15°, 20", "15° and 20", "12′",
    "15° or 20°", "15%", "0.2 m/m", "15 °C", "sin 15°", "sin(θ) = 0.26", "tan θ = 0.27", "15°.2",
    "ظا θ = 0.27",
])
def test_what_may_be_something_else_is_no_angle(typed):
    assert read(typed, DEGREES).error
# fmt: on
