"""Every refusal in one shape: a code, a sentence, and the messages for each field at fault."""

import logging
import math
from collections.abc import Iterator
from typing import Any

from django.core.exceptions import (
    NON_FIELD_ERRORS,
    ObjectDoesNotExist,
    SuspiciousOperation,
    ValidationError,
)
from django.db import OperationalError
from django.http import Http404, UnreadablePostError
from django.utils.translation import gettext as _
from rest_framework import exceptions
from rest_framework.response import Response

from exercises.courses.terms import RefusedError
from exercises.language import said
from ghazara.guards.guesses import WINDOW
from grading.changes.assignments import InUseError
from hydraulics.text import InputError

logger = logging.getLogger(__name__)

# Why the student may not see the work at all. Any other refusal is about its present state.
_FORBIDDING = (
    "not_enrolled",
    "not_open",
    "not_begun",
    "wrong_code",
    "not_admitted",
    "not_drawn",
    "on_paper",
)
_WAITS = {"too_fast": 60, "too_many_codes": int(WINDOW.total_seconds())}
_WHOLE = (NON_FIELD_ERRORS, "non_field_errors")


class ForbiddenError(Exception):
    """A refusal of the API's own, beside those of an assignment's terms."""

    status = 403

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class ConflictError(ForbiddenError):
    status = 409


def error_reply(error: Exception, context: dict[str, Any]) -> Response:
    match error:
        case exceptions.ValidationError():
            return _invalid(error.detail)
        case ValidationError():
            return _invalid(error.message_dict if hasattr(error, "error_dict") else error.messages)
        case RefusedError() if error.code in _WAITS:
            reply = _reply(429, error.code, said(error.text))
            reply["Retry-After"] = str(_WAITS[error.code])
            return reply
        case InUseError():
            return _reply(409, "in_use", said(error.text))
        case RefusedError():
            return _reply(403 if error.code in _FORBIDDING else 409, error.code, said(error.text))
        case ForbiddenError():
            return _reply(error.status, error.code, str(error))
        case InputError():
            return _reply(400, "invalid", said(error.text))
        case SuspiciousOperation() | UnreadablePostError():
            return _reply(400, "invalid", _("This request cannot be read."))
        case exceptions.NotAuthenticated():
            reply = _reply(401, "no_key", _("Send a valid API key in the Authorization header."))
            reply["WWW-Authenticate"] = "Bearer"
            return reply
        case Http404() | exceptions.NotFound() | ObjectDoesNotExist():  # or deleted meanwhile
            return _reply(404, "not_found", _("There is nothing at this address."))
        case exceptions.MethodNotAllowed():
            return _reply(405, "wrong_method", _("This address does not take this method."))
        case exceptions.Throttled():
            reply = _reply(
                429, "too_many", _("This key has made too many requests. Wait a little.")
            )
            reply["Retry-After"] = str(math.ceil(getattr(error, "wait", None) or 1))
            return reply
        case OperationalError():
            logger.error("The database did not answer an API request", exc_info=error)
            message = _("The database is not answering. Send the request again soon.")
            reply = _reply(503, "unavailable", message)
            reply["Retry-After"] = "5"
            return reply
    logger.error("An API request failed", exc_info=error)
    return _reply(500, "failed", _("The server could not finish this request."))


def _invalid(detail: Any) -> Response:
    fields = dict(_flattened(detail))
    summary = " ".join(f"{name}: {messages[0]}" for name, messages in fields.items())
    return _reply(400, "invalid", summary, fields)


def _reply(
    status: int, code: str, message: str, fields: dict[str, list[str]] | None = None
) -> Response:
    return Response({"error": message, "code": code, "fields": fields or {}}, status=status)


def _flattened(detail: Any, path: str = "") -> Iterator[tuple[str, list[str]]]:
    """Nested names are joined with dots: `answers.Q`, `problems.0.points`."""
    if isinstance(detail, list) and not all(isinstance(each, str) for each in detail):
        detail = dict(enumerate(detail))
    if isinstance(detail, dict):
        for name, inner in detail.items():
            whole = name in _WHOLE and isinstance(inner, list)
            yield from _flattened(inner, path if whole else f"{path}.{name}" if path else str(name))
    else:
        messages = detail if isinstance(detail, list) else [detail]
        yield path or "body", [str(message) for message in messages]
