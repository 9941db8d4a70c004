"""A course and its students."""

import secrets
from zoneinfo import ZoneInfo, available_timezones

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

# No 0, O, 1, I or L: a code is copied from a blackboard.
CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"


def new_join_code() -> str:
    return "".join(secrets.choice(CODE_LETTERS) for _ in range(8))


def time_zones() -> list[tuple[str, str]]:
    places = sorted(name for name in available_timezones() if "/" in name and name[:4] != "Etc/")
    return [(name, name) for name in ("UTC", *places)]


class Course(models.Model):
    title = models.CharField(_("title"), max_length=200)
    instructors = models.ManyToManyField(
        settings.AUTH_USER_MODEL, related_name="courses", verbose_name=_("instructors"), blank=True
    )
    time_zone = models.CharField(_("time zone"), max_length=64, choices=time_zones, default="UTC")
    join_code = models.CharField(_("join code"), max_length=16, unique=True, default=new_join_code)
    open_to_join = models.BooleanField(_("students may join with the code"), default=True)
    simulated = models.BooleanField(default=False, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)

    class Meta:
        verbose_name = _("course")
        verbose_name_plural = _("courses")
        ordering = ["-created_at", "id"]

    def __str__(self) -> str:
        return self.title

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


class Enrolment(models.Model):
    """A student in a course, as its roster knows them. One who leaves keeps their work."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    student = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="enrolments")
    name = models.CharField(_("full name"), max_length=200)
    number = models.CharField(_("student number"), max_length=100, blank=True)
    email = models.CharField(_("e-mail"), max_length=254, blank=True)
    lms_username = models.CharField(_("username in the LMS"), max_length=254, blank=True)
    # Other columns of the roster that its LMS wants back with the grades, such as Canvas's ID.
    lms_columns = models.JSONField(default=dict, blank=True, editable=False)
    active = models.BooleanField(_("still in the course"), default=True)
    time_factor = models.FloatField(_("time factor"), default=1)  # of every time limit
    # When they enrolled themselves with the join code; null for everyone else.
    joined_at = models.DateTimeField(null=True, editable=False)
    admitted = models.BooleanField(default=False, editable=False)  # to exams open when they joined

    class Meta:
        verbose_name = _("enrolment")
        verbose_name_plural = _("enrolments")
        ordering = ["name", "id"]
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(fields=["course", "student"], name="enrolled_once"),
        ]

    def __str__(self) -> str:
        return f"{self.name} ({self.number})" if self.number else self.name
