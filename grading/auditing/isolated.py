"""The audit in a process of its own, so that no problem can starve or swell the server."""

import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

from grading.auditing.report import Report
from hydraulics.problems import Fault, Problem, faults, to_dict
from hydraulics.problems.picture.content import embedded
from hydraulics.problems.variants.progress import Progress, unwatched
from hydraulics.text import InputError

MAX_SECONDS = 60  # of CPU
MAX_MEGABYTES = 300  # resident, with Python and numpy
# By the clock. The child gives way to all other work, so a busy server may never let it finish.
_MAX_WAIT = 15 * 60
_HEARTBEAT = 0.5  # seconds

_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)


class AuditCrashedError(RuntimeError):
    """The audit ended with no verdict, which says nothing of the problem."""


def isolated_report(problem: Problem, progress: Progress = unwatched) -> Report:
    """As `report`, but a problem that needs more than the limits is unsound.

    `progress` is called in this thread twice a second. If it raises, the audit is stopped.
    """
    if found := faults(problem):
        return Report(tuple(found))
    if problem.picture:
        try:
            problem = replace(problem, picture=embedded(problem.picture))  # the child has no store
        except InputError as error:
            return Report((Fault("", None, "picture", error.text),))
    job = {"problem": to_dict(problem), "seconds": MAX_SECONDS, "megabytes": MAX_MEGABYTES}
    latest: deque[dict[str, Any]] = deque([{"share": 0.0}], maxlen=1)
    deadline = time.monotonic() + _MAX_WAIT
    with tempfile.TemporaryFile() as errors, _child(job, errors) as child:
        # By a thread, because Windows cannot wait on a pipe with a time limit.
        reader = threading.Thread(target=_read, args=(child.stdout, latest), daemon=True)
        reader.start()
        while reader.is_alive():
            progress(latest[0]["share"])
            if time.monotonic() > deadline:
                raise AuditCrashedError(f"The audit had no result after {_MAX_WAIT} seconds.")
            reader.join(_HEARTBEAT)
        if "report" not in latest[0]:
            status = child.wait()
            errors.seek(0)
            said = errors.read()[-4000:].decode(errors="replace")
            raise AuditCrashedError(f"The audit ended with status {status}.\n{said}".strip())
    progress(1.0)
    return Report.from_json(latest[0]["report"], problem)


@contextmanager
def _child(job: dict[str, Any], errors: IO[bytes]) -> Iterator["subprocess.Popen[bytes]"]:
    # It must import this same code, wherever the server was started from.
    paths = [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH", "")]
    environment = os.environ | _ONE_THREAD | {"PYTHONPATH": os.pathsep.join(filter(None, paths))}
    # A file, since writing to a pipe would wait for the child to start.
    with tempfile.TemporaryFile() as source:
        source.write(json.dumps(job).encode())
        source.seek(0)
        child = subprocess.Popen(
            [sys.executable, "-P", "-m", "grading.auditing.child"],
            stdin=source,
            stdout=subprocess.PIPE,
            stderr=errors,
            env=environment,
        )
    try:
        yield child
    finally:
        child.kill()
        child.wait()


def _read(lines: IO[bytes], latest: deque[dict[str, Any]]) -> None:
    with lines:
        # A line with no end was cut short by the child's death.
        latest.extend(json.loads(line) for line in lines if line.endswith(b"\n"))
