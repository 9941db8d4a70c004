"""What needs no key: the schema, its page, and the page that a launch link opens."""

from functools import cache
from typing import Any, NoReturn

from csp.decorators import csp_replace
from django.conf import settings
from django.contrib.auth import login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import translation
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe
from drf_spectacular.generators import SchemaGenerator
from rest_framework.request import Request
from rest_framework.response import Response

from ghazara.api.launch_links import live_link, spend
from ghazara.api.views.base import JsonView


@cache
def _schema() -> Any:
    with translation.override("en"):
        return SchemaGenerator().get_schema(public=True)  # type: ignore[no-untyped-call]


class Schema(JsonView):
    authentication_classes = ()
    permission_classes = ()
    schema = None

    def get(self, request: Request) -> Response:
        return Response(_schema())


class Nowhere(JsonView):
    """Any other address: a program should not be handed the students' HTML page."""

    schema = None

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> NoReturn:
        raise Http404


@require_safe
@csp_replace({"img-src": ["'self'", "data:"]})  # Swagger UI's style sheet holds its own icons
def docs(request: HttpRequest) -> HttpResponse:
    return render(request, "api/docs.html")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def launch(request: HttpRequest, token: str) -> HttpResponse:
    """Only the button spends the link: chat and mail programs fetch a link to preview it."""
    link = live_link(token)
    if link is None or (request.method == "POST" and not spend(link)):
        return render(request, "api/launch.html", status=410)
    attempt = link.attempt
    if request.method != "POST":
        translation.activate(attempt.language)
        return render(request, "api/launch.html", {"live": True})
    login(request, attempt.student)
    response = redirect("attempt", attempt.pk)
    response.set_cookie(
        settings.LANGUAGE_COOKIE_NAME,
        attempt.language,
        max_age=settings.LANGUAGE_COOKIE_AGE,
        secure=settings.LANGUAGE_COOKIE_SECURE,
        samesite="Lax",
    )
    return response
