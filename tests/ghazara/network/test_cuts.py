"""A body that is cut short stores nothing: at each door, and under other servers than ours."""

import html
import json
import re
import socket
import sqlite3
import sys
from contextlib import closing
from urllib.parse import urlencode
from uuid import uuid4

import pytest
import requests

from tests.ghazara.faults.exam import post_form
from tests.ghazara.network.wire import post, reply_on, sending
from tests.processes import PATIENCE, Process, eventually, listening

SETTING = """
from django.contrib.auth.models import User
from ghazara.lti.models import Platform
User.objects.create_superuser("root", password="right")
urls = dict.fromkeys(("issuer", "login_url", "token_url", "keys_url"), "https://lms.invalid")
Platform.objects.create(name="LMS", client_id="tool", **urls)
"""
OTHER_SERVERS = {
    "granian": ["-m", "granian", "--interface", "wsgi", "--port", "{}", "ghazara.wsgi:application"],
    "wsgiref": [
        "-c",
        "from wsgiref.simple_server import make_server; from ghazara.wsgi import application;"
        "make_server('127.0.0.1', {}, application).serve_forever()",
    ],
}


class Doors:
    """For each door, a table and a POST that adds to it even without its last five bytes."""

    def __init__(self, installation):
        self.installation = installation
        installation.initialise()
        done = installation.run("shell", "--command", SETTING)
        assert done.returncode == 0, done.stderr
        self.key = installation.run("apikey", "lms").stdout.strip()
        self.url = installation.start("serve", "--port", "0", "--processes", "1").url
        self.browser = requests.Session()
        post_form(self.browser, f"{self.url}/login/", {"username": "root", "password": "right"})

    def page(self):
        page = self.browser.get(f"{self.url}/problems/series-tanks/", timeout=PATIENCE)
        return "grading_submission", *self._form(page, {"answer-Q": f"0.2{uuid4().int}"[:16]})

    def admin(self):
        page = self.browser.get(f"{self.url}/admin/auth/group/add/", timeout=PATIENCE)
        return "auth_group", *self._form(page, {"name": uuid4().hex})

    def api(self):
        body = json.dumps({"title": uuid4().hex}).encode() + b" " * 5
        headers = {"kind": "application/json", "Authorization": f"Bearer {self.key}"}
        return "exercises_course", "/api/v1/courses/", body, headers

    def lti(self):
        form = {
            "iss": "https://lms.invalid",
            "client_id": "tool",
            "target_link_uri": "http://127.0.0.1/lti/launch/",
            "login_hint": uuid4().hex,
        }
        return "lti_handshake", "/lti/login/", urlencode(form).encode(), {}

    def _form(self, page, fields):
        hidden = re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', page.text)
        body = urlencode({name: html.unescape(value) for name, value in hidden} | fields)
        cookies = "; ".join(f"{name}={value}" for name, value in self.browser.cookies.items())
        return page.url.removeprefix(self.url), body.encode(), {"Cookie": cookies}

    def count(self, table):
        with closing(sqlite3.connect(self.installation.data / "ghazara.sqlite3", PATIENCE)) as db:
            return db.execute(f"SELECT count(*) FROM {table}").fetchone()[0]


@pytest.fixture(scope="module")
def doors(new_installation):
    with new_installation() as installation:
        yield Doors(installation)


@pytest.fixture(scope="module", params=["ours", *OTHER_SERVERS])
def url(request, doors):
    if request.param == "ours":
        return doors.url
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, *(word.format(port) for word in OTHER_SERVERS[request.param])]
    installation = doors.installation
    server = Process(command, installation.env, installation.folder / f"{request.param}.log")
    installation.processes.append(server)
    eventually(lambda: listening(port), lambda: server.output)
    return f"http://127.0.0.1:{port}"


def cut(url, request, missing):
    with sending(url, request[:-missing]) as line:
        line.shutdown(socket.SHUT_WR)
        return reply_on(line)


@pytest.mark.parametrize("door", [Doors.page, Doors.admin, Doors.api, Doors.lti])
@pytest.mark.parametrize(
    ("chunked", "missing"),
    [(False, 5), (True, 12), (True, 5)],
    ids=["short of its length", "within a chunk", "between chunks"],
)
def test_only_a_whole_body_is_stored(doors, url, door, chunked, missing):
    table, path, body, headers = door(doors)
    before, readable = doors.count(table), url == doors.url or not chunked
    status, text = cut(url, post(path, body, chunked=chunked, **headers), missing)
    assert (status, doors.count(table)) == (400 if readable else 411, before)
    assert ("Only part of what was sent" if readable else "Content-Length") in text
    with sending(url, post(path, body, chunked=chunked and readable, **headers)) as line:
        assert reply_on(line)[0] in (201, 302)
    assert doors.count(table) == before + 1
