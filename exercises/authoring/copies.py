"""New drafts made from another problem or from a file. Neither ever replaces a problem."""

from dataclasses import replace
from itertools import count

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction

from exercises import library
from exercises.authoring.drafts import read_draft, write_draft
from exercises.models import Template
from hydraulics.problems import Problem, dump
from hydraulics.problems.files import read_bytes
from hydraulics.text import Text

_STEM = 44  # leaves room for a number within a slug's 50 characters
_COPY = Text("(copy)", "(نسخة)")


def new_draft(problem: Problem, owner: User, *, listed: bool = True) -> Template:
    """An unpublished draft. A short name that is taken gets a number after it."""
    slug, numbers = problem.slug, count(2)
    while True:
        if slug not in library.slugs() and not Template.objects.filter(slug=slug).exists():
            template = Template(owner=owner, listed=listed)
            try:
                with transaction.atomic():
                    write_draft(template, replace(problem, slug=slug))
                return template
            except IntegrityError:
                # Someone may have taken the name in the meantime.
                if not Template.objects.filter(slug=slug).exists():
                    raise
        slug = f"{problem.slug[:_STEM]}-{next(numbers)}"


def copy_draft(template: Template, owner: User) -> Template:
    return edited_copy(template, read_draft(template), owner, listed=template.listed)


def edited_copy(template: Template, edited: Problem, owner: User, *, listed: bool) -> Template:
    """A copy that holds an edit of the template. Its title says so, unless it has a new one."""
    if edited.title == Text(template.title_en, template.title_ar):
        edited = replace(edited, title=edited.title.then(_COPY))
    return new_draft(edited, owner, listed=listed)


def export_draft(template: Template) -> bytes:
    """The saved draft as a file. Raises InputError rather than write one that would not import."""
    content = dump(read_draft(template)).encode()
    read_bytes(content)
    return content
