"""Where each student stands in an assignment, and their own sittings."""

from typing import Any

from django.utils import timezone
from rest_framework.request import Request
from rest_framework.response import Response

from exercises.courses.allowances import class_terms, terms_for
from exercises.courses.attempts import problems_of
from exercises.courses.items import drawn, held_by
from exercises.models import Assignment, Enrolment
from ghazara.api import scope, serializers
from ghazara.api.actions import author_of
from ghazara.api.responses import sitting_reply
from ghazara.api.schema import SITTING
from ghazara.api.views.assignments import InAssignment
from ghazara.api.views.base import described, described_list
from grading.changes.sittings import book, cancel_booking, restart


class Sittings(InAssignment):
    @described_list("listSittings", "Sitting", SITTING)
    def get(self, request: Request, assignment_id: int) -> Response:
        """List each student's times and problems, and who has started."""
        assignment, now = self.assignment(assignment_id), timezone.now()
        terms, held = class_terms(assignment), held_by([assignment])
        items = list(assignment.items.select_related("version__template"))

        def reply(enrolment: Enrolment) -> dict[str, Any]:
            student = enrolment.student_id
            own = terms.get(student) or terms_for(assignment, student)
            return sitting_reply(
                enrolment, own, drawn(assignment, items, student, held[student]), now
            )

        enrolments = scope.enrolments(self.key, assignment.course)
        return self.page(enrolments, reply, self.asked(serializers.PageQuery))


def _reply(assignment: Assignment, enrolment: Enrolment) -> Response:
    student = enrolment.student_id
    terms, items = terms_for(assignment, student), problems_of(assignment, student)
    return Response(sitting_reply(enrolment, terms, items, timezone.now()))


class OneSitting(InAssignment):
    @described("readSitting", {200: SITTING})
    def get(self, request: Request, assignment_id: int, student: str) -> Response:
        """Read a student's times, and the problems that are theirs in a pool."""
        return _reply(*self.with_student(assignment_id, student))

    @described("bookSitting", {200: SITTING}, body=serializers.NewSittingSerializer)
    def put(self, request: Request, assignment_id: int, student: str) -> Response:
        """Give a student a sitting at times of their own, with new numbers and all their tries."""
        assignment, enrolment = self.with_student(assignment_id, student)
        sent = self.sent(serializers.NewSittingSerializer)
        book(assignment, [enrolment], sent["opens_at"], sent["due_at"], author_of(self.key))
        return _reply(assignment, enrolment)

    @described("cancelSitting", {204: None})
    def delete(self, request: Request, assignment_id: int, student: str) -> Response:
        """Put a student back on the class's times."""
        cancel_booking(*self.with_student(assignment_id, student), author_of(self.key))
        return Response(status=204)


class Restart(InAssignment):
    @described("restartSitting", {200: SITTING})
    def post(self, request: Request, assignment_id: int, student: str) -> Response:
        """Let a student start again, with a whole clock and new numbers."""
        assignment, enrolment = self.with_student(assignment_id, student)
        restart(assignment, [enrolment], author_of(self.key))
        return _reply(assignment, enrolment)
