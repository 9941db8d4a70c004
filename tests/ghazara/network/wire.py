"""HTTP written by hand, so that a request can stop halfway."""

import socket
from contextlib import contextmanager
from http.client import HTTPResponse
from urllib.parse import urlsplit

from tests.processes import PATIENCE

FORM = "application/x-www-form-urlencoded"


def post(path, body, *, chunked=False, kind=FORM, **headers):
    """The bytes of a whole POST."""
    headers = {"Host": "127.0.0.1", "Content-Type": kind, **headers}
    if chunked:
        headers["Transfer-Encoding"] = "chunked"
        body = b"%x\r\n%s\r\n0\r\n\r\n" % (len(body), body)
    else:
        headers.setdefault("Content_Length", len(body))
    lines = "".join(f"{name.replace('_', '-')}: {value}\r\n" for name, value in headers.items())
    return f"POST {path} HTTP/1.1\r\n{lines}\r\n".encode() + body


@contextmanager
def sending(url, data):
    """A connection on which this much has been sent."""
    site = urlsplit(url)
    with socket.create_connection((site.hostname, site.port), PATIENCE) as line:
        line.sendall(data)
        yield line


def reply_on(line):
    """The status and the text."""
    with HTTPResponse(line) as reply:
        reply.begin()
        return reply.status, reply.read().decode()
