"""Form fields for counts, for students, and for times in the course's zone."""

from datetime import UTC, datetime, time
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.authoring.fields import WholeNumberField
from exercises.courses.limits import TYPED_YEARS
from exercises.enrolment.search import found_by
from exercises.models import Course, Enrolment
from exercises.spelling import searchable
from hydraulics.digits import western_digits
from hydraulics.text import isolate


class CountField(WholeNumberField):
    """A count from 0 to `most`. An empty box is 0."""

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(required=False, **kwargs)

    def read(self, text: str) -> int:
        if text and not (text.isdecimal() and int(text) <= self.most):
            raise ValidationError(
                _("Write a whole number from 0 to %(most)s."), params={"most": self.most}
            )
        return int(text or 0)


class StudentField(forms.CharField):
    """One student of a course, typed or picked from `teach/overview/students.html`."""

    def __init__(self, course: Course) -> None:
        super().__init__(
            label=_("student"),
            max_length=500,
            widget=forms.TextInput({"list": "students", "autocomplete": "off", "dir": "auto"}),
            help_text=_("Type a student number or part of a name."),
        )
        self.students: dict[str, Enrolment] = {}
        for enrolment in course.enrolments.select_related("student"):
            label = f"{enrolment.name} ({enrolment.number or enrolment.student.username})"
            if label in self.students:  # namesakes are told apart by their usernames
                label += f" {enrolment.student.username}"
            self.students[label] = enrolment

    def clean(self, value: Any) -> Enrolment:
        typed = super().clean(value)
        if typed in self.students:
            return self.students[typed]
        wanted = searchable(typed)
        # Vowel marks alone leave nothing, which would match a student with no number.
        everyone = list(self.students.values()) if wanted else []
        found = (
            [each for each in everyone if wanted == searchable(each.number)]
            or [each for each in everyone if wanted == searchable(each.student.username)]
            or found_by(typed, everyone)
        )
        if len(found) == 1:
            return found[0]
        if found:
            message = _("Several students match “%(text)s”. Choose one from the list.")
        else:
            message = _("No student of this course matches “%(text)s”.")
        raise ValidationError(message, params={"text": isolate(typed)})


class TickedStudentsField(forms.ModelMultipleChoiceField):  # type: ignore[type-arg]
    """Some of the students who are still in a course."""

    def __init__(self, course: Course, *, required: bool) -> None:
        gone = _("One of these students is no longer in the course.")
        super().__init__(
            course.enrolments.filter(active=True),
            label=_("Students"),
            required=required,
            widget=forms.CheckboxSelectMultiple,
            error_messages={"required": _("Tick at least one student.")}
            | dict.fromkeys(("invalid_choice", "invalid_pk_value"), gone),
        )


class _DayAndTime(forms.MultiWidget):
    """Two boxes, because a browser sends nothing for a `datetime-local` that lacks its time."""

    def __init__(self) -> None:
        day = {"type": "date", "aria-label": gettext_lazy("Day"), "dir": "ltr"}
        hour = {"type": "time", "aria-label": gettext_lazy("Time of day"), "dir": "ltr"}
        super().__init__({"day": forms.TextInput(day), "time": forms.TextInput(hour)})

    def decompress(self, value: datetime | None) -> list[str]:
        return f"{timezone.localtime(value):%Y-%m-%d %H:%M}".split() if value else ["", ""]


class MomentField(forms.Field):
    """A day and a time in the active time zone. A day alone means `usual_time`."""

    widget = _DayAndTime
    stored: datetime | None = None

    def __init__(self, *, usual_time: time, **kwargs: Any) -> None:
        self.usual_time = usual_time
        super().__init__(**kwargs)

    def to_python(self, value: Any) -> datetime | None:
        day, hour = (western_digits(part or "").strip() for part in value)
        if not day and not hour:
            return None
        # Left as it was, it keeps its seconds, and its side of a change of the clocks.
        if [day, hour] == _DayAndTime().decompress(self.stored):
            return self.stored
        typed = f"{day} {hour or f'{self.usual_time:%H:%M}'}"
        try:
            local = datetime.strptime(typed, "%Y-%m-%d %H:%M")
        except ValueError:
            local = None
        if local is None or local.year not in TYPED_YEARS:
            raise ValidationError(
                _("Give a day and a time, such as %(example)s."),
                params={"example": isolate("2030-03-25 23:59")},
            )
        return _in_utc(local)

    def has_changed(self, initial: Any, data: Any) -> bool:
        return list(data) != _DayAndTime().decompress(initial)


def _in_utc(local: datetime) -> datetime:
    zone = timezone.get_current_timezone()
    before, after = (local.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))
    names = {"time": isolate(f"{local:%Y-%m-%d %H:%M}"), "zone": isolate(str(zone))}
    if before > after:
        raise ValidationError(
            _("%(time)s does not exist in %(zone)s: the clocks go forward. Choose another time."),
            params=names,
        )
    if before < after:
        raise ValidationError(
            _("%(time)s comes twice in %(zone)s: the clocks go back. Choose another time."),
            params=names,
        )
    return before
