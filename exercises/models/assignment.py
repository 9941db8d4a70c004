"""Work that is set to a course. `courses.terms` says what its fields mean for one student."""

from django.conf import settings
from django.db import models
from django.db.models import F, Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.courses.limits import MAX_CODE, MAX_DAYS, MAX_POINTS
from exercises.models.course import Course, Enrolment
from exercises.models.version import Version

_BY_THE_CLOCK = ("after_close", "at_date")


class Assignment(models.Model):
    class Feedback(models.TextChoices):
        AT_ONCE = "at_once", _("As soon as an answer is marked")
        AFTER_CLOSE = "after_close", _("After the assignment closes")
        AT_DATE = "at_date", _("At a later date")
        BY_HAND = "by_hand", _("When an instructor releases them")

    class Solutions(models.TextChoices):
        WHEN_DONE = "when_done", _("When the student has finished or gives up")
        AFTER_CLOSE = "after_close", _("After the assignment closes")
        AT_DATE = "at_date", _("At a later date")
        BY_HAND = "by_hand", _("When an instructor releases them")
        NEVER = "never", _("Never")

    class CountedTry(models.TextChoices):
        BEST = "best", _("The best")
        LAST = "last", _("The last")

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
    counted_try = models.CharField(
        _("The try that counts"), max_length=10, choices=CountedTry, default=CountedTry.BEST
    )
    marks_at = models.DateTimeField(_("date for the marks"), null=True, blank=True)
    solutions_at = models.DateTimeField(_("date for the solutions"), null=True, blank=True)
    marks_released = models.BooleanField(_("marks are released by hand"), default=False)
    solutions_released = models.BooleanField(_("solutions are released by hand"), default=False)
    access_code = models.CharField(_("access code"), max_length=MAX_CODE, blank=True)
    pool = models.PositiveSmallIntegerField(_("problems for each student"), null=True, blank=True)
    on_paper = models.BooleanField(_("sat on paper"), default=False)
    # When a student first saw marks that had come out by themselves. A later sitting for a
    # classmate cannot take them back.
    marks_seen_at = models.DateTimeField(null=True, editable=False)
    # Stored grades carried a late penalty though no late day is allowed. They keep it until the
    # terms of lateness are next changed.
    penalty_stands = models.BooleanField(default=False, editable=False)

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
                | ~(Q(feedback__in=_BY_THE_CLOCK) | Q(solutions__in=_BY_THE_CLOCK)),
                name="closing_needs_a_due_time",
                violation_error_message=_("To show anything after it closes, give it a due time."),
            ),
            models.CheckConstraint(
                condition=Q(feedback="at_once") | ~Q(solutions="when_done"),
                name="no_solution_before_marks",
                violation_error_message=_("Solutions cannot be shown before the marks are."),
            ),
            models.CheckConstraint(
                condition=~Q(feedback="at_date", marks_at=None)
                & ~Q(solutions="at_date", solutions_at=None),
                name="release_has_its_date",
                violation_error_message=_("To show anything at a later date, give that date."),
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
    def is_exam(self) -> bool:
        """Whether it is timed, on paper, behind an access code, or hides its marks."""
        return self.has_start or self.on_paper or self.feedback != self.Feedback.AT_ONCE

    @property
    def has_start(self) -> bool:
        """Whether a student must start it, with a clock or a code, to see its problems."""
        return bool(self.minutes or self.access_code)

    @property
    def daily_penalty(self) -> int:
        """With no late days, whatever was taken was on time when it came."""
        return self.late_penalty if self.late_days or self.penalty_stands else 0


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

    def points_for(self, score: float | None) -> float | None:
        return None if score is None else round(score * self.points, 2)


class Extension(models.Model):
    EXTRAS = ("days", "minutes", "tries")

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    enrolment = models.ForeignKey(
        Enrolment, models.CASCADE, related_name="extensions", verbose_name=_("student")
    )
    days = models.PositiveSmallIntegerField(_("extra days"), default=0)
    minutes = models.PositiveSmallIntegerField(_("extra minutes"), default=0)
    tries = models.PositiveSmallIntegerField(_("extra tries"), default=0)
    # The start of a sitting that it replaced, which comes back if it is withdrawn unused.
    replaced_start = models.DateTimeField(null=True, editable=False)

    class Meta:
        verbose_name = _("extension")
        verbose_name_plural = _("extensions")
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(fields=["assignment", "enrolment"], name="extended_once")
        ]

    def __str__(self) -> str:
        return str(self.enrolment)


class Booking(models.Model):
    """A student's own times for an assignment, in place of the class's."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="bookings")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="bookings")
    opens_at = models.DateTimeField()
    due_at = models.DateTimeField()
    replaced_start = models.DateTimeField(null=True, editable=False)  # as for an extension

    class Meta:
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(fields=["assignment", "enrolment"], name="booked_once"),
            models.CheckConstraint(
                condition=Q(due_at__gt=F("opens_at")),
                name="booking_opens_first",
                violation_error_message=_("An assignment must open before it is due."),
            ),
        ]

    def __str__(self) -> str:
        return self.opens_at.isoformat()


class Sitting(models.Model):
    """When a student started an assignment that has a clock or an access code."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="sittings")
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="sittings")
    started_at = models.DateTimeField()
    # Minutes that were given after the time had ended run from that moment, to this one.
    resumed_until = models.DateTimeField(null=True)

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["assignment", "student"], name="sat_once")]

    def __str__(self) -> str:
        return self.started_at.isoformat()
