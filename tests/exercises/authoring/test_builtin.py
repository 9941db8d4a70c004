from dataclasses import replace

import pytest

from exercises import library as files
from exercises.authoring.builtin import load_builtin_problems, restore
from exercises.authoring.drafts import read_draft, write_draft
from exercises.authoring.publication import published
from exercises.models import Template
from tests.drafts import edit, publish_draft


@pytest.fixture
def upgrade(monkeypatch):
    """Call it to load a library in which series-tanks has changed."""
    load = files.load

    def changed(slug):
        return replace(load(slug), level=3) if slug == "series-tanks" else load(slug)

    def upgrade():
        monkeypatch.setattr(files, "load", changed)
        return load_builtin_problems()

    return upgrade


def test_loading_again_is_one_query_and_changes_nothing(library, django_assert_num_queries):
    with django_assert_num_queries(1):
        assert load_builtin_problems() == []
    assert [version.template.slug for version in published()] == list(files.slugs())


def test_a_changed_file_is_published_once(template, upgrade):
    [version] = upgrade()
    template.refresh_from_db()
    assert (version.number, version.problem.level) == (2, 3)
    assert read_draft(template) == template.current.problem == version.problem
    assert upgrade() == []


@pytest.mark.parametrize("is_published", [False, True])
def test_an_instructors_edit_is_kept(template, instructor, upgrade, is_published):
    edit(template, "givens", high="8")
    if is_published:
        publish_draft(template, instructor)
    assert upgrade() == []
    assert read_draft(Template.objects.get(pk=template.pk)).givens[0].high == 8


def test_a_restored_problem_follows_later_files_again(template, instructor, admin_user, upgrade):
    edit(template, "givens", high="8")
    publish_draft(template, instructor)
    restore(template, admin_user)
    assert [version.number for version in upgrade()] == [4]


def test_an_instructors_own_problem_of_the_same_slug_is_kept(instructor):
    own = replace(files.load("branching-pipes"), slug="series-tanks")
    write_draft(Template(owner=instructor), own)
    load_builtin_problems()
    template = Template.objects.get(slug="series-tanks")
    assert (read_draft(template), template.current) == (own, None)
