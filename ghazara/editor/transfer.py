"""The form through which a problem file comes in."""

from django import forms
from django.utils.translation import gettext_lazy as _

from exercises.language import said
from hydraulics.problems import Problem
from hydraulics.problems.files import MAX_BYTES, read_bytes
from hydraulics.text import InputError

__all__ = ["ImportForm"]


class ImportForm(forms.Form):
    file = forms.FileField(
        label=_("Problem file"), widget=forms.FileInput({"accept": ".yaml,.yml,.json"})
    )
    kilobytes = MAX_BYTES // 1000

    def clean_file(self) -> Problem:
        try:
            return read_bytes(self.cleaned_data["file"].read(MAX_BYTES + 1))
        except InputError as error:
            raise forms.ValidationError(said(error.text)) from None
