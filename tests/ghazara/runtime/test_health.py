"""A database that answers but cannot store is not healthy."""

import shutil
import sys
from pathlib import Path
from types import SimpleNamespace

import psycopg
import pytest
import requests
from django.contrib.sessions.models import Session
from django.db import connection
from django.test.utils import CaptureQueriesContext

from ghazara.runtime import health
from tests.processes import eventually

FIELDS = {"status", "oldest_unmarked_seconds", "unmarked_submissions", "failed_submissions"}


def status_comes_to(code, server):
    eventually(lambda: requests.get(f"{server.url}/healthz").status_code == code)


def test_a_disk_with_no_room_is_unhealthy_at_once(db, client, monkeypatch):
    assert client.get("/healthz").status_code == 200
    assert "ghazara_database_writable 1" in client.get("/metrics").text
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: SimpleNamespace(free=4096))
    reply = client.get("/healthz")
    assert (reply.status_code, reply.json()["status"]) == (503, "cannot store")
    assert reply.json().keys() == FIELDS
    assert "ghazara_database_writable 0" in client.get("/metrics").text


def test_a_trial_leaves_nothing_and_is_not_made_for_every_request(db, client, monkeypatch):
    monkeypatch.setattr(health, "_tried_at", float("-inf"))
    monkeypatch.setattr(health, "TRIAL_SECONDS", 3600)
    with CaptureQueriesContext(connection) as captured:
        assert {client.get("/healthz").status_code for _ in range(5)} == {200}
    assert sum(query["sql"].startswith("INSERT") for query in captured) == 1
    assert not Session.objects.exists()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux limits a running process")
def test_health_follows_whether_sqlite_can_write(installation):
    import resource

    installation.initialise()
    server = installation.start("serve", "--port", "0", "--processes", "1")
    status_comes_to(200, server)
    serving = Path(f"/proc/{server.popen.pid}/task/{server.popen.pid}/children").read_text().split()
    for largest_file, code in ((40_000, 503), (resource.RLIM_INFINITY, 200)):
        for pid in map(int, serving):
            resource.prlimit(pid, resource.RLIMIT_FSIZE, (largest_file, resource.RLIM_INFINITY))
        status_comes_to(code, server)


def test_health_follows_whether_postgresql_can_write(installation, postgres):
    installation.env["DATABASE_URL"] = postgres
    installation.initialise()
    server = installation.start("serve", "--port", "0", "--processes", "1")
    status_comes_to(200, server)
    with psycopg.connect(postgres, autocommit=True) as database:
        for read_only, code in (("on", 503), ("off", 200)):
            name = database.info.dbname
            database.execute(f"ALTER DATABASE {name} SET default_transaction_read_only={read_only}")
            database.execute(
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity "
                "WHERE datname = current_database() AND pid != pg_backend_pid()"
            )
            status_comes_to(code, server)
            assert requests.get(f"{server.url}/healthz").json().keys() == FIELDS
