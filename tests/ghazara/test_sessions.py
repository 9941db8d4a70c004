from datetime import timedelta

import pytest
import requests
from django.contrib.sessions.backends.db import SessionStore
from django.contrib.sessions.models import Session
from django.utils import timezone

pytestmark = pytest.mark.django_db

# As the release 6207aa3 wrote it, with a session store of its own.
KEY = "a key for this test alone"
RELEASED = (
    "eyJjb2xvdXIiOiJcdTA2MjNcdTA2MzJcdTA2MzFcdTA2NDIifQ"
    ":1xgrKz:au7LoVOzh7lJT5rZauGrt-fxOxNGklP6d6gJgLSIQzY"
)
# A NUL, and the bytes of half a surrogate pair.
GARBLED = (r'"abcdefgh\000"', "abcdefgh\xed\xa0\x80")


def stored(seconds):
    session = SessionStore()
    session["colour"] = "أزرق"
    session.set_expiry(seconds)
    session.save()
    return session.session_key


def test_a_session_that_django_stored_is_found():
    assert SessionStore(stored(60))["colour"] == "أزرق"


def test_a_session_that_the_release_stored_is_found(client, settings):
    settings.SECRET_KEY = KEY
    Session.objects.create(
        pk="a" * 32, session_data=RELEASED, expire_date=timezone.now() + timedelta(days=1)
    )
    client.cookies["sessionid"] = "a" * 32
    assert client.session["colour"] == "أزرق"


@pytest.mark.parametrize("shape", ["embedded", "postgres"])
def test_a_garbled_cookie_is_a_stranger(installation, request, shape):
    url = request.getfixturevalue(shape) if shape == "postgres" else ""
    assert installation.run("init", DATABASE_URL=url).returncode == 0
    site = installation.start("serve", "--port", "0", DATABASE_URL=url)
    for cookie in (f"{name}={key}" for name in ("sessionid", "lti-sessionid") for key in GARBLED):
        reply = requests.get(f"{site.url}/", headers={"Cookie": cookie}, allow_redirects=False)
        assert (reply.status_code, reply.headers.get("Location")) == (302, "/login/?next=/")


def test_an_expired_unknown_or_garbled_key_is_never_taken_up():
    for key in (stored(-1), "a" * 32, "abcdefgh\x00", "abcdefgh\ufffd"):
        session = SessionStore(key)
        session["colour"] = session.get("colour", "none")
        session.save()
        assert session["colour"] == "none"
        assert session.session_key != key


@pytest.mark.parametrize("has_key", [True, False])
def test_cycling_keeps_the_data_under_a_new_key_alone(has_key):
    old = stored(60) if has_key else None
    session = SessionStore(old)
    session["user"] = 1
    session.cycle_key()
    session.save()
    assert SessionStore(session.session_key)["user"] == 1
    assert session.session_key != old
    assert "colour" not in SessionStore(old)
