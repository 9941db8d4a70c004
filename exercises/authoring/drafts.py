"""A template's stored draft."""

from dataclasses import replace

from django.db import IntegrityError, transaction

from exercises import library
from exercises.authoring.documents import (
    TICKED,
    UNTICKED,
    Document,
    DraftReading,
    document_of,
    own_row,
    read_document,
)
from exercises.authoring.pictures import keep
from exercises.authoring.undo import undoable
from exercises.authoring.writers import note_write
from exercises.models import Draft, Template
from hydraulics.problems import LEVELS, Fault, Problem
from hydraulics.problems.checks.faults import SLUG
from hydraulics.problems.short_names import slug_for, unused
from hydraulics.text import Text

_TAKEN = Text(
    "Another problem has this short name. Choose another, or leave it empty.",
    "هذا الاسم المختصر لمسألة أخرى. اختر غيره، أو اتركه فارغًا.",
)


def lock(template: Template) -> Template:
    """A fresh copy, which nobody else can save or publish until this transaction ends."""
    return Template.objects.select_for_update(no_key=True).get(pk=template.pk)


def stored_document(template: Template) -> Document:
    """For many templates, `select_related("draft")` first."""
    document: Document = template.draft.document
    boxes = own_row(document)["boxes"]
    boxes["listed"] = TICKED if template.listed else UNTICKED
    if template.current_id:
        boxes["slug"] = template.slug
    return document


def reading_of(template: Template, document: Document) -> DraftReading:
    """With the short name that the template has, and a fault if its author wanted another."""
    problem, misread, rows = read_document(document)
    wanted = own_row(document)["boxes"].get("slug", "").strip()
    if not wanted and template.slug:
        problem = replace(problem, slug=template.slug)
    elif template.pk and wanted != template.slug and SLUG.fullmatch(wanted):
        misread.append(Fault("", None, "slug", _TAKEN))
    return DraftReading(problem, misread, rows)


def read_draft(template: Template) -> Problem:
    """With blanks where what is typed cannot be read."""
    return reading_of(template, stored_document(template)).problem


def holds(template: Template, problem: Problem) -> bool:
    return reading_of(template, stored_document(template)).holds(problem)


def has_unpublished_changes(template: Template) -> bool:
    return template.current is None or not holds(template, template.current.problem)


def is_taken(slug: str, template: Template) -> bool:
    if slug == template.slug:
        return False
    return slug in library.slugs() or Template.objects.filter(slug=slug).exists()


@transaction.atomic
def save_document(template: Template, document: Document) -> None:
    """For a new template, or a locked one."""
    problem = read_document(document).problem
    template.title_en, template.title_ar = problem.title.en, problem.title.ar
    template.topic = problem.topic if SLUG.fullmatch(problem.topic) else template.topic
    template.level = problem.level if problem.level in LEVELS else template.level
    template.listed = problem.listed
    old = template.slug
    while True:
        template.slug = _slug(template, problem, own_row(document)["boxes"].get("slug", ""))
        try:
            with transaction.atomic():
                template.save()
            break
        except IntegrityError:
            tried, template.slug = template.slug, old
            if not is_taken(tried, template):  # or someone has taken the name in the meantime
                raise
    template.draft = Draft(template=template, document=document)
    template.draft.save()


def _slug(template: Template, problem: Problem, typed: str) -> str:
    if template.current_id:
        return template.slug
    if typed.strip() and SLUG.fullmatch(problem.slug) and not is_taken(problem.slug, template):
        return problem.slug
    if typed.strip() and template.slug:
        return template.slug
    return unused(slug_for(problem), lambda slug: is_taken(slug, template))


@transaction.atomic
def write_draft(template: Template, problem: Problem) -> None:
    """Make `problem` the whole draft. A saved template keeps its listing, and can undo this."""
    keep(problem.picture)
    if not Draft.objects.filter(template=template.pk).exists():
        template.slug = problem.slug
        save_document(template, document_of(problem))
        return
    document = stored_document(template)
    with undoable(document, "replace"):
        document["rows"] = document_of(replace(problem, listed=template.listed))["rows"]
    note_write(document, "")
    save_document(template, document)
