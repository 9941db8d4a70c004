"""What a request may say, checked field by field."""

import re
from typing import Any

from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import OpenApiExample, extend_schema_serializer
from rest_framework import serializers
from rest_framework.request import Request

from exercises.courses.limits import (
    MAX_CODE,
    MAX_DAYS,
    MAX_MINUTES,
    MAX_POINTS,
    MAX_PROBLEMS,
    MAX_TIME_FACTOR,
    MAX_TRIES,
)
from exercises.courses.terms import PRESETS
from exercises.language import said
from exercises.models import Assignment
from ghazara.api import fields
from ghazara.api.fields import MAX_ID, MESSAGES, Identifier, Line, Moment, choice, whole
from ghazara.guards.strict_json import parse_object
from grading.models import MAX_KEY_LENGTH
from hydraulics.text import InputError

IDEMPOTENCY_KEY = f"^[ -~]{{1,{MAX_KEY_LENGTH}}}$"

_POINTS = _("Points must be above 0 and at most 1000.")
_FACTOR = _("Give a factor from 1 to 5, such as 1.25.")
_PROBLEMS = _("This must be a list of 1 to 50 objects, each with a problem.")


def _example(**body: object) -> OpenApiExample:
    return OpenApiExample("Example", body, request_only=True)


def _flag(help_text: str) -> serializers.BooleanField:
    messages = MESSAGES | {"invalid": _("This must be true or false.")}
    return serializers.BooleanField(required=False, help_text=help_text, error_messages=messages)


def _moment(*, required: bool = False, **options: Any) -> Moment:
    return Moment(validators=[fields.year_in_range], required=required, **options)


def json_body(request: Request) -> dict[str, Any]:
    """The body as JSON, whatever Content-Type was sent with it."""
    content = request.stream.read() if request.stream else b""
    try:
        return parse_object(content.decode("utf-8-sig") or "{}")
    except UnicodeDecodeError:
        fault = str(_("The body must be UTF-8 text."))
    except InputError as error:
        fault = said(error.text)
    raise serializers.ValidationError({"body": fault})


def idempotency_key(request: Request) -> str:
    key = request.headers.get("Idempotency-Key")
    if key is not None and not re.fullmatch(IDEMPOTENCY_KEY, key):
        fault = _("Use 1 to %(limit)d printable ASCII characters.") % {"limit": MAX_KEY_LENGTH}
        raise serializers.ValidationError({"Idempotency-Key": fault})
    return key or ""


@extend_schema_serializer(examples=[_example(problem="series-tanks", student="007", language="ar")])
class NewAttemptSerializer(serializers.Serializer[None]):
    problem = Identifier(help_text="The slug of a published problem.")
    student = Identifier(help_text="The LMS's own id for the student.")
    language = fields.language(help_text="Of the statement, and of the messages with the marks.")
    assignment = Identifier(required=False, allow_null=True, help_text="Its id; none for practice.")
    access_code = Line(
        max_length=200, required=False, allow_blank=True, help_text="To start an exam that has one."
    )


@extend_schema_serializer(examples=[_example(answers={"Q": "158 L/s"})])
class NewSubmissionSerializer(serializers.Serializer[None]):
    answers = fields.Answers(
        help_text="What the student typed, by step name, with or without a unit."
    )
    version = whole(1, 10**9, help_text="The attempt's `version` when its units were shown.")


class CourseChangeSerializer(serializers.Serializer[None]):
    title = Line(max_length=200, required=False)
    time_zone = Line(max_length=64, required=False, help_text="Such as Africa/Cairo. UTC at first.")


class NewCourseSerializer(CourseChangeSerializer):
    title = Line(max_length=200)


class CourseAndZoneSerializer(CourseChangeSerializer):
    keep_clock_times = _flag("With a new time zone, 23:59 stays 23:59. Otherwise no moment moves.")


class EnrolmentChangeSerializer(serializers.Serializer[None]):
    name = Line(max_length=200, required=False, help_text="The student's id at first.")
    number = Line(max_length=100, required=False, allow_blank=True)
    email = Line(max_length=254, required=False, allow_blank=True)
    active = _flag("False takes the student out of the course, and keeps their work.")
    time_factor = serializers.FloatField(
        required=False,
        min_value=1,
        max_value=MAX_TIME_FACTOR,
        help_text="Multiplies every time limit of the course for this student.",
        error_messages=MESSAGES
        | dict.fromkeys(("invalid", "min_value", "max_value", "max_string_length"), _FACTOR),
    )


class NewEnrolmentSerializer(EnrolmentChangeSerializer):
    student = Identifier(help_text="The LMS's own id for the student.")


class NewItemSerializer(serializers.Serializer[None]):
    default_error_messages = MESSAGES | {"invalid": _PROBLEMS}

    problem = Identifier(help_text="Its slug.")
    points = serializers.FloatField(
        required=False,
        min_value=0,
        max_value=MAX_POINTS,
        help_text="Above 0; 10 at first.",
        error_messages=MESSAGES
        | dict.fromkeys(("invalid", "min_value", "max_value", "max_string_length"), _POINTS),
    )


def _items(*, required: bool) -> serializers.ListSerializer[None]:
    return serializers.ListSerializer(
        child=NewItemSerializer(),
        required=required,
        allow_empty=False,
        max_length=MAX_PROBLEMS,
        help_text="The whole list, in order. A problem that students have begun must stay in it.",
        error_messages=MESSAGES | dict.fromkeys(("not_a_list", "empty", "max_length"), _PROBLEMS),
    )


class AssignmentChangeSerializer(serializers.Serializer[None]):
    title = Line(max_length=200, required=False)
    preset = choice(PRESETS, help_text="Sets the terms that this request does not give.")
    opens_at = _moment(help_text="Now at first.")
    due_at = _moment(allow_null=True)
    late_days = whole(0, MAX_DAYS)
    late_penalty = whole(0, 100, help_text="Per cent lost for each late day that has begun.")
    minutes = whole(1, MAX_MINUTES, allow_null=True, help_text="Each student's time limit.")
    tries = whole(1, MAX_TRIES, allow_null=True, help_text="For each problem; null for no limit.")
    feedback = choice(Assignment.Feedback.values, help_text="When marks are shown.")
    solutions = choice(Assignment.Solutions.values, help_text="When solutions are shown.")
    counted_try = choice(
        Assignment.CountedTry.values,
        help_text="At first the best where marks are shown at once, and otherwise the last.",
    )
    marks_at = _moment(allow_null=True, help_text="For `feedback` of `at_date`.")
    solutions_at = _moment(allow_null=True, help_text="For `solutions` of `at_date`.")
    marks_released = _flag("True shows marks now to every student whose time has ended.")
    solutions_released = _flag("The same for solutions, with their marks.")
    access_code = Line(
        max_length=MAX_CODE, required=False, allow_blank=True, help_text="Needed to start."
    )
    pool = whole(1, MAX_PROBLEMS, allow_null=True, help_text="How many problems each student gets.")
    on_paper = _flag("True takes no answers and shows no problems online.")
    problems = _items(required=False)


@extend_schema_serializer(
    examples=[_example(title="Series", preset="practice", problems=[{"problem": "series-tanks"}])]
)
class NewAssignmentSerializer(AssignmentChangeSerializer):
    title = Line(max_length=200)
    problems = _items(required=True)


class NewExtensionSerializer(serializers.Serializer[None]):
    days = whole(0, MAX_DAYS, help_text="Added to the due time.")
    minutes = whole(0, MAX_MINUTES, help_text="Added to the time limit and to the due time.")
    tries = whole(0, MAX_TRIES, help_text="Added for each problem.")


@extend_schema_serializer(
    examples=[_example(opens_at="2030-02-07T09:00:00+02:00", due_at="2030-02-07T11:00:00+02:00")]
)
class NewSittingSerializer(serializers.Serializer[None]):
    opens_at = _moment(required=True)
    due_at = _moment(required=True)


class LanguageQuery(serializers.Serializer[None]):
    language = fields.language(required=False, help_text="The attempt's own if left out.")


class PageQuery(serializers.Serializer[None]):
    cursor = whole(0, MAX_ID // 2, default=0, help_text="The `cursor` of the page before.")
    limit = whole(1, 500, default=100)


class SubmissionsQuery(PageQuery, LanguageQuery):
    """A page, in a language."""


class WorkQuery(PageQuery):
    assignment = whole(1, MAX_ID)
    student = Identifier(required=False)


class GradesQuery(WorkQuery):
    changed_since = Moment(required=False, help_text="Inclusive. To poll, keep the `cursor`.")
