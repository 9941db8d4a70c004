"""The commands as real processes, in both shapes."""

import json
import signal
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from tests.processes import PATIENCE, eventually, listening


class Lms:
    def __init__(self, installation, server):
        self.server = server
        self.key = installation.run("apikey", "lms").stdout.strip()
        body = {"problem": "series-tanks", "student": "1", "language": "ar"}
        self.attempt = self.call("attempts/", body)["id"]

    def call(self, path, body=None):
        request = Request(
            f"{self.server.url}/api/v1/{path}",
            json.dumps(body).encode() if body else None,
            {"Authorization": f"Bearer {self.key}", "Content-Type": "application/json"},
        )
        with build_opener(ProxyHandler({})).open(request, timeout=PATIENCE) as reply:
            return json.load(reply)

    def submit(self):
        return self.call(f"attempts/{self.attempt}/submissions/", {"answers": {"Q": "٩٩٩"}})["id"]

    def verdict(self, submission):
        path = f"submissions/{submission}/"
        eventually(lambda: self.call(path)["status"] != "queued", lambda: self.server.output)
        return self.call(path)["parts"]["Q"]["verdict"]


@pytest.mark.parametrize("arguments", [[], ["--help"], ["problems"]])
def test_help_and_line_commands_touch_no_folder(installation, arguments):
    result = installation.run(*arguments, DATABASE_URL="nonsense")
    assert result.returncode == 0
    assert ("series-tanks" if "problems" in arguments else "worker") in result.stdout
    assert not installation.data.exists()


@pytest.mark.parametrize(
    ("arguments", "env", "reason"),
    [
        (["serve", "--port", "0"], {}, "ghazara init"),
        (["serve", "--port", "70000"], {}, "--port"),
        (["apikey", "lms"], {}, "ghazara init"),
        (["apikey", "lms"], {"DATABASE_URL": "sqlite:///missing/folder/file"}, "cannot be used"),
        (["worker"], {}, "REDIS_URL"),
        (["worker"], {"REDIS_URL": "nonsense"}, "REDIS_URL"),
        (["init"], {"DATABASE_URL": "nonsense"}, "DATABASE_URL"),
        (["init"], {"DATABASE_URL": "sqlite:///missing/folder/file"}, "database"),
        (["init"], {"GHAZARA_DATA": f"{__file__}/data"}, "GHAZARA_DATA"),
        (["init"], {"GHAZARA_CARRY_SHARE": "2"}, "GHAZARA_CARRY_SHARE"),
    ],
)
def test_a_bad_start_gets_one_line(installation, arguments, env, reason):
    result = installation.run(*arguments, **env)
    [line] = result.stderr.splitlines()
    assert result.returncode == 1 and reason in line


def test_machines_may_set_one_database_up_at_the_same_moment(installation, postgres):
    def init(machine):
        folder = str(installation.folder / machine)
        return installation.run("init", DATABASE_URL=postgres, GHAZARA_DATA=folder)

    with ThreadPoolExecutor() as pool:
        assert [(done.returncode, done.stderr) for done in pool.map(init, "ab")] == [(0, "")] * 2


def test_one_process_marks_and_survives_being_killed(installation):
    first = installation.start("demo", "--port", "0")
    port = urlsplit(first.url).port
    [busy] = installation.run("serve", "--port", str(port)).stderr.splitlines()
    assert "--port" in busy
    lms = Lms(installation, first)
    submission = lms.submit()
    assert lms.verdict(submission) == "wrong"

    first.popen.kill()
    eventually(lambda: not listening(port))
    with closing(sqlite3.connect(installation.data / "ghazara.sqlite3")) as database, database:
        database.execute("DELETE FROM grading_mark")
        database.execute("UPDATE grading_submission SET status = 'queued'")
    second = lms.server = installation.start("demo", "--port", str(port))
    assert (second.student, second.instructor) == (first.student, first.instructor)
    assert lms.verdict(submission) == "wrong"

    assert second.stop() == 0
    assert not listening(port)
    assert second.output.endswith("Press Ctrl-C to stop.\n")


def test_a_worker_marks_whatever_happens_to_redis(installation, postgres, redis):
    port, start_redis = redis
    installation.env |= {"DATABASE_URL": postgres, "REDIS_URL": f"redis://127.0.0.1:{port}/0"}
    installation.initialise()
    server = installation.start("serve", "--port", "0")
    lms = Lms(installation, server)
    before_redis = lms.submit()
    assert lms.call(f"submissions/{before_redis}/")["status"] == "queued"

    broker = start_redis()
    worker = installation.start("worker")
    assert lms.verdict(before_redis) == lms.verdict(lms.submit()) == "wrong"

    broker.send_signal(signal.SIGSTOP)
    while_frozen = lms.submit()
    broker.kill()
    broker.wait()
    start_redis()
    assert lms.verdict(while_frozen) == "wrong"

    server.popen.send_signal(signal.SIGINT)
    assert (server.popen.wait(PATIENCE), worker.stop()) == (0, 0)
