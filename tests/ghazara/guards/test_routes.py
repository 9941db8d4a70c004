"""Guards that hold on every route of the URL table."""

import pytest
from django.db import transaction
from django.test import Client

from tests.ghazara.guards.test_permissions import ROUTES, World

STRICT = {
    "default-src": {"'self'"},
    "base-uri": {"'self'"},
    "form-action": {"'self'"},
    "frame-ancestors": {"'self'"},
    "object-src": {"'none'"},
}
FRAMED = {"frame-ancestors": {"'self'", "https://lms.test"}}
# An LMS posts these from its own site; the state cookie and the signature guard them.
FROM_AN_LMS = {"lti:login", "lti:launch"}
# The API takes a key in a header and never a cookie.
BY_KEY = {name for name in ROUTES if name.startswith("api-")} - {"api-docs", "api-launch"}


@pytest.fixture
def world(course, instructor):
    return World(course, instructor)


def policy(response):
    directives = map(str.split, response["Content-Security-Policy"].split(";"))
    return {name: set(sources) for name, *sources in directives}


@pytest.mark.slow
def test_every_page_has_the_strict_policy(world):
    for name in ROUTES:
        allowed = [STRICT, STRICT | FRAMED] if name.startswith("lti:") else [STRICT]
        if name == "api-docs":
            allowed = [STRICT | {"img-src": {"'self'", "data:"}}]
        for role in ("operator", "student"):
            response = world.clients[role].get(world.url(name))
            assert policy(response) in allowed, name
            assert response["X-Content-Type-Options"] == "nosniff"


def test_error_pages_have_the_strict_policy(db, monkeypatch):
    client = Client(enforce_csrf_checks=True, raise_request_exception=False)
    monkeypatch.setattr("ghazara.web.accounts.login.Login.template_name", "missing.html")
    pages = {
        403: client.post("/login/"),
        404: client.get("/nowhere/"),
        413: client.post("/login/", CONTENT_LENGTH=str(10**9)),
        500: client.get("/login/"),
    }
    for status, response in pages.items():
        assert (response.status_code, policy(response)) == (status, STRICT)


def test_a_post_without_its_token_is_refused_on_all_but_the_named_routes(world):
    client = Client(enforce_csrf_checks=True)
    client.cookies = world.clients["operator"].cookies
    client.get("/")
    assert "csrftoken" in client.cookies
    statuses = {}
    for name in ROUTES:
        with transaction.atomic():
            response = client.post(world.url(name))
            transaction.set_rollback(True)
        if "403_csrf.html" not in [template.name for template in response.templates]:
            statuses[name] = response.status_code
    assert set(statuses) == FROM_AN_LMS | BY_KEY
    assert {statuses[name] for name in BY_KEY} <= {401, 405}
