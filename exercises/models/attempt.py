"""One student's own numbers for one version of a problem."""

import uuid
from functools import cached_property

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.models.assignment import Item
from exercises.models.version import Version
from hydraulics.problems import Variant
from hydraulics.text import LANGUAGES


class Attempt(models.Model):
    class Retired(models.TextChoices):
        """Why numbers in an assignment gave way to new ones. Their marks still count."""

        SOLUTION = "solution"  # the work was reopened after they, or their solution, were seen
        SITTING = "sitting"  # the student was given a new sitting, with all its tries

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="attempts")
    version = models.ForeignKey(Version, models.PROTECT, related_name="attempts")
    # Null for practice in the library.
    item = models.ForeignKey(Item, models.PROTECT, null=True, blank=True, related_name="attempts")
    # The numbers themselves, in SI: a seed would give others after any change to the drawing.
    given = models.JSONField()
    fingerprint = models.CharField(max_length=32, blank=True)  # of `given`, within an item
    language = models.CharField(max_length=8)
    started_at = models.DateTimeField(default=timezone.now)
    revealed_at = models.DateTimeField(null=True, blank=True)  # when the student gave up
    solution_shown_at = models.DateTimeField(null=True, blank=True)
    retired = models.CharField(max_length=10, choices=Retired, blank=True, default="")
    tries_before = models.PositiveIntegerField(default=0)  # used on the numbers that these replace

    class Meta:
        verbose_name = _("attempt")
        verbose_name_plural = _("attempts")
        indexes = [
            models.Index(fields=["student", "-started_at"], name="attempt_latest"),
            models.Index(fields=["item", "student"], name="attempts_on_item"),
        ]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(language__in=LANGUAGES), name="attempt_language_known"
            ),
            models.UniqueConstraint(
                fields=["item", "student"],
                condition=models.Q(retired=""),
                name="one_current_attempt",
            ),
            models.UniqueConstraint(fields=["item", "fingerprint"], name="numbers_not_shared"),
        ]

    def __str__(self) -> str:
        return str(self.id)

    @cached_property
    def variant(self) -> Variant:
        return Variant(self.version.problem, self.given)
