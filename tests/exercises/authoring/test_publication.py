import pytest
from django.db import IntegrityError, transaction
from django.db.models import ProtectedError

from exercises import library as files
from exercises.authoring.publication import UnpublishableError, publish, published
from exercises.models import FrozenError, Template, Version


def test_an_unchanged_draft_makes_no_version(template, instructor):
    first = template.current
    assert publish(template, instructor) == first
    assert template.versions.count() == 1


def test_an_edit_makes_the_next_version_and_leaves_the_last(template, instructor):
    stale = Template.objects.get(pk=template.pk)
    template.givens.filter(name="H").update(high=8)
    second = publish(template, instructor)
    assert (second.number, second.published_by, template.current) == (2, instructor, second)
    assert second.problem.givens[0].high == 8
    assert template.versions.get(number=1).problem == files.load("series-tanks")
    assert publish(stale, instructor) == second
    assert [v for v in published() if v.template == template] == [second]


@pytest.mark.parametrize("formula", ["sqrt(H/", "1.1*sqrt(H/Ke)"])
def test_a_fault_or_a_failed_audit_stops_publishing(template, instructor, formula):
    template.steps.filter(name="Q").update(formula=formula)
    with pytest.raises(UnpublishableError) as refusal:
        publish(template, instructor)
    assert refusal.value.text.ar
    assert template.versions.count() == 1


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
    template.givens.filter(name="H").update(high=8)
    publish(template, instructor)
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
