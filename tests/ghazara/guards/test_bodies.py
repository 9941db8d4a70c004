import base64
import random
from io import BytesIO
from unittest.mock import Mock

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from exercises.rosters import MAX_BYTES
from ghazara.api.keys import issue_key
from ghazara.guards.bodies import FAULT, MAX_BODY, Fault
from ghazara.runtime.static_cache import WholeReplies

pytestmark = pytest.mark.django_db


def send(client, url, source, length=None, kind="application/json", **headers):
    """Through the site's WSGI wrapper. With no length, the body comes chunked."""
    environ = {"wsgi.input": source, "CONTENT_LENGTH": str(length or ""), "CONTENT_TYPE": kind}
    environ |= {"PATH_INFO": url, "REQUEST_METHOD": "POST"}
    if length is None:
        environ["HTTP_TRANSFER_ENCODING"] = "chunked"
    responses = []

    def site(environ, start):
        responses.append(client.generic("POST", url, headers=headers, **environ))
        start("000", [])
        return BytesIO()

    WholeReplies(site)(environ, Mock())
    return responses[0]


@pytest.mark.parametrize(
    ("url", "length", "stated"),
    [
        ("/login/", MAX_BODY + 1, "2.5"),
        ("/lti/launch/", MAX_BODY + 1, "2.5"),
        ("/nowhere/", 10**12, "2.5"),
        (reverse("admin:exercises_template_import"), 8_100_000, "8"),
        (reverse("admin:exercises_template_picture"), 20_100_000, "20"),
        (reverse("teach:roster", args=[1]), 5_100_000, "5"),
        (reverse("teach:roster-confirm", args=[1]), 10_100_000, "10"),
    ],
)
def test_a_large_body_is_refused_unread(client, url, length, stated):
    source = BytesIO(b"a=1")
    for language, words in (("en", f"of {stated} MB"), ("ar", f"وهو {stated} ميغابايت")):
        response = send(client, url, source, length, accept_language=language)
        assert (response.status_code, source.tell()) == (413, 0)
        assert words in response.text


def test_a_chunked_body_is_read_no_further_than_the_limit(client):
    source = BytesIO(b" " * 2 * MAX_BODY)
    response = send(client, "/api/v1/courses/", source)
    assert (response.status_code, response.json()["code"]) == (413, "too_large")
    assert source.tell() == MAX_BODY + 1


@pytest.mark.parametrize("length", [None, MAX_BODY])
def test_a_body_at_the_limit_arrives_whole(client, length):
    source = BytesIO(b'{"title": "Pipes"}'.rjust(MAX_BODY))
    key = f"Bearer {issue_key('lms')}"
    response = send(client, "/api/v1/courses/", source, length, authorization=key)
    assert response.json()["title"] == "Pipes"


def test_a_chunked_form_arrives_whole(client, django_user_model):
    django_user_model.objects.create_user("s", password="right")
    form = BytesIO(b"username=s&password=right")
    assert send(client, "/login/", form, kind="application/x-www-form-urlencoded").url == "/"


@pytest.mark.parametrize(("language", "words"), [("en", "Only part"), ("ar", "لم يصل إلا جزء")])
def test_a_cut_body_is_refused_in_the_senders_language(client, language, words):
    page = send(client, "/login/", BytesIO(b"a=1"), 4, accept_language=language)
    reply = send(client, "/api/v1/courses/", BytesIO(b"{}"), 3, accept_language=language)
    assert (page.status_code, reply.status_code) == (400, 400)
    message = reply.json()["error"]
    assert reply.json() == {"error": message, "code": "invalid", "fields": {"body": [message]}}
    assert words in message
    assert message in page.text


@pytest.mark.parametrize("length", [None, 10])
@pytest.mark.parametrize("error", [ConnectionResetError, TimeoutError, ValueError])
def test_a_body_that_the_server_cannot_read_is_cut(client, length, error):
    source = Mock(**{"read.side_effect": [b"{}", error]})
    response = send(client, "/api/v1/courses/", source, length)
    assert (response.status_code, response.json()["code"]) == (400, "invalid")


def test_a_body_may_come_in_short_reads(client):
    source = Mock(**{"read.side_effect": [b'{"title": ', b'"Pipes"}']})
    key = f"Bearer {issue_key('lms')}"
    assert send(client, "/api/v1/courses/", source, 18, authorization=key).status_code == 201


@pytest.mark.parametrize("fault", Fault)
def test_the_servers_own_refusals_are_worded_too(client, fault):
    page = client.post("/login/", headers={"accept-language": "ar"}, **{FAULT: fault})
    reply = client.post("/api/v1/courses/", headers={"accept-language": "ar"}, **{FAULT: fault})
    assert (reply.status_code, reply.json()["code"]) == fault.value
    assert page.status_code == reply.status_code
    assert "يُحفظ" in reply.json()["error"]
    assert reply.json()["error"] in page.text
    assert reply.has_header("Retry-After") == (reply.status_code == 503)


def test_a_roster_at_its_limit_is_read_and_confirmed(client, course, instructor):
    noise = random.Random(0).randbytes
    rows = ["Name,Student number," + ",".join(f"Note {n}" for n in range(25))]
    for number in range(990):
        notes = ",".join(base64.b64encode(noise(150)).decode() for _ in range(25))
        rows.append(f"Student Name,{20240000 + number},{notes}")
    content = "\n".join(rows).encode()
    assert 0.99 * MAX_BYTES < len(content) <= MAX_BYTES
    client.force_login(instructor)
    file = SimpleUploadedFile("class.csv", content)
    preview = client.post(reverse("teach:roster", args=[course.pk]), {"file": file}).context
    form = {"rows": preview["rows"], "batch": preview["batch"]}
    assert client.post(reverse("teach:roster-confirm", args=[course.pk]), form).status_code == 200
    assert course.enrolments.count() == 990
