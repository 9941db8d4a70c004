import pytest
from django.urls import reverse

from exercises.authoring.drafts import read_draft
from exercises.models import Template
from tests.drafts import publish_draft
from tests.ghazara.editor.tab import Tab


def address(version):
    return reverse("admin:exercises_version_change", args=[version.pk])


@pytest.fixture
def first(tab):
    """Version 1, of a problem that has a version 2 and changes since."""
    first = publish_draft(tab.type("listed", "false").template)
    publish_draft(tab.type("title_en", "Second").template)
    tab.type("givens H high", "unfinished").add("conditions", formula="H > 1")
    return first


def test_an_old_version_is_shown_as_its_student_saw_it(client, first):
    page = client.get(address(first), {"seed": "2", "answer-Q": "1e9"}).text
    assert first.problem.title.en in page and "Worked solution" in page and "Not correct" in page
    assert address(first.template.versions.get(number=2)) in page


def test_an_old_version_is_copied(client, first, instructor):
    client.post(address(first), {"copy": "1"})
    copy = Template.objects.get(owner=instructor, current=None)
    assert (read_draft(copy).steps, copy.listed) == (first.problem.steps, False)


def test_an_old_version_is_restored_to_the_draft_and_that_is_undone(client, tab, first):
    for _ in range(2):
        client.post(address(first), {"restore": "1"})
    assert tab.problem == first.problem
    assert (tab.template.current.number, tab.template.listed) == (2, False)
    back = Tab(client, tab.template).undo()
    assert (back["title_en"], back["givens H high"]) == ("Second", "unfinished")
    assert back.problem.conditions[-1] == "H > 1"


def test_a_built_in_version_is_not_restored_by_an_instructor(client, template, instructor):
    for sent in ({"restore": "1"}, {}):
        assert client.post(address(template.current), sent).status_code == 403
