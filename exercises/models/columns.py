"""Kinds of column that released migrations import by these names. No model uses them."""

from typing import TYPE_CHECKING

from django.db import models

# Django's fields are generic only to the type checker.
if TYPE_CHECKING:
    _Text = models.TextField[str, str]
    _Float = models.FloatField[float | None, float | None]
    _Whole = models.PositiveSmallIntegerField[int, int]
else:
    _Text, _Float, _Whole = models.TextField, models.FloatField, models.PositiveSmallIntegerField


class Name(_Text): ...


class Formula(_Text): ...


class Prose(_Text): ...


class Number(_Float): ...


class Position(_Whole): ...


class NumberList(models.JSONField): ...


class Replacements(models.JSONField): ...
