"""A topic that an instructor adds."""

from dataclasses import replace

import pytest
from django.contrib.auth.models import User
from django.urls import reverse

from exercises.authoring.copies import export_draft, new_draft
from exercises.courses.roles import make_instructor
from exercises.models import Topic
from hydraulics.problems.files import read_bytes
from hydraulics.text import Text
from tests.drafts import publish_draft
from tests.forms import untouched
from tests.ghazara.editor.tab import Tab
from tests.problems import FLOW

ADD = reverse("admin:exercises_topic_add")
SHEET = "Shields’ parameter:\r\n- $tau/(rho*g*d)$ <b>"


@pytest.fixture
def topic(client, instructor):
    client.post(ADD, {"title_en": "Sediment transport", "title_ar": "نقل الرسوبيات"})
    return Topic.objects.get()


@pytest.fixture
def published(topic, client, instructor):
    tab = Tab(client, new_draft(FLOW, instructor))
    assert '<option value="sediment-transport">' in tab.html
    return publish_draft(tab.type("topic", topic.slug).template, instructor)


def test_its_problems_are_listed_under_it_with_no_sheet_but_its_own(published, topic, client):
    sheet = reverse("formulas", args=[topic.slug])
    pages = [reverse("problems"), reverse("problem", args=["flow"])]
    for page in pages:
        html = client.get(page, follow=True).text
        assert "Sediment transport" in html and sheet not in html
    assert "/formulas/" not in html and client.get(sheet).status_code == 404
    assert "Sediment transport" in client.get(reverse("admin:exercises_template_changelist")).text

    change = reverse("admin:exercises_topic_change", args=[topic.pk])
    client.post(change, untouched(client.get(change)) | {"sheet_en": SHEET})
    assert all(sheet in client.get(page, follow=True).text for page in pages)
    html = client.get(sheet, headers={"Accept-Language": "ar"}).text
    assert "نقل الرسوبيات" in html and '<ul lang="en" dir="ltr"><li><math' in html
    assert "&lt;b&gt;" in html and "دارسي" not in html


def test_it_can_be_set_in_a_course(course, published, client):
    page = client.get(reverse("teach:assignment-add", args=[course.pk]), {"preset": "homework"})
    assert '<optgroup label="Sediment transport">' in page.text


@pytest.mark.parametrize(
    ("sent", "told"),
    [
        ({}, "Give the topic a title"),
        ({"title_en": "sediment TRANSPORT"}, "already a topic"),
        ({"title_ar": "المضخات"}, "already a topic"),
        ({"title_en": "Dams", "sheet_en": "$2*$"}, "not a complete formula"),
        ({"title_en": "Dams", "sheet_ar": "ب" * 5001}, "at most 5000"),
    ],
)
def test_a_bad_topic_is_sent_back(topic, client, sent, told):
    assert told in client.post(ADD, sent).text
    assert Topic.objects.count() == 1


def test_only_its_author_changes_it_and_only_while_unused_may_it_go(published, topic, client):
    delete, change = (
        reverse(f"admin:exercises_topic_{v}", args=[topic.pk]) for v in ("delete", "change")
    )
    assert client.post(delete, {"post": "yes"}).status_code == 403
    make_instructor(colleague := User.objects.create_user("colleague"))
    client.force_login(colleague)
    assert client.post(change, {"title_en": "Mine"}).status_code == 403


def test_a_file_carries_it_to_another_site_but_never_overwrites_one(published, topic, instructor):
    Topic.objects.update(sheet_en="$tau$")
    problem = read_bytes(export_draft(published.template))
    assert problem == published.problem
    new_draft(replace(problem, topic_title=Text("Another", "")), instructor)
    assert Topic.objects.get().title == topic.title
    Topic.objects.all().delete()
    new_draft(problem, instructor)
    assert (Topic.objects.get().title, Topic.objects.get().sheet_en) == (topic.title, "$tau$")
