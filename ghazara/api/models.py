"""Who may call the API, and whose students are whose."""

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

MAX_NAME = 100
MAX_STUDENT_ID = 255


class Lms(models.Model):
    """One caller of the API. All of its keys know a student by the same id."""

    name = models.CharField(_("name"), max_length=MAX_NAME, unique=True)

    class Meta:
        verbose_name = _("learning management system")
        verbose_name_plural = _("learning management systems")

    def __str__(self) -> str:
        return self.name


class ApiKey(models.Model):
    """What is kept of a key: enough to recognise it, not enough to use it."""

    lms = models.ForeignKey(
        Lms, models.PROTECT, related_name="keys", verbose_name=_("learning management system")
    )
    # Apart from `course`, so that deleting the course does not untie its keys.
    tied = models.BooleanField(_("tied to a course"), default=False)
    course = models.ForeignKey(
        "exercises.Course",
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="api_keys",
        verbose_name=_("course"),
    )
    prefix = models.CharField(_("start of the key"), max_length=12)
    digest = models.CharField(max_length=64, unique=True, editable=False)
    created_at = models.DateTimeField(_("issued at"), auto_now_add=True)
    revoked_at = models.DateTimeField(_("revoked at"), null=True, blank=True)

    class Meta:
        verbose_name = _("API key")
        verbose_name_plural = _("API keys")

    def __str__(self) -> str:
        return f"{self.lms} ({self.prefix})"


class LmsStudent(models.Model):
    """The account behind one LMS's own id for a student."""

    lms = models.ForeignKey(Lms, models.PROTECT, related_name="students")
    external_id = models.CharField(max_length=MAX_STUDENT_ID)
    user = models.OneToOneField(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="lms_student"
    )

    class Meta:
        verbose_name = _("student of a learning management system")
        verbose_name_plural = _("students of learning management systems")
        constraints = [
            models.UniqueConstraint(fields=["lms", "external_id"], name="one_student_per_lms_id")
        ]

    def __str__(self) -> str:
        return f"{self.external_id} ({self.lms})"


class LmsCourse(models.Model):
    """A course that an LMS made, and that its untied keys therefore reach."""

    lms = models.ForeignKey(Lms, models.PROTECT, related_name="courses")
    course = models.OneToOneField("exercises.Course", models.CASCADE, related_name="lms_course")

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"{self.course} ({self.lms})"


class LaunchLink(models.Model):
    """The hash of a link that has not been used. Using the link deletes the row."""

    digest = models.CharField(max_length=64, unique=True)
    key = models.ForeignKey(ApiKey, models.CASCADE, related_name="+")
    attempt = models.ForeignKey("exercises.Attempt", models.CASCADE, related_name="+")
    expires_at = models.DateTimeField(db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.attempt_id)


class GradeChange(models.Model):
    """The state in which a grade was last seen. Its id is the gradebook's cursor."""

    grade = models.OneToOneField("grading.Grade", models.CASCADE, related_name="change")
    changed_at = models.DateTimeField()
    points = models.FloatField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.changed_at.isoformat()
