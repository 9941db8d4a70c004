import numpy as np
from pytest import approx

from hydraulics.properties import sound_speed
from hydraulics.water_hammer import closure_rise, hammer_rise, length_at_peak, wave_speed

PIPES = 998, 2.1e9, 0.4, np.array([0.006, 0.012, 0.03]), np.array([207e9, 100e9, 3e9])


def test_the_balance_of_energy_gives_joukowskys_rise():
    assert hammer_rise(*PIPES, 1.7) == approx(998 * wave_speed(*PIPES) * 1.7)


def test_a_stiff_wall_leaves_the_speed_of_sound():
    assert wave_speed(998, 2.1e9, 0.4, 0.01, 1e20) == approx(sound_speed(998, 2.1e9))


def test_a_closure_agrees_with_adding_up_the_reflected_waves():
    speed, length, times = 1000, 500, np.linspace(0, 12, 2401)
    for closing in (0.5, 1, 2.5, 6):
        stopped = [
            np.clip((times - trip * 2 * length / speed) / closing, 0, 1) for trip in range(13)
        ]
        rise = stopped[0] + 2 * sum((-1) ** trip * stopped[trip] for trip in range(1, 13))
        assert closure_rise(1000, speed, length, closing, 2) == approx(2e6 * rise.max())


def test_a_slow_closure_brings_no_length_to_the_full_rise():
    assert length_at_peak(1000, 500, np.array([0, 1, 2])) == approx([500, 0, np.nan], nan_ok=True)
