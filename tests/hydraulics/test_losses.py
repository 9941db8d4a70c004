import fluids
import numpy as np
import pytest

from hydraulics import Junction, Pipe, System, Tank, friction, losses, solve


def test_resistance_gives_the_friction_and_local_losses():
    velocity = 0.05 / friction.area(0.2)
    expected = fluids.head_from_K(fluids.K_from_f(0.02, 80, 0.2) + 1.5, velocity, g=9.81)
    assert losses.resistance(0.02, 80, 0.2, 1.5) * 0.05**2 == pytest.approx(expected, rel=1e-14)


def test_both_forms_of_the_enlargement_loss_agree():
    k = losses.enlargement_k(0.1, 0.25)
    assert k == pytest.approx(fluids.diffuser_sharp(0.1, 0.25))
    assert losses.local_loss(k, 5) == pytest.approx(losses.enlargement_loss(5, 0.8))


def test_a_tank_is_the_limit_of_a_wide_pipe():
    assert losses.local_loss(losses.enlargement_k(0.1, np.inf), 3) == losses.exit_loss(3)
    assert losses.local_loss(losses.contraction_k(np.inf, 0.1), 3) == losses.entrance_loss(3)
    assert losses.contraction_k(0.2, 0.2) == losses.enlargement_k(0.2, 0.2) == 0


def test_series_and_parallel_agree_with_the_solver():
    sizes = {"AJ": 0.3, "JB": np.array([0.1, 0.2, 0.4]), "BJ": 0.15}
    pipes = {ends: Pipe(*ends, 500, size, darcy=0.02) for ends, size in sizes.items()}
    flow = solve(System({"A": Tank(12), "J": Junction(), "B": Tank(0)}, pipes)).flow["AJ"]
    main, *branches = (losses.resistance(0.02, 500, size) for size in sizes.values())
    assert losses.series(main, losses.parallel(*branches)) * flow**2 == pytest.approx([12] * 3)
