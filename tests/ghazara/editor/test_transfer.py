from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from exercises import library as files
from exercises.authoring.drafts import read_draft
from exercises.models import Template

pytestmark = pytest.mark.usefixtures("instructor")


def url(page, *templates):
    return reverse(f"admin:exercises_template_{page}", args=[each.pk for each in templates])


def send(client, content):
    return client.post(url("import"), {"file": SimpleUploadedFile("problem.yaml", content)})


def test_every_problem_survives_the_round_trip_and_replaces_nothing(client, library, instructor):
    for slug in files.slugs():
        original = Template.objects.get(slug=slug)
        assert send(client, client.get(url("export", original)).content).status_code == 302
        draft = Template.objects.get(slug=f"{slug}-2", owner=instructor, current=None)
        assert replace(read_draft(draft), slug=slug) == read_draft(original) == files.load(slug)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "empty"),
        (b"#" * 200_001, "at most 200000 bytes"),
        (b"\x89PNG\xff", "UTF-8"),
        (b"a: [", "not valid YAML"),
        (b"format: 2", "later version"),
        (b"format: 1\nslug: x", "title: this field is required"),
    ],
    ids=range(6),
)
def test_a_bad_file_is_explained(client, content, said):
    assert said in send(client, content).text
    assert not Template.objects.exists()


def test_a_copy_is_a_draft_of_ones_own(client, template, instructor):
    Template.objects.update(listed=False)
    assert client.get(url("copy", template)).status_code == 405
    for _ in range(2):
        client.post(url("copy", template))
    copies = Template.objects.filter(owner=instructor, current=None, listed=False)
    assert [copy.slug for copy in copies] == ["series-tanks-2", "series-tanks-3"]
    assert read_draft(copies[0]).steps == read_draft(template).steps


def test_a_file_that_would_not_import_is_not_exported(client, template):
    template.steps.update(role="working")
    assert "No step is asked" in client.get(url("export", template), follow=True).text
