"""Grade lines against hand calculations."""

import numpy as np
import pytest

from hydraulics import InputError, Junction, Pipe, Pump, System, Tank, solve
from hydraulics.gradelines import grade_lines


def lines(system, path, **k_start):
    stations = grade_lines(system, solve(system), path, k_start)
    return np.array([(at.distance, at.energy, at.hydraulic) for at in stations])


def halves(second, upper=10, lower=0):
    """Ten velocity heads are lost in all, so each is a metre."""
    first = Pipe("A", "J", 40, 0.2, darcy=0.02, k=0.5)
    pipes = {"a": first, "b": Pipe(*second, 45, 0.2, darcy=0.02, k=1)}
    return System({"A": Tank(upper), "J": Junction(), "B": Tank(lower)}, pipes)


BY_HAND = np.array([(0, 9.5, 8.5), (40, 5.5, 4.5), (40, 5.5, 4.5), (85, 1, 0)])


def test_a_pipe_may_be_written_either_way_round():
    assert lines(halves("JB"), "ab", a=0.5) == pytest.approx(BY_HAND)
    assert lines(halves("BJ"), "ab", a=0.5, b=1) == pytest.approx(BY_HAND)


def test_a_path_may_run_against_the_flow():
    found = lines(halves("JB"), "ba", a=0.5)
    assert found[:, 0] == pytest.approx([0, 45, 45, 85])
    assert found[:, 1:] == pytest.approx(BY_HAND[::-1, 1:])


def test_in_a_reversed_flow_the_hydraulic_line_is_still_the_lower():
    found = lines(halves("JB", upper=0, lower=10), "ab", a=0.5)
    assert found[:, 1] == pytest.approx([0.5, 4.5, 4.5, 9])
    assert found[:, 2] == pytest.approx(found[:, 1] - 1)


def test_a_pump_lifts_the_lines_on_the_spot():
    system = System(
        {"A": Tank(0), "J": Junction(), "B": Tank(10)},
        {"a": Pipe("J", "B", 90, 0.2, darcy=0.02, k=1)},
        {"p": Pump("A", "J", (20, 0, 0))},
    )
    by_hand = np.array([(0, 0, 0), (0, 20, 20), (0, 20, 19), (90, 11, 10)])
    assert lines(system, "pa") == pytest.approx(by_hand)


def test_a_local_loss_on_an_unknown_pipe_is_refused():
    with pytest.raises(InputError, match="no pipe or pump “x”"):
        lines(halves("JB"), "ab", x=0.5)


def test_variants_come_as_arrays():
    system = halves("JB", upper=np.array([10.0, 20.0]))
    assert grade_lines(system, solve(system), ["a"], {"a": 0.5})[0].energy == pytest.approx(
        [9.5, 19]
    )


@pytest.mark.parametrize(("path", "complaint"), [("ax", "no pipe or pump “x”"), ("aba", "breaks")])
def test_a_bad_path_is_named(path, complaint):
    with pytest.raises(InputError, match=complaint):
        lines(halves("JB"), path)
