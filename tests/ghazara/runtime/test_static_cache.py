import gzip
from wsgiref.util import setup_testing_defaults

import pytest
from django.core.signals import request_finished, request_started
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections

from ghazara.runtime.static_cache import WholeReplies

FILE = "/static/web/site.css"


@pytest.fixture
def reached():
    """The paths that Django has been asked for. As in its test client, connections are left be."""
    paths = []

    def note(environ, **_):
        paths.append(environ["PATH_INFO"])

    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    request_started.connect(note)
    yield paths
    request_started.disconnect(note)
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


@pytest.fixture
def get(reached):
    site = WholeReplies(get_wsgi_application())

    def get(path, **headers):
        environ, head = {"PATH_INFO": path, **headers}, []
        setup_testing_defaults(environ)
        body = b"".join(site(environ, lambda *started: head.extend(started)))
        return int(head[0][:3]), dict(head[1]), body

    return get


def test_a_file_is_read_once_for_each_encoding(get, reached):
    plain, packed = get(FILE), get(FILE, HTTP_ACCEPT_ENCODING="br, gzip")
    assert (get(FILE), get(FILE, HTTP_ACCEPT_ENCODING="gzip")) == (plain, packed)
    assert reached == [FILE, FILE]
    assert gzip.decompress(packed[2]) == plain[2]
    assert int(packed[1]["Content-Length"]) == len(packed[2]) < len(plain[2])


def test_a_range_or_a_condition_is_still_honoured(get):
    _, headers, body = get(FILE)
    assert get(FILE, HTTP_RANGE="bytes=0-9")[::2] == (206, body[:10])
    assert get(FILE, HTTP_IF_NONE_MATCH=headers["ETag"])[0] == 304
    assert get(FILE, REQUEST_METHOD="HEAD")[2] == b""


@pytest.mark.parametrize(("path", "status"), [("/static/nothing.css", 404), ("/login/", 200)])
def test_nothing_else_is_kept(get, reached, path, status):
    assert [get(path)[0] for _ in range(2)] == [status, status]
    assert reached == [path, path]
