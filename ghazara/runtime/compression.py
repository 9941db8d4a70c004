"""Compression on the wire, for pages and static files alike."""

from django.http import HttpRequest, HttpResponseBase
from django.middleware.gzip import GZipMiddleware

_TEXT_TYPES = ("text/", "application/json", "application/vnd.oai.openapi", "image/svg+xml")


class CompressionMiddleware(GZipMiddleware):
    """Gzip whole bodies of text. Fonts are compressed already, and a range must keep its bytes."""

    def process_request(self, request: HttpRequest) -> None:
        # Compressing makes an ETag weak, and WhiteNoise knows only the strong one that it sent.
        if tags := request.META.get("HTTP_IF_NONE_MATCH"):
            request.META["HTTP_IF_NONE_MATCH"] = tags.removeprefix("W/")

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        whole = request.method != "HEAD" and response.status_code not in (206, 304)
        if whole and response.get("Content-Type", "").startswith(_TEXT_TYPES):
            return super().process_response(request, response)
        return response
