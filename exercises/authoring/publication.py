"""Turning a draft into the frozen version that students get."""

from collections.abc import Iterable

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Max, QuerySet

from exercises.authoring.drafts import read_draft
from exercises.models import Template, Version
from hydraulics.problems import Fault, Problem, audit, faults, to_dict
from hydraulics.text import NO_TEXT, InputError, Text


class UnpublishableError(InputError):
    """The draft has faults, or fails the audit."""

    def __init__(self, reasons: Iterable[Fault]) -> None:
        self.reasons = tuple(reasons)
        text: Text = NO_TEXT
        for reason in self.reasons:
            text = text.then(reason.message)
        super().__init__(text)


def _objections(problem: Problem) -> list[Fault]:
    """Why a problem cannot be published; empty when it can."""
    if found := faults(problem):
        return found
    report = audit(problem)
    return [] if report.sound else [Fault("", None, "", reason) for reason in report.reasons]


def lock(template: Template) -> Template:
    """A fresh copy, which nobody else can save or publish until this transaction ends."""
    return Template.objects.select_for_update().get(pk=template.pk)


def freeze(
    locked: Template, problem: Problem, by: User | None, *, from_library: bool = False
) -> Version:
    """Store the next version of a locked template, unchecked, and make it the current one."""
    last = locked.versions.aggregate(last=Max("number"))["last"] or 0
    locked.current = version = Version.objects.create(
        template=locked,
        number=last + 1,
        definition=to_dict(problem),
        published_by=by,
        from_library=from_library,
    )
    locked.save(update_fields=["current"])
    return version


@transaction.atomic
def publish(template: Template, by: User | None) -> Version:
    """Publish the saved draft, or raise UnpublishableError. An unchanged draft adds no version."""
    locked = lock(template)
    problem = read_draft(locked)
    version = locked.current
    if version is None or not version.holds(problem):
        if reasons := _objections(problem):
            raise UnpublishableError(reasons)
        version = freeze(locked, problem, by)
    template.current = version
    return version


def published() -> QuerySet[Version]:
    """The current version of every published problem, oldest problem first."""
    return (
        Version.objects.filter(pk__in=Template.objects.values("current"))
        .select_related("template")
        .order_by("template_id")
    )
