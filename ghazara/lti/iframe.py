"""Living in an LMS's iframe.

A launched session keeps cookies of its own, under a prefix, which are sent in a frame on another
site. An ordinary login's cookies and framing stay as strict as Django makes them.
"""

from collections.abc import Callable, Iterable
from datetime import timedelta
from http.cookies import Morsel, SimpleCookie
from typing import Any

from csp.decorators import csp_update
from django.conf import settings
from django.contrib import auth
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, parse_cookie
from django.shortcuts import render
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from django.views.decorators.clickjacking import xframe_options_exempt

from ghazara.lti.models import Platform
from ghazara.lti.refusals import RefusalError

_PREFIX = "lti-"
_PLATFORM = "lti_platform"
_LOGIN_PAGES = ("login", "admin:login")
_SESSION_SECONDS = int(timedelta(hours=12).total_seconds())


class _Partitioned(Morsel[str]):
    """Python's cookies know this attribute only from 3.14."""

    def OutputString(self, attrs: Any = None) -> str:
        return super().OutputString(attrs) + "; Partitioned"


def share(cookies: SimpleCookie, name: str, new_name: str | None = None) -> None:
    """Let a cookie be sent inside a frame, under the site on which it was set and no other."""
    plain, shared = cookies.pop(name), _Partitioned()
    shared.set(new_name or name, plain.value, plain.coded_value)
    shared.update(plain)
    shared["samesite"], shared["secure"] = "None", True
    cookies[shared.key] = shared


def allow(response: HttpResponse, directive: str, origins: Iterable[str]) -> HttpResponse:
    """Add origins to a directive of this response's content security policy."""
    allowed = vars(response).setdefault("allowed_origins", {})
    allowed[directive] = sorted({*allowed.get(directive, ()), *origins})
    # Both libraries take their orders only through decorators of views.
    view: Any = csp_update(allowed)(lambda _: response)
    if directive == "frame-ancestors":
        view = xframe_options_exempt(view)
        response.headers.pop("X-Frame-Options")
    view(None)
    return response


def is_framed(request: HttpRequest) -> bool:
    return request.META.get("HTTP_SEC_FETCH_DEST") in ("iframe", "frame")


def framed_page(request: HttpRequest, template: str, status: int, **context: Any) -> HttpResponse:
    """A page with nothing private on it, which any registered platform may frame."""
    response = render(request, template, context, status=status)
    add_never_cache_headers(response)
    platforms = Platform.objects.filter(active=True)
    return allow(response, "frame-ancestors", (o for each in platforms for o in each.origins))


def refused(request: HttpRequest, refusal: RefusalError) -> HttpResponse:
    return framed_page(request, "lti/refused.html", refusal.status, refusal=refusal)


def sign_in(request: HttpRequest, user: User, platform: Platform) -> None:
    # Logging in again would change the CSRF token under the answers in their other tabs.
    if request.user != user or _PLATFORM not in request.session:
        auth.login(request, user)
    request.session[_PLATFORM] = platform.pk
    request.session.set_expiry(_SESSION_SECONDS)


class FramingMiddleware:
    """Stands inside the CSP middleware and outside all that read or set cookies."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        came_launched = _came_launched(request)
        if came_launched:
            request.COOKIES = {
                name.removeprefix(_PREFIX): value
                for name, value in request.COOKIES.items()
                if name.startswith(_PREFIX)
            }
        response = self.get_response(request)
        if (came_launched or request.session.accessed) and _PLATFORM in request.session:
            for name in [name for name in response.cookies if not name.startswith(_PREFIX)]:
                share(response.cookies, name, _PREFIX + name)
            if platform := _platform_of(request):
                allow(response, "frame-ancestors", platform.origins)
        elif came_launched:  # it has ended: by time, by logging out, or by an ordinary login
            if is_framed(request) and request.path == reverse("admin:logout"):
                response = HttpResponseRedirect(reverse("login"))
            response.delete_cookie(_PREFIX + settings.SESSION_COOKIE_NAME)
            share(response.cookies, _PREFIX + settings.SESSION_COOKIE_NAME)
        return response

    def process_view(self, request: HttpRequest, *_: Any) -> HttpResponse | None:
        if _came_launched(request) and _PLATFORM in request.session and not _platform_of(request):
            auth.logout(request)  # the platform was switched off or deleted
        match = request.resolver_match
        if is_framed(request) and match and match.view_name in _LOGIN_PAGES:
            # These people have no password, and a login page may not be framed.
            return refused(request, RefusalError("signed_out"))
        return None


def sent_cookie(request: HttpRequest, name: str) -> str:
    """A cookie by the name under which the browser sent it."""
    return parse_cookie(request.META.get("HTTP_COOKIE", "")).get(name, "")


def _came_launched(request: HttpRequest) -> bool:
    name = _PREFIX + settings.SESSION_COOKIE_NAME
    return name in request.META.get("HTTP_COOKIE", "") and bool(sent_cookie(request, name))


def _platform_of(request: HttpRequest) -> Platform | None:
    return Platform.objects.filter(active=True, pk=request.session[_PLATFORM]).first()
