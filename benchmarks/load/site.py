"""The processes of one shape, on loopback, with a database and a Redis of their own."""

import os
import socket
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlsplit
from uuid import uuid4

import psutil
import psycopg

__all__ = ["ROOT", "Site", "running"]

ROOT = Path(__file__).parents[2]
_POSTGRES = "postgres://postgres@127.0.0.1:5432/postgres"
_DJANGO = [sys.executable, "-m", "django"]


@dataclass
class Site:
    environment: dict[str, str]
    url: str = ""
    processes: dict[str, psutil.Process] = field(default_factory=dict)
    postgres: tuple[psycopg.Connection[tuple[int]], str] | None = None
    _spent: dict[tuple[str, int], float] = field(default_factory=dict)
    _children: dict[str, list[psutil.Process]] = field(default_factory=dict)

    def django(self, *arguments: str) -> str:
        """Run a command with the site's own code and database, and return what it prints."""
        folder = self.environment["GHAZARA_DATA"]
        command = [*_DJANGO, *arguments]
        return subprocess.check_output(command, cwd=folder, env=self.environment, text=True)

    def cpu(self) -> Counter[str]:
        """Milliseconds used so far. Ask often: a database connection that ends is not counted."""
        for name, process in [*self._ours(), *self._backends(), ("client", psutil.Process())]:
            with suppress(psutil.Error):
                self._spent[name.split()[0], process.pid] = sum(process.cpu_times()[:2])
        total: Counter[str] = Counter()
        for (name, _), seconds in self._spent.items():
            total[name] += round(1000 * seconds)
        return total

    def memory(self) -> dict[str, int]:
        """Resident megabytes."""
        return {name: process.memory_info().rss // 10**6 for name, process in self._ours()}

    def _ours(self) -> Iterator[tuple[str, psutil.Process]]:
        for name, process in self.processes.items():
            if name not in self._children:  # finding them reads every process of the machine
                self._children[name] = process.children()
            children = self._children[name]
            yield f"{name} parent" if children else name, process
            yield from ((f"{name} {n}", child) for n, child in enumerate(children, 1))

    def _backends(self) -> Iterator[tuple[str, psutil.Process]]:
        if self.postgres:
            server, database = self.postgres
            query = "SELECT pid FROM pg_stat_activity WHERE datname = %s"
            for (pid,) in server.execute(query, [database]).fetchall():
                with suppress(psutil.Error):
                    yield "postgres", psutil.Process(pid)


@contextmanager
def running(shape: str, processes: int, checkout: Path = ROOT) -> Iterator[Site]:
    with ExitStack() as stack:
        folder, theirs = stack.enter_context(TemporaryDirectory()), ("GHAZARA_", "CELERY_")
        env = {name: text for name, text in os.environ.items() if not name.startswith(theirs)}
        site = Site(env)
        env.update(
            GHAZARA_DATA=folder,
            DATABASE_URL="",
            REDIS_URL="",
            DJANGO_SETTINGS_MODULE="benchmarks.load.settings",
            PYTHONPATH=str(checkout),
        )

        def start(name: str, *command: str) -> subprocess.Popen[bytes]:
            process = subprocess.Popen(command, cwd=folder, env=env, stdout=subprocess.DEVNULL)
            stack.callback(process.wait)
            stack.callback(process.terminate)
            site.processes[name] = psutil.Process(process.pid)
            return process

        if shape == "redis":
            env["DATABASE_URL"] = stack.enter_context(_database(site))
            port = _free_port()
            options = ["--bind", "127.0.0.1", "--port", str(port), "--save", ""]
            _await(port, start("redis", "redis-server", *options))
            env["REDIS_URL"] = f"redis://127.0.0.1:{port}/0"
        site.django("init")
        port = _free_port()
        serve = [*_DJANGO, "serve", "--port", str(port), "--processes", str(processes)]
        if shape == "redis":
            start("worker", *_DJANGO, "worker")
        _await(port, start("web", *serve))
        site.url = f"http://127.0.0.1:{port}"
        yield site


@contextmanager
def _database(site: Site) -> Iterator[str]:
    url, name = os.environ.get("TEST_DATABASE_URL", _POSTGRES), f"ghazara_load_{uuid4().hex}"
    with psycopg.connect(url, autocommit=True, connect_timeout=5) as server:
        server.execute(f"CREATE DATABASE {name} ENCODING 'UTF8' TEMPLATE template0")
        site.postgres = server, name
        try:
            yield urlsplit(url)._replace(path=f"/{name}").geturl()
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def _await(port: int, process: subprocess.Popen[bytes]) -> None:
    while process.poll() is None:
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.1)
    raise SystemExit(f"{process.args!r} stopped.")
