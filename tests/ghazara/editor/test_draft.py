import re

import pytest
from django.contrib.admin.models import LogEntry
from django.contrib.auth.models import Permission, User
from django.urls import reverse

from exercises import library as files
from exercises.authoring.drafts import SECTIONS, has_unpublished_changes, read_draft, write_draft
from exercises.authoring.publication import publish
from exercises.models import Template

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("instructor")]


@pytest.fixture
def template(template, instructor):
    """The instructor's own."""
    Template.objects.filter(pk=template.pk).update(owner=instructor)
    return saved(template)


def url(page, template=None):
    return reverse(f"admin:exercises_template_{page}", args=[template.pk] if template else [])


def forms_of(response):
    yield response.context["adminform"].form
    for section in response.context["inline_admin_formsets"]:
        yield section.formset.management_form
        yield from section.formset.forms


def filled(client, address):
    """What a browser would send from the untouched page."""
    data = {}
    for form in forms_of(client.get(address)):
        for box in form:
            if box.value() is not None and box.value() is not False:
                data[box.html_name] = str(box.value()).replace("\n", "\r\n")
    return data


def save(client, template, changes):
    address = url("change", template) if template else url("add")
    return client.post(address, filled(client, address) | changes, follow=True)


def errors(response):
    return {form.add_prefix(name) for form in forms_of(response) for name in form.errors}


def saved(template):
    return Template.objects.get(pk=template.pk)


@pytest.mark.parametrize("slug", files.slugs())
def test_saving_an_untouched_form_changes_nothing(client, library, instructor, slug):
    Template.objects.update(owner=instructor)
    template = Template.objects.get(slug=slug)
    assert save(client, template, {"_continue": "1"}).redirect_chain
    response = client.post(url("publish", template), follow=True)
    assert "Nothing has changed since version 1." in response.text
    assert not has_unpublished_changes(saved(template))


def test_every_column_has_a_box(client):
    context = client.get(url("add")).context
    sections = {section.formset.prefix: section for section in context["inline_admin_formsets"]}
    assert set(sections) == set(SECTIONS)
    for section in sections.values():
        columns = {column.name for column in section.formset.model._meta.fields}
        assert columns <= set(section.formset.empty_form.fields)


@pytest.mark.parametrize("language", ["en", "ar"])
@pytest.mark.parametrize(
    ("field", "typed"),
    [
        ("steps-2-formula", "sqrt(H/"),
        ("steps-2-formula", "sqrt(H/Kx)"),
        ("steps-2-formula", "H/Ke"),
        ("pipes-0-length", "lam1"),
        ("steps-2-equals", "flow(9)"),
        ("steps-2-label_ar", ""),
        ("steps-2-position", "last"),
        ("givens-0-unit", "furlong"),
        ("givens-0-low", "1,500"),
        ("givens-0-step", "0"),
        ("givens-1-values", "10,20"),
        ("conditions-0-formula", "D1"),
        ("mistakes-0-formulas", "Kx = 2"),
        ("mistakes-0-formulas", "2"),
        ("pipes-0-diameter", "D9"),
        ("statement_ar", "احسب {X}"),
    ],
)
def test_an_error_is_on_its_own_field_and_typing_is_kept(client, template, language, field, typed):
    client.cookies["django_language"] = language
    response = save(client, template, {field: typed, "title_en": "My new title"})
    assert errors(response) == {field}
    [box] = [box for form in forms_of(response) for box in form if box.html_name == field]
    assert box.value() == typed
    assert bool(re.search("[ء-ي]", box.errors[0])) == (language == "ar")
    assert 'value="My new title"' in response.text
    assert not has_unpublished_changes(saved(template))


def test_a_deleted_row_is_missed_where_it_is_used(client, template):
    assert "steps-1-formula" in errors(save(client, template, {"steps-0-DELETE": "on"}))


def test_rows_are_added_moved_and_deleted(client, template):
    new = {"name": "A1", "label_en": "Area", "label_ar": "المساحة", "formula": "pi*D1^2/4"}
    new["unit"] = "m2"
    changes = {f"steps-3-{name}": value for name, value in new.items()}
    changes |= {"steps-3-position": "٢", "steps-3-role": "working", "steps-TOTAL_FORMS": 4}
    changes |= {"givens-0-position": "3", "givens-0-low": "٢٫٥", "conditions-0-DELETE": "on"}
    save(client, template, changes)
    draft = read_draft(saved(template))
    assert [step.name for step in draft.steps] == ["k_enlargement", "A1", "Ke", "Q"]
    assert [given.name for given in draft.givens[:4]] == ["L1", "D1", "H", "lam1"]
    assert (draft.givens[2].low, len(draft.conditions)) == (2.5, 1)
    assert "Changed since version 1" in client.get(url("changelist")).text


def test_a_page_whose_rows_were_deleted_elsewhere_is_refused(client, template):
    data = filled(client, url("change", template))
    template.conditions.first().delete()
    response = client.post(url("change", template), data)
    assert "deleted in another window" in response.text


def test_a_post_without_its_sections_is_refused(client, template):
    assert client.post(url("change", template), {"title_en": "Lost"}).status_code == 200
    assert not has_unpublished_changes(saved(template))


def test_an_incomplete_draft_is_saved_but_not_published(client, instructor):
    words = {"title_en": "New", "title_ar": "جديدة", "statement_en": "Find.", "statement_ar": "جد."}
    assert "Not ready to publish." in save(client, None, {"slug": "new", **words}).text
    template = Template.objects.get()
    response = client.post(url("publish", template), follow=True)
    assert response.context["reasons"]
    assert (saved(template).owner, saved(template).current) == (instructor, None)
    client.post(url("delete", template), {"post": "yes"})
    assert not Template.objects.exists()


def test_a_draft_with_rows_can_be_deleted_until_it_is_published(client, instructor):
    draft, live = Template(owner=instructor), Template(owner=instructor)
    write_draft(draft, files.load("series-tanks"))
    write_draft(live, files.load("branching-pipes"))
    publish(live, instructor)
    for template in (draft, live):
        client.post(url("delete", template), {"post": "yes"})
    assert list(Template.objects.all()) == [live]


def test_steps_that_disagree_with_the_solver_are_saved_but_not_published(client, template):
    response = save(client, template, {"steps-2-formula": "1.1*sqrt(H/Ke)", "_audit": "1"})
    assert response.context["disagreements"]
    assert 'name="_publish"' not in response.text
    response = client.post(url("publish", template), follow=True)
    assert "where the solver finds" in response.text
    assert has_unpublished_changes(saved(template))
    assert template.versions.count() == 1


def test_publishing_is_posted_permitted_and_logged(client, template, instructor):
    template.givens.filter(name="H").update(high=8)
    assert client.get(url("publish", template)).status_code == 405
    client.post(url("publish", template))
    assert saved(template).current.number == 2
    assert LogEntry.objects.get().change_message == "Published as version 2"

    instructor.groups.get().permissions.remove(Permission.objects.get(codename="publish_template"))
    save(client, template, {"givens-0-high": "7"})
    assert client.post(url("publish", template)).status_code == 403
    assert saved(template).current.number == 2


def test_the_preview_follows_the_seed_and_keeps_text_as_text(client, template):
    Template.objects.update(title_en="<b>Bold</b>")

    def statements(seed):
        response = client.get(url("preview", template), {"seed": seed})
        assert "<b>Bold" not in response.text
        assert not re.search(r"<style|\sstyle=|<script>", response.text)
        return [sheet["statement"] for sheet in response.context["sheets"]]

    assert statements("2") == statements("٢") != statements("3")
    assert statements("x") == statements("9" * 5000) == statements("1")


def test_a_version_can_only_be_looked_at(client, template):
    address = reverse("admin:exercises_version_change", args=[template.current_id])
    assert "Worked solution" in client.get(address).text
    assert client.post(address).status_code == 403
    listing = reverse("admin:exercises_version_changelist")
    assert client.get(listing, {"template__id__exact": template.pk}).context["cl"].result_count == 1


def test_another_instructors_problem_is_out_of_reach(client):
    theirs = Template(owner=User.objects.create_user("colleague"))
    write_draft(theirs, files.load("series-tanks"))
    version = publish(theirs, theirs.owner)
    assert client.get(url("changelist")).context["cl"].result_count == 0
    for page in ("preview", "audit", "export"):
        assert client.get(url(page, theirs)).status_code == 404
    for page in ("publish", "copy"):
        assert client.post(url(page, theirs)).status_code == 404
    versions = reverse("admin:exercises_version_changelist")
    for query in ({}, {"template__id__exact": theirs.pk}):
        assert client.get(versions, query).context["cl"].result_count == 0
    assert client.get(url("changelist"), {"q": "series"}).context["cl"].result_count == 0
    history = reverse("admin:exercises_version_history", args=[version.pk])
    assert client.get(history).url == reverse("admin:index")
    pages = [url(page, theirs) for page in ("change", "history", "delete")]
    for address in [*pages, reverse("admin:exercises_version_change", args=[version.pk])]:
        assert client.get(address).url == reverse("admin:index")


def test_a_student_is_sent_to_log_in(client, template, student):
    client.force_login(student)
    for page in ("change", "preview", "audit", "publish", "copy", "export"):
        assert client.post(url(page, template)).url.startswith(reverse("admin:login"))
