"""What a request may say, checked field by field."""

import re
from itertools import islice
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request

from exercises.models import Version
from exercises.publishing import published
from ghazara.api.models import MAX_STUDENT_ID
from ghazara.strictjson import answer_text, parse_object
from grading.reading import MAX_LENGTH
from grading.submissions import MAX_KEY_LENGTH
from hydraulics.text import LANGUAGES, InputError

MAX_BODY = 2_500_000  # bytes
MAX_FAULTS = 20
IDEMPOTENCY_KEY = f"^[ -~]{{1,{MAX_KEY_LENGTH}}}$"

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_REQUIRED = _("This field must have a value.")
_TOO_LONG = _("This is longer than the limit of %(limit)d characters.")
_BAD_CHARACTER = _("This has a character that cannot be stored.")
# The library's own Arabic is incomplete, so every message that can be met is ours.
_MESSAGES: dict[str, Any] = {"required": _REQUIRED, "null": _REQUIRED}


def json_body(request: Request) -> dict[str, Any]:
    """The body as JSON, whatever Content-Type was sent with it."""
    # Django takes a body with no Content-Length to be empty, but many clients send theirs so.
    chunked = request.headers.get("Transfer-Encoding", "").lower() == "chunked"
    source = request.META["wsgi.input"] if chunked else request.stream
    content = source.read(MAX_BODY + 1) if source else b""
    try:
        if len(content) <= MAX_BODY:
            return parse_object(content.decode("utf-8-sig") or "{}")
        fault = _("The body is larger than the limit of %(limit)d bytes.") % {"limit": MAX_BODY}
    except UnicodeDecodeError:
        fault = str(_("The body must be UTF-8 text."))
    except InputError as error:
        fault = error.text[get_language() or "en"]
    raise serializers.ValidationError({"body": fault})


def idempotency_key(request: Request) -> str:
    key = request.headers.get("Idempotency-Key")
    if key is not None and not re.fullmatch(IDEMPOTENCY_KEY, key):
        fault = _("Use 1 to %(limit)d printable ASCII characters.") % {"limit": MAX_KEY_LENGTH}
        raise serializers.ValidationError({"Idempotency-Key": fault})
    return key or ""


def _text_fault(text: str, limit: int) -> str | None:
    if len(text) > limit:
        return _TOO_LONG % {"limit": limit}
    return str(_BAD_CHARACTER) if _UNSTORABLE.search(text) else None


@extend_schema_field({"type": "string", "minLength": 1, "maxLength": MAX_STUDENT_ID})
class _Identifier(serializers.Field):  # type: ignore[type-arg]
    """A name or an id. Many systems send their ids as whole numbers."""

    default_error_messages = _MESSAGES

    def to_internal_value(self, data: object) -> str:
        if isinstance(data, bool) or not isinstance(data, str | int):
            raise serializers.ValidationError(_("This must be text or a whole number."))
        text = str(data).strip()
        if fault := _text_fault(text, MAX_STUDENT_ID) if text else _REQUIRED:
            raise serializers.ValidationError(fault)
        return text


@extend_schema_field(
    {
        "type": "object",
        "additionalProperties": {
            "oneOf": [
                {"type": "string", "maxLength": MAX_LENGTH, "nullable": True},
                {"type": "number"},
            ]
        },
    }
)
class _Answers(serializers.Field):  # type: ignore[type-arg]
    """Answers by step name. The serializer's context holds the problem."""

    default_error_messages = _MESSAGES

    def to_internal_value(self, data: object) -> dict[str, str]:
        if not isinstance(data, dict):
            raise serializers.ValidationError(_("This must be an object of answers by step name."))
        steps = [step.name for step in self.context["problem"].steps]
        found = (
            (_UNSTORABLE.sub("\ufffd", name[:60]), fault)
            for name, value in data.items()
            if (fault := self._fault(name, value, steps))
        )
        if faults := dict(islice(found, MAX_FAULTS)):
            raise serializers.ValidationError(faults)
        return {name: answer_text(value) or "" for name, value in data.items()}

    @staticmethod
    def _fault(name: str, value: object, steps: list[str]) -> str | None:
        if name not in steps:
            names = {"names": ", ".join(steps)}
            return _("This problem has no such step. Its steps are: %(names)s.") % names
        if (text := answer_text(value)) is None:
            return str(_("An answer must be text, a number or null."))
        return _text_fault(text, MAX_LENGTH)


class NewAttemptSerializer(serializers.Serializer[None]):
    problem = _Identifier(help_text="The slug of a published problem.")
    student = _Identifier(help_text="The LMS's own id for the student.")
    language = serializers.ChoiceField(
        LANGUAGES,
        help_text="Of the statement, and of the messages with the marks.",
        error_messages={**_MESSAGES, "invalid_choice": _("The language must be en or ar.")},
    )
    assignment = _Identifier(required=False, allow_null=True)

    def validate_problem(self, slug: str) -> Version:
        version = published().filter(template__slug=slug).first()
        if version is None:
            raise serializers.ValidationError(_("No published problem has this name."))
        return version

    def validate_assignment(self, assignment: str | None) -> None:
        if assignment is not None:
            raise serializers.ValidationError(_("There is no such assignment."))


class NewSubmissionSerializer(serializers.Serializer[None]):
    answers = _Answers(help_text="What the student typed, by step name, with or without a unit.")
