"""What was typed, as it is saved and as it is submitted, and the marks that it got."""

import re
import uuid
from datetime import datetime, timedelta

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

MAX_KEY_LENGTH = 255
UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def storable(text: str) -> str:
    """Replace what a database refuses. Dropping it could join two numbers into a third."""
    return UNSTORABLE.sub("\N{REPLACEMENT CHARACTER}", text)


def earning(path: str = "") -> models.Q:
    """The submissions that can earn a grade, reached by a path such as "submission__"."""
    return models.Q(**{f"{path}counts": True, f"{path}is_try": True})


class Submission(models.Model):
    """One set of answers, as typed. It is stored before anything tries to mark it."""

    class Status(models.TextChoices):
        QUEUED = "queued", _("Waiting to be marked")
        GRADED = "graded", _("Marked")
        FAILED = "failed", _("Could not be marked")

    id = models.UUIDField(_("identifier"), primary_key=True, default=uuid.uuid4, editable=False)
    attempt = models.ForeignKey(
        "exercises.Attempt", models.CASCADE, related_name="submissions", verbose_name=_("attempt")
    )
    answers = models.JSONField(_("answers as typed"))
    # A bare number is in the unit that this version wrote beside its box.
    version = models.ForeignKey(
        "exercises.Version", models.PROTECT, related_name="+", db_index=False, editable=False
    )
    received_at = models.DateTimeField(_("received at"), default=timezone.now)
    # The seconds after a deadline within which it was on time, as the rule stood when it came.
    grace = models.PositiveSmallIntegerField(default=0, editable=False)
    automatic = models.BooleanField(_("handed in when the time ended"), default=False)
    status = models.CharField(_("status"), max_length=10, choices=Status, default=Status.QUEUED)
    counts = models.BooleanField(
        _("counts"),
        default=True,
        help_text=_("Answers sent once the worked solution is open are marked but earn nothing."),
    )
    # False when every answer is blank, or one cannot be read.
    is_try = models.BooleanField(_("uses a try"), default=True)
    # How many of the attempt's submissions it follows, whose options tell against its choices.
    # None do if it has no choice, or if it merely took their place while their marks were hidden.
    follows = models.PositiveIntegerField(default=0, editable=False)
    idempotency_key = models.CharField(_("idempotency key"), max_length=MAX_KEY_LENGTH, blank=True)
    # Markings that began and never ended: see grading.submissions.timeouts.
    unfinished = models.PositiveSmallIntegerField(default=0, editable=False)

    class Meta:
        verbose_name = _("submission")
        verbose_name_plural = _("submissions")
        ordering = ["received_at"]
        indexes = [models.Index(fields=["status", "received_at"], name="submissions_by_status")]
        constraints = [
            models.UniqueConstraint(
                fields=["attempt", "idempotency_key"],
                condition=~models.Q(idempotency_key=""),
                name="one_submission_per_key",
            )
        ]

    def __str__(self) -> str:
        return str(self.id)

    @property
    def sent_at(self) -> datetime:
        """The time that meets a deadline."""
        return self.received_at - timedelta(seconds=self.grace)


class Mark(models.Model):
    """A submission's marking by one version of its problem. The latest mark stands."""

    submission = models.ForeignKey(
        Submission, models.CASCADE, related_name="marks", verbose_name=_("submission")
    )
    version = models.ForeignKey(
        "exercises.Version", models.PROTECT, related_name="marks", verbose_name=_("version")
    )
    score = models.FloatField(_("score"))
    marking = models.JSONField(_("marking"))
    created_at = models.DateTimeField(_("marked at"), default=timezone.now)

    class Meta:
        verbose_name = _("mark")
        verbose_name_plural = _("marks")
        ordering = ["id"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(score__range=(0, 1)), name="score_from_0_to_1"
            )
        ]

    def __str__(self) -> str:
        return f"{self.score:.0%}"


class SavedAnswers(models.Model):
    """The boxes of one attempt. A submission that came later stands for the parts that it has."""

    attempt = models.OneToOneField(
        "exercises.Attempt", models.CASCADE, primary_key=True, related_name="saved"
    )
    answers = models.JSONField()
    version = models.ForeignKey(
        "exercises.Version", models.PROTECT, related_name="+", db_index=False
    )
    saved_at = models.DateTimeField()
    # When to look whether the student's time has ended. Null once that has been dealt with.
    check_at = models.DateTimeField(null=True, db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.saved_at.isoformat()
