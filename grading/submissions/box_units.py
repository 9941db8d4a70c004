"""Keeping what an answer meant when a later version puts another unit beside its box."""

from collections.abc import Mapping

from exercises.models import Version
from grading.reading import read
from hydraulics.units import Unit, unit

__all__ = ["as_meant", "version_numbered"]


def as_meant(answers: Mapping[str, str], shown_id: int, version: Version) -> dict[str, str]:
    """Answers typed into the boxes of one version, as they must be written in `version`'s."""
    if shown_id == version.pk:
        return dict(answers)
    shown = Version.objects.defer("definition").get(pk=shown_id)
    old, new = ({s.name: unit(s.unit) for s in each.problem.steps} for each in (shown, version))
    return {
        name: _rewritten(text, old[name], new[name]) if name in old and name in new else text
        for name, text in answers.items()
    }


def version_numbered(number: int, current: Version) -> int | None:
    """The id of the version of the same problem that has this number."""
    if number == current.number:
        return current.pk
    versions = Version.objects.filter(template=current.template_id, number=number)
    return versions.values_list("pk", flat=True).first()


def _rewritten(text: str, old: Unit, new: Unit) -> str:
    meant = read(text, old)
    # A change of dimension mends a wrong label, and there is nothing to convert.
    if meant.value is None or old.dimension != new.dimension:
        return text
    for written in (text, f"{text} {old.symbol}", meant.shown):
        if read(written, new).value == meant.value:
            return written
    return f"{meant.value / new.factor:.{meant.figures or 12}g}"
