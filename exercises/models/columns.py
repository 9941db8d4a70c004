"""The kinds of column in a draft. Each brings its own form field, so a new one is one line."""

from typing import TYPE_CHECKING, Any

from django import forms
from django.db import models

from exercises.authoring import fields

# Django's fields are generic only to the type checker.
if TYPE_CHECKING:
    _Text = models.TextField[str, str]
    _Float = models.FloatField[float | None, float | None]
    _Whole = models.PositiveSmallIntegerField[int, int]
else:
    _Text, _Float, _Whole = models.TextField, models.FloatField, models.PositiveSmallIntegerField


def _field(column: "models.Field[Any, Any]", form_class: type[forms.Field], **options: Any) -> Any:
    return models.Field.formfield(column, form_class=form_class, **options)


class Name(_Text):
    """A short left-to-right word: a name, a symbol or a unit."""

    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _field(self, fields.DirectedTextField, kind="name", max_length=100)


class _Rows(_Text):
    def __init__(self, *args: Any, rows: int = 1, **kwargs: Any) -> None:
        self.rows = rows
        super().__init__(*args, **kwargs)


class Formula(_Rows):
    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _field(
            self,
            fields.DirectedTextField,
            kind="formula",
            rows=self.rows,
            max_length=2000 * self.rows,
        )


class Prose(_Rows):
    """One language of a Text. The column's name ends in `_en` or `_ar`."""

    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _field(
            self,
            fields.DirectedTextField,
            kind="prose",
            direction="rtl" if self.name.endswith("_ar") else "ltr",
            rows=self.rows,
            max_length=10_000 if self.rows > 1 else 300,
        )


class Number(_Float):
    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _field(self, fields.NumberField)


class Position(_Whole):
    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _field(self, fields.WholeNumberField, most=999)


class NumberList(models.JSONField):
    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _field(self, fields.NumberListField, show_hidden_initial=False)


class Replacements(models.JSONField):
    """[step, formula] pairs."""

    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _field(self, fields.ReplacementsField, show_hidden_initial=False)
