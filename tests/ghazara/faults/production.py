"""The production shape, with a handle on each part that can fail."""

import sys

from tests.ghazara.faults.exam import Exam
from tests.processes import Process, eventually


class Production(Exam):
    def __init__(self, installation, database, redis):
        port, self._start_redis = redis
        self.redis_url = f"redis://127.0.0.1:{port}/0"
        installation.env |= {"DATABASE_URL": database, "REDIS_URL": self.redis_url}
        self.start_redis()
        super().__init__(installation)
        self.start_worker()

    def start_redis(self):
        self.redis = self._start_redis()

    def start_worker(self):
        processes = self.installation.processes
        command = [sys.executable, "-m", "tests.ghazara.faults.poisoned", "worker"]
        log = self.installation.folder / f"worker-{len(processes)}.log"
        self.worker = Process(command, self.installation.env, log)
        processes.append(self.worker)
        eventually(lambda: "Ctrl-C" in self.worker.output, self.logs)

    def blocked(self):
        """How many connections wait for a lock."""
        return len(self.rows(f"SELECT 1 {_OURS} AND wait_event_type = 'Lock'"))

    def cut_connections(self, spare):
        return len(self.rows(f"SELECT pg_terminate_backend(pid) {_OURS} AND pid <> {spare}"))


_OURS = (
    "FROM pg_stat_activity WHERE datname = current_database()"
    " AND backend_type = 'client backend' AND pid <> pg_backend_pid()"
)
