"""A problem's identity, and the top of its editable draft."""

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from exercises.language import said
from exercises.models.columns import Formula, Prose
from hydraulics.problems.definition import LEVELS, TOPICS
from hydraulics.text import Text


def topics() -> list[tuple[str, str]]:
    return [(topic, said(name)) for topic, name in TOPICS.items()]


def levels() -> list[tuple[int, str]]:
    return [(level, said(name)) for level, name in LEVELS.items()]


class Template(models.Model):
    """Students never see these fields: they get `current`, the last published version."""

    slug = models.SlugField(
        _("short name"),
        max_length=100,
        unique=True,
        help_text=_("Used in addresses, such as series-tanks. Fixed once published."),
    )
    # Without an owner it is built in, so deleting a user must never empty this.
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="templates",
        verbose_name=_("author"),
    )
    current = models.OneToOneField(
        "exercises.Version", models.PROTECT, null=True, editable=False, related_name="+"
    )

    listed = models.BooleanField(
        _("in the practice library"),
        default=True,
        help_text=_("Untick it for an exam problem: only your assignments will then show it."),
    )

    title_en = Prose(_("title in English"))
    title_ar = Prose(_("title in Arabic"))
    statement_en = Prose(_("statement in English"), rows=9, blank=True)
    statement_ar = Prose(_("statement in Arabic"), rows=9, blank=True)
    topic = models.CharField(_("topic"), max_length=50, choices=topics, default="series")
    level = models.PositiveSmallIntegerField(_("difficulty"), choices=levels, default=1)
    viscosity = Formula(
        _("kinematic viscosity"),
        blank=True,
        help_text=_("A formula, for pipes with a roughness. Leave it empty for water."),
    )

    class Meta:
        verbose_name = _("problem")
        verbose_name_plural = _("problems")
        ordering = ["slug"]
        permissions = [("publish_template", "Can publish problem")]

    def __str__(self) -> str:
        return said(Text(self.title_en, self.title_ar)) or self.slug
