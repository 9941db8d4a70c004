"""The replies, described for the OpenAPI schema. A test holds real replies to it."""

from typing import Any, get_args

from drf_spectacular.utils import extend_schema_field, inline_serializer
from rest_framework import serializers as fields

from exercises.models import Assignment
from grading.changes.effects import Note
from grading.marking import Verdict
from grading.models import Change, Submission
from hydraulics.text import LANGUAGES


def _moment(help_text: str) -> fields.DateTimeField:
    return fields.DateTimeField(allow_null=True, help_text=help_text)


def page_of(name: str, shape: Any) -> Any:
    return inline_serializer(
        f"{name}Page",
        {
            "results": type(shape)(many=True),
            "next": fields.CharField(allow_null=True, help_text="The next page's address, if any."),
            "cursor": fields.IntegerField(help_text="Where this page ends."),
        },
    )


def _value(help_text: str, **number: bool) -> fields.JSONField:
    """A number, or an option's name."""
    kinds = [{"type": "number", "format": "double", **number}, {"type": "string"}]

    @extend_schema_field({"oneOf": kinds})
    class Value(fields.JSONField):
        pass

    return Value(help_text=help_text)


_TEXT = type(inline_serializer("Text", {code: fields.CharField() for code in LANGUAGES}))

PROBLEM = inline_serializer(
    "Problem",
    {
        "problem": fields.CharField(help_text="Its slug."),
        "title": _TEXT(),
        "topic": fields.CharField(),
        "level": fields.IntegerField(),
        "asks": fields.ListField(child=fields.CharField()),
        "listed": fields.BooleanField(help_text="Whether it is open for practice."),
    },
)

COURSE = inline_serializer(
    "Course",
    {
        "id": fields.IntegerField(),
        "title": fields.CharField(),
        "time_zone": fields.CharField(),
        "created_at": fields.DateTimeField(),
    },
)

ENROLMENT = inline_serializer(
    "Enrolment",
    {
        **{name: fields.CharField() for name in ("student", "name", "number", "email")},
        "course": fields.IntegerField(),
        "active": fields.BooleanField(),
        "time_factor": fields.FloatField(),
    },
)

ASSIGNMENT = inline_serializer(
    "Assignment",
    {
        "id": fields.IntegerField(),
        "course": fields.IntegerField(),
        "title": fields.CharField(),
        "opens_at": fields.DateTimeField(),
        "due_at": _moment("Null if it never closes."),
        "late_days": fields.IntegerField(),
        "late_penalty": fields.IntegerField(),
        "minutes": fields.IntegerField(allow_null=True),
        "tries": fields.IntegerField(allow_null=True),
        "feedback": fields.ChoiceField(Assignment.Feedback.values),
        "solutions": fields.ChoiceField(Assignment.Solutions.values),
        "counted_try": fields.ChoiceField(Assignment.CountedTry.values),
        "marks_at": _moment("For `feedback` of `at_date`."),
        "solutions_at": _moment("For `solutions` of `at_date`."),
        "marks_released": fields.BooleanField(),
        "solutions_released": fields.BooleanField(),
        "access_code": fields.CharField(help_text="Empty for none."),
        "pool": fields.IntegerField(allow_null=True, help_text="Null if all get every problem."),
        "on_paper": fields.BooleanField(),
        "problems": inline_serializer(
            "Item",
            {
                "problem": fields.CharField(),
                "version": fields.IntegerField(),
                "points": fields.FloatField(),
            },
            many=True,
        ),
    },
)

EXTENSION = inline_serializer(
    "Extension",
    {
        "student": fields.CharField(),
        **{name: fields.IntegerField() for name in ("assignment", "days", "minutes", "tries")},
    },
)

SITTING = inline_serializer(
    "Sitting",
    {
        "student": fields.CharField(),
        "assignment": fields.IntegerField(),
        "own_times": fields.BooleanField(help_text="Whether they replace the class's."),
        "opens_at": fields.DateTimeField(),
        "due_at": _moment("With any extension."),
        "closes_at": _moment("The end of the late days."),
        "started_at": _moment("Null until the student starts an exam."),
        "stops_at": _moment("The last moment for an answer: the close, or the end of the clock."),
        "minutes": fields.IntegerField(allow_null=True, help_text="With all extra time."),
        "tries": fields.IntegerField(allow_null=True),
        "refusal": fields.CharField(allow_null=True, help_text="Why no answer is taken now."),
        "problems": fields.ListField(child=fields.CharField(), help_text="The student's own."),
    },
)

_EFFECT = type(
    inline_serializer(
        "Effect",
        {
            "student": fields.CharField(),
            "assignment": fields.IntegerField(),
            "before": fields.FloatField(allow_null=True, help_text="Points; null for no grade."),
            "after": fields.FloatField(allow_null=True),
            "out_of_before": fields.FloatField(),
            "out_of_after": fields.FloatField(),
            "notes": fields.ListField(child=fields.ChoiceField([note.value for note in Note])),
        },
    )
)

PREVIEW = inline_serializer("Preview", {"effects": _EFFECT(many=True)})

CHANGE = inline_serializer(
    "Change",
    {
        "id": fields.IntegerField(),
        "kind": fields.ChoiceField(Change.Kind.values),
        "door": fields.CharField(help_text="pages, api or lti."),
        "made_at": fields.DateTimeField(),
        "assignment": fields.IntegerField(allow_null=True),
        "edits": fields.ListField(
            child=fields.DictField(),
            help_text="Of the terms: `field`, `before`, `after`, and `about` for a problem.",
        ),
        "effects": _EFFECT(many=True),
    },
)


def _heading() -> dict[str, Any]:
    return {
        "id": fields.UUIDField(),
        "problem": fields.CharField(),
        "student": fields.CharField(),
        "assignment": fields.IntegerField(allow_null=True, help_text="Null for practice."),
        "language": fields.ChoiceField(LANGUAGES),
        "started_at": fields.DateTimeField(),
        "replaced": fields.BooleanField(
            help_text="Whether its numbers have given way to new ones."
        ),
    }


HEADING = inline_serializer("AttemptHeading", _heading())

ATTEMPT = inline_serializer(
    "Attempt",
    {
        **_heading(),
        "tries_used": fields.IntegerField(),
        "tries_left": fields.IntegerField(allow_null=True, help_text="Null for no limit."),
        "due_at": _moment("For this student, with any extension."),
        "closes_at": _moment("The end of the late days."),
        "stops_at": _moment("The last moment for an answer: the close, or the end of the clock."),
        "refusal": fields.CharField(allow_null=True, help_text="Why no answer is taken now."),
        "solution_due": fields.BooleanField(),
        "can_reveal": fields.BooleanField(help_text="Whether the student may give up."),
        "solution_shown": fields.BooleanField(help_text="If so, these numbers earn nothing more."),
        "reopened": fields.BooleanField(help_text="If so, starting it again gives new numbers."),
        "version": fields.IntegerField(help_text="Of its problem. A regrade moves it."),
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
                "marks": fields.FloatField(help_text="Its weight in the score."),
                "part": fields.CharField(allow_null=True, help_text="The letter of its part."),
                "choices": inline_serializer(
                    "Option",
                    {"name": fields.CharField(), "label": fields.CharField()},
                    many=True,
                    help_text="Of a choice, which is answered by a name. Empty for a number.",
                ),
            },
            many=True,
        ),
    },
)

_PART = inline_serializer(
    "Part",
    {
        "verdict": fields.ChoiceField(get_args(Verdict)),
        "value": _value("As read: a number in SI, or an option's name.", nullable=True),
        "mistake": fields.CharField(allow_null=True),
        "message": fields.CharField(),
        "choices": fields.ListField(
            child=fields.CharField(), required=False, help_text="Ways to retype an unclear answer."
        ),
        "earned": fields.FloatField(required=False, help_text="Out of `marks`."),
        "marks": fields.FloatField(
            required=False,
            help_text="Of an asked step, in a problem with marks, parts or a choice.",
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
        "counts": fields.BooleanField(
            help_text="False if the solution was open or had been shown."
        ),
        "is_try": fields.BooleanField(help_text="False if all blank, or one cannot be read."),
        "automatic": fields.BooleanField(help_text="Saved answers, handed in as the time ended."),
        "regraded": fields.BooleanField(help_text="Whether a later version has marked it again."),
        "answers": fields.DictField(child=fields.CharField(), help_text="As typed."),
        "marks_hidden": fields.BooleanField(help_text="True while the terms hide its marks."),
        "score": fields.FloatField(min_value=0, max_value=1, allow_null=True),
        "parts": fields.DictField(child=_PART, help_text="Empty until it is graded."),
    },
)

ERROR = inline_serializer(
    "Error",
    {
        "error": fields.CharField(),
        "code": fields.CharField(help_text="Why, for programs. It is the same in any language."),
        "fields": fields.DictField(child=fields.ListField(child=fields.CharField())),
    },
)

SOLUTION = inline_serializer(
    "Solution",
    {
        "attempt": fields.UUIDField(),
        "language": fields.ChoiceField(LANGUAGES),
        "steps": inline_serializer(
            "SolutionStep",
            {
                "name": fields.CharField(),
                "label": fields.CharField(),
                "asked": fields.BooleanField(),
                "value": _value("A number in SI, or an option's name."),
                **{
                    f"{name}_html": fields.CharField()
                    for name in ("note", "exhibits", "formula", "numbers", "result")
                },
            },
            many=True,
        ),
    },
)

LINK = inline_serializer("Link", {"url": fields.CharField(), "expires_at": fields.DateTimeField()})

GRADE = inline_serializer(
    "Grade",
    {
        "student": fields.CharField(),
        "assignment": fields.IntegerField(),
        "problem": fields.CharField(),
        "score": fields.FloatField(allow_null=True, help_text="0 to 1, after any late penalty."),
        "points": fields.FloatField(allow_null=True),
        "out_of": fields.FloatField(),
        "overridden": fields.BooleanField(),
        "days_late": fields.IntegerField(),
        "submitted_at": _moment("When the try that counts arrived."),
        "changed_at": fields.DateTimeField(),
        "hidden_until": _moment("Do not show the grade to its student before this time."),
    },
)
