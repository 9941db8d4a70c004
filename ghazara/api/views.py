"""The routes. Each checks its input, calls one rule, and words the result."""

from typing import Any, NoReturn, cast
from uuid import UUID

from django.http import Http404
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.decorators import method_decorator
from django.views.decorators.cache import never_cache
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from exercises.attempts import start_attempt
from ghazara.api import bodies
from ghazara.api.models import Lms
from ghazara.api.replies import attempt_reply, submission_reply
from ghazara.api.shapes import ATTEMPT, ERROR, SUBMISSION
from ghazara.api.students import attempts_of, student_of, submissions_of
from grading.submissions import submit


@method_decorator(never_cache, name="dispatch")
class _JsonView(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """JSON is all there is, so no Accept header is refused."""
        return JSONRenderer(), JSONRenderer.media_type

    @property
    def lms(self) -> Lms:
        return cast(Lms, self.request.auth)


class Attempts(_JsonView):
    @extend_schema(
        operation_id="startAttempt",
        request=bodies.NewAttemptSerializer,
        responses={201: ATTEMPT, 400: ERROR, 401: ERROR},
    )
    def post(self, request: Request) -> Response:
        """Set a problem to a student, with new numbers."""
        body = bodies.NewAttemptSerializer(data=bodies.json_body(request))
        body.is_valid(raise_exception=True)
        sent = body.validated_data
        student = student_of(self.lms, sent["student"])
        attempt = start_attempt(student, sent["problem"], sent["language"])
        return Response(attempt_reply(attempt), status=201)


class Submissions(_JsonView):
    @extend_schema(
        operation_id="submit",
        request=bodies.NewSubmissionSerializer,
        parameters=[
            OpenApiParameter(
                "Idempotency-Key",
                location=OpenApiParameter.HEADER,
                pattern=bodies.IDEMPOTENCY_KEY,
                description="Repeating a request with the same key stores nothing new.",
            )
        ],
        responses={202: SUBMISSION, 400: ERROR, 401: ERROR, 404: ERROR},
    )
    def post(self, request: Request, id: UUID) -> Response:
        """Store a student's answers and queue them for marking."""
        attempt = get_object_or_404(attempts_of(self.lms), pk=id)
        body = bodies.NewSubmissionSerializer(
            data=bodies.json_body(request), context={"problem": attempt.version.problem}
        )
        body.is_valid(raise_exception=True)
        key = bodies.idempotency_key(request)
        submission = submit(attempt, body.validated_data["answers"], idempotency_key=key)
        address = reverse("api-submission", args=[submission.id])
        return Response(submission_reply(submission), status=202, headers={"Location": address})


class Marks(_JsonView):
    @extend_schema(operation_id="readMarks", responses={200: SUBMISSION, 401: ERROR, 404: ERROR})
    def get(self, request: Request, id: UUID) -> Response:
        """Read a submission's marks. Ask again while its status is `queued`."""
        submissions = submissions_of(self.lms).select_related("attempt")
        return Response(submission_reply(get_object_or_404(submissions, pk=id)))


class Schema(_JsonView):
    authentication_classes = ()
    permission_classes = ()
    schema = None

    def get(self, request: Request) -> Response:
        return Response(SchemaGenerator().get_schema(public=True))  # type: ignore[no-untyped-call]


class Nowhere(_JsonView):
    """Any other address: a program should not be handed the students' HTML page."""

    schema = None

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> NoReturn:
        raise Http404
