"""Turning a draft into the frozen version that students get."""

from dataclasses import replace

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Max, Q, QuerySet

from exercises.authoring.drafts import holds, lock
from exercises.authoring.pictures import keep
from exercises.models import DraftAudit, Template, Version
from hydraulics.problems import Problem, to_dict
from hydraulics.text import InputError, Text

# Of versions: those that any student may practise.
IN_LIBRARY = Q(template__listed=True, template__retired=False)

_UNAUDITED = Text(
    "Nothing was published: the draft has changed since its audit, or did not pass it.",
    "لم يُنشر شيء: فالمسودة تغيّرت بعد تدقيقها، أو لم تجتزه.",
)


def freeze(
    locked: Template, problem: Problem, by: User | None, *, from_library: bool = False
) -> Version:
    """Store the next version of a locked template, unchecked, and make it the current one."""
    problem = replace(problem, picture=keep(problem.picture, published=True))
    last = locked.versions.aggregate(last=Max("number"))["last"] or 0
    locked.current = version = Version.objects.create(
        template=locked,
        number=last + 1,
        definition=to_dict(replace(problem, listed=True)),  # the template alone says that
        published_by=by,
        from_library=from_library,
    )
    locked.save(update_fields=["current"])
    return version


@transaction.atomic
def publish(template: Template, audit: int, by: User | None) -> Version:
    """Publish what this audit found sound, if it is still the draft, or raise InputError.

    What is already the current version adds no other.
    """
    locked = lock(template)
    sound = DraftAudit.objects.filter(pk=audit, template=locked, status=DraftAudit.Status.SOUND)
    if not (audited := sound.first()) or not holds(locked, audited.problem):
        raise InputError(_UNAUDITED)
    if locked.current and locked.current.problem == audited.problem:
        return locked.current
    return freeze(locked, audited.problem, by)


def published() -> QuerySet[Version]:
    """The current version of every published problem, oldest problem first."""
    return (
        Version.objects.filter(pk__in=Template.objects.values("current"))
        .select_related("template")
        .order_by("template_id")
    )
