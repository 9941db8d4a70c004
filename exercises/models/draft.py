"""What an author is writing, and its latest audit."""

from functools import cached_property

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.models.template import Template
from hydraulics.problems import Problem, from_dict


class Draft(models.Model):
    """Apart from its template, which students' pages load."""

    template = models.OneToOneField(Template, models.CASCADE, primary_key=True)
    document = models.JSONField()  # see `authoring.documents`

    class Meta:
        verbose_name = _("draft")
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.template)


class DraftAudit(models.Model):
    """It holds the very problem that it audits, and that is what gets published."""

    class Status(models.TextChoices):
        WAITING = "waiting"
        RUNNING = "running"
        SOUND = "sound"
        UNSOUND = "unsound"
        BROKEN = "broken"  # it could not be finished, through no fault of the problem

    template = models.OneToOneField(Template, models.CASCADE, related_name="audit")
    definition = models.JSONField()
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING)
    starts = models.PositiveSmallIntegerField(default=0)
    progress = models.FloatField(default=0)
    heard_at = models.DateTimeField(default=timezone.now)
    report = models.JSONField(null=True)

    class Meta:
        verbose_name = _("audit")
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.template)

    @cached_property
    def problem(self) -> Problem:
        return from_dict(self.definition)

    @property
    def is_pending(self) -> bool:
        return self.status in (self.Status.WAITING, self.Status.RUNNING)
