"""One draft in two tabs."""

import pytest

from exercises.authoring.copies import copy_draft
from exercises.authoring.drafts import read_draft, write_draft
from exercises.models import Template
from tests.forms import untouched
from tests.ghazara.editor.test_draft import saved, url

pytestmark = pytest.mark.slow

NEW_ROW = {"conditions-TOTAL_FORMS": 3, "conditions-2-formula": "H > 1"}


@pytest.fixture
def draft(template, instructor):
    return copy_draft(template, instructor)


def tab(client, draft):
    return untouched(client.get(url("change", draft)), "title_en")


ELSEWHERE = {
    "a box": lambda draft: draft.givens.filter(name="H").update(high=8),
    "the listing": lambda draft: Template.objects.filter(pk=draft.pk).update(listed=False),
    "a new row": lambda draft: draft.conditions.create(formula="H > 1", position=3),
    "a deleted row": lambda draft: draft.conditions.first().delete(),
    "every row": lambda draft: write_draft(draft, read_draft(draft)),
}


@pytest.fixture(params=ELSEWHERE)
def refused(request, client, draft):
    """The page that comes back to a tab which added a row and a title to an older draft."""
    typed = tab(client, draft) | NEW_ROW | {"title_en": "Mine"}
    ELSEWHERE[request.param](draft)
    newer = read_draft(saved(draft))
    page = client.post(url("change", draft), typed)
    assert read_draft(saved(draft)) == newer
    return page


def test_a_stale_tab_keeps_its_text_and_is_refused_until_its_author_chooses(client, draft, refused):
    for page in (refused, client.post(url("change", draft), untouched(refused, "title_en"))):
        assert "Nothing was saved" in page.text
        kept = untouched(page, "title_en")
        assert (kept["title_en"], kept["conditions-2-formula"]) == (["Mine"], ["H > 1"])
    assert saved(draft).title_en != "Mine"


def test_a_stale_tab_can_become_a_copy(client, template, draft, refused):
    newer = read_draft(saved(draft))
    client.post(url("change", draft), untouched(refused, "title_en") | {"_copy": "1"})
    copy = read_draft(Template.objects.get(title_en="Mine"))
    assert copy.conditions == (*read_draft(template).conditions, "H > 1")
    assert read_draft(saved(draft)) == newer


def test_a_stale_tab_can_replace_the_newer_draft(client, template, draft, refused):
    typed = untouched(refused, "title_en") | {"_replace": refused.context["newer"]}
    client.post(url("change", draft), typed)
    now, first = read_draft(saved(draft)), read_draft(template)
    assert (now.title.en, now.givens, saved(draft).listed) == ("Mine", first.givens, True)
    assert now.conditions == (*first.conditions, "H > 1")


def test_it_replaces_only_the_draft_that_it_was_warned_of(client, draft):
    typed = tab(client, draft) | {"title_en": "Mine"}
    draft.givens.filter(name="H").update(high=8)
    typed["_replace"] = client.post(url("change", draft), typed).context["newer"]
    draft.givens.filter(name="H").update(high=7)
    assert "Nothing was saved" in client.post(url("change", draft), typed).text
    assert draft.givens.get(name="H").high == 7


def test_a_page_that_came_back_with_an_error_is_still_compared(client, draft):
    page = client.post(url("change", draft), tab(client, draft) | {"givens-0-high": "x"})
    draft.conditions.first().delete()
    typed = untouched(page, "title_en") | {"givens-0-high": "7"}
    assert "Nothing was saved" in client.post(url("change", draft), typed).text


def test_the_rows_of_another_problem_are_refused(client, template, draft):
    typed = tab(client, template) | {"slug": draft.slug, "drawn_from": ""}
    typed |= {name: draft.pk for name in typed if name.endswith("-template")}
    assert client.post(url("change", draft), typed).status_code == 200


def test_only_the_audited_draft_is_published(client, draft):
    audited = untouched(client.get(url("audit", draft)), "drawn_from")
    draft.givens.filter(name="H").update(high=8)
    page = client.post(url("publish", draft), audited, follow=True)
    assert "Nothing was published" in page.text and saved(draft).current is None
    client.post(url("publish", draft), untouched(page, "drawn_from"))
    assert saved(draft).current.problem.givens[0].high == 8
