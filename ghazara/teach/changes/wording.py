"""A change, planned or logged, in an instructor's words."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.core.exceptions import FieldDoesNotExist
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.models import Assignment, Enrolment, Template
from grading.changes.effects import Effect, Note
from grading.changes.plans import HOLD, Edit
from grading.grades.gradebook import points_text

STALE_PREVIEW = _(
    "Students’ work has moved on since that preview, so nothing was changed. "
    "This is what would happen now."
)
_NOTES = {
    Note.WORK_HIDDEN: _("Can no longer see a problem that they had"),
    Note.MARKS_HIDDEN: _("No longer sees their marks"),
    Note.SOLUTIONS_HIDDEN: _("No longer sees the solution"),
    Note.LOCKED_OUT: _("Can no longer answer"),
    Note.MUST_START: _("Must press Start to go on"),
    Note.LESS_TIME: _("Their running clock ends sooner"),
    Note.WORK_SHOWN: _("Can now see their problems on the site"),
    Note.MARKS_SHOWN: _("Now sees their marks"),
    Note.SOLUTIONS_SHOWN: _("Now sees the solution"),
    Note.NEW_NUMBERS: _("Gets new numbers, and keeps what they earned"),
    Note.HAND_SET: _("A grade set by hand keeps its points, and is not scaled"),
    Note.HAND_SET_CUT: _("A grade set by hand is cut down to the new full marks"),
}
_OF_A_PROBLEM = ("points", "version")
_LABELS = {
    "points": _("points"),
    "order": _("order"),
    "extra_days": _("extra days"),
    "extra_minutes": _("extra minutes"),
    "extra_tries": _("extra tries"),
    "started_at": _("Start time"),
    "new_numbers": _("New numbers"),
    "admitted": _("Admitted to exams"),
    "grade": _("Grade"),
    "active": _("In the course"),
    "reason": _("Reason"),
    "version": _("version number"),
    HOLD: _("The class’s marks wait until"),
    "account": _("Username"),
    "time_zone": _("Time zone"),
}


@dataclass(frozen=True)
class Described:
    edits: list[dict[str, str]]
    effects: list[dict[str, Any]]
    summary: list[tuple[str, int]]  # what happens, and to how many
    several: bool  # whether the effects are in more than one assignment


def described(
    edits: Sequence[Edit], effects: list[Effect], *, of_course: bool = False
) -> Described:
    """Times are in the active zone. A change `of_course` names each effect's assignment."""
    slugs = {edit.about for edit in edits if edit.field in _OF_A_PROBLEM}
    titles = {each.slug: str(each) for each in Template.objects.filter(slug__in=slugs)}
    counts = [
        (gettext("Grades that fall"), [each for each in effects if each.share_gained < 0]),
        (gettext("Grades that rise"), [each for each in effects if each.share_gained > 0]),
        (gettext("Grades out of a new total"), [each for each in effects if _new_total(each)]),
        *((str(words), [e for e in effects if note in e.notes]) for note, words in _NOTES.items()),
    ]
    return Described(
        edits=[_edit(edit, titles) for edit in edits],
        effects=[_effect(effect) for effect in effects],
        summary=[(words, len(whom)) for words, whom in counts if whom],
        several=of_course or len({effect.assignment for effect in effects}) > 1,
    )


def _new_total(effect: Effect) -> bool:
    return effect.after is not None and effect.out_of_before != effect.out_of_after


def _effect(effect: Effect) -> dict[str, Any]:
    def grade(points: float | None, out_of: float) -> str:
        shown = {"points": points_text(points), "out_of": points_text(out_of)}
        return "—" if points is None else gettext("%(points)s out of %(out_of)s") % shown

    return {
        "effect": effect,
        "before": grade(effect.before, effect.out_of_before),
        "after": grade(effect.after, effect.out_of_after),
        "gain": f"{effect.gain:+g}".replace("-", "−") if effect.gain else "",
        "notes": [_NOTES[Note(note)] for note in effect.notes],
    }


def _edit(edit: Edit, titles: dict[str, str]) -> dict[str, str]:
    label, choices = _LABELS.get(edit.field, edit.field), {}
    for model in (Assignment, Enrolment):
        try:
            field: Any = model._meta.get_field(edit.field)
        except FieldDoesNotExist:
            continue
        label, choices = _LABELS.get(edit.field, field.verbose_name), dict(field.choices or ())
    before, after = (_value(edit.field, v, choices) for v in (edit.before, edit.after))
    about = titles.get(edit.about, edit.about) if edit.field in _OF_A_PROBLEM else edit.about
    before = "—" if isinstance(edit.after, bool) else before  # a yes or a no says it all
    return {"about": about, "label": str(capfirst(label)), "before": before, "after": after}


def _value(field: str, value: Any, choices: dict[str, Any]) -> str:
    if value is None or value == "":
        return "—"
    if isinstance(value, bool):
        return gettext("Yes") if value else gettext("No")
    if field.endswith("_at") and value.endswith("+00:00"):
        return f"{timezone.localtime(datetime.fromisoformat(value)):%Y-%m-%d %H:%M}"
    return f"{value:g}" if isinstance(value, float) else str(choices.get(value, value))
