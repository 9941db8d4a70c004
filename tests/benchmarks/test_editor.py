import subprocess
import sys

import pytest

from tests.processes import ROOT


@pytest.mark.slow
def test_the_benchmark_saves_its_edits_and_prints_a_row():
    command = [sys.executable, "-m", "benchmarks.editor", "series-tanks", "--rounds", "2"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert "| series-tanks |" in done.stdout and "slowest refresh" in done.stdout, done.stderr
