"""The process that `isolated` starts: a job on standard input, and JSON Lines on standard output.

One thread audits. The main one says how far that has come, and ends the process at a limit. When
the parent dies, its pipe closes, and the next line that is written ends this process too.
"""

import json
import os
import sys
import threading
import time
import traceback
from typing import Any

import psutil

from grading.auditing.report import Report, report
from hydraulics.problems import Fault, from_dict
from hydraulics.text import InputError, Text

_WATCH = 0.05  # seconds between looks at the limits
_TRIAL = 2  # seconds of CPU that show the pace
_MARGIN = 1.5  # a problem that is forecast to be only a little late gets its chance

_LIGHTEN = Text(
    "Use fewer steps or mistakes, or split the problem in two. If a step takes its value from the "
    "solver, size the system by givens and not by steps.",
    "قلّل عدد الخطوات أو الأخطاء، أو اقسم المسألة مسألتين. وإن كانت إحدى الخطوات تأخذ قيمتها من حل "
    "الشبكة، فحدّد أبعاد الشبكة بالمعطيات لا بالخطوات.",
)
_TOO_SLOW = Text(
    "This problem is too heavy: its audit needs more than {limit} seconds of computing.",
    "هذه المسألة أثقل من المسموح: يحتاج تدقيقها إلى أكثر من {limit} ثانية من الحساب.",
).then(_LIGHTEN)
_TOO_BIG = Text(
    "This problem is too heavy: its audit needs more than {limit} MB of memory.",
    "هذه المسألة أثقل من المسموح: يحتاج تدقيقها إلى أكثر من {limit} ميغابايت من الذاكرة.",
).then(_LIGHTEN)


class Pace:
    """The share that is done, and the CPU time that the whole is likely to take."""

    def __init__(self) -> None:
        self.share = self.forecast = 0.0
        self._first: tuple[float, float] | None = None

    def __call__(self, share: float) -> None:
        now, self.share = time.process_time(), share
        # Measured from the first chunk, since what comes before it is done only once.
        self._first = began, done = self._first or (now, share)
        if now - began >= _TRIAL and share > done:
            self.forecast = now + (now - began) * (1 - share) / (share - done)


def main() -> int:
    process = psutil.Process()
    if sys.platform == "win32":
        process.nice(psutil.BELOW_NORMAL_PRIORITY_CLASS)
    else:
        os.nice(10)
    job, pace = json.load(sys.stdin.buffer), Pace()
    ended: list[Report] = []
    worker = threading.Thread(target=lambda: ended.append(_audited(job, pace)), daemon=True)
    worker.start()
    while worker.is_alive():
        if process.memory_info().rss > job["megabytes"] * 1e6:
            return _finish(_refused(_TOO_BIG.format(limit=job["megabytes"])))
        if max(time.process_time(), pace.forecast / _MARGIN) > job["seconds"]:
            return _finish(_refused(_TOO_SLOW.format(limit=job["seconds"])))
        _say({"share": pace.share})
        worker.join(_WATCH)
    return _finish(ended[0]) if ended else 1  # the thread has printed its traceback


def _audited(job: dict[str, Any], pace: Pace) -> Report:
    try:
        problem = from_dict(job["problem"])
    except InputError as error:  # what cannot be stored and read back cannot be published
        return _refused(error.text)
    return report(problem, pace)


def _refused(reason: Text) -> Report:
    return Report((Fault("", None, "", reason),))


def _finish(found: Report) -> int:
    _say({"share": 1.0, "report": found.to_json()})
    return 0


def _say(line: dict[str, Any]) -> None:
    print(json.dumps(line, allow_nan=False), flush=True)


if __name__ == "__main__":
    try:
        status = main()
    except Exception:
        traceback.print_exc()
        status = 1
    os._exit(status)  # at once, though the audit may be in the middle of a chunk
