"""The kinds of column in a draft. Each brings its own form box, so a new field is one line."""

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


def _box(column: "models.Field[Any, Any]", box: type[forms.Field], **options: Any) -> Any:
    return models.Field.formfield(column, form_class=box, **options)


class Name(_Text):
    """A short left-to-right word: a name, a symbol or a unit."""

    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _box(self, fields.TextBox, kind="name", max_length=100)


class _Rows(_Text):
    def __init__(self, *args: Any, rows: int = 1, **kwargs: Any) -> None:
        self.rows = rows
        super().__init__(*args, **kwargs)


class Formula(_Rows):
    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _box(
            self, fields.TextBox, kind="formula", rows=self.rows, max_length=2000 * self.rows
        )


class Prose(_Rows):
    """One language of a Text. The column's name ends in `_en` or `_ar`."""

    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _box(
            self,
            fields.TextBox,
            kind="prose",
            direction="rtl" if self.name.endswith("_ar") else "ltr",
            rows=self.rows,
            max_length=10_000 if self.rows > 1 else 300,
        )


class Number(_Float):
    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _box(self, fields.NumberBox)


class Position(_Whole):
    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _box(self, fields.WholeNumberBox, most=999)


class NumberList(models.JSONField):
    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _box(self, fields.NumberListBox, show_hidden_initial=False)


class Replacements(models.JSONField):
    """[step, formula] pairs."""

    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return _box(self, fields.ReplacementsBox, show_hidden_initial=False)
