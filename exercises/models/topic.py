"""A topic that an instructor has added."""

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from exercises.language import said
from hydraulics.text import Text


class Topic(models.Model):
    """Problems name it by its slug, as they do a built-in one, which has no row."""

    slug = models.SlugField(_("short name"), max_length=50, unique=True, editable=False)
    title_en = models.CharField(_("title in English"), max_length=100, blank=True)
    title_ar = models.CharField(_("title in Arabic"), max_length=100, blank=True)
    sheet_en = models.TextField(_("formula sheet in English"), blank=True)
    sheet_ar = models.TextField(_("formula sheet in Arabic"), blank=True)
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.SET_NULL,
        null=True,
        editable=False,
        related_name="+",
        verbose_name=_("author"),
    )

    class Meta:
        verbose_name = _("topic")
        verbose_name_plural = _("topics")
        ordering = ["pk"]

    def __str__(self) -> str:
        return said(self.title)

    @property
    def title(self) -> Text:
        return Text(self.title_en, self.title_ar)

    @property
    def sheet(self) -> Text:
        return Text(self.sheet_en, self.sheet_ar)
