"""New drafts made from another problem or from a file. Neither ever replaces a problem."""

from copy import deepcopy
from dataclasses import replace

from django.contrib.auth.models import User

from exercises.authoring.documents import Document, document_of, own_row
from exercises.authoring.drafts import is_taken, reading_of, save_document, stored_document
from exercises.authoring.pictures import keep
from exercises.models import Template, Version
from exercises.topics import adopt_topic, with_its_topic
from hydraulics.problems import Problem, dump
from hydraulics.problems.files import placed, read_bytes
from hydraulics.problems.short_names import unused
from hydraulics.text import LANGUAGES, InputError, Text

_COPY = Text("(copy)", "(نسخة)")


def new_draft(problem: Problem, owner: User) -> Template:
    """An unpublished draft. A short name that is taken gets a number after it."""
    keep(problem.picture)
    return _saved(Template(owner=owner), document_of(adopt_topic(problem, owner)), problem.slug)


def copy_draft(template: Template, owner: User) -> Template:
    return save_copy(Template(owner=owner), template, deepcopy(stored_document(template)))


def copy_version(version: Version, owner: User) -> Template:
    problem = replace(version.problem, listed=version.template.listed)
    return save_copy(Template(owner=owner), version.template, document_of(problem))


def save_copy(copy: Template, original: Template, document: Document) -> Template:
    """Its title says that it is a copy, unless it has a new one."""
    boxes = own_row(document)["boxes"]
    titles = {side: boxes.get(f"title_{side}", "").strip() for side in LANGUAGES}
    if Text(**titles) == Text(original.title_en, original.title_ar):
        boxes |= {f"title_{side}": f"{text} {_COPY[side]}" for side, text in titles.items() if text}
    return _saved(copy, document, original.slug)


def _saved(template: Template, document: Document, slug: str) -> Template:
    own_row(document)["boxes"]["slug"] = unused(slug, lambda each: is_taken(each, template))
    save_document(template, document)
    return template


def export_draft(template: Template) -> bytes:
    """The saved draft as a file. Raises InputError rather than write one that would not import."""
    reading = reading_of(template, stored_document(template))
    for fault in reading.misread:
        raise InputError(placed(fault))
    content = dump(with_its_topic(reading.problem)).encode()
    read_bytes(content)
    return content
