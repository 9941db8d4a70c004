"""Attempts, their submissions, marks and solutions, as `grading.submissions.progress` allows."""

from uuid import UUID

from django.core.exceptions import ValidationError
from django.urls import reverse
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter
from rest_framework.request import Request
from rest_framework.response import Response

from exercises.models import Attempt
from ghazara.api import schema, scope, serializers
from ghazara.api.actions import start
from ghazara.api.errors import ConflictError, ForbiddenError
from ghazara.api.launch_links import issue_link
from ghazara.api.responses import attempt_reply, heading_reply, solution_reply, submission_reply
from ghazara.api.schema import ATTEMPT, SOLUTION, SUBMISSION
from ghazara.api.views.base import JsonView, described, described_list, narrowed
from ghazara.runtime.arrival import arrived_at
from grading.models import Submission
from grading.submissions.box_units import as_meant, version_numbered
from grading.submissions.intake import submit
from grading.submissions.progress import Progress, progress_of, reveal, show_solution

_LANGUAGE = [serializers.LanguageQuery]
_IDEMPOTENCY_KEY = OpenApiParameter(
    "Idempotency-Key",
    location=OpenApiParameter.HEADER,
    pattern=serializers.IDEMPOTENCY_KEY,
    description="Repeating a request with the same key stores nothing new.",
)


def _seen(attempt: Attempt) -> Progress:
    """The attempt's progress, if its student may see it at all."""
    progress = progress_of(attempt)
    if refusal := progress.unseen:
        raise refusal
    return progress


class Attempts(JsonView):
    @described_list("listAttempts", "Attempt", schema.HEADING, query=serializers.WorkQuery)
    def get(self, request: Request) -> Response:
        """List attempts, oldest first, without their statements."""
        query = self.asked(serializers.WorkQuery)
        attempts = (
            narrowed(scope.attempts(self.key), query)
            .select_related("student__lms_student", "item")
            .prefetch_related("version__template")
        )
        return self.page(attempts.order_by("started_at", "pk"), heading_reply, query, by=None)

    @described("startAttempt", {201: ATTEMPT}, 403, 409, body=serializers.NewAttemptSerializer)
    def post(self, request: Request) -> Response:
        """Set a problem to a student.

        Practice has new numbers each time. In an assignment a student has one attempt on each
        problem, which comes back when asked for again; the first starts the clock of a timed one.
        Work that is reopened after its solution was shown comes back with new numbers.
        """
        attempt = start(self.key, **self.sent(serializers.NewAttemptSerializer))
        return Response(attempt_reply(attempt, _seen(attempt), attempt.language), status=201)


class _InAttempt(JsonView):
    def language(self, attempt: Attempt) -> str:
        return str(self.asked(serializers.LanguageQuery).get("language", attempt.language))


class OneAttempt(_InAttempt):
    @described("readAttempt", {200: ATTEMPT}, 403, 409, parameters=_LANGUAGE)
    def get(self, request: Request, id: UUID) -> Response:
        """Read an attempt, with the tries and the time that are left."""
        attempt = scope.attempt(self.key, id)
        return Response(attempt_reply(attempt, _seen(attempt), self.language(attempt)))


class Submissions(_InAttempt):
    @described_list(
        "listSubmissions", "Submission", SUBMISSION, 403, query=serializers.SubmissionsQuery
    )
    def get(self, request: Request, id: UUID) -> Response:
        """List an attempt's submissions, oldest first."""
        attempt, query = scope.attempt(self.key, id), self.asked(serializers.SubmissionsQuery)
        progress, language = _seen(attempt), query.get("language", attempt.language)
        found = attempt.submissions.order_by("received_at", "pk")
        return self.page(found, lambda one: submission_reply(one, progress, language), query, None)

    @described(
        "submit",
        {202: SUBMISSION},
        403,
        409,
        body=serializers.NewSubmissionSerializer,
        parameters=[_IDEMPOTENCY_KEY],
    )
    def post(self, request: Request, id: UUID) -> Response:
        """Store a student's answers and queue them for marking."""
        attempt = scope.attempt(self.key, id)
        sent = self.sent(serializers.NewSubmissionSerializer, problem=attempt.version.problem)
        key = serializers.idempotency_key(request)
        shown = version_numbered(sent.get("version", attempt.version.number), attempt.version)
        if shown is None:
            raise ValidationError({"version": _("This problem has no such version.")})
        answers = as_meant(sent["answers"], shown, attempt.version)
        submission = submit(attempt, answers, idempotency_key=key, arrived=arrived_at(request))
        progress = progress_of(attempt) if attempt.item and _marked(submission) else None
        address = reverse("api-submission", args=[submission.id])
        reply = submission_reply(submission, progress, attempt.language)
        return Response(reply, status=202, headers={"Location": address})


def _marked(submission: Submission) -> bool:
    return submission.status == Submission.Status.GRADED


class Marks(_InAttempt):
    @described("readMarks", {200: SUBMISSION}, 403, parameters=_LANGUAGE)
    def get(self, request: Request, id: UUID) -> Response:
        """Read a submission's marks. Ask again while its status is `queued`."""
        submission = scope.submission(self.key, id)
        attempt = submission.attempt
        # A whole class polls here, so the tries are not counted until there is a mark to hide.
        progress = _seen(attempt) if attempt.item_id and _marked(submission) else None
        return Response(submission_reply(submission, progress, self.language(attempt)))


class Solution(_InAttempt):
    @described("readSolution", {200: SOLUTION}, 403, parameters=_LANGUAGE)
    def get(self, request: Request, id: UUID) -> Response:
        """Read the worked solution, once it is due."""
        attempt = scope.attempt(self.key, id)
        language = self.language(attempt)
        if not show_solution(attempt, _seen(attempt)):
            raise ForbiddenError("solution_hidden", _("The solution is not open to this student."))
        return Response(solution_reply(attempt, language))

    @described("revealSolution", {200: SOLUTION}, 403, 409, parameters=_LANGUAGE)
    def post(self, request: Request, id: UUID) -> Response:
        """Give up and open the solution, where `can_reveal`. Later answers earn nothing."""
        attempt = scope.attempt(self.key, id)
        language = self.language(attempt)
        reveal(attempt)
        if not show_solution(attempt, _seen(attempt)):
            raise ConflictError("cannot_reveal", _("The solution is not open to this student."))
        return Response(solution_reply(attempt, language))


class Links(_InAttempt):
    @described("makeLink", {201: schema.LINK}, 403)
    def post(self, request: Request, id: UUID) -> Response:
        """Make a link that logs the student in and opens the attempt, once, within 5 minutes."""
        attempt = scope.attempt(self.key, id)
        _seen(attempt)
        token, expires_at = issue_link(self.key, attempt)
        url = request.build_absolute_uri(reverse("api-launch", args=[token]))
        return Response({"url": url, "expires_at": expires_at}, status=201)
