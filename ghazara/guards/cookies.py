"""A cookie that holds a NUL is dropped: PostgreSQL would refuse even to look for its session."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse


class CookieMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        request.COOKIES = {name: text for name, text in request.COOKIES.items() if "\0" not in text}
        return self.get_response(request)
