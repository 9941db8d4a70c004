"""A built-in problem belongs to the whole site."""

from dataclasses import replace

import pytest
from django.contrib.auth.models import Permission

from exercises import library as files
from exercises.authoring.builtin import differences, load_builtin_problems
from exercises.authoring.drafts import read_draft
from exercises.models import Template
from tests.drafts import edit, publish_draft
from tests.forms import untouched
from tests.ghazara.editor.tab import Tab, url

pytestmark = pytest.mark.usefixtures("instructor")


def copies():
    return Template.objects.exclude(owner=None)


def fresh(template):
    return Template.objects.get(pk=template.pk)


def test_an_instructors_edits_land_in_one_copy(client, template, instructor):
    tab = Tab(client, template)
    first = tab.typing("givens H high", "7")
    assert "saved in this copy of your own" in tab.post(first).text  # a reply that is lost
    tab.send(first, tab.typing("listed", "false")).press("remove", tab.row("conditions", 0))
    copy, shipped = copies().get(), files.load("series-tanks")
    assert (copy.owner, copy.listed, copy.current, copy) == (instructor, False, None, tab.template)
    assert copy.title_en.endswith("(copy)")
    assert read_draft(copy) == replace(
        shipped,
        slug="series-tanks-2",
        title=read_draft(copy).title,
        givens=(replace(shipped.givens[0], high=7), *shipped.givens[1:]),
        conditions=shipped.conditions[1:],
    )
    assert differences(fresh(template)) == []


def test_looking_and_auditing_make_no_copy(client, template):
    tab = Tab(client, template)
    tab.view = {"answer-Q": "1"}
    assert "passes the audit" in tab.send().audit().html and not copies()


def test_an_instructor_has_no_other_way_to_change_it(client, template, instructor):
    edit(template, "givens", high="8")  # a superuser's draft
    tab = Tab(client, template).publish()
    assert "not allowed" in tab.notices and "not allowed" in tab.press("retire").notices
    for page in ("publish", "delete", "restore"):
        assert client.post(url(page, template), {"post": "yes"}).status_code == 403
    chosen = {"action": "delete_selected", "_selected_action": template.pk, "post": "yes"}
    client.post(url("changelist"), chosen)
    instructor.groups.get().permissions.remove(Permission.objects.get(codename="add_template"))
    assert tab.post(tab.typing("title_en", "Mine")).status_code == 403
    assert differences(fresh(template)) == ["draft"] and fresh(template).title_en != "Mine"


def test_a_superuser_changes_the_shared_one_and_restores_it(admin_client, template):
    Tab(admin_client, template).type("givens H high", "7").type("listed", "false").publish()
    assert differences(fresh(template)) == ["version", "draft", "listing"] and not copies()
    for _ in range(2):
        page = admin_client.post(url("restore", template), follow=True)
        assert "as it came with Ghazara" in page.text
    template = fresh(template)
    assert (template.current.number, template.listed) == (3, True)
    assert template.current.problem == read_draft(template) == files.load("series-tanks")


def test_an_earlier_edit_stays_and_is_shown_to_the_superuser(
    client, admin_client, template, instructor
):
    edit(template, "givens", high="8")
    publish_draft(template, instructor)
    assert load_builtin_problems() == []
    listing = admin_client.get(url("changelist"), {"altered": "yes"})
    assert list(listing.context["cl"].result_list) == [template]
    assert url("restore", template) in listing.text
    assert url("restore", template) not in client.get(url("changelist")).text


def test_a_stale_restore_does_not_discard_a_newer_draft(admin_client, template):
    edit(template, "givens", high="8")
    confirmed = untouched(admin_client.get(url("restore", template)), "drawn_from")
    edit(template, "givens", high="7")
    page = admin_client.post(url("restore", template), confirmed, follow=True)
    assert "Nothing was restored" in page.text and read_draft(fresh(template)).givens[0].high == 7
