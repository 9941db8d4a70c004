"""Launching, deep linking, rosters and registration, with tokens that we sign ourselves."""

import time
from contextlib import closing
from datetime import timedelta

import jwt
import pytest
from django.contrib.auth.models import User
from django.core.cache import cache
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from exercises.models import Assignment, Course, Template
from ghazara.lti import calls
from ghazara.lti.claims import GRADE_SERVICE, LTI
from ghazara.lti.models import Handshake, Invitation, Link, Person, Platform
from ghazara.lti.origins import origin_of
from tests.courses import assign, enrol
from tests.ghazara.lti.signing import INSTRUCTOR, LEARNER, OTHER_KEY, VOCABULARY, Signer, refusal

ITEMS = "https://purl.imsglobal.org/spec/lti-dl/claim/content_items"


@pytest.fixture
def signer(db):
    cache.clear()
    with closing(Signer()) as server:
        yield server.register()


@pytest.fixture
def stranger():
    with closing(Signer()) as server:
        yield server


@pytest.fixture
def taught(signer, client, library):
    signer.launch(client, role=INSTRUCTOR, sub="teacher")
    return Course.objects.get()


def naming(assignment, link="r1", column="/items/1"):
    return {
        LTI + "custom": {"assignment": str(assignment.pk)},
        LTI + "resource_link": {"id": link},
        GRADE_SERVICE: {"lineitem": column},
    }


def test_a_launch_enrols_and_opens_the_assignment_in_the_lms_language(signer, taught):
    work, client = assign(taught), Client()
    said = naming(work) | {LTI + "launch_presentation": {"locale": "ar-SY"}, "name": "س\0 ص"}
    response = signer.launch(client, said)
    assert response["Location"] == reverse("assignment", args=[work.pk])
    assert b'dir="rtl"' in client.get(response["Location"]).content
    assert taught.enrolments.get().name == "س ص"


def test_people_are_told_apart_by_sub_and_never_by_email(signer):
    User.objects.create_user("local", email="same@example.org")
    for sub in ("a", "b", "a"):
        signer.launch(Client(), {"email": "same@example.org"}, sub=sub)
    assert (Person.objects.count(), User.objects.count(), Course.objects.count()) == (2, 3, 1)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"aud": "other"}, "audience"),
        ({"aud": ["tool", "other"]}, "audience"),
        ({"azp": "other"}, "audience"),
        ({"iss": "other"}, "audience"),
        ({"nonce": "other"}, "spent"),
        ({"exp": 1}, "expired"),
        ({"iat": 2**40}, "expired"),
        ({"exp": None}, "malformed"),
        ({"exp": []}, "malformed"),
        ({"exp": float("inf")}, "malformed"),
        ({"sub": None}, "malformed"),
        ({"sub": "x" * 256}, "malformed"),
        ({LTI + "deployment_id": "2"}, "deployment"),
        ({LTI + "deployment_id": None}, "deployment"),
        ({LTI + "version": "1.1"}, "malformed"),
        ({LTI + "message_type": "Other"}, "malformed"),
        ({LTI + "resource_link": "r"}, "malformed"),
        ({LTI + "context": []}, "no_context"),
        ({LTI + "roles": [VOCABULARY + "institution/person#Instructor"]}, "no_role"),
        ({LTI + "roles": [VOCABULARY + "system/person#Administrator"]}, "no_role"),
        ({LTI + "roles": "Instructor"}, "no_role"),
    ],
)
def test_a_bad_launch_is_refused_and_makes_nothing(signer, client, changes, code):
    assert refusal(signer.launch(client, changes)) == code
    assert not User.objects.exists() and not Course.objects.exists()


def test_clocks_may_differ_by_a_minute(signer, client):
    now = int(time.time())
    assert signer.launch(client, {"exp": now - 30, "iat": now + 30}).status_code == 302
    assert refusal(signer.launch(client, {"exp": now - 90})) == "expired"


def test_a_launch_works_once_and_only_in_the_browser_that_began_it(signer, client):
    form = signer.form(client)
    elsewhere = Client().post("/lti/launch/", form)
    assert elsewhere.status_code == 403 and b'id="new-window"' in elsewhere.content
    kept = {name: cookie.value for name, cookie in client.cookies.items()}
    assert client.post("/lti/launch/", form).status_code == 302
    client.cookies.load(kept)
    assert refusal(client.post("/lti/launch/", form)) == "spent"


def test_an_old_login_is_refused(signer, client):
    form = signer.form(client)
    Handshake.objects.update(made_at=timezone.now() - timedelta(minutes=11))
    assert refusal(client.post("/lti/launch/", form)) == "spent"


def test_only_the_platforms_present_keys_sign(signer, client):
    assert refusal(signer.launch(client, key=OTHER_KEY)) == "signature"
    form = signer.form(client)
    claims = jwt.decode(form["id_token"], options={"verify_signature": False})
    for algorithm, key in (("none", None), ("HS256", "k" * 32)):
        token = jwt.encode(claims, key, algorithm, {"kid": "first"})
        assert refusal(client.post("/lti/launch/", form | {"id_token": token})) == "signature"
    signer.publish(OTHER_KEY, "second")
    assert signer.launch(client, key=OTHER_KEY, kid="second").status_code == 302
    signer.answer("/keys", [])
    assert refusal(signer.launch(client, kid="third")) == "no_keys"


@pytest.mark.parametrize("junk", ["", "\0", "ع.ع.ع", "e30.e30.", "x" * 20_000])
def test_junk_is_refused_politely(signer, client, junk):
    replies = [
        client.post("/lti/login/", {"iss": junk, "login_hint": junk}),
        client.get("/lti/login/", {"probe": junk}),
        client.post("/lti/launch/", {"state": junk}),
        client.post("/lti/launch/", signer.form(client) | {"id_token": junk}),
        client.get("/lti/register/", {"invitation": junk, "openid_configuration": junk}),
    ]
    assert {reply.status_code for reply in replies} <= {400, 403}


def test_a_frame_without_cookies_is_offered_a_window_before_the_lms_is_asked(signer, client):
    asked, framed = {"iss": signer.url, "login_hint": "h"}, {"Sec-Fetch-Dest": "iframe"}
    probe = client.post("/lti/login/", asked, headers=framed)["Location"]
    assert client.get(probe)["Location"].startswith(signer.url + "/auth?")
    blocked = Client().get(probe)
    assert client.get(blocked.context["again"])["Location"].startswith(signer.url + "/auth?")


def test_only_a_launched_session_is_framed_and_shared(signer, client):
    launched = signer.launch(client)
    for name in ("lti-sessionid", "lti-csrftoken"):
        assert launched.cookies[name].output().endswith("SameSite=None; Secure; Partitioned")
    page = client.get(launched["Location"])
    assert signer.url in page["Content-Security-Policy"] and "X-Frame-Options" not in page
    User.objects.create_user("local", password="a password")
    ordinary = client.post("/login/", {"username": "local", "password": "a password"})
    assert ordinary.cookies["sessionid"]["samesite"] == "Lax"
    assert ordinary.cookies["lti-sessionid"].value == ""
    page = client.get("/")
    assert signer.url not in page["Content-Security-Policy"]
    assert (page["X-Frame-Options"], page.context["user"].username) == ("DENY", "local")


def test_switching_a_platform_off_logs_its_people_out(signer, client):
    page = signer.launch(client)["Location"]
    Platform.objects.update(active=False)
    framed = client.get(page, headers={"Sec-Fetch-Dest": "iframe"}, follow=True)
    assert refusal(framed) == "signed_out"


def test_an_instructor_gets_one_course_until_the_role_is_withdrawn(signer, client, taught):
    other, problem = Course.objects.create(title="Other"), Template.objects.first()
    reached = {
        reverse("teach:overview", args=[taught.pk]): 200,
        reverse("lti:course", args=[taught.pk]): 200,
        reverse("admin:exercises_course_change", args=[taught.pk]): 200,
        reverse("teach:overview", args=[other.pk]): 404,
        reverse("admin:exercises_course_change", args=[other.pk]): 302,
        reverse("admin:exercises_course_add"): 403,
        reverse("admin:exercises_course_delete", args=[taught.pk]): 403,
        reverse("admin:exercises_template_add"): 403,
        reverse("admin:exercises_template_change", args=[problem.pk]): 403,
        reverse("admin:auth_user_changelist"): 403,
        reverse("admin:lti_platform_changelist"): 403,
        reverse("admin:lti_platform_invite"): 403,
    }
    assert {url: client.get(url).status_code for url in reached} == reached
    signer.launch(Client(), sub="teacher", role=VOCABULARY + "membership/Learner#Instructor")
    assert {client.get(url).status_code for url in reached} == {302}
    assert not taught.instructors.exists()


def test_a_superuser_cannot_be_entered_from_an_lms(signer, taught):
    User.objects.update(is_superuser=True)
    assert refusal(signer.launch(Client(), sub="teacher", role=INSTRUCTOR)) == "account"


@pytest.mark.parametrize(("role", "page"), [(LEARNER, "course"), (INSTRUCTOR, "teach:overview")])
def test_a_copied_link_never_reaches_the_original_course(signer, taught, role, page):
    response = signer.launch(Client(), naming(assign(taught)), context="copy", role=role)
    copy = Course.objects.exclude(pk=taught.pk).get()
    assert response["Location"] == reverse(page, args=[copy.pk])
    assert not Link.objects.exists() and not taught.enrolments.exists()


def test_an_assignment_has_one_column_and_a_column_one_assignment(signer, client, taught):
    first, second = assign(taught), assign(taught)
    signer.launch(client, naming(first))
    signer.launch(client, naming(first, "r2", "/items/2"))
    assert Link.objects.get().line_item_url == "/items/1"
    signer.launch(client, naming(second))
    assert Link.objects.get().assignment == second


def test_an_assignment_that_is_not_open_says_when_it_opens(signer, taught):
    work = assign(taught, opens_at=timezone.now() + timedelta(hours=1))
    assert b"has not opened yet" in signer.launch(Client(), naming(work)).content


def test_deep_linking_makes_one_assignment_and_one_line_item(signer, client, taught):
    page = signer.launch(client, signer.deep_linking(data="d"), role=INSTRUCTOR)["Location"]
    key = jwt.PyJWK(client.get("/lti/jwks/").json()["keys"][0])

    def reply(**form):
        response = client.post(page, form)
        assert f"form-action 'self' {signer.url}" in response["Content-Security-Policy"]
        return jwt.decode(response.context["token"], key, audience=signer.url, issuer="tool")

    chosen = {"problems": ["siphon", "series-tanks"], "preset": "homework"}
    assert "due" in client.post(page, chosen).context["form"].errors
    first, again = (reply(**chosen, due="2199-01-01") for _ in range(2))
    work = Assignment.objects.get()
    assert first["https://purl.imsglobal.org/spec/lti-dl/claim/data"] == "d"
    assert first[ITEMS][0]["custom"] == {"assignment": str(work.pk)}
    assert first[ITEMS][0]["lineItem"]["scoreMaximum"] == 20
    assert "lineItem" not in again[ITEMS][0] | reply(assignment=work.pk)[ITEMS][0]
    assert reply(cancel="")[ITEMS] == []
    foreign = assign(Course.objects.create(title="Other"))
    assert client.post(page, {"assignment": foreign.pk}).context["gone"]
    assert refusal(Client().get(page)) == "spent"


def test_deep_linking_is_for_instructors_and_returns_to_the_platform(signer, stranger, client):
    assert refusal(signer.launch(client, signer.deep_linking())) == "not_instructor"
    away = signer.deep_linking(deep_link_return_url=stranger.url)
    assert refusal(signer.launch(client, away, role=INSTRUCTOR)) == "return_url"


def test_a_paged_roster_enrols_and_withdraws(signer, client, taught):
    signer.launch(Client(), sub="left")
    enrol(taught, "local")
    first = [{"user_id": "a", "roles": ["Learner"]}, {"user_id": "t", "roles": [INSTRUCTOR]}]
    second = [{"user_id": "b", "roles": [LEARNER], "given_name": "B"}]
    second.append({"user_id": "c", "roles": [LEARNER], "status": "Inactive"})
    signer.answer("/members", {"members": first}, Link="</members?page=2>; rel=next")
    signer.answer("/members?page=2", {"members": second})
    client.post(reverse("lti:course", args=[taught.pk]))
    active = dict(taught.enrolments.values_list("name", "active"))
    assert active == {"a": True, "B": True, "local": True, "left": False}
    assert taught.instructors.count() == 1


@pytest.mark.parametrize("fault", ["away", "redirect", "loop", "down", "junk", "large"])
def test_a_broken_roster_changes_nothing(signer, stranger, client, taught, fault, monkeypatch):
    monkeypatch.setattr(calls, "LARGEST_REPLY", 1000)
    page = {"members": [{"user_id": "a", "roles": [LEARNER]}]}
    following = {"away": stranger.url, "loop": "/members"}.get(fault, "/more")
    signer.answer("/members", page, Link=f'<{following}>; rel="next"')
    body = {"junk": {"members": 1}, "large": page | {"id": "x" * 1000}}.get(fault, page)
    signer.answer(
        "/more", body, {"redirect": 302, "down": 503}.get(fault, 200), Location=stranger.url
    )
    shown = client.post(reverse("lti:course", args=[taught.pk]), follow=True)
    assert [message.level_tag for message in shown.context["messages"]] == ["error"]
    assert not taught.enrolments.exists() and not stranger.seen


def registration(lms, admin_client, **changes):
    endpoints = ("authorization_endpoint", "token_endpoint", "jwks_uri", "registration_endpoint")
    lms.answer("/config", {"issuer": lms.url} | {e: f"{lms.url}/{e}" for e in endpoints} | changes)
    tool = {"https://purl.imsglobal.org/spec/lti-tool-configuration": {"deployment_id": "7"}}
    lms.answer("/registration_endpoint", {"client_id": "new"} | tool)
    address = admin_client.post(reverse("admin:lti_platform_invite")).context["address"]
    return f"{address}&openid_configuration={lms.url}/config&registration_token=t"


def test_a_registration_address_works_once_and_briefly(stranger, admin_client, client):
    address = registration(stranger, admin_client)
    assert stranger.url in client.get(address)["Content-Security-Policy"]
    assert Platform.objects.get().deployment_ids == ["7"]
    assert refusal(client.get(address)) == "invitation"
    assert refusal(client.get(registration(stranger, admin_client))) == "registered"
    address, calls_made = registration(stranger, admin_client), len(stranger.seen)
    Invitation.objects.update(expires_at=timezone.now())
    assert refusal(client.get(address)) == "invitation"
    assert len(stranger.seen) == calls_made


def test_the_issuer_must_match_the_configurations_address(signer, stranger, admin_client, client):
    for issuer in (signer.url, stranger.url + "/other", stranger.url + "/con", "", 7):
        assert refusal(client.get(registration(stranger, admin_client, issuer=issuer))) == "issuer"
    assert Platform.objects.count() == 1


def test_a_superuser_registers_a_platform_by_hand(stranger, admin_client):
    add = reverse("admin:lti_platform_add")
    assert b"http://testserver/lti/login/" in admin_client.get(add).content
    form = dict.fromkeys(("name", "issuer", "login_url", "token_url", "keys_url"), stranger.url)
    form |= {"client_id": "c", "deployment_ids": "1\r\n 2 \r\n", "time_zone": "UTC"}
    assert admin_client.post(add, form | {"other_origins": "*"}).status_code == 200
    assert admin_client.post(add, form).status_code == 302
    assert Platform.objects.get().deployment_ids == ["1", "2"]


@pytest.mark.parametrize(
    ("url", "origin"),
    [
        ("HTTPS://Lms.Example:443/a?b", "https://lms.example"),
        ("http://[::1]:8000", "http://[::1]:8000"),
        ("https://lms.example@other.example/", ""),
        ("https://lms.example\\.other.example/", ""),
        ("https://lms.example; script-src *", ""),
        ("javascript:alert(1)", ""),
    ],
)
def test_an_origin_is_read_strictly(url, origin):
    assert origin_of(url) == origin


def test_a_large_roster_takes_few_queries(signer, client, taught, django_assert_max_num_queries):
    members = [{"user_id": f"u{number}", "roles": [LEARNER]} for number in range(300)]
    for name in ("Before", "After"):
        signer.answer("/members", {"members": [members[0] | {"name": name}, *members[1:]]})
        with django_assert_max_num_queries(50):
            client.post(reverse("lti:course", args=[taught.pk]))
        assert taught.enrolments.get(student__lti_person__sub="u0").name == name
    assert taught.enrolments.count() == 300
