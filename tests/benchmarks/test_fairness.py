import pytest

from benchmarks import fairness
from benchmarks.students import LECTURES
from hydraulics.problems import steps


@pytest.mark.parametrize("slug", LECTURES)
def test_honest_work_passes_and_mistaken_work_is_caught_and_named(slug):
    tally = fairness.measure(slug, 60, 1)
    assert tally.fair
    assert tally.rate(fairness.OURS, fairness.NAMED) > 0.9


def test_the_benchmark_fails_when_the_bands_are_too_narrow(monkeypatch, capsys):
    monkeypatch.setattr(steps, "CONSTANTS_ALLOWANCE", -0.01)
    assert fairness.main(["--variants", "10"]) == 1
    assert "Above 0.1%" in capsys.readouterr().out
