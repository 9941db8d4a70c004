import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

from benchmarks.audit import long_problem
from exercises.library import load
from grading.auditing import child, isolated
from grading.auditing.isolated import AuditCrashedError, isolated_report
from grading.auditing.report import report
from tests.problems import FLOW, changed, stating

pytestmark = pytest.mark.slow


def auditors(parent):
    found = []
    for process in parent.children(recursive=True):
        with suppress(psutil.Error):
            found += [process] * ("grading.auditing.child" in process.cmdline())
    return found


@pytest.mark.parametrize(
    "problem", [load("siphon"), stating(FLOW, "{D}"), changed(FLOW, "Q", formula="V*")]
)
def test_the_child_finds_what_this_process_does(problem, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    assert isolated_report(problem, lambda share: None) == report(problem)


@pytest.mark.parametrize(("limit", "said"), [("MAX_SECONDS", "seconds"), ("MAX_MEGABYTES", "MB")])
def test_past_a_limit_a_problem_is_unsound_and_its_author_is_told_what_to_do(
    monkeypatch, limit, said
):
    monkeypatch.setattr(isolated, limit, 1)
    [fault] = isolated_report(long_problem(), lambda share: None).faults
    assert f"more than 1 {said}" in fault.message.en
    assert "fewer steps" in fault.message.en


def test_the_first_chunks_forecast_the_whole(monkeypatch):
    clock = iter([5.0, 6.0, 8.0])
    monkeypatch.setattr(child.time, "process_time", lambda: next(clock))
    pace = child.Pace()
    pace(0.01)
    pace(0.02)
    assert pace.forecast == 0
    pace(0.04)
    assert pace.forecast == pytest.approx(8 + 96)


def test_progress_that_raises_stops_the_child():
    seen = []

    def give_up(share):
        if share:
            seen.extend(auditors(psutil.Process()))
            assert sys.platform == "win32" or seen[0].nice() > psutil.Process().nice()
            raise KeyError

    with pytest.raises(KeyError):
        isolated_report(long_problem(), give_up)
    assert seen
    assert not psutil.wait_procs(seen, timeout=30)[1]


def test_a_child_that_stands_still_has_a_heartbeat_and_one_that_dies_is_a_crash():
    shares = []

    def interfere(share):
        for process in auditors(psutil.Process()):
            shares.append(share)
            process.suspend() if len(shares) < 4 else process.kill()

    with pytest.raises(AuditCrashedError):
        isolated_report(long_problem(), interfere)
    assert shares[2] == shares[3]


def test_the_child_dies_with_its_parent():
    script = (
        "from benchmarks.audit import *\n"
        "isolated_report(long_problem(), lambda share: share and print(flush=True))"
    )
    root = Path(__file__).parents[3]
    with subprocess.Popen([sys.executable, "-c", script], cwd=root, stdout=subprocess.PIPE) as run:
        run.stdout.readline()
        orphan = auditors(psutil.Process(run.pid))[-1]
        spent = sum(orphan.cpu_times()[:2])
        run.kill()
    # By its own CPU time, which a busy machine does not change.
    with suppress(psutil.NoSuchProcess):
        while orphan.status() != psutil.STATUS_ZOMBIE:
            assert sum(orphan.cpu_times()[:2]) < spent + 2
            psutil.wait_procs([orphan], timeout=0.05)
