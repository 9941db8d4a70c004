"""Every refusal in one shape: a sentence, and the messages for each field at fault."""

import logging
from collections.abc import Iterator
from typing import Any

from django.db import OperationalError
from django.http import Http404
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from rest_framework import exceptions
from rest_framework.response import Response

from hydraulics.text import InputError

logger = logging.getLogger(__name__)


def error_reply(error: Exception, context: dict[str, Any]) -> Response | None:
    match error:
        case exceptions.ValidationError():
            fields = dict(_flattened(error.detail))
            summary = " ".join(f"{name}: {messages[0]}" for name, messages in fields.items())
            return _reply(400, summary, fields)
        case InputError():
            return _reply(400, error.text[get_language() or "en"])
        case exceptions.NotAuthenticated():
            reply = _reply(401, _("Send a valid API key in the Authorization header."))
            reply["WWW-Authenticate"] = "Bearer"
            return reply
        case Http404() | exceptions.NotFound():
            return _reply(404, _("There is nothing at this address."))
        case exceptions.MethodNotAllowed():
            return _reply(405, _("This address does not take this method."))
        case exceptions.APIException():
            return _reply(error.status_code, str(error.detail))
        case OperationalError():
            logger.error("The database did not answer an API request", exc_info=error)
            reply = _reply(503, _("The database is not answering. Send the request again soon."))
            reply["Retry-After"] = "5"
            return reply
    return None


def _reply(status: int, message: str, fields: dict[str, list[str]] | None = None) -> Response:
    return Response({"error": message, "fields": fields or {}}, status=status)


def _flattened(detail: Any, path: str = "") -> Iterator[tuple[str, list[str]]]:
    """Nested names are joined with dots: `answers.Q`."""
    if isinstance(detail, dict):
        for name, inner in detail.items():
            yield from _flattened(inner, f"{path}.{name}" if path else name)
    else:
        messages = detail if isinstance(detail, list) else [detail]
        yield path, [str(message) for message in messages]
