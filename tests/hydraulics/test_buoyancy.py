import numpy as np
from pytest import approx

from hydraulics.buoyancy import box_metacentric_height, cylinder_metacentric_height

WIDTH, DRAUGHT = np.meshgrid([0.1, 2, 30], [0.05, 1, 8])


def test_a_box_agrees_with_the_second_moment_of_its_waterplane():
    expected = DRAUGHT / 2 + WIDTH**2 / (12 * DRAUGHT) - 1.3
    assert box_metacentric_height(WIDTH, DRAUGHT, 1.3) == approx(expected, rel=1e-10)


def test_a_cylinder_agrees_with_the_second_moment_of_its_waterplane():
    expected = DRAUGHT / 2 + WIDTH**2 / (16 * DRAUGHT) - 1.3
    assert cylinder_metacentric_height(WIDTH, DRAUGHT, 1.3) == approx(expected, rel=1e-10)


def test_a_solid_cylinder_turns_unstable_at_the_known_height():
    density = 0.6
    height = np.array([0.99, 1.01]) / np.sqrt(8 * density * (1 - density))
    assert list(cylinder_metacentric_height(1, density * height, height / 2) > 0) == [True, False]
