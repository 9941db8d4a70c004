"""The form fields in which an instructor types names and numbers.

Numbers never pass through `<input type=number>` or Django's localised fields: both turn `12,5`
into another number without a word.
"""

import re
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from exercises.authoring.typed_numbers import read_number, unmarked, write_number
from exercises.language import said
from hydraulics.digits import western_digits
from hydraulics.text import InputError

_AS_TYPED = {"dir": "ltr", "spellcheck": "false", "autocapitalize": "off", "autocomplete": "off"}
_LONGEST_NUMBER = 400


class NamesField(forms.CharField):
    """Left-to-right words, such as usernames."""

    widget = forms.TextInput(_AS_TYPED)

    def to_python(self, value: Any) -> str:
        return unmarked(str(value or "")).strip()


class NumberField(forms.Field):
    """One number, in Latin or Arabic digits."""

    widget = forms.TextInput({**_AS_TYPED, "class": "box-number"})

    def read(self, text: str) -> float | None:
        try:
            return read_number(text) if text else None
        except InputError as error:
            raise ValidationError(said(error.text), code="number") from None

    def prepare_value(self, value: Any) -> Any:
        return value if value is None or isinstance(value, str) else write_number(value)

    def to_python(self, value: Any) -> float | None:
        text = unmarked(str(value or "")).strip()
        if len(text) > _LONGEST_NUMBER:
            raise ValidationError(
                _("This is too long. The limit is %(limit)s characters."),
                code="number",
                params={"limit": _LONGEST_NUMBER},
            )
        forms.CharField().clean(text or "-")  # refuses NUL, which PostgreSQL cannot store
        return self.read(text)

    def has_changed(self, initial: Any, data: Any) -> bool:
        try:
            return self.to_python(self.prepare_value(initial)) != self.to_python(data)
        except ValidationError:
            return True


class WholeNumberField(NumberField):
    """A count from 1 to `most`."""

    def __init__(self, *, most: int, **kwargs: Any) -> None:
        self.most = most
        super().__init__(**kwargs)

    def read(self, text: str) -> int | None:
        if not text:
            return None
        plain = western_digits(text)
        if not re.fullmatch("[0-9]+", plain) or not 1 <= int(plain) <= self.most:
            raise ValidationError(
                _("Write a whole number from 1 to %(most)s."),
                code="whole",
                params={"most": self.most},
            )
        return int(plain)
