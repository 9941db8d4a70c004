"""Assignments and their extensions."""

from dataclasses import asdict

from django.shortcuts import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response

from exercises.models import Assignment, Enrolment
from ghazara.api import schema, scope, serializers
from ghazara.api.actions import author_of, wanted_in
from ghazara.api.responses import assignment_reply, effects_reply, extension_reply
from ghazara.api.schema import ASSIGNMENT, EXTENSION
from ghazara.api.views.base import JsonView, described, described_list
from ghazara.api.views.courses import InCourse
from grading.changes.assignments import change_assignment, delete_assignment, set_assignment
from grading.changes.extensions import extend, replace_extension, withdraw_extension
from grading.changes.plans import PREVIEW, UnconfirmedError


class Assignments(InCourse):
    @described_list("listAssignments", "Assignment", ASSIGNMENT)
    def get(self, request: Request, course_id: int) -> Response:
        """List a course's assignments."""
        found = self.course(course_id).assignments.prefetch_related("items__version__template")
        return self.page(found, assignment_reply, self.asked(serializers.PageQuery))

    @described("makeAssignment", {201: ASSIGNMENT}, body=serializers.NewAssignmentSerializer)
    def post(self, request: Request, course_id: int) -> Response:
        """Set an assignment. With no preset, its terms start as those of `practice`."""
        course = self.course(course_id)
        terms, problems = wanted_in(self.key, self.sent(serializers.NewAssignmentSerializer))
        assignment = set_assignment(course, terms, problems or [], author_of(self.key))
        return Response(assignment_reply(assignment), status=201)


class InAssignment(JsonView):
    def assignment(self, assignment_id: int) -> Assignment:
        return get_object_or_404(scope.assignments(self.key), pk=assignment_id)

    def with_student(self, assignment_id: int, student: str) -> tuple[Assignment, Enrolment]:
        assignment = self.assignment(assignment_id)
        return assignment, scope.enrolment(self.key, assignment.course, student)

    def change(self, assignment: Assignment, consent: str | None = None) -> None:
        wanted = wanted_in(self.key, self.sent(serializers.AssignmentChangeSerializer), assignment)
        change_assignment(assignment, *wanted, author_of(self.key, consent))


class OneAssignment(InAssignment):
    @described("readAssignment", {200: ASSIGNMENT})
    def get(self, request: Request, assignment_id: int) -> Response:
        """Read an assignment's terms and problems."""
        return Response(assignment_reply(self.assignment(assignment_id)))

    @described(
        "changeAssignment", {200: ASSIGNMENT}, 409, body=serializers.AssignmentChangeSerializer
    )
    def patch(self, request: Request, assignment_id: int) -> Response:
        """Change an assignment's terms or problems. Its grades follow at once."""
        assignment = self.assignment(assignment_id)
        self.change(assignment)
        return Response(assignment_reply(assignment))

    @described("deleteAssignment", {204: None}, 409)
    def delete(self, request: Request, assignment_id: int) -> Response:
        """Delete an assignment that no student has begun."""
        delete_assignment(self.assignment(assignment_id), author_of(self.key))
        return Response(status=204)


class Preview(InAssignment):
    @described(
        "previewChange", {200: schema.PREVIEW}, 409, body=serializers.AssignmentChangeSerializer
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        """Learn what a PATCH with this body would do to the LMS's students. Nothing changes."""
        assignment, effects = self.assignment(assignment_id), []
        try:
            self.change(assignment, PREVIEW)
        except UnconfirmedError as previewed:
            effects = [asdict(effect) for effect in previewed.plan.effects]
        students = scope.student_ids(self.key, assignment.course)
        return Response({"effects": effects_reply(effects, students)})


class Extensions(InAssignment):
    @described_list("listExtensions", "Extension", EXTENSION)
    def get(self, request: Request, assignment_id: int) -> Response:
        """List the extensions of the LMS's own students."""
        assignment = self.assignment(assignment_id)
        own = assignment.extensions.filter(
            enrolment__in=scope.enrolments(self.key, assignment.course)
        ).select_related("enrolment__student__lms_student")
        return self.page(own, extension_reply, self.asked(serializers.PageQuery))


class OneExtension(InAssignment):
    @described("readExtension", {200: EXTENSION})
    def get(self, request: Request, assignment_id: int, student: str) -> Response:
        """Read a student's extension."""
        assignment, enrolment = self.with_student(assignment_id, student)
        extension = get_object_or_404(assignment.extensions, enrolment=enrolment)
        return Response(extension_reply(extension))

    @described("extend", {200: EXTENSION}, body=serializers.NewExtensionSerializer)
    def put(self, request: Request, assignment_id: int, student: str) -> Response:
        """Give a student more days, minutes or tries, in place of any earlier extension."""
        assignment, enrolment = self.with_student(assignment_id, student)
        sent = self.sent(serializers.NewExtensionSerializer)
        replace_extension(assignment, enrolment, author_of(self.key), **sent)
        return Response(extension_reply(assignment.extensions.get(enrolment=enrolment)))

    @described("extendFurther", {200: EXTENSION}, body=serializers.NewExtensionSerializer)
    def post(self, request: Request, assignment_id: int, student: str) -> Response:
        """Add days, minutes or tries to whatever the student has. Each request adds again."""
        assignment, enrolment = self.with_student(assignment_id, student)
        sent = self.sent(serializers.NewExtensionSerializer)
        extend(assignment, [enrolment], author_of(self.key), **sent)
        return Response(extension_reply(assignment.extensions.get(enrolment=enrolment)))

    @described("withdrawExtension", {204: None})
    def delete(self, request: Request, assignment_id: int, student: str) -> Response:
        """Withdraw a student's extension."""
        assignment, enrolment = self.with_student(assignment_id, student)
        withdraw_extension(assignment, enrolment, author_of(self.key))
        return Response(status=204)
