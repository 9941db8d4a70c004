"""A published problem, written once."""

import json
from datetime import datetime
from functools import cached_property, lru_cache
from typing import Any, NoReturn

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.models.template import Template
from hydraulics.problems import Problem, from_dict


class FrozenError(TypeError):
    """Code tried to change or delete a version that marks may depend on."""

    def __init__(self) -> None:
        super().__init__("A published version cannot be changed or deleted; publish a new one.")


class FrozenQuerySet(models.QuerySet["Version"]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise FrozenError

    def delete(self) -> NoReturn:
        raise FrozenError


@lru_cache(maxsize=512)
def _problem(definition: str) -> Problem:
    return from_dict(json.loads(definition))


# The time is in the key because a primary key comes round again after a rollback or a restore.
@lru_cache(maxsize=512)
def _stored_problem(pk: int, published_at: datetime) -> Problem:
    return Version.objects.get(pk=pk).problem


class Version(models.Model):
    template = models.ForeignKey(
        Template, models.PROTECT, related_name="versions", verbose_name=_("problem")
    )
    number = models.PositiveIntegerField(_("version number"))
    definition = models.JSONField()
    from_library = models.BooleanField(default=False)
    published_at = models.DateTimeField(_("published at"), default=timezone.now)
    published_by = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("published by"),
    )

    objects = FrozenQuerySet.as_manager()

    class Meta:
        verbose_name = _("published version")
        verbose_name_plural = _("published versions")
        base_manager_name = "objects"
        default_permissions = ("view",)
        constraints = [
            models.UniqueConstraint(fields=["template", "number"], name="version_number_once"),
            models.CheckConstraint(condition=models.Q(number__gte=1), name="version_number_from_1"),
        ]

    def __str__(self) -> str:
        return gettext("%(problem)s, version %(number)s") % {
            "problem": self.template,
            "number": self.number,
        }

    def save(self, **kwargs: Any) -> None:
        if not self._state.adding:
            raise FrozenError
        # Otherwise a new object with an old primary key would overwrite that row.
        super().save(**{**kwargs, "force_insert": True})

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise FrozenError

    @cached_property
    def problem(self) -> Problem:
        """A query that runs often should defer the definition, which is then fetched only once."""
        if "definition" in self.get_deferred_fields():
            return _stored_problem(self.pk, self.published_at)
        return _problem(json.dumps(self.definition))
