import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.utils import timezone

from ghazara.api.models import ApiKey, LaunchLink
from tests.courses import assign


def link_to(lms, attempt):
    return lms.send(f"attempts/{attempt['id']}/links/", {}).json()


def test_a_link_survives_previews_and_works_once(lms, client):
    attempt = lms.start(language="ar").json()
    url = link_to(lms, attempt)["url"]
    assert url.split("/")[-2] not in str(list(LaunchLink.objects.values()))
    assert (client.head(url).status_code, client.get(url).status_code) == (200, 200)
    assert "_auth_user_id" not in client.session
    assert Client(enforce_csrf_checks=True).post(url).status_code == 403
    page = client.post(url, follow=True)
    assert page.redirect_chain == [(f"/attempts/{attempt['id']}/", 302)]
    assert '<html lang="ar"' in page.text
    assert Client().post(url).status_code == 410


@pytest.mark.parametrize(("model", "field"), [(LaunchLink, "expires_at"), (ApiKey, "revoked_at")])
def test_a_link_stops_with_its_time_or_its_key(lms, attempt, client, model, field):
    url = link_to(lms, attempt)["url"]
    model.objects.update(**{field: timezone.now()})
    assert client.post(url).status_code == 410


@pytest.mark.parametrize(
    "change", [{"is_staff": True}, {"is_superuser": True}, {"is_active": False}]
)
def test_a_link_logs_in_only_an_active_student(lms, attempt, client, change):
    url = link_to(lms, attempt)["url"]
    User.objects.update(**change)
    assert client.post(url).status_code == 410
    assert link_to(lms, attempt)["code"] == "not_a_student"


def test_a_link_is_no_way_out_of_a_tied_keys_course(caller, lms, course, client):
    tied = caller("Moodle", course)
    tied.send(f"courses/{course.pk}/enrolments/", {"student": "007"})
    attempt = tied.start(assignment=assign(course).pk).json()
    url = link_to(tied, attempt)["url"]
    lms.set_work()
    assert client.post(url).status_code == 410
    assert link_to(tied, attempt)["code"] == "tied_key"


def test_a_links_language_cookie_is_as_secure_as_the_sites(lms, attempt, client, settings):
    settings.LANGUAGE_COOKIE_SECURE = True
    assert client.post(link_to(lms, attempt)["url"]).cookies["django_language"]["secure"]
