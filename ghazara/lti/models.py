"""Registered platforms, and what their courses, links and people are here."""

from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.models import Assignment, Course
from exercises.models.course import time_zones
from ghazara.lti.origins import is_secure_address, origin_of

LONGEST_ID = 255
LONGEST_URL = 2000


def validate_address(url: str) -> None:
    if not is_secure_address(url):
        raise ValidationError(_("Give a full address that begins with https://."))


def _address(name: Any) -> "models.CharField[str, str]":
    return models.CharField(name, max_length=LONGEST_URL, validators=[validate_address])


class Platform(models.Model):
    name = models.CharField(_("name"), max_length=200)
    issuer = models.CharField(_("issuer (platform ID)"), max_length=LONGEST_ID)
    client_id = models.CharField(_("client ID"), max_length=LONGEST_ID)
    deployment_ids = models.JSONField(_("deployment IDs"), default=list, blank=True)
    login_url = _address(_("authentication request URL"))
    token_url = _address(_("access token URL"))
    keys_url = _address(_("public keyset URL"))
    other_origins = models.JSONField(_("other addresses of the LMS"), default=list, blank=True)
    audience = models.CharField(_("audience of token requests"), max_length=LONGEST_ID, blank=True)
    time_zone = models.CharField(
        _("time zone of new courses"), max_length=64, choices=time_zones, default="UTC"
    )
    active = models.BooleanField(_("active"), default=True)

    class Meta:
        verbose_name = _("LMS platform")
        verbose_name_plural = _("LMS platforms")
        ordering = ["name", "id"]
        constraints = [
            models.UniqueConstraint(fields=["issuer", "client_id"], name="registered_once")
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def origins(self) -> frozenset[str]:
        """The only places that are called for this platform, and that may frame its pages."""
        urls = (self.issuer, self.login_url, self.token_url, self.keys_url, *self.other_origins)
        return frozenset(origin_of(url) for url in urls if is_secure_address(url))


class Context(models.Model):
    """A course of the LMS."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="contexts")
    deployment_id = models.CharField(max_length=LONGEST_ID)
    context_id = models.CharField(max_length=LONGEST_ID)
    course = models.OneToOneField(Course, models.CASCADE, related_name="lti_context")
    members_url = models.CharField(max_length=LONGEST_URL, blank=True)
    line_items_url = models.CharField(max_length=LONGEST_URL, blank=True)
    # What the latest launch allowed of the grade service.
    grade_scopes = models.JSONField(default=list, blank=True)
    roster_read_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(
                fields=["platform", "deployment_id", "context_id"], name="one_course_a_context"
            )
        ]

    def __str__(self) -> str:
        return self.context_id


class Link(models.Model):
    """An assignment that the LMS links to: one row, and one line item, however many links it has.

    Deep linking makes the row. The id and the URL are blank until a launch tells them.
    """

    context = models.ForeignKey(Context, models.CASCADE, related_name="links")
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="lti_links")
    resource_link_id = models.CharField(max_length=LONGEST_ID, blank=True)
    line_item_url = models.CharField(max_length=LONGEST_URL, blank=True)

    class Meta:
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(fields=["context", "assignment"], name="one_line_item")
        ]

    def __str__(self) -> str:
        return str(self.assignment)

    @property
    def resource_id(self) -> str:
        """The `resourceId` of its line item."""
        return f"assignment-{self.assignment_id}"


class Person(models.Model):
    issuer = models.CharField(max_length=LONGEST_ID)
    sub = models.CharField(max_length=LONGEST_ID)
    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="lti_person")

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["issuer", "sub"], name="one_account_a_sub")]

    def __str__(self) -> str:
        return self.sub


class ToolKey(models.Model):
    """One row, so that every server signs with the same key."""

    private_pem = models.TextField()
    public_pem = models.TextField()

    class Meta:
        default_permissions = ()


class Handshake(models.Model):
    """A login that waits for its launch. Deleting the row is what spends the nonce."""

    state = models.CharField(max_length=64, primary_key=True)
    nonce = models.CharField(max_length=64)
    platform = models.ForeignKey(Platform, models.CASCADE, related_name="+")
    # What the LMS asked, so that a new window can ask it again.
    login = models.JSONField(default=dict)
    made_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.made_at.isoformat()


class Invitation(models.Model):
    """A superuser's permission for one dynamic registration. Only its hash is kept."""

    digest = models.CharField(max_length=64, primary_key=True)
    expires_at = models.DateTimeField()

    class Meta:
        default_permissions = ()
