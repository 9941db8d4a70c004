"""Grades can be trusted through any mix of answers, edits, extensions, regrades and imports.

`TRUST_TERMS` and `TRUST_SEED` make the run longer, or another.
"""

import json
import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.slow

TERMS, SEED = int(os.environ.get("TRUST_TERMS", 15)), int(os.environ.get("TRUST_SEED", 1))
HAPPENED = {
    "copied solutions",
    "foretold moves",
    "handed in",
    "hidden grades",
    "imports",
    "new numbers",
    "regrades that moved a grade",
    "shown grades",
}


def holds(installation, seed, **env):
    installation.initialise(**env)
    code = f"from tests.ghazara.trust.machine import run; run({TERMS}, {seed})"
    done = subprocess.run(
        [sys.executable, "-m", "ghazara", "shell", "-v0", "-c", code],
        env=installation.env | env,
        cwd=installation.folder,
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stderr
    print(done.stdout)
    assert {event for event, times in json.loads(done.stdout).items() if times} == HAPPENED


def test_on_sqlite(installation):
    holds(installation, SEED)


def test_on_postgresql(installation, postgres):
    holds(installation, SEED + 1, DATABASE_URL=postgres)
