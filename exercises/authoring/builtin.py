"""Loading the library's problem files into the database, and going back to them."""

from django.contrib.auth.models import User
from django.db import transaction

from exercises import library
from exercises.authoring.drafts import holds, lock, write_draft
from exercises.authoring.publication import freeze, published
from exercises.models import Template, Version
from hydraulics.problems import Problem


def load_builtin_problems() -> list[Version]:
    """Publish the new and changed files, leaving alone whatever anyone wrote or edited.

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
    return problem != loaded.problem == template.current.problem and holds(template, loaded.problem)


def is_shipped(template: Template) -> bool:
    return template.owner_id is None and template.slug in library.slugs()


def differences(template: Template) -> list[str]:
    """Which of `version`, `draft` and `listing` are not as the problem was shipped."""
    if not is_shipped(template):
        return []
    shipped = library.load(template.slug)
    same = {
        "version": template.current is not None and template.current.problem == shipped,
        "draft": holds(template, shipped),
        "listing": template.listed and not template.retired,
    }
    return [name for name, is_same in same.items() if not is_same]


@transaction.atomic
def restore(template: Template, by: User) -> Version:
    """Make the shipped file the draft and the current version, and list it. Safe to repeat."""
    locked, shipped = lock(template), library.load(template.slug)
    if not holds(locked, shipped):
        write_draft(locked, shipped)
    locked.listed, locked.retired = True, False
    locked.save(update_fields=["listed", "retired"])
    if locked.current and locked.current.from_library and locked.current.problem == shipped:
        return locked.current
    return freeze(locked, shipped, by, from_library=True)
