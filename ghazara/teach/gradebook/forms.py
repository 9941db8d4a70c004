"""The form that sets a grade by hand, or withdraws one."""

import re
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from grading.grades.gradebook import points_text

# `\d` and `float` both take Arabic digits. Three decimals are refused: "1,000" can mean two things.
_POINTS = re.compile(r"\d+(\.\d{0,2})?|\.\d{1,2}")
_PLAIN = str.maketrans("٫،,", "...", "\u200e\u200f\u061c")


class OverrideForm(forms.Form):
    points = forms.CharField(
        label=_("Points"),
        required=False,
        max_length=20,
        widget=forms.TextInput({"inputmode": "decimal", "dir": "ltr", "autocomplete": "off"}),
    )
    reason = forms.CharField(
        label=_("Reason"),
        max_length=2000,
        widget=forms.Textarea({"rows": 2, "dir": "auto"}),
        error_messages={"required": _("Give a reason. It is kept with the grade.")},
    )

    def __init__(self, data: Any, *, out_of: float) -> None:
        super().__init__(data)
        self.out_of = out_of

    def clean_points(self) -> float | None:
        if "withdraw" in self.data:
            return None
        typed = self.cleaned_data["points"].translate(_PLAIN).strip()
        if not _POINTS.fullmatch(typed) or float(typed) > round(self.out_of, 2):
            message = _("Type a number from 0 to %(most)s, with at most two decimals.")
            raise forms.ValidationError(message, params={"most": points_text(self.out_of)})
        return float(typed)

    @property
    def score(self) -> float | None:
        """The share of the points, or None to withdraw."""
        points: float | None = self.cleaned_data["points"]
        return None if points is None else min(points / self.out_of, 1.0)
