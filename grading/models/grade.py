"""The gradebook's cells, and an instructor's corrections to them."""

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Grade(models.Model):
    """Where one student stands on one problem. Only `grading.grades.standings` writes it."""

    item = models.ForeignKey("exercises.Item", models.CASCADE, related_name="grades")
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="grades")
    # The share of the item's points, after any late penalty. Null once nothing stands behind it.
    score = models.FloatField(null=True)
    overridden = models.BooleanField(default=False)
    days_late = models.PositiveIntegerField(default=0)
    submitted_at = models.DateTimeField(null=True)
    changed_at = models.DateTimeField(db_index=True)

    class Meta:
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(fields=["item", "student"], name="graded_once"),
            models.CheckConstraint(condition=models.Q(score__range=(0, 1)), name="grade_0_to_1"),
        ]

    def __str__(self) -> str:
        return "" if self.score is None else f"{self.score:.0%}"


class Override(models.Model):
    """A score set by hand. The latest stands, and one with no score withdraws the others."""

    item = models.ForeignKey("exercises.Item", models.PROTECT, related_name="overrides")
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="overrides")
    score = models.FloatField(null=True)
    out_of = models.FloatField()  # the problem's points when it was typed
    reason = models.TextField(_("reason"))
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]
        default_permissions = ()
        constraints = [
            models.CheckConstraint(condition=models.Q(score__range=(0, 1)), name="override_0_to_1"),
            models.CheckConstraint(condition=~models.Q(reason=""), name="override_has_a_reason"),
        ]

    def __str__(self) -> str:
        return self.reason

    @property
    def points(self) -> float | None:
        return None if self.score is None else self.score * self.out_of
