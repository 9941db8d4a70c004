"""Registering an LMS. For superusers only, since a platform says who its people are."""

from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import URLPattern, path, reverse
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from ghazara.guards.hashers import digest
from ghazara.guards.repeats import once
from ghazara.lti import registration
from ghazara.lti.models import LONGEST_ID, Invitation, Platform, validate_address
from ghazara.lti.origins import origin_of
from ghazara.pages.stale_forms import FreshAdmin


class _Lines(forms.CharField):
    """A list, typed one to a line."""

    widget = forms.Textarea({"rows": 3, "dir": "ltr", "class": "vLargeTextField"})

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[str]:
        lines = [line.strip() for line in super().clean(value).splitlines()]
        if any(len(line) > LONGEST_ID for line in lines):
            raise ValidationError(gettext("A line is too long."))
        return list(dict.fromkeys(filter(None, lines)))


class PlatformForm(forms.ModelForm):  # type: ignore[type-arg]
    deployment_ids = _Lines(
        label=_("Deployment IDs"),
        required=False,
        help_text=_("One on each line. A launch from any other deployment is refused."),
    )
    other_origins = _Lines(
        label=_("Other addresses of the LMS"),
        required=False,
        help_text=_(
            "One on each line, if people open the LMS at a host that is not named above, "
            "as with Canvas. Only these hosts are called and may show Ghazara in a frame."
        ),
    )

    class Meta:
        model = Platform
        fields = [
            "name",
            "issuer",
            "client_id",
            "deployment_ids",
            "login_url",
            "token_url",
            "keys_url",
            "other_origins",
            "audience",
            "time_zone",
            "active",
        ]
        widgets = {
            name: forms.TextInput({"dir": "ltr", "class": "vLargeTextField"})
            for name in ("issuer", "client_id", "login_url", "token_url", "keys_url", "audience")
        }
        help_texts = {
            "audience": _("Leave it empty unless the LMS names one."),
            "active": _("Switching it off logs its people out and keeps their work."),
        }

    def clean_other_origins(self) -> list[str]:
        for url in self.cleaned_data["other_origins"]:
            validate_address(url)
        return [origin_of(url) for url in self.cleaned_data["other_origins"]]


@admin.register(Platform)
class PlatformAdmin(FreshAdmin):
    form = PlatformForm
    list_display = ["name", "issuer", "client_id", "active"]

    def has_view_permission(self, request: HttpRequest, obj: Platform | None = None) -> bool:
        return request.user.is_superuser

    has_module_permission = has_add_permission = has_view_permission
    has_change_permission = has_delete_permission = has_view_permission

    def get_urls(self) -> list[URLPattern]:
        invite = self.admin_site.admin_view(self.invite)
        return [path("invite/", invite, name="lti_platform_invite"), *super().get_urls()]

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        context["tool_urls"] = [
            (label, request.build_absolute_uri(reverse(name)))
            for label, name in (
                (_("Tool, redirect and deep linking URL"), "lti:launch"),
                (_("Login initiation URL"), "lti:login"),
                (_("Public keyset (JWKS) URL"), "lti:jwks"),
            )
        ]
        return super().render_change_form(request, context, *args, **kwargs)

    def invite(self, request: HttpRequest) -> HttpResponse:
        """A POST makes an address for dynamic registration."""
        if not request.user.is_superuser:
            raise PermissionDenied
        made = request.method == "POST" and once(request, registration.invite, still_good=_is_open)
        shown = self.admin_site.each_context(request) | {
            "title": _("Dynamic registration"),
            "address": request.build_absolute_uri(made) if made else "",
            "minutes": registration.LIFETIME.seconds // 60,
        }
        return render(request, "admin/lti/platform/invite.html", shown)


def _is_open(address: str) -> bool:
    unused = Invitation.objects.filter(expires_at__gt=timezone.now())
    return unused.filter(digest=digest(address.rpartition("=")[2])).exists()
