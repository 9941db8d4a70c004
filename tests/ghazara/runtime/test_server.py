"""Serving from several processes."""

import subprocess
import sys
from urllib.request import urlopen

import pytest
from django.core.management import CommandError, call_command

from ghazara.runtime import server


@pytest.mark.parametrize("count", ["0", "65"])
def test_a_number_of_processes_that_cannot_work_is_refused(count):
    with pytest.raises(CommandError, match="from 1 to 64"):
        call_command("serve", "--port", "0", "--processes", count)


def test_a_low_limit_on_open_files_is_raised_or_kept_to(monkeypatch):
    resource = pytest.importorskip("resource")
    raised = []
    monkeypatch.setattr(resource, "setrlimit", lambda _, limits: raised.append(limits))
    for most, room in [(resource.RLIM_INFINITY, server.CONNECTIONS), (1024, 896)]:
        monkeypatch.setattr(resource, "getrlimit", lambda _, most=most: (256, most))
        assert server._room_for_connections() == room
        assert raised.pop() == (room + 128, most)


def test_two_processes_serve_and_greet_once(installation, redis):
    port, start = redis
    start()
    installation.initialise()
    served = installation.start(
        "serve", "--port", "0", "--processes", "2", REDIS_URL=f"redis://127.0.0.1:{port}/0"
    )
    for _ in range(8):
        with urlopen(f"{served.url}/login/") as reply:
            assert reply.status == 200
    served.stop()
    assert served.output.count("Ghazara is at") == 1


def test_the_tasks_are_registered_before_the_worker_starts(installation):
    installation.initialise()
    code = """
import threading
from ghazara.celery import app, delivery
threading.Thread.start = lambda thread: thread.name == "worker" and print(
    "grading.mark_submission" in app.tasks and "lti.deliver_grades" in delivery.tasks
)
import ghazara.wsgi
"""
    said = subprocess.check_output([sys.executable, "-c", code], env=installation.env, text=True)
    assert said == "True\n"
