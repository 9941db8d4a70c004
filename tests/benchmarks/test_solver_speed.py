from dataclasses import replace

import numpy as np
import pytest

from benchmarks.solver_cases import CASES
from hydraulics import solve

speed = pytest.importorskip(
    "benchmarks.solver_speed", reason="The EPANET toolkit (owa-epanet) is not installed"
)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_the_three_solvers_agree(case):
    flow, head, fluids = speed.agreement(case, 2000, 100)
    assert flow < 0.005 and head < 0.01 and fluids < 1e-6


@pytest.mark.parametrize("factor", [1.02, np.nan])
def test_a_wrong_answer_stops_the_benchmark(factor, monkeypatch):
    def wrong(system):
        solution = solve(system)
        return replace(solution, flow={name: factor * q for name, q in solution.flow.items()})

    monkeypatch.setattr(speed, "solve", wrong)
    with pytest.raises(SystemExit, match="gap to EPANET's flows"):
        speed.agreement(CASES[0], 10, 10)
