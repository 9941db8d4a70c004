"""A problem's identity, and who may reach it."""

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from exercises.language import said
from hydraulics.problems.definition import LEVELS, TOPICS
from hydraulics.text import Text


def topics() -> list[tuple[str, str]]:
    return [(topic, said(name)) for topic, name in TOPICS.items()]


def levels() -> list[tuple[int, str]]:
    return [(level, said(name)) for level, name in LEVELS.items()]


class Template(models.Model):
    """Students never see these fields: they get `current`, the last published version."""

    slug = models.SlugField(_("short name"), max_length=100, unique=True)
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
    # Their instructors may do with it what its owner may, but for sharing and deleting it.
    courses = models.ManyToManyField("exercises.Course", blank=True, related_name="templates")
    listed = models.BooleanField(_("in the practice library"), default=True)
    retired = models.BooleanField(default=False)  # it stays only where it is already set
    # The editor's page that made it, which finds it again if the reply to its first save is lost.
    begun_on = models.UUIDField(null=True, unique=True, editable=False)

    # Copied from the draft whenever it is saved, for lists to show, search and filter.
    title_en = models.TextField(blank=True)
    title_ar = models.TextField(blank=True)
    topic = models.CharField(_("topic"), max_length=50, choices=topics, default="series")
    level = models.PositiveSmallIntegerField(_("difficulty"), choices=levels, default=1)

    class Meta:
        verbose_name = _("problem")
        verbose_name_plural = _("problems")
        ordering = ["slug"]
        permissions = [("publish_template", "Can publish problem")]

    def __str__(self) -> str:
        return said(Text(self.title_en, self.title_ar)) or self.slug
