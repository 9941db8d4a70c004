import logging
from io import StringIO

import pytest
import requests
from django.test import Client
from pylti1p3.exception import LtiServiceException

SECRET = "s3cr3t-Value"


@pytest.fixture
def log(monkeypatch):
    """What the site's own handler writes."""
    [handler] = [each for each in logging.getLogger().handlers if each.name == "stderr"]
    monkeypatch.setattr(handler, "stream", StringIO())
    return handler.stream


@pytest.mark.parametrize(
    ("start", "rest"),
    [
        ("/api/v1/launch/", f"{SECRET}/"),
        ("/lti/choose/", f"{SECRET}/"),
        ("/lti/register/", f"?invitation={SECRET}&registration_token={SECRET}"),
    ],
)
def test_a_failing_request_is_logged_without_its_token(db, log, monkeypatch, start, rest):
    def fail(self, request, *view):
        raise RuntimeError(f"It broke at {request.get_full_path()}")

    monkeypatch.setattr("ghazara.lti.iframe.FramingMiddleware.process_view", fail)
    assert Client(raise_request_exception=False).get(start + rest).status_code == 500
    assert f"Internal Server Error: {start}" in log.getvalue()
    assert "RuntimeError: It broke" in log.getvalue()
    assert SECRET not in log.getvalue()


@pytest.mark.parametrize(
    ("message", "kept"),
    [
        (f"Cannot connect to redis://:{SECRET}@cache.test:6379/0", "@cache.test:6379/0"),
        (f"postgres://ghazara:a@{SECRET}@db.test/pipes", "@db.test/pipes"),
        (f"host=db.test password={SECRET} port=5432", "port=5432"),
        (f"Max retries with url: /scores?key={SECRET} (refused)", "/scores?*** (refused)"),
        (f"Invalid header value 'Bearer {SECRET}'", "Invalid header"),
        (f'{{"access_token": "{SECRET}", "expires_in": 60}}', "expires_in"),
        (f"Bad token eyJhbGc.eyJzdWI.{SECRET}", "Bad token"),
        (f"DETAIL:  Key (session_key)=({SECRET}) already exists.", "session_key"),
    ],
)
def test_an_error_keeps_its_sense_and_loses_its_secret(log, message, kept):
    logging.getLogger("library").error("%s", message, exc_info=OSError(message))
    assert log.getvalue().count(kept) == 2
    assert SECRET not in log.getvalue()


def test_an_lmss_refusal_is_logged_by_its_status_and_not_its_body(log):
    reply = requests.Response()
    reply.status_code, reply._content = 401, SECRET.encode()
    reply.url = f"https://lms.test/token?key={SECRET}"
    logging.getLogger("ghazara").error("Failed", exc_info=LtiServiceException("No token", reply))
    assert "[https://lms.test/token?***]: 401" in log.getvalue()
    assert SECRET not in log.getvalue()
