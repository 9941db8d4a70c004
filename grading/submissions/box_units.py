"""Keeping what an answer meant when a later version puts another unit beside its box."""

from collections.abc import Mapping

from exercises.models import Version
from grading.marking.kinds import answer_to


def as_meant(answers: Mapping[str, str], shown_id: int, version: Version) -> dict[str, str]:
    """Answers typed into the boxes of one version, as they must be written in `version`'s."""
    if shown_id == version.pk:
        return dict(answers)
    shown = Version.objects.defer("definition").get(pk=shown_id)
    old, new = ({s.name: s for s in each.problem.steps} for each in (shown, version))
    kept = old.keys() & new.keys()
    return {
        name: answer_to(old[name], text).rewritten_for(new[name]) if name in kept else text
        for name, text in answers.items()
    }


def version_numbered(number: int, current: Version) -> int | None:
    """The id of the version of the same problem that has this number."""
    if number == current.number:
        return current.pk
    versions = Version.objects.filter(template=current.template_id, number=number)
    return versions.values_list("pk", flat=True).first()
