"""The `ghazara` command, with a marker that crashes, dies or hangs on certain answers."""

import os
import signal
import sys
import time

import grading.marking
from ghazara.cli import main

CRASHES, KILLS, HANGS = ({"Q": f"{number} m3/s"} for number in (901, 902, 903))
_mark = grading.marking.mark


def _poisoned(variant, answers, **options):
    if answers == CRASHES:
        raise ZeroDivisionError
    if answers == KILLS:
        os.kill(os.getpid(), signal.SIGKILL)
    if answers == HANGS:
        _hang()
    return _mark(variant, answers, **options)


def _hang():
    from grading.submissions import timeouts

    # Only this marking is hurried, so that a busy machine sets no other aside.
    usual, timeouts.HUNG_SECONDS = timeouts.HUNG_SECONDS, 0
    try:
        while True:
            time.sleep(0.01)
    finally:
        timeouts.HUNG_SECONDS = usual


if __name__ == "__main__":
    grading.marking.mark = _poisoned
    sys.exit(main())
