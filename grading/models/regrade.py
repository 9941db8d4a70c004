"""The record of a regrade, which is also its place in the work."""

from django.conf import settings
from django.db import models
from django.utils import timezone


class Regrade(models.Model):
    """Who moved a problem of an assignment to another version, when, and how far that has got."""

    item = models.ForeignKey("exercises.Item", models.CASCADE, related_name="regrades")
    old_version = models.ForeignKey("exercises.Version", models.PROTECT, related_name="+")
    version = models.ForeignKey("exercises.Version", models.PROTECT, related_name="+")
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    started_at = models.DateTimeField(default=timezone.now)
    advanced_at = models.DateTimeField(default=timezone.now)
    finished_at = models.DateTimeField(null=True)
    # A piece of work is a submission, or an attempt that has none.
    total = models.PositiveIntegerField()
    done = models.PositiveIntegerField(default=0)
    marked = models.PositiveIntegerField(default=0)
    failed = models.PositiveIntegerField(default=0)
    last_attempt = models.UUIDField(null=True)
    last_submission = models.UUIDField(null=True)

    class Meta:
        ordering = ["id"]
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(
                fields=["item"], condition=models.Q(finished_at=None), name="one_regrade_at_a_time"
            )
        ]

    def __str__(self) -> str:
        return f"{self.done}/{self.total}"
