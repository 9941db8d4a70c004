"""Serving from several processes."""

from urllib.request import urlopen

import pytest
from django.core.management import CommandError, call_command


@pytest.mark.parametrize(
    ("count", "reason"), [("0", "from 1 to 64"), ("65", "from 1 to 64"), ("2", "needs REDIS_URL")]
)
def test_a_number_of_processes_that_cannot_work_is_refused(count, reason):
    with pytest.raises(CommandError, match=reason):
        call_command("serve", "--port", "0", "--processes", count)


def test_two_processes_serve_and_greet_once(installation, redis):
    port, start = redis
    start()
    assert installation.run("init").returncode == 0
    server = installation.start(
        "serve", "--port", "0", "--processes", "2", REDIS_URL=f"redis://127.0.0.1:{port}/0"
    )
    for _ in range(8):
        with urlopen(f"{server.url}/login/") as reply:
            assert reply.status == 200
    server.stop()
    assert server.output.count("Ghazara is at") == 1
