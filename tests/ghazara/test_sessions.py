import pytest
from django.contrib.sessions.backends import db

from ghazara.sessions import SessionStore

pytestmark = pytest.mark.django_db


def stored(seconds):
    session = db.SessionStore()
    session["colour"] = "أزرق"
    session.set_expiry(seconds)
    session.save()
    return session.session_key


def test_a_session_that_django_stored_is_found():
    assert SessionStore(stored(60))["colour"] == "أزرق"


def test_an_expired_unknown_or_garbled_key_is_never_taken_up():
    for key in (stored(-1), "a" * 32, "abcdefgh\x00", "abcdefgh\ud800"):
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
