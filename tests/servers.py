"""A PostgreSQL database and a Redis that belong to a test, so that it may break them."""

import os
import shutil
import socket
import uuid
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg
import pytest

from tests.processes import Process, eventually, listening

SERVER = os.environ.get("TEST_DATABASE_URL", "postgres://postgres@127.0.0.1:5432/postgres")


def _connect():
    try:
        return psycopg.connect(SERVER, autocommit=True, connect_timeout=5)
    except psycopg.OperationalError as error:
        pytest.skip(f"PostgreSQL is not there: {error}")


@contextmanager
def own_database():
    """The address of an empty database."""
    name = f"ghazara_test_{uuid.uuid4().hex}"
    with _connect() as connection:
        connection.execute(f"CREATE DATABASE {name} ENCODING 'UTF8' TEMPLATE template0")
        try:
            yield urlsplit(SERVER)._replace(path=f"/{name}").geturl()
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


def copy_database(source, target):
    """Both are addresses that `own_database` gave."""
    source, target = (urlsplit(url).path.lstrip("/") for url in (source, target))
    with _connect() as connection:
        connection.execute(f"DROP DATABASE {target}")
        connection.execute(f"CREATE DATABASE {target} TEMPLATE {source}")


@contextmanager
def own_redis(folder):
    """A free port, and a function that starts an empty Redis on it."""
    if not shutil.which("redis-server"):
        pytest.skip("redis-server is not installed")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    started = []

    def start():
        command = ["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
        started.append(Process(command, None, folder / "redis.log"))
        eventually(lambda: listening(port))
        assert started[-1].popen.poll() is None, started[-1].output
        return started[-1].popen

    try:
        yield port, start
    finally:
        for process in started:
            process.popen.kill()
            process.popen.wait()
