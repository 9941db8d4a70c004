"""What each platform is owed, and how far its delivery has got."""

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Reason(models.TextChoices):
    UNREACHABLE = "unreachable", _("The LMS cannot be reached.")
    TIMEOUT = "timeout", _("The LMS did not answer in time.")
    BUSY = "busy", _("The LMS is busy or down for maintenance.")
    NO_TOKEN = "no_token", _("The LMS refused our credentials. Check the tool's registration.")
    FORBIDDEN = "forbidden", _("The LMS does not let the tool write this grade.")
    NO_SERVICE = "no_service", _("Turn on the tool's grade service in the LMS, then open its link.")
    UNOPENED = "unopened", _("Open the assignment once from its link in the LMS.")
    MISSING = "missing", _("The LMS cannot find the grade column or the student.")
    NEWER = "newer", _("The LMS holds a grade with a later time. Check both servers' clocks.")
    REJECTED = "rejected", _("The LMS rejected the grade. Is the student still in its course?")
    BROKEN = "broken", _("The LMS had an internal error.")
    UNREADABLE = "unreadable", _("The LMS sent a reply that cannot be used.")
    FOREIGN = "foreign", _("The grade column's address is not on the registered LMS.")


class Retried(models.Model):
    """How the latest tries went."""

    failures = models.PositiveIntegerField(default=0)
    reason = models.CharField(max_length=20, choices=Reason, blank=True)
    status = models.PositiveSmallIntegerField(null=True)

    class Meta:
        abstract = True


class Lane(Retried):
    """The lock on sending to one platform. One sender holds it, so its scores go in order."""

    platform = models.OneToOneField("lti.Platform", models.CASCADE, related_name="lane")
    holder = models.UUIDField(null=True)
    # The end of the holder's lease, or of the pause after a failure.
    free_at = models.DateTimeField(default=timezone.now)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.platform)


class Column(models.Model):
    """A linked assignment's column in the platform's gradebook."""

    context = models.ForeignKey("lti.Context", models.CASCADE, related_name="columns")
    assignment = models.OneToOneField(
        "exercises.Assignment", models.CASCADE, related_name="lti_column"
    )
    line_item_url = models.TextField(blank=True)
    # Counts the comparisons that changed something, so that a slower one can tell it is stale.
    revision = models.PositiveIntegerField(default=0)
    changed_at = models.DateTimeField(default=timezone.now)
    compared_at = models.DateTimeField(null=True, db_index=True)
    compare_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.assignment)


class Delivery(Retried):
    """The latest score of one student in one column. There is no queue of older ones."""

    column = models.ForeignKey(Column, models.CASCADE, related_name="deliveries")
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    # Who the student is to the platform. Blank while nothing may be sent for them.
    sub = models.TextField(blank=True)
    # Null takes back a score that was sent.
    points = models.FloatField(null=True)
    maximum = models.FloatField()
    submitted_at = models.DateTimeField(null=True)
    revision = models.PositiveIntegerField()
    # The timestamp of the latest try, which may have arrived even if it seemed to fail.
    stamp = models.DateTimeField(null=True)
    # Null when the platform is owed nothing.
    due_at = models.DateTimeField(null=True, db_index=True)

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["column", "student"], name="owed_once")]

    def __str__(self) -> str:
        return f"{self.points}/{self.maximum}"
