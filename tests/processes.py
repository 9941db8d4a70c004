"""Real `ghazara` processes, each test's on a data folder and loopback port of its own."""

import os
import re
import socket
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).parent.parent
# Only a bound on a hang: a busy machine must not fail a test.
PATIENCE = 120


def eventually(condition, explain=lambda: ""):
    """The first true value of `condition()`."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, f"It never happened. {explain()}"
        time.sleep(0.05)
    return value


def listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Process:
    def __init__(self, command, env, log):
        self.log = log
        with log.open("wb") as file:
            self.popen = subprocess.Popen(
                command, env=env, cwd=log.parent, stdout=file, stderr=subprocess.STDOUT
            )

    @property
    def output(self):
        return self.log.read_text(encoding="utf-8", errors="replace")

    @property
    def url(self):
        return re.search(r"(http://\S+)/", self.output)[1]

    @property
    def student(self):
        return self._login("Student")

    @property
    def instructor(self):
        return self._login("Instructor")

    def _login(self, role):
        return re.search(rf"{role}: +username (\S+) +password (\S+)", self.output).groups()

    def stop(self):
        self.popen.terminate()
        try:
            return self.popen.wait(PATIENCE)
        finally:
            self.popen.kill()


class Installation:
    """Runs commands on one data folder, and stops what is left running when it is closed."""

    def __init__(self, folder, prepared=None):
        self.folder, self.prepared = folder, prepared
        self.data = folder / "data"
        self.processes = []
        theirs = ("GHAZARA_", "CELERY_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "PYTHONUNBUFFERED")
        self.env = {name: text for name, text in os.environ.items() if not name.startswith(theirs)}
        self.env |= {"GHAZARA_DATA": str(self.data), "PYTHONPATH": str(ROOT)}

    def initialise(self, **env):
        """Leave the database as `ghazara init` would, in a fraction of the time."""
        self.prepared.copy_to(self.data, (self.env | env).get("DATABASE_URL"))

    def demo(self, **env):
        self.initialise(**env)
        return self.start("demo", "--port", "0", **env)

    def run(self, *arguments, **env):
        return subprocess.run(
            [sys.executable, "-m", "ghazara", *arguments],
            env=self.env | env,
            cwd=self.folder,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=PATIENCE,
        )

    def start(self, *arguments, **env):
        """Start a server or a worker, and wait until it says that it is running."""
        log = self.folder / f"{arguments[0]}-{len(self.processes)}.log"
        process = Process([sys.executable, "-m", "ghazara", *arguments], self.env | env, log)
        self.processes.append(process)
        eventually(
            lambda: "Ctrl-C" in process.output or process.popen.poll() is not None,
            lambda: process.output,
        )
        assert process.popen.poll() is None, process.output
        return process

    def close(self):
        for process in self.processes:
            process.stop()
