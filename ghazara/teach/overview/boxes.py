"""Boxes for counts, and for times on the course's wall clock."""

from datetime import UTC, datetime, time
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.boxes import WholeNumberBox
from exercises.limits import TYPED_YEARS
from hydraulics.digits import western_digits
from hydraulics.text import isolate

__all__ = ["CountBox", "MomentBox"]


class CountBox(WholeNumberBox):
    """A count from 0 to `most`. An empty box is 0."""

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(required=False, **kwargs)

    def read(self, text: str) -> int:
        if text and not (text.isdecimal() and int(text) <= self.most):
            raise ValidationError(
                _("Write a whole number from 0 to %(most)s."), params={"most": self.most}
            )
        return int(text or 0)


class _DayAndTime(forms.MultiWidget):
    """Two boxes, because a browser sends nothing for a `datetime-local` that lacks its time."""

    def __init__(self) -> None:
        day = {"type": "date", "aria-label": gettext_lazy("Day"), "dir": "ltr"}
        hour = {"type": "time", "aria-label": gettext_lazy("Time of day"), "dir": "ltr"}
        super().__init__({"day": forms.TextInput(day), "time": forms.TextInput(hour)})

    def decompress(self, value: datetime | None) -> list[str]:
        return f"{timezone.localtime(value):%Y-%m-%d %H:%M}".split() if value else ["", ""]


class MomentBox(forms.Field):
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
            wall = datetime.strptime(typed, "%Y-%m-%d %H:%M")
        except ValueError:
            wall = None
        if wall is None or wall.year not in TYPED_YEARS:
            raise ValidationError(
                _("Give a day and a time, such as %(example)s."),
                params={"example": isolate("2030-03-25 23:59")},
            )
        return _on_the_clock(wall)

    def has_changed(self, initial: Any, data: Any) -> bool:
        return list(data) != _DayAndTime().decompress(initial)


def _on_the_clock(wall: datetime) -> datetime:
    zone = timezone.get_current_timezone()
    before, after = (wall.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))
    names = {"time": isolate(f"{wall:%Y-%m-%d %H:%M}"), "zone": isolate(str(zone))}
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
