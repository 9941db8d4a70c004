"""A built-in problem belongs to the whole site."""

from dataclasses import replace

import pytest
from django.contrib.auth.models import Permission

from exercises import library as files
from exercises.authoring.builtin import differences, load_builtin_problems
from exercises.authoring.drafts import read_draft, write_draft
from exercises.authoring.publication import publish
from exercises.models import Template
from tests.forms import untouched
from tests.ghazara.editor.test_draft import saved, url

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("instructor")]


def tab(client, template):
    return untouched(client.get(url("change", template)), "title_en")


def copies():
    return Template.objects.exclude(owner=None)


@pytest.mark.parametrize("button", ["_continue", "_preview", "_audit", "_save", "_saveasnew"])
def test_an_instructors_edit_lands_whole_in_a_copy(client, template, instructor, button):
    typed = tab(client, template) | {button: "1", "title_en": "Mine", "givens-0-high": "7"}
    typed |= {"conditions-0-DELETE": "on", "conditions-TOTAL_FORMS": 3}
    typed |= {"conditions-2-formula": "H > 1", "conditions-2-position": "1"}
    del typed["listed"]
    page = client.post(url("change", template), typed, follow=True)
    assert "saved in this copy of your own" in page.text
    copy, shipped = copies().get(), files.load("series-tanks")
    assert (copy.owner, copy.listed, copy.current) == (instructor, False, None)
    assert page.context["original"] == copy
    assert read_draft(copy) == replace(
        shipped,
        slug="series-tanks-2",
        title=type(shipped.title)("Mine", shipped.title.ar),
        givens=(replace(shipped.givens[0], high=7), *shipped.givens[1:]),
        conditions=("H > 1", shipped.conditions[1]),
    )
    assert differences(saved(template)) == []


@pytest.mark.parametrize("slug", files.slugs())
def test_saving_with_no_change_makes_no_copy(client, library, slug):
    template = Template.objects.get(slug=slug)
    page = client.post(url("change", template), tab(client, template), follow=True)
    assert "no copy was made" in page.text and not copies()


def test_an_error_keeps_the_typing_and_makes_no_copy_yet(client, template):
    typed = tab(client, template) | {"title_en": "Mine", "steps-2-formula": "sqrt(H/"}
    kept = untouched(client.post(url("change", template), typed), "title_en")
    assert (kept["title_en"], kept["steps-2-formula"]) == (["Mine"], ["sqrt(H/"]) and not copies()
    client.post(url("change", template), kept | {"steps-2-formula": "sqrt(H/Ke)"})
    assert copies().get().title_en == "Mine"


def test_the_copy_is_made_even_if_the_shared_one_was_rewritten_meanwhile(client, template):
    typed = tab(client, template) | {"givens-0-high": "7"}
    write_draft(template, read_draft(template))
    client.post(url("change", template), typed)
    copy = read_draft(copies().get())
    assert (copy.givens[0].high, copy.steps) == (7, read_draft(template).steps)
    assert copy.title.en.endswith("(copy)")


def test_an_instructor_has_no_other_way_to_change_it(client, template, instructor):
    template.givens.filter(name="H").update(high=8)  # a superuser's draft
    assert 'name="_publish"' not in client.get(url("audit", template)).text
    for page in ("publish", "delete", "restore"):
        assert client.post(url(page, template), {"post": "yes"}).status_code == 403
    chosen = {"action": "delete_selected", "_selected_action": template.pk, "post": "yes"}
    client.post(url("changelist"), chosen)
    typed = tab(client, template) | {"title_en": "Mine"}
    client.post(url("change", template), typed | {"_replace": typed["drawn_from"]})
    instructor.groups.get().permissions.remove(Permission.objects.get(codename="add_template"))
    assert client.post(url("change", template), typed).status_code == 403
    assert differences(saved(template)) == ["draft"] and saved(template).title_en != "Mine"


def test_a_superuser_changes_the_shared_one_and_restores_it(admin_client, template):
    typed = tab(admin_client, template) | {"givens-0-high": "7"}
    del typed["listed"]
    admin_client.post(url("change", template), typed)
    admin_client.post(url("publish", template))
    assert differences(saved(template)) == ["version", "draft", "listing"] and not copies()
    for _ in range(2):
        page = admin_client.post(url("restore", template), follow=True)
        assert "as it came with Ghazara" in page.text
    template = saved(template)
    assert (template.current.number, template.listed) == (3, True)
    assert template.current.problem == read_draft(template) == files.load("series-tanks")


def test_an_earlier_edit_stays_and_is_shown_to_the_superuser(
    client, admin_client, template, instructor
):
    template.givens.filter(name="H").update(high=8)
    publish(template, instructor)
    assert load_builtin_problems() == []
    listing = admin_client.get(url("changelist"), {"altered": "yes"})
    assert list(listing.context["cl"].result_list) == [template]
    assert url("restore", template) in listing.text
    assert url("restore", template) not in client.get(url("changelist")).text


def test_a_stale_restore_does_not_discard_a_newer_draft(admin_client, template):
    template.givens.filter(name="H").update(high=8)
    confirmed = untouched(admin_client.get(url("restore", template)), "drawn_from")
    template.givens.filter(name="H").update(high=7)
    page = admin_client.post(url("restore", template), confirmed, follow=True)
    assert "Nothing was restored" in page.text and template.givens.get(name="H").high == 7
