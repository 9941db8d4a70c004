"""The form fields in which an author or an instructor types text and numbers.

Numbers never pass through `<input type=number>` or Django's localised fields: both turn `12,5`
into another number without a word.
"""

import math
import re
from abc import ABC, abstractmethod
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from hydraulics.digits import western_digits
from hydraulics.text import isolate

_DIRECTION_MARKS = "\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
_UNMARKED = str.maketrans("", "", _DIRECTION_MARKS)
_PLAIN = str.maketrans("٫،٬−–", ".,,--", _DIRECTION_MARKS)
_NUMBER = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9]).*")
_LIST_SEPARATOR = re.compile(r",?\s+|,$|\s*[;؛]\s*")


def _read_number(typed: str) -> float:
    plain = western_digits(typed).translate(_PLAIN).strip()
    if "٬" in typed or _MAYBE_THOUSANDS.fullmatch(plain):
        raise ValidationError(
            _("“%(text)s” can be read in two ways. Use a decimal point, and no thousands sign."),
            code="number",
            params={"text": isolate(typed)},
        )
    plain = plain.replace(",", ".")
    if not _NUMBER.fullmatch(plain) or not math.isfinite(float(plain)):
        raise ValidationError(
            _("“%(text)s” is not a number. Write it like 12.5, with no unit."),
            code="number",
            params={"text": isolate(typed)},
        )
    return float(plain)


def _write_number(value: float) -> str:
    """The shortest text that reads back as exactly this number."""
    return repr(float(value)).removesuffix(".0")


class DirectedTextField(forms.CharField):
    """Text in a stated direction, on one line or on several."""

    def __init__(self, *, direction: str = "ltr", rows: int = 1, kind: str, **kwargs: Any) -> None:
        attrs = {"dir": direction, "class": f"box-{kind}"}
        self.is_prose = kind == "prose"
        if self.is_prose:
            attrs["lang"] = "ar" if direction == "rtl" else "en"
        else:
            attrs |= {"spellcheck": "false", "autocapitalize": "off", "autocomplete": "off"}
        self.rows = rows
        kwargs["widget"] = (
            forms.Textarea({**attrs, "rows": rows}) if rows > 1 else forms.TextInput(attrs)
        )
        super().__init__(**kwargs)

    def prepare_value(self, value: Any) -> Any:
        # A browser drops the line breaks of a one-line box, which would join two words.
        return value.replace("\n", " ") if isinstance(value, str) and self.rows == 1 else value

    def to_python(self, value: Any) -> Any:
        text = str(value or "").replace("\r\n", "\n")
        # Pasting from an Arabic page brings invisible marks that no formula or name can hold.
        return (text if self.is_prose else text.translate(_UNMARKED)).strip()

    def has_changed(self, initial: Any, data: Any) -> bool:
        return bool(self.to_python(self.prepare_value(initial)) != self.to_python(data))


class _ParsedField(forms.Field, ABC):
    """A left-to-right field whose text stands for a value."""

    kind: str
    rows = 1
    longest = 2000

    def __init__(self, **kwargs: Any) -> None:
        kwargs["widget"] = DirectedTextField(kind=self.kind, rows=self.rows).widget
        super().__init__(**kwargs)

    @abstractmethod
    def read(self, text: str) -> Any: ...

    @abstractmethod
    def write(self, value: Any) -> str: ...

    def prepare_value(self, value: Any) -> Any:
        return value if value is None or isinstance(value, str) else self.write(value)

    def to_python(self, value: Any) -> Any:
        text = str(value or "").translate(_UNMARKED).strip()
        if len(text) > self.longest:
            raise ValidationError(
                _("This is too long. The limit is %(limit)s characters."),
                code="number",
                params={"limit": self.longest},
            )
        forms.CharField().clean(text or "-")  # refuses NUL, which PostgreSQL cannot store
        return self.read(text)

    def has_changed(self, initial: Any, data: Any) -> bool:
        try:
            return bool(self.to_python(self.prepare_value(initial)) != self.to_python(data))
        except ValidationError:
            return True


class NumberField(_ParsedField):
    """One number, in Latin or Arabic digits. A comma is a decimal sign where it can be no other."""

    kind = "number"
    longest = 400

    def read(self, text: str) -> float | None:
        return _read_number(text) if text else None

    def write(self, value: float) -> str:
        return _write_number(value)


class WholeNumberField(NumberField):
    """A count from 1 to `most`."""

    def __init__(self, *, most: int, **kwargs: Any) -> None:
        self.most = most
        super().__init__(**kwargs)

    def read(self, text: str) -> int | None:
        if not text:
            return None
        plain = western_digits(text).translate(_PLAIN)
        if not re.fullmatch("[0-9]+", plain) or not 1 <= int(plain) <= self.most:
            raise ValidationError(
                _("Write a whole number from 1 to %(most)s."),
                code="whole",
                params={"most": self.most},
            )
        return int(plain)


class NumberListField(_ParsedField):
    """Numbers with spaces between them: `100 150 200`."""

    kind = "formula"

    def read(self, text: str) -> list[float]:
        items = [item for item in _LIST_SEPARATOR.split(text.replace("،", ",")) if item]
        for item in items:
            # In a list even `10,20` has two readings.
            if "," in item:
                raise ValidationError(
                    _(
                        "“%(text)s” can be read in two ways. "
                        "Put a space between values, and use a point for decimals."
                    ),
                    code="number",
                    params={"text": isolate(item)},
                )
        return [_read_number(item) for item in items]

    def write(self, value: list[float]) -> str:
        return " ".join(map(_write_number, value))


class ReplacementsField(_ParsedField):
    """One `step = formula` a line."""

    kind = "formula"
    rows = 2
    longest = 20_000

    def read(self, text: str) -> list[list[str]]:
        pairs = []
        for number, line in enumerate(text.splitlines(), start=1):
            step, _sign, formula = (part.strip() for part in line.partition("="))
            if step and formula:
                pairs.append([step, formula])
            elif line.strip():
                raise ValidationError(
                    _("Line %(number)s needs a step’s name, then =, then a formula."),
                    code="line",
                    params={"number": number},
                )
        return pairs

    def write(self, value: list[list[str]]) -> str:
        return "\n".join(f"{step} = {' '.join(formula.splitlines())}" for step, formula in value)
