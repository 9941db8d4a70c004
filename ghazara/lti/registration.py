"""Dynamic registration, through an address that a superuser made for one use."""

import secrets
from contextlib import suppress
from datetime import timedelta
from typing import Any
from urllib.parse import urlsplit

import requests
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.templatetags.static import static
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET
from pylti1p3.dynamic_registration import DynamicRegistration

from ghazara.guards.hashers import digest
from ghazara.lti import claims as read
from ghazara.lti import iframe
from ghazara.lti.calls import GuardedSession
from ghazara.lti.claims import Claims
from ghazara.lti.models import Invitation, Platform
from ghazara.lti.origins import is_secure_address, origin_of
from ghazara.lti.refusals import RefusalError
from ghazara.lti.services import LINE_ITEM_SCOPE, ROSTER_SCOPE, SCORE_SCOPE

LIFETIME = timedelta(minutes=30)
_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_CANVAS_PRIVACY = "https://canvas.instructure.com/lti/privacy_level"


def invite() -> str:
    """The path and query of a new registration address."""
    secret, now = secrets.token_urlsafe(24), timezone.now()
    Invitation.objects.filter(expires_at__lt=now).delete()
    Invitation.objects.create(digest=digest(secret), expires_at=now + LIFETIME)
    return f"{reverse('lti:register')}?invitation={secret}"


@require_GET
def register(request: HttpRequest) -> HttpResponse:
    url = request.GET.get("openid_configuration", "")
    invitation = Invitation.objects.filter(digest=digest(request.GET.get("invitation", "")))
    invited = invitation.exists()
    try:
        if invited and not is_secure_address(url):
            raise RefusalError("malformed")
        if not invitation.filter(expires_at__gt=timezone.now()).delete()[0]:
            raise RefusalError("invitation")
        platform = _register(request, url)
        response = iframe.framed_page(request, "lti/registered.html", 200, platform=platform)
    except RefusalError as refusal:
        response = iframe.refused(request, refusal)
    # An invited LMS shows the outcome in a frame, even when it has failed to register.
    ancestors = [origin_of(url)] if invited and is_secure_address(url) else []
    return iframe.allow(response, "frame-ancestors", ancestors)


def _register(request: HttpRequest, url: str) -> Platform:
    token = request.GET.get("registration_token")
    headers = {"Accept": "application/json"} | (
        {"Authorization": f"Bearer {token}"} if token else {}
    )
    configuration = _call("GET", url, headers)
    platform = _described(configuration, url)
    endpoint = read.address(configuration, "registration_endpoint")
    if not is_secure_address(endpoint):
        raise RefusalError("registration")
    if origin_of(endpoint) not in platform.origins:
        # Hosted Canvas names the institution's own host only here, and its services are there.
        platform.other_origins = [origin_of(endpoint)]
    tool = _Tool(request).lti_registration_data()
    tool[_TOOL][_CANVAS_PRIVACY] = "public"  # or Canvas sends no names
    granted = _call("POST", endpoint, headers, tool)
    platform.client_id = read.identifier(granted, "client_id")
    deployment = read.identifier(read.part(granted, _TOOL), "deployment_id")
    platform.deployment_ids = [deployment] if deployment else []
    if not platform.client_id:
        raise RefusalError("registration")
    with suppress(IntegrityError), transaction.atomic():
        platform.save()
        return platform
    raise RefusalError("registered")


def _described(configuration: Claims, url: str) -> Platform:
    issuer = read.identifier(configuration, "issuer")
    origin = origin_of(issuer)
    if origin != origin_of(url) or not _is_under(url, issuer):
        raise RefusalError("issuer", issuer)
    platform = Platform(
        name=urlsplit(origin).netloc[:200],
        issuer=issuer,
        login_url=read.address(configuration, "authorization_endpoint"),
        token_url=read.address(configuration, "token_endpoint"),
        keys_url=read.address(configuration, "jwks_uri"),
        audience=read.identifier(configuration, "authorization_server"),
    )
    try:
        platform.clean_fields(exclude=["client_id"])
    except ValidationError:
        raise RefusalError("registration") from None
    return platform


def _is_under(url: str, issuer: str) -> bool:
    """Two LMSs may share a host, each in a folder of its own."""
    path = urlsplit(requests.utils.requote_uri(url)).path
    return ".." not in path.split("/") and path.startswith(urlsplit(issuer).path.rstrip("/") + "/")


def _call(method: str, url: str, headers: dict[str, str], body: Claims | None = None) -> Claims:
    try:
        with GuardedSession([origin_of(url)]) as session:
            reply = session.request(method, url, headers=headers, json=body)
        reply.raise_for_status()
        answer = reply.json()
    except (requests.RequestException, ValueError, RecursionError):
        raise RefusalError("registration") from None
    if not isinstance(answer, dict):
        raise RefusalError("registration")
    return answer


class _Tool(DynamicRegistration):
    """What we tell the LMS about ourselves."""

    def __init__(self, request: HttpRequest) -> None:
        self.request = request
        self.client_name = _("Ghazara")
        self.description = _("Pipe-flow problems with each student’s own numbers, marked at once.")

    def _url(self, name: str) -> str:
        return self.request.build_absolute_uri(reverse(f"lti:{name}"))

    def get_initiate_login_uri(self) -> str:
        return self._url("login")

    def get_jwks_uri(self) -> str:
        return self._url("jwks")

    def get_target_link_uri(self) -> str:
        return self._url("launch")

    def get_redirect_uris(self) -> list[str]:
        return [self._url("launch")]

    def get_domain(self) -> str:
        return self.request.get_host()

    def get_logo_uri(self) -> str:
        return self.request.build_absolute_uri(static("web/favicon.svg"))

    def get_scopes(self) -> list[str]:
        return [LINE_ITEM_SCOPE, SCORE_SCOPE, ROSTER_SCOPE]

    def get_claims(self) -> list[str]:
        return ["iss", "sub", "name", "given_name", "family_name", "email"]

    def get_messages(self) -> list[dict[str, Any]]:
        shared = {"target_link_uri": self._url("launch"), "label": self.client_name}
        placements = ["ContentArea", "link_selection", "assignment_selection"]
        return [
            {"type": "LtiResourceLinkRequest", **shared},
            {"type": "LtiDeepLinkingRequest", "placements": placements, **shared},
        ]
