import pytest
from django.db import IntegrityError, transaction
from django.db.models import ProtectedError

from exercises import library as files
from exercises.authoring.publication import publish, published
from exercises.models import FrozenError, Template, Version
from hydraulics import InputError
from tests.drafts import audited, edit, publish_draft


def test_an_unchanged_draft_makes_no_version(template, instructor):
    first = template.current
    assert publish_draft(template, instructor) == first
    assert template.versions.count() == 1


def test_an_edit_makes_the_next_version_and_leaves_the_last(template, instructor):
    stale = Template.objects.get(pk=template.pk)
    edit(template, "givens", high="8")
    second = publish_draft(template, instructor)
    assert (second.number, second.published_by, template.current) == (2, instructor, second)
    assert second.problem.givens[0].high == 8
    assert template.versions.get(number=1).problem == files.load("series-tanks")
    assert publish_draft(stale, instructor) == second
    assert [v for v in published() if v.template == template] == [second]


@pytest.mark.parametrize("status", ["waiting", "running", "unsound", "broken"])
def test_only_a_sound_audit_publishes(template, instructor, status):
    edit(template, "givens", high="8")
    with pytest.raises(InputError) as refusal:
        publish(template, audited(template, status), instructor)
    assert refusal.value.text.ar
    assert template.versions.count() == 1


@pytest.mark.parametrize("since", [{"high": "7"}, {"book": "unreadable"}])
def test_only_the_draft_that_was_audited_is_published(template, instructor, since):
    edit(template, "givens", high="8")
    audit = audited(template)
    edit(template, "givens", **since)
    with pytest.raises(InputError):
        publish(template, audit, instructor)
    edit(template, "givens", high="8", book="")
    assert publish(template, audit, instructor).problem.givens[0].high == 8


def test_another_problems_audit_does_not_serve(template, instructor):
    with pytest.raises(InputError):
        publish(template, audited(Template.objects.get(slug="siphon")), instructor)


def test_the_listing_makes_no_version(template, instructor):
    edit(template, listed="false")
    assert (publish_draft(template, instructor).number, template.listed) == (1, False)


@pytest.mark.parametrize(
    "change",
    [
        lambda version: version.save(),
        lambda version: version.delete(),
        lambda version: Version.objects.update(number=9),
        lambda version: Version.objects.bulk_update([version], ["number"]),
        lambda version: version.template.versions.all().delete(),
    ],
)
def test_a_version_is_frozen(template, change):
    with pytest.raises(FrozenError):
        change(template.current)


def test_no_cascade_reaches_a_version(template, instructor):
    edit(template, "givens", high="8")
    publish_draft(template, instructor)
    for parent in (template, instructor):
        with pytest.raises(ProtectedError):
            parent.delete()


def test_the_database_refuses_a_bad_number_or_a_reused_key(template):
    for fields in ({"number": 0}, {"number": 1}, {"number": 2, "pk": template.current_id}):
        with pytest.raises(IntegrityError), transaction.atomic():
            Version(template=template, definition={}, **fields).save()


def test_the_parsed_problem_is_shared_by_content_not_by_key(library):
    one, other = published()[:2]
    assert one.problem is Version.objects.get(pk=one.pk).problem
    assert Version(pk=one.pk, definition=other.definition).problem == other.problem
