import re
from dataclasses import replace

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from exercises.authoring.copies import copy_draft, new_draft
from exercises.authoring.drafts import read_draft
from exercises.courses.roles import make_instructor
from exercises.models import DraftAudit, Picture, Template
from hydraulics.problems import dump
from hydraulics.problems.picture import in_files
from hydraulics.problems.picture.records import Label
from tests.drafts import publish_draft
from tests.ghazara.editor.tab import Tab, action, url
from tests.pictures import PICTURED, SCREENSHOT, drawing, noise, saved

OTHER = saved(drawing(300, 300))


def send(client, content, **headers):
    return client.post(url("picture"), content, "application/octet-stream", headers=headers)


def upload(tab, content=SCREENSHOT):
    return tab.press("picture", value=send(tab.client, content).json()["picture"])


def shown_picture(client, html):
    return client.get(re.search(r'<image href="([^"]+)"', html)[1]).content


@pytest.fixture
def pictured(client, instructor):
    client.force_login(instructor)
    return Tab(client, new_draft(PICTURED, instructor))


def test_an_upload_is_labelled_described_and_published(tab, client):
    upload(tab).add("labels", shows="H", x="١٢٫٥", y="40")
    assert "in place of the scene" in tab.html
    assert "Describe the picture" in tab.faults["picture_description_en"]
    assert "Describe the picture" in tab.html.partition('id="findings-picture"')[2]
    assert shown_picture(client, tab.html) == PICTURED.picture.content
    tab.type("picture_description_ar", "خزانان بينهما {H}.").publish()
    version = tab.template.current
    assert version.problem.labels == (Label("H", x=12.5, y=40),)
    for stored in (version, DraftAudit.objects.get()):
        assert stored.definition["picture"] == PICTURED.picture
    assert Picture.objects.get().published


@pytest.mark.parametrize(("language", "words"), [("en", "This is a PDF"), ("ar", "هذا ملف PDF")])
def test_a_refusal_is_in_the_authors_language_and_stores_nothing(tab, client, language, words):
    reply = send(client, b"%PDF-1.4", accept_language=language)
    assert (reply.status_code, words in reply.json()["refusal"]) == (422, True)
    assert client.post(url("picture"), {"file": "as a form"}).status_code == 422
    assert not Picture.objects.exists()


def test_staff_who_may_not_write_may_not_upload(db, client):
    client.force_login(User.objects.create_user("clerk", is_staff=True))
    assert send(client, SCREENSHOT).status_code == 403


def test_the_same_picture_is_kept_once_and_changes_nothing(pictured, instructor):
    publish_draft(pictured.template)
    copy_draft(pictured.template, instructor)
    upload(pictured)
    assert (pictured.context["is_published"], pictured.context["undo"]) == (True, None)
    assert Picture.objects.count() == 1


def test_a_second_picture_keeps_the_labels_and_can_be_undone(pictured):
    upload(pictured, OTHER)
    assert pictured.problem.picture.endswith("-300x300")
    assert (pictured.problem.labels, "stayed" in pictured.notices) == (PICTURED.labels, True)
    assert "Undo the change of picture" in pictured.html
    assert pictured.undo().problem == PICTURED


def test_removing_it_takes_its_labels_and_can_be_undone(pictured):
    problem = pictured.press("picture").problem
    assert not (problem.picture or problem.labels or problem.picture_description)
    assert pictured.undo().problem == PICTURED


@pytest.mark.parametrize("name", [f"{'0' * 64}-9x9", "../x", "a\0b"])
def test_a_picture_that_was_never_uploaded_is_not_taken(pictured, name):
    assert "Upload it again" in pictured.press("picture", value=name).notices
    assert pictured.problem == PICTURED
    assert "Upload it again" in pictured.type("picture", name).faults["picture"]


def test_an_action_that_is_sent_again_does_not_bring_back_its_picture(pictured, client):
    first = action("picture", value=send(client, OTHER).json()["picture"])
    assert upload(pictured.send(first)).send(first).problem == PICTURED


def test_two_tabs_share_the_picture_and_the_labels(pictured, client):
    other = Tab(client, pictured.template)
    upload(pictured, OTHER)
    problem = other.add("labels", shows="V").problem
    assert (problem.picture[-8:], len(problem.labels)) == ("-300x300", 4)
    pictured.press("picture")
    assert "no picture" in other.type("labels 0 x", "10").faults["picture"]
    assert 'id="picture-details">' in other.html


def test_a_label_follows_a_renamed_given(pictured):
    pictured.type("picture_description_en", "Its bore is {D}.").type("labels 2 words_ar", "{D=}")
    problem = pictured.type("givens D name", "d").problem
    assert (problem.labels[0].shows, problem.labels[2].words.ar) == ("d", "{d=}")
    assert (problem.picture_description.en, pictured.faults) == ("Its bore is {d}.", {})


@pytest.mark.parametrize(
    ("box", "typed"), [("shows", "Z"), ("x", "1e300"), ("y", "up"), ("words_en", "W" * 9000)]
)
def test_a_faulty_label_leaves_the_rest_of_the_preview(pictured, box, typed):
    pictured.type(f"labels 0 {box}", typed)
    assert list(pictured.faults) == [pictured.at(f"labels 0 {box}")]
    assert ">Tank</text>" in pictured.html


def test_a_picture_begins_a_new_draft(blank):
    assert upload(blank).problem.picture == PICTURED.picture


def test_a_built_in_problem_is_copied_by_its_first_picture(client, template, instructor):
    tab = upload(Tab(client, template))
    assert (tab.template.owner, tab.problem.picture) == (instructor, PICTURED.picture)
    assert not read_draft(Template.objects.get(pk=template.pk)).picture


def test_an_instructor_of_a_shared_course_sees_and_replaces_it(course, pictured):
    colleague, client = User.objects.create_user("colleague"), Client()
    make_instructor(colleague)
    course.instructors.add(colleague)
    pictured.press("share", value=course.pk)
    client.force_login(colleague)
    theirs = Tab(client, pictured.template)
    assert shown_picture(client, theirs.html) == PICTURED.picture.content
    assert upload(theirs, OTHER).problem == pictured.problem != PICTURED


def test_an_old_version_keeps_its_picture_and_can_be_restored(pictured, client):
    page = reverse("admin:exercises_version_change", args=[publish_draft(pictured.template).pk])
    publish_draft(upload(pictured, OTHER).template)
    html = client.get(page).text
    assert shown_picture(client, html) == PICTURED.picture.content
    assert in_files.encoded(PICTURED.picture)[:40] not in html
    client.post(page, {"restore": "1"})
    assert pictured.problem == PICTURED


def test_a_refresh_neither_reads_nor_sends_the_picture(pictured):
    upload(pictured, saved(noise(400, 300)))
    with CaptureQueriesContext(connection) as asked:
        pictured.type("title_en", "Another")
    assert not [query for query in asked if "exercises_picture" in query["sql"]]
    assert "base64" not in pictured.html


def test_a_file_carries_it_out_and_back_unchanged(pictured, client):
    original = upload(pictured, saved(noise(900, 700), "JPEG")).template
    content = client.get(url("export", original)).content
    client.post(url("import"), {"file": SimpleUploadedFile("problem.yaml", content)})
    copy = Template.objects.get(slug="pictured-2")
    assert replace(read_draft(copy), slug="pictured") == read_draft(original)
    assert client.get(url("export", copy)).content.replace(b"pictured-2", b"pictured") == content


def test_an_import_decodes_outside_any_transaction_and_takes_effect_once(instructor, monkeypatch):
    client, rewritten, held = Client(), in_files.rewritten, []
    client.force_login(instructor)

    def watched(content):
        held.append(len(connection.atomic_blocks))
        return rewritten(content)

    monkeypatch.setattr(in_files, "rewritten", watched)
    for slug in ("first", "first", "second"):
        file = SimpleUploadedFile("problem.yaml", dump(replace(PICTURED, slug=slug)).encode())
        client.post(url("import"), {"file": file, "csrfmiddlewaretoken": "the same page"})
    assert held == [len(connection.atomic_blocks)] * 3  # only the test's own
    assert [each.slug for each in Template.objects.all()] == ["first", "second"]
    assert bytes(Picture.objects.get().content) == PICTURED.picture.content
