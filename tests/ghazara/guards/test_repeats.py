"""A form that is sent twice takes effect once."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from threading import Barrier
from uuid import uuid4

import pytest
import requests
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from exercises.authoring.copies import export_draft
from exercises.models import Course, Template
from ghazara.api.keys import recognise, revoke
from ghazara.api.models import ApiKey
from ghazara.guards.repeats import UNGUARDED
from ghazara.lti.models import Invitation
from ghazara.models import Receipt
from tests.forms import untouched
from tests.ghazara.editor.tab import action, outcome
from tests.ghazara.guards.test_permissions import ROUTES
from tests.processes import PATIENCE

NEW_COURSE = "/admin/exercises/course/add/"
NEW_KEY = "/admin/api/apikey/add/"
COURSE = {"title": "Twice", "time_zone": "Africa/Cairo"}


@pytest.fixture
def teacher(instructor):
    client = Client(enforce_csrf_checks=True)
    client.force_login(instructor)
    return client


def said(page):
    return [str(message) for message in page.context["messages"]]


def key_on(page):
    return re.search(r"ghz_\w{64}", page.text)[0]


def test_a_repeat_does_nothing_and_gets_the_first_outcome(teacher):
    typed = untouched(teacher.get(NEW_COURSE)) | COURSE
    first, again = (teacher.post(NEW_COURSE, typed, follow=True) for _ in range(2))
    assert Course.objects.count() == 1 and again.redirect_chain == first.redirect_chain
    assert said(again) == [*said(first), "This form was sent twice. It took effect only once."]
    assert "&lt;a" not in again.text


def test_a_message_is_not_doubled_when_both_replies_arrive(teacher):
    typed = untouched(teacher.get(NEW_COURSE)) | COURSE
    for _ in range(2):
        teacher.post(NEW_COURSE, typed)
    assert len(said(teacher.post(NEW_COURSE, typed, follow=True))) == 2


def test_a_new_page_or_a_changed_form_is_no_repeat(teacher):
    for _ in range(2):
        typed = untouched(teacher.get(NEW_COURSE)) | COURSE
        teacher.post(NEW_COURSE, typed)
    teacher.post(NEW_COURSE, typed | {"title": "Another"})
    assert Course.objects.count() == 3


def test_one_page_makes_one_assignment(teacher, course):
    address = reverse("teach:assignment-add", args=[course.pk]) + "?preset=practice"
    problem = Template.objects.get(slug="series-tanks").pk
    typed = untouched(teacher.get(address), "title") | {"title": "Once", "problem-new0": problem}
    first, again = (teacher.post(address, typed) for _ in range(2))
    assert course.assignments.count() == 1 and again.url == first.url


def test_one_page_copies_each_problem_and_imports_each_file_once(teacher, library, instructor):
    token = untouched(teacher.get("/admin/exercises/template/"))
    for template in list(Template.objects.all()[:2]) * 2:
        teacher.post(reverse("admin:exercises_template_copy", args=[template.pk]), token)
        file = SimpleUploadedFile("problem.yaml", export_draft(template))
        teacher.post(reverse("admin:exercises_template_import"), token | {"file": file})
    assert instructor.templates.count() == 4


def test_a_repeated_deletion_is_no_missing_page(teacher, course):
    assignment = course.assignments.create(title="Gone", opens_at=timezone.now())
    address = reverse("teach:assignment-delete", args=[course.pk, assignment.pk])
    token = untouched(teacher.get(address))
    assert teacher.post(address, token).url == teacher.post(address, token).url


def test_a_form_with_errors_leaves_no_receipt(teacher):
    assert teacher.post(NEW_COURSE, untouched(teacher.get(NEW_COURSE))).status_code == 200
    assert not Receipt.objects.exists()


def test_a_crash_leaves_nothing_and_the_retry_works(teacher, monkeypatch):
    typed = untouched(teacher.get(NEW_COURSE)) | COURSE
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr("ghazara.guards.repeats._waiting", lambda request: 1 / 0)  # after the view
        teacher.post(NEW_COURSE, typed)
    assert not Course.objects.exists()
    teacher.post(NEW_COURSE, typed)
    assert Course.objects.count() == 1


def test_old_receipts_are_cleared(teacher):
    Receipt.objects.create(digest="old")
    Receipt.objects.update(made_at=timezone.now() - timedelta(days=15))
    teacher.post(NEW_COURSE, untouched(teacher.get(NEW_COURSE)) | COURSE)
    assert Receipt.objects.get().digest != "old"


def test_a_repeat_shows_the_same_key_which_is_not_stored(admin_client):
    typed = untouched(admin_client.get(NEW_KEY)) | {"name": "LMS"}
    first, again = (key_on(admin_client.post(NEW_KEY, typed)) for _ in range(2))
    assert first == again and recognise(first) == ApiKey.objects.get()
    assert first[12:] not in str(list(Receipt.objects.values()))
    revoke(ApiKey.objects.all())
    assert recognise(key_on(admin_client.post(NEW_KEY, typed))) and not recognise(first)


def test_a_repeat_shows_the_same_invitation_while_it_works(admin_client):
    address = reverse("admin:lti_platform_invite")
    token = untouched(admin_client.get(address))
    first, again = (admin_client.post(address, token).context["address"] for _ in range(2))
    assert first == again and Invitation.objects.count() == 1
    Invitation.objects.all().delete()
    assert admin_client.post(address, token).context["address"] != first


def test_the_unguarded_routes_exist():
    assert set(ROUTES) >= UNGUARDED


def test_back_and_save_makes_no_second_record_but_a_new_page_does(site, page):
    def save(button):
        with page.expect_navigation():
            page.click(button)
        return page.url

    page.goto(site.url + NEW_COURSE)
    page.fill("[name=username]", site.instructor[0])
    page.fill("[name=password]", site.instructor[1])
    save("#login-form [type=submit]")
    courses = []
    for _ in range(2):
        page.goto(site.url + NEW_COURSE)
        for name, text in COURSE.items():
            page.fill(f"[name={name}]", text)
        courses.append(save("[name=_save]"))
        for _ in range(2):
            page.go_back()
            assert save("[name=_save]") == courses[-1]
    assert courses[0] != courses[1]

    page.goto(f"{courses[0]}assignments/new/?preset=practice")
    page.fill("[name=title]", "Once")
    page.select_option("[name=problem-new0]", index=1)
    # As if the page had been drawn at an earlier time than Back will draw it.
    page.evaluate("document.querySelector('[name=opens_at_day]').defaultValue = '2024-01-01'")
    made = save("#content input.default")
    page.go_back()
    assert save("#content input.default") == made and "/new/" not in made


@pytest.mark.parametrize("database", ["sqlite", "postgres"])
def test_requests_in_flight_in_two_processes(request, installation, database):
    env = {"DATABASE_URL": request.getfixturevalue("postgres")} if database == "postgres" else {}
    installation.initialise(**env)
    urls = [installation.start("serve", "--port", "0", **env).url for _ in range(2)]
    operator = ("createsuperuser", "--noinput", "--username", "operator", "--email", "o@b.test")
    assert installation.run(*operator, DJANGO_SUPERUSER_PASSWORD="pass", **env).returncode == 0
    session = requests.Session()
    session.trust_env = False

    def get(path):
        return session.get(urls[0] + path, timeout=PATIENCE)

    def together(path, bodies):
        start = Barrier(len(bodies))

        def post(url, body):
            with requests.Session() as own:
                own.trust_env, own.cookies = False, session.cookies.copy()
                start.wait()
                return own.post(url + path, body, allow_redirects=False, timeout=PATIENCE)

        with ThreadPoolExecutor(len(bodies)) as pool:
            return list(pool.map(post, urls * len(bodies), bodies))

    login = untouched(get("/admin/login/"), "username") | {"username": "operator"}
    session.post(urls[0] + "/admin/login/", login | {"password": "pass"}, timeout=PATIENCE)

    replies = together(NEW_COURSE, [untouched(get(NEW_COURSE)) | COURSE] * 6)
    assert len({reply.headers["Location"] for reply in replies}) == 1
    assert get("/admin/exercises/course/").text.count("<bdi>Twice</bdi>") == 1

    replies = together(NEW_KEY, [untouched(get(NEW_KEY)) | {"name": "LMS"}] * 6)
    assert len({key_on(reply) for reply in replies}) == 1

    path = "/admin/auth/user/1/change/"
    tabs = [untouched(get(path), "first_name") | {"first_name": f"Tab {n}"} for n in range(6)]
    assert sorted(reply.status_code for reply in together(path, tabs)) == [200] * 5 + [302]

    path, editor = "/admin/exercises/template/add/", get("/admin/exercises/template/add/")
    sent = {n: re.search(f'data-{n}="(.*?)"', editor.text)[1] for n in ("page", "author")}
    typed = [[action("type", "title_en", n, [""])] for n in range(6)]
    tabs = [untouched(editor) | sent | {"actions": json.dumps(each)} for each in typed]
    saved = [outcome(reply) for reply in together(path, tabs)]
    [address] = {each["address"] for each in saved}

    typed = [[action("type", "title_ar", n, [""])] for n in range(6)]
    tabs = [tabs[0] | {"page": uuid4().hex, "actions": json.dumps(each)} for each in typed]
    saved = [outcome(reply) for reply in together(address, tabs)]
    assert sorted(len(each["held"]) for each in saved) == [0] + [1] * 5
