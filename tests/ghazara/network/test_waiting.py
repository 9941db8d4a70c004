"""What one real serving process does with a request before it has a thread."""

import json
import sys
import time
from contextlib import ExitStack

import pytest
import requests
from django.conf import settings

from ghazara.guards.bodies import MAX_BODY
from ghazara.runtime.receiver import UNCOLLECTED_BYTES
from tests.ghazara.network.wire import post, reply_on, sending
from tests.processes import PATIENCE, Process, eventually

FILE = "/static/web/site.css"
TOKEN = "a" * 32
LOGIN = post(
    "/login/", f"csrfmiddlewaretoken={TOKEN}&username=s".encode(), Cookie=f"csrftoken={TOKEN}"
)


@pytest.fixture(scope="module")
def installed(new_installation):
    with new_installation() as installation:
        installation.initialise()
        module = "tests.ghazara.network.probed"
        command = [sys.executable, "-m", module, "serve", "--port", "0", "--processes", "1"]
        env = installation.env | {"DJANGO_SETTINGS_MODULE": module}
        server = Process(command, env, installation.folder / "serve.log")
        installation.processes.append(server)
        eventually(lambda: "Ctrl-C" in server.output, lambda: server.output)
        yield installation
    assert server.output.endswith("Press Ctrl-C to stop.\n"), server.output
    assert "Traceback" not in server.output, server.output


@pytest.fixture
def url(installed):
    """Of a server that waits for a body longer than any test does."""
    url = installed.processes[0].url
    get(f"{url}/patience/{100 * PATIENCE}/")
    return url


def get(url):
    reply = requests.get(url, timeout=PATIENCE)
    reply.raise_for_status()
    return reply.text


def test_stalled_bodies_hold_nobody_up_and_may_still_finish(url):
    with ExitStack() as stack:
        lines = [stack.enter_context(sending(url, LOGIN[:-5])) for _ in range(300)]
        assert 'id="login"' in get(f"{url}/login/")
        with sending(url, LOGIN) as line:
            assert reply_on(line)[0] == 200
        for line in lines[::100]:
            line.sendall(LOGIN[-5:])
            assert reply_on(line)[0] == 200


@pytest.mark.parametrize("chunked", [False, True])
def test_a_stalled_body_is_refused_at_the_deadline_and_its_line_closed(url, chunked):
    get(f"{url}/patience/1/")
    with sending(url, post("/api/v1/courses/", b'{"title": "A"}', chunked=chunked)[:-5]) as line:
        status, text = reply_on(line)
        assert (status, json.loads(text)["code"], line.recv(1)) == (408, "too_slow", b"")


def test_a_body_past_the_limit_is_refused_without_waiting_for_it(url):
    with sending(url, post("/login/", b"", Content_Length=MAX_BODY + 1)) as line:
        assert reply_on(line)[0] == 413
    with sending(url, post("/login/", b"a" * (MAX_BODY + 1), chunked=True)[:-7]) as line:
        assert reply_on(line)[0] == 413


def test_bodies_that_were_answered_do_not_pile_up(url):
    get(f"{url}/memory/")
    for _ in range(5 * UNCOLLECTED_BYTES // MAX_BODY):
        with sending(url, post("/login/", b"a" * MAX_BODY)) as line:
            assert reply_on(line)[0] == 403
    assert int(get(f"{url}/memory/")) < 4 * UNCOLLECTED_BYTES


def test_arrival_is_noted_before_the_wait_for_a_thread(url, installed):
    get(url + FILE)
    with ExitStack() as stack:
        held = [installed.data / f"{n}.held" for n in range(settings.SERVER_THREADS)]
        for file in held:
            stack.callback(file.unlink, missing_ok=True)
            request = f"GET /hold/{file.stem}/ HTTP/1.1\r\nHost: localhost\r\n\r\n"
            stack.enter_context(sending(url, request.encode()))
        eventually(lambda: all(file.exists() for file in held))
        request = post("/echo/a", b"answer=0.258254")
        line = stack.enter_context(sending(url, request[:-5]))
        get(url + FILE)
        finished = time.time()
        line.sendall(request[-5:])
        for _ in range(10):  # these need no thread, and are taken in turn with that last piece
            get(url + FILE)
        freed = time.time()
        held[0].unlink()
        seen = json.loads(reply_on(line)[1])
    assert finished <= seen["arrived"] <= freed <= seen["begun"]
    assert seen["body"] == "answer=0.258254"


def test_the_site_sees_the_request_as_it_was_sent(url):
    request = (
        b"POST /echo/%D8%B3%20%25?q=%D8%B5 HTTP/1.1\r\nHost: localhost\r\n"
        b"Cookie: a=1\r\nCookie: b=2\r\nAccept: x\r\nAccept: y\r\nX_Forwarded_Proto: https\r\n"
        b"Transfer-Encoding: chunked\r\n\r\n2\r\nab\r\n1\r\nc\r\n0\r\nChecked: yes\r\n\r\n"
    )
    with sending(url, request) as line:
        seen = json.loads(reply_on(line)[1])
    assert (seen["path"], seen["query"], seen["body"]) == ("س %", {"q": "ص"}, "abc")
    assert (seen["cookies"], seen["headers"]["Accept"]) == ({"a": "1", "b": "2"}, "x,y")
    assert "X-Forwarded-Proto" not in seen["headers"]
