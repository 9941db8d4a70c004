"""The log of what instructors and LMSs have changed in a course."""

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Change(models.Model):
    """Written in the transaction of the change itself, by `grading.changes.plans`."""

    class Kind(models.TextChoices):
        SET = "set", _("Assignment set")
        EDIT = "edit", _("Assignment changed")
        DELETE = "delete", _("Assignment deleted")
        EXTENSION = "extension", _("Extension changed")
        BOOKING = "booking", _("Own sitting changed")
        RESTART = "restart", _("Sitting restarted")
        ADMISSION = "admission", _("Admitted to exams")
        EXTRA_TIME = "extra_time", _("Standing extra time changed")
        OVERRIDE = "override", _("Grade set by hand")
        REGRADE = "regrade", _("Regrade")
        ZONE = "zone", _("Time zone changed")
        ROSTER = "roster", _("Roster imported")
        ENROLMENT = "enrolment", _("Enrolment changed")
        MERGE = "merge", _("Accounts merged")

    course = models.ForeignKey("exercises.Course", models.CASCADE, related_name="changes")
    assignment = models.ForeignKey(
        "exercises.Assignment", models.SET_NULL, null=True, related_name="changes"
    )
    kind = models.CharField(max_length=20, choices=Kind)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    # Names are kept as they were, since people and assignments are renamed and deleted.
    author = models.CharField(max_length=300)
    door = models.CharField(max_length=10)  # pages, api or lti
    made_at = models.DateTimeField(default=timezone.now)
    edits = models.JSONField(default=list)  # of `grading.changes.plans.Edit`
    effects = models.JSONField(default=list)  # of `grading.changes.effects.Effect`

    class Meta:
        ordering = ["id"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.get_kind_display()
