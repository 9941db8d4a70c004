"""Work that is set to a course. `exercises.terms` says what these fields mean for one student."""

from django.conf import settings
from django.db import models
from django.db.models import F, Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.limits import MAX_DAYS, MAX_POINTS
from exercises.models.course import Course, Enrolment
from exercises.models.version import Version


class Assignment(models.Model):
    class Feedback(models.TextChoices):
        AT_ONCE = "at_once", _("As soon as an answer is marked")
        AFTER_CLOSE = "after_close", _("After the assignment closes")

    class Solutions(models.TextChoices):
        WHEN_DONE = "when_done", _("When the student has finished or gives up")
        AFTER_CLOSE = "after_close", _("After the assignment closes")
        NEVER = "never", _("Never")

    course = models.ForeignKey(
        Course, models.CASCADE, related_name="assignments", verbose_name=_("course")
    )
    title = models.CharField(_("title"), max_length=200)
    opens_at = models.DateTimeField(_("opens"), default=timezone.now)
    due_at = models.DateTimeField(_("due"), null=True, blank=True)
    late_days = models.PositiveSmallIntegerField(_("days of late work accepted"), default=0)
    late_penalty = models.PositiveSmallIntegerField(_("per cent lost each late day"), default=0)
    minutes = models.PositiveSmallIntegerField(_("time limit in minutes"), null=True, blank=True)
    tries = models.PositiveSmallIntegerField(_("tries for each problem"), null=True, blank=True)
    feedback = models.CharField(
        _("marks are shown"), max_length=20, choices=Feedback, default=Feedback.AT_ONCE
    )
    solutions = models.CharField(
        _("solutions are shown"), max_length=20, choices=Solutions, default=Solutions.WHEN_DONE
    )

    class Meta:
        verbose_name = _("assignment")
        verbose_name_plural = _("assignments")
        ordering = ["opens_at", "id"]
        constraints = [
            models.CheckConstraint(
                condition=Q(due_at__isnull=True) | Q(due_at__gt=F("opens_at")),
                name="due_after_opening",
                violation_error_message=_("An assignment must open before it is due."),
            ),
            models.CheckConstraint(
                condition=Q(due_at__isnull=False)
                | ~(Q(feedback="after_close") | Q(solutions="after_close")),
                name="closing_needs_a_due_time",
                violation_error_message=_("To show anything after it closes, give it a due time."),
            ),
            models.CheckConstraint(
                condition=~Q(feedback="after_close", solutions="when_done"),
                name="no_solution_before_marks",
                violation_error_message=_("Solutions cannot be shown before the marks are."),
            ),
            models.CheckConstraint(
                condition=Q(late_penalty__lte=100, late_days__lte=MAX_DAYS),
                name="lateness_in_range",
                violation_error_message=_(
                    "Late work has at most 365 days and loses at most 100%%."
                ),
            ),
            models.CheckConstraint(
                condition=~Q(tries=0) & ~Q(minutes=0),
                name="limits_above_zero",
                violation_error_message=_("A limit must be at least 1. Leave it empty for none."),
            ),
        ]

    def __str__(self) -> str:
        return self.title

    @property
    def last_try_counts(self) -> bool:
        """Not the best, while marks are hidden: trying many answers blind then gains nothing."""
        return self.feedback == self.Feedback.AFTER_CLOSE


class Item(models.Model):
    """One problem of an assignment. It keeps to its version until it is regraded."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="items")
    version = models.ForeignKey(
        Version, models.PROTECT, related_name="items", verbose_name=_("problem")
    )
    points = models.FloatField(_("points"), default=10)
    position = models.PositiveSmallIntegerField(_("order"), default=0)

    class Meta:
        verbose_name = _("problem of an assignment")
        verbose_name_plural = _("problems of the assignment")
        ordering = ["position", "id"]
        default_permissions = ()
        constraints = [
            models.CheckConstraint(
                condition=Q(points__gt=0, points__lte=MAX_POINTS),
                name="points_in_range",
                violation_error_message=_("Points must be above 0 and at most 1000."),
            )
        ]

    def __str__(self) -> str:
        return str(self.version.template)


class Extension(models.Model):
    EXTRAS = ("days", "minutes", "tries")

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    enrolment = models.ForeignKey(
        Enrolment, models.CASCADE, related_name="extensions", verbose_name=_("student")
    )
    days = models.PositiveSmallIntegerField(_("extra days"), default=0)
    minutes = models.PositiveSmallIntegerField(_("extra minutes"), default=0)
    tries = models.PositiveSmallIntegerField(_("extra tries"), default=0)

    class Meta:
        verbose_name = _("extension")
        verbose_name_plural = _("extensions")
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(fields=["assignment", "enrolment"], name="extended_once")
        ]

    def __str__(self) -> str:
        return str(self.enrolment)


class Sitting(models.Model):
    """When a student started the clock of a timed assignment."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="sittings")
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="sittings")
    started_at = models.DateTimeField()

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["assignment", "student"], name="sat_once")]

    def __str__(self) -> str:
        return self.started_at.isoformat()
