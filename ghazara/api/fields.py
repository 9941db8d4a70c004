"""The kinds of value that a request may hold, each with its refusals in both languages."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from itertools import islice
from typing import Any

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from exercises.courses.limits import YEARS
from ghazara.api.models import MAX_STUDENT_ID
from ghazara.guards.strict_json import answer_text
from grading.models import UNSTORABLE
from grading.reading import MAX_LENGTH
from hydraulics.text import LANGUAGES

MAX_FAULTS = 20
MAX_ID = 2**63 - 1

_REQUIRED = _("This field must have a value.")
_TOO_LONG = _("This is longer than the limit of %(limit)d characters.")
_BAD_CHARACTER = _("This has a character that cannot be stored.")
# The library's own Arabic is incomplete, so every message that can be met is ours.
MESSAGES: dict[str, Any] = {"required": _REQUIRED, "null": _REQUIRED}


def _text_fault(text: str, limit: int) -> str | None:
    if len(text) > limit:
        return _TOO_LONG % {"limit": limit}
    return str(_BAD_CHARACTER) if UNSTORABLE.search(text) else None


@extend_schema_field({"type": "string", "minLength": 1, "maxLength": MAX_STUDENT_ID})
class Identifier(serializers.Field):  # type: ignore[type-arg]
    """A name or an id. Many systems send their ids as whole numbers."""

    default_error_messages = MESSAGES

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
class Answers(serializers.Field):  # type: ignore[type-arg]
    """Answers by step name. The serializer's context holds the problem."""

    default_error_messages = MESSAGES

    def to_internal_value(self, data: object) -> dict[str, str]:
        if not isinstance(data, dict):
            raise serializers.ValidationError(_("This must be an object of answers by step name."))
        steps = [step.name for step in self.context["problem"].steps]
        found = (
            (UNSTORABLE.sub("\ufffd", name[:60]), fault)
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


class Line(serializers.CharField):
    default_error_messages = {
        **MESSAGES,
        "blank": _REQUIRED,
        "invalid": _("This must be text or a whole number."),
    }

    def to_internal_value(self, data: Any) -> str:
        text = super().to_internal_value(data)
        if fault := _text_fault(text, self.max_length or MAX_STUDENT_ID):
            raise serializers.ValidationError(fault)
        return text


@extend_schema_field({"type": "string", "format": "date-time"})
class Moment(serializers.Field):  # type: ignore[type-arg]
    """A time with its offset: a bare one would be read differently by the two ends."""

    default_error_messages = {
        **MESSAGES,
        "invalid": _("Give a time with its offset, such as 2030-01-31T23:59:00+02:00."),
    }

    def to_internal_value(self, data: object) -> datetime:
        if isinstance(data, str):
            # A plus sign that nobody escaped in an address arrives as a space.
            text = re.sub(r"(T[\d:.]+) (\d\d:?\d\d)$", r"\1+\2", data[:100])
            with suppress(ValueError, OverflowError):
                moment = datetime.fromisoformat(text)
                if moment.tzinfo:
                    return moment.astimezone(UTC)
        raise serializers.ValidationError(self.error_messages["invalid"])


def year_in_range(moment: datetime) -> None:
    if moment.year not in YEARS:
        years = {"first": YEARS[0], "last": YEARS[-1]}
        raise serializers.ValidationError(_("The year must be from %(first)s to %(last)s.") % years)


def whole(least: int, most: int, **options: Any) -> serializers.IntegerField:
    """An optional whole number."""
    fault = _("This must be a whole number from {min_value} to {max_value}.")
    message = format_lazy(fault, min_value=least, max_value=most)
    faults = dict.fromkeys(("invalid", "max_string_length", "min_value", "max_value"), message)
    return serializers.IntegerField(
        min_value=least,
        max_value=most,
        required=False,
        error_messages=MESSAGES | faults,
        **options,
    )


def choice(choices: Iterable[str], **options: Any) -> serializers.ChoiceField:
    """An optional word from a short list."""
    words = list(choices)
    fault = format_lazy(_("This must be one of: {choices}."), choices=", ".join(words))
    messages = MESSAGES | {"invalid_choice": fault}
    return serializers.ChoiceField(words, required=False, error_messages=messages, **options)


def language(**options: Any) -> serializers.ChoiceField:
    messages = MESSAGES | {"invalid_choice": _("The language must be en or ar.")}
    return serializers.ChoiceField(LANGUAGES, error_messages=messages, **options)
