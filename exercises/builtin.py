"""Loading the library's problem files into the database."""

from django.db import transaction

from exercises import library
from exercises.drafts import read_draft, write_draft
from exercises.models import Template, Version
from exercises.publishing import freeze, lock, published
from hydraulics.problems import Problem

__all__ = ["load_builtin_problems"]


def load_builtin_problems() -> list[Version]:
    """Publish the new and changed files, leaving alone whatever an instructor wrote or edited.

    Returns the versions that it made. The files are audited by the tests, not on every start.
    """
    current = {version.template.slug: version for version in published().filter(from_library=True)}
    made = []
    for slug in library.slugs():
        problem = library.load(slug)
        if slug in current and current[slug].problem == problem:
            continue
        if version := _load(problem):
            made.append(version)
    return made


@transaction.atomic
def _load(problem: Problem) -> Version | None:
    template, created = Template.objects.get_or_create(slug=problem.slug)
    template = lock(template)
    if not created and not _is_outdated(template, problem):
        return None
    write_draft(template, problem)
    return freeze(template, problem, None, from_library=True)


def _is_outdated(template: Template, problem: Problem) -> bool:
    """Whether draft and current version are both just what an earlier file said."""
    loaded = template.versions.filter(from_library=True).order_by("number").last()
    if template.owner_id is not None or loaded is None or template.current is None:
        return False
    return problem != loaded.problem == template.current.problem == read_draft(template)
