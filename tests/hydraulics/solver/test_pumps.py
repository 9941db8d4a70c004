import itertools

import numpy as np
import pytest

from hydraulics import InputError, Junction, Pipe, Pump, System, Tank, solve
from hydraulics.losses import resistance

K = resistance(0.02, 200, 0.2)


def station(lift, *curves, diameter=0.2):
    return System(
        {"A": Tank(0), "J": Junction(), "B": Tank(lift)},
        {"main": Pipe("J", "B", 200, diameter, darcy=0.02)},
        {f"P{n}": Pump("A", "J", curve) for n, curve in enumerate(curves, 1)},
    )


def test_every_shape_of_curve_gives_the_stable_root_or_nothing():
    grid = itertools.product(
        [-5, 0, 12, 19.9, 20.1, 21, 24, 40],
        [-300, -10, 0, 10, 150, 400],
        [-1e5, -2000, -1, -1e-9, 0, 1e-9, 300, 1500, 5000],
    )
    lift, b, c = np.array(list(grid)).T
    # The root of (K − c)Q² − bQ + lift − a at which the system's curve is the steeper.
    with np.errstate(invalid="ignore"):
        root = (b + np.sqrt(b * b - 4 * (K - c) * (lift - 20))) / (2 * (K - c))
    expected = np.where(root > 0, root, np.nan)
    np.testing.assert_allclose(solve(station(lift, (20, b, c))).flow["P1"], expected, rtol=1e-9)


@pytest.mark.parametrize("curve", [(20, 0, -500), (20, -10, 0), (20, 100, -500), (20, 0, 0)])
def test_a_pump_that_cannot_lift_is_named(curve):
    with pytest.raises(InputError, match='Pump "P1" has no stable operating point'):
        solve(station(30, curve))


def test_the_weaker_of_two_pumps_is_named():
    with pytest.raises(InputError, match='Pump "P2"'):
        solve(station(15, (50, 0, -500), (16, 0, -500)))


def test_a_pump_that_just_holds_its_lift_is_still():
    assert solve(station(0.1 + 0.2, (0.3, 0, -500))).flow == {"main": 0, "P1": 0}


def test_equal_pumps_in_parallel_share_the_flow():
    flow = solve(station(10, (30, 0, -800), (30, 0, -800))).flow
    assert [flow["P1"], flow["P2"]] == pytest.approx([(20 / (800 + 4 * K)) ** 0.5] * 2, rel=1e-11)


def test_parallel_pumps_on_their_rising_curves_are_unstable():
    with pytest.raises(InputError, match="no stable operating point"):
        solve(station(19, (20, 100, -500), (20, 100, -500), diameter=0.1))


def test_a_pump_alone_between_tanks():
    def between(lift, curve):
        return solve(System({"A": Tank(0), "B": Tank(lift)}, {}, {"P": Pump("A", "B", curve)}))

    assert between(23, (20, 40, -100)).flow["P"] == pytest.approx(0.3)
    assert between(20, (20, 40, -100)).flow["P"] == pytest.approx(0.4)
    assert between(-5, (20, 0, -100)).flow["P"] == pytest.approx(0.5)
    with pytest.raises(InputError, match='Pump "P"'):
        between(10, (20, 0, 0))


def test_a_demand_fixes_the_flow_anywhere_on_the_curve():
    nodes = {"A": Tank(1), "J": Junction(np.array([0, 0.1, 0.3, -0.1]))}
    head = solve(System(nodes, {}, {"P": Pump("A", "J", (20, 40, -100))})).head["J"]
    np.testing.assert_allclose(head, [21, 24, 24, np.nan])
