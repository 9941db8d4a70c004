"""The replies, described for the OpenAPI schema. A test holds real replies to it."""

from drf_spectacular.utils import inline_serializer
from rest_framework import serializers as fields

from grading.models import Submission
from hydraulics.text import LANGUAGES

VERDICTS = ("correct", "carried", "wrong", "unreadable", "blank")

ATTEMPT = inline_serializer(
    "Attempt",
    {
        "id": fields.UUIDField(),
        "problem": fields.CharField(),
        "language": fields.ChoiceField(LANGUAGES),
        "title": fields.CharField(),
        "statement": fields.CharField(help_text="Plain text."),
        "statement_html": fields.CharField(help_text="Escaped HTML, with MathML."),
        "figure": fields.CharField(help_text="Inline SVG; empty when there is no figure."),
        "given": fields.DictField(child=fields.FloatField(), help_text="In SI units."),
        "parts": inline_serializer(
            "Question",
            {
                "name": fields.CharField(help_text="Its key in `answers`."),
                "label": fields.CharField(),
                "symbol": fields.CharField(),
                "unit": fields.CharField(help_text="The unit of a bare number."),
                "asked": fields.BooleanField(help_text="False for optional working."),
            },
            many=True,
        ),
    },
)

_PART = inline_serializer(
    "Part",
    {
        "verdict": fields.ChoiceField(VERDICTS),
        "value": fields.FloatField(allow_null=True, help_text="The answer as read, in SI units."),
        "mistake": fields.CharField(allow_null=True),
        "message": fields.CharField(),
        "choices": fields.ListField(
            child=fields.CharField(), required=False, help_text="Ways to retype an unclear answer."
        ),
    },
)

SUBMISSION = inline_serializer(
    "Submission",
    {
        "id": fields.UUIDField(),
        "attempt": fields.UUIDField(),
        "status": fields.ChoiceField(Submission.Status.values),
        "received_at": fields.DateTimeField(),
        "counts": fields.BooleanField(help_text="False if the solution was already due."),
        "score": fields.FloatField(min_value=0, max_value=1, allow_null=True),
        "parts": fields.DictField(child=_PART, help_text="Empty until it is graded."),
    },
)

ERROR = inline_serializer(
    "Error",
    {
        "error": fields.CharField(),
        "fields": fields.DictField(child=fields.ListField(child=fields.CharField())),
    },
)
