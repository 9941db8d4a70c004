"""An assignment's terms, and its problems."""

from collections import defaultdict
from datetime import time
from typing import Any

from django import forms
from django.contrib.auth.models import AnonymousUser, User
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.authoring.fields import NumberField, WholeNumberField
from exercises.courses.items import in_use
from exercises.courses.limits import MAX_DAYS, MAX_MINUTES, MAX_POINTS, MAX_PROBLEMS, MAX_TRIES
from exercises.courses.roles import assignable
from exercises.language import said, title_of
from exercises.models import Assignment, Item, Version
from exercises.topics import headings
from ghazara.teach.fields import CountField, MomentField
from grading.changes.assignments import Wanted

_SPARE_ROWS = 4
_SECTIONS = (
    (
        _("Times and rules"),
        ("opens_at", "due_at", "late_days", "late_penalty", "tries", "counted_try", "minutes"),
    ),
    (_("Marks and solutions"), ("feedback", "solutions", "marks_at", "solutions_at")),
    (_("Exam control"), ("access_code", "pool", "on_paper")),
)


class TermsForm(forms.ModelForm):  # type: ignore[type-arg]
    opens_at = MomentField(
        label=_("opens"),
        usual_time=time(0, 0),
        help_text=_("Students see no problem before this time."),
    )
    due_at = MomentField(
        label=_("due"),
        usual_time=time(23, 59),
        required=False,
        help_text=_("A day with no time means 23:59. Leave both empty and it never closes."),
    )
    late_days = CountField(
        label=_("days of late work accepted"),
        most=MAX_DAYS,
        help_text=_("The assignment closes this many days after it is due."),
    )
    late_penalty = CountField(
        label=_("per cent lost each late day"),
        most=100,
        help_text=_("For every day that has begun. With no late days it is never taken."),
    )
    tries = WholeNumberField(
        label=_("tries for each problem"),
        most=MAX_TRIES,
        required=False,
        help_text=_("Empty for no limit. An answer that cannot be read costs no try."),
    )
    minutes = WholeNumberField(
        label=_("time limit in minutes"),
        most=MAX_MINUTES,
        required=False,
        help_text=_("Empty for no limit. Each student’s clock runs from when they start."),
    )
    pool = WholeNumberField(
        label=_("problems for each student"),
        most=MAX_PROBLEMS,
        required=False,
        help_text=_("Empty for all of them. Otherwise so many are drawn for each student."),
    )
    marks_at = MomentField(
        label=_("date for the marks"),
        usual_time=time(0, 0),
        required=False,
        help_text=_("They never come out before the assignment closes."),
    )
    solutions_at = MomentField(
        label=_("date for the solutions"),
        usual_time=time(0, 0),
        required=False,
        help_text=_("They never come out before the assignment closes."),
    )

    class Meta:
        model = Assignment
        fields = ["title", *(name for _heading, names in _SECTIONS for name in names)]
        widgets = {
            "title": forms.TextInput({"dir": "auto"}),
            "access_code": forms.TextInput({"dir": "auto", "autocomplete": "off"}),
        }
        help_texts = {
            "title": _("As the students will see it."),
            "counted_try": _("While marks are hidden, the best would reward blind guesses."),
            "feedback": _("Hidden marks wait for as long as any student can still sit."),
            "solutions": _("Each student’s worked solution has their own numbers."),
            "access_code": _(
                "Empty for none. A student types it to start; give it out in the room."
            ),
            "on_paper": _("The site then shows no problems and takes no answers."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, label_suffix="", **kwargs)  # type: ignore[misc]
        for name, field in self.fields.items():
            if isinstance(field, MomentField) and self.instance.pk:
                field.stored = getattr(self.instance, name)
        self.fields["counted_try"].required = False  # left out, it stays as it is

    def sections(self) -> list[tuple[Any, list[forms.BoundField]]]:
        return [(heading, [self[name] for name in names]) for heading, names in _SECTIONS]

    def clean_counted_try(self) -> str:
        return str(self.cleaned_data["counted_try"] or self.instance.counted_try)


class ItemsForm(forms.Form):
    """A row for each problem, and a few spare ones. Emptying a row's problem removes it."""

    def __init__(self, data: Any, assignment: Assignment, user: User | AnonymousUser) -> None:
        super().__init__(data)
        items = Item.objects.filter(assignment=assignment.pk or 0)
        self.items = {str(item.pk): item for item in items.select_related("version__template")}
        self.locked = {str(pk) for pk in in_use(items).values_list("pk", flat=True)}
        self.offered = {str(version.template_id): version for version in assignable(user)}
        # Rows are named by their item, so that a co-instructor's change meanwhile shifts none.
        shown = [key for key in self.items if data is None or f"points-{key}" in data]
        spare = range(_SPARE_ROWS if shown else 2 * _SPARE_ROWS)
        if data is not None:
            spare = range(2 * _SPARE_ROWS if f"points-new{_SPARE_ROWS}" in data else _SPARE_ROWS)
        self.keys = [*shown, *(f"new{number}" for number in spare)]
        for position, key in enumerate(self.keys, start=1):
            self._add_row(key, position)

    def rows(self) -> list[dict[str, Any]]:
        return [
            {name: self[f"{name}-{key}"] for name in ("problem", "points", "position")}
            | {"locked": key in self.locked}
            for key in self.keys
        ]

    def clean(self) -> None:
        chosen = [
            str(i.version.template_id) for key, i in self.items.items() if key not in self.keys
        ]
        for key in self.keys:
            if f"problem-{key}" in self.errors:
                continue
            problem = self.cleaned_data[f"problem-{key}"]
            if key in self.locked and problem != str(self.items[key].version.template_id):
                self.add_error(
                    f"problem-{key}",
                    gettext("Students have numbers or marks on this problem, so it must stay."),
                )
            elif problem and problem in chosen:
                self.add_error(f"problem-{key}", gettext("This problem is already in the list."))
            elif problem:
                chosen.append(problem)
                points = self.cleaned_data.get(f"points-{key}", 1)
                if points is None or not 0 < points <= MAX_POINTS:
                    self.add_error(
                        f"points-{key}", gettext("Points must be above 0 and at most 1000.")
                    )
        if not chosen and not self.errors:
            raise ValidationError(gettext("Choose at least one problem."))
        if len(chosen) > MAX_PROBLEMS:
            raise ValidationError(
                gettext("An assignment has at most %(most)s problems."),
                params={"most": MAX_PROBLEMS},
            )

    def wanted(self) -> list[Wanted]:
        """In order. A problem that was added since the page was drawn stays, at the end."""
        typed = self.cleaned_data
        versions = self.offered | {
            str(i.version.template_id): i.version for i in self.items.values()
        }
        in_order = sorted(self.keys, key=lambda key: typed[f"position-{key}"] or MAX_PROBLEMS * 20)
        rows = ((typed[f"problem-{key}"], typed[f"points-{key}"]) for key in in_order)
        return [
            *(Wanted(versions[problem], points) for problem, points in rows if problem),
            *(Wanted(item.version) for key, item in self.items.items() if key not in self.keys),
        ]

    def _add_row(self, key: str, position: int) -> None:
        item = self.items.get(key)
        own = {str(item.version.template_id): item.version} if item else {}
        choices = _by_topic(self.offered | own)
        problem = forms.ChoiceField(
            label=_("problem"), choices=choices, required=False, initial=next(iter(own), "")
        )
        if item and key in self.locked:
            title = title_of(item.version.problem).isolated
            problem.widget.choices = [(item.version.template_id, title)]
        row = {
            "problem": problem,
            "points": NumberField(
                label=_("points"), required=False, initial=item.points if item else 10
            ),
            "position": WholeNumberField(
                label=_("order"), most=999, required=False, initial=position
            ),
        }
        for name, field in row.items():
            field.widget.attrs["aria-label"] = f"{field.label} {position}"
            self.fields[f"{name}-{key}"] = field


def _by_topic(versions: dict[str, Version]) -> list[tuple[str, Any]]:
    groups = defaultdict(list)
    for key, version in versions.items():
        title = title_of(version.problem).isolated
        # A copy has the title of its original.
        own = f" ({version.template.slug})" if version.template.owner_id else ""
        groups[version.problem.topic].append((key, title + own))
    return [("", "—"), *((said(each.title), groups[t]) for t, each in headings(groups).items())]
