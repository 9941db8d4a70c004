"""The pages that Django's admin would word badly: deletion, history and the pickers."""

import re

import pytest
from django.contrib.auth.models import Group, User
from django.utils.html import strip_tags

from exercises.authoring.copies import copy_draft
from exercises.models import Template
from ghazara.editor.saving import ADDED, log
from tests.courses import assign, enrol

USERS = "/admin/auth/user/"


@pytest.fixture
def root(client, course):
    user = User.objects.create_superuser("مدير")
    course.instructors.add(user)
    client.force_login(user)
    client.cookies["django_language"] = "ar"
    return user


def content(reply):
    return strip_tags(reply.text.partition('<div id="content">')[2])


def test_a_deletion_counts_what_goes_with_it_in_arabic_alone(client, root, course):
    course.title = "هيدروليك"
    course.save()
    enrol(course, "pupil")
    assign(course)
    assign(course)
    said = content(client.get(f"/admin/exercises/course/{course.pk}/delete/"))
    assert "تسجيلات الطلاب: 1" in said and "الواجبات: 2" in said
    assert not re.search("[A-Za-z]", said)


def test_a_problem_is_deleted_without_word_of_its_tables(client, root):
    draft = copy_draft(Template.objects.get(slug="series-tanks"), root)
    said = content(client.get(f"/admin/exercises/template/{draft.pk}/delete/"))
    assert "لا يمكن التراجع" in said and "مسودة" not in said


@pytest.mark.parametrize("enrolled", [False, True])
def test_accounts_are_deleted_together_unless_one_must_stay(client, root, course, enrolled):
    idle = User.objects.create_user("idle")
    other = enrol(course, "<b>") if enrolled else User.objects.create_user("<b>")
    chosen = {"action": "delete_selected", "_selected_action": [idle.pk, other.pk]}
    page = client.post(USERS, chosen).text
    assert "<b>" not in page and page.count("للحساب «") == enrolled
    assert page.count('name="_selected_action"') == (0 if enrolled else 2)
    client.post(USERS, chosen | {"post": "yes"})
    assert User.objects.filter(pk__in=[idle.pk, other.pk]).count() == (2 if enrolled else 0)


def test_a_history_is_dated_day_first_and_comes_in_pages(client, root):
    draft = copy_draft(Template.objects.get(slug="series-tanks"), root)
    for _ in range(101):
        log(root, draft, ADDED)
    address = f"/admin/exercises/template/{draft.pk}/history/"
    assert 'href="?p=2"' in client.get(address).text
    assert len(re.findall(r"الإنشاء\.\s+\d+ \w+ \d{4}", content(client.get(address + "?p=2")))) == 1


def test_the_picker_of_permissions_is_in_arabic(client, root):
    page = client.get(f"/admin/auth/group/{Group.objects.first().pk}/change/").text
    assert "مسألة: النشر" in page and "Can " not in page
    script = client.get("/admin/jsi18n/").text
    assert '"Choose selected %s": "\\u06' in script
