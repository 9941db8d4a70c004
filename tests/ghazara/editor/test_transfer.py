from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises import library as files
from exercises.authoring.drafts import read_draft
from exercises.models import Template
from tests.drafts import edit
from tests.ghazara.editor.tab import url

pytestmark = pytest.mark.usefixtures("instructor")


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
        (b"format: 3", "later version"),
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
    edit(template, "steps", 2, role="working")
    assert "No step is asked" in client.get(url("export", template), follow=True).text
    edit(template, "steps", 2, role="asked", spread="lots")
    assert "is not a number" in client.get(url("export", template), follow=True).text


def test_an_exam_problem_comes_back_unlisted(client, template):
    edit(template, listed="false")
    send(client, client.get(url("export", template)).content)
    assert not Template.objects.get(slug="series-tanks-2").listed


def test_an_import_tells_every_fault(client, template):
    content = client.get(url("export", template)).content
    content = content.replace(b"low: 2.0", b"low: two").replace(b"sqrt(H/Ke)", b"sqrt(H/Z)")
    page = send(client, content.replace(b"\n  en: Two", b"\n\ten: Two")).text
    assert all(told in page for told in ("a tab on line", "givens[1].low", "steps[3].formula"))
