"""Problems, courses, enrolments and the gradebook."""

from functools import cache, partial
from typing import Any

from django.shortcuts import get_object_or_404
from django.utils import timezone
from rest_framework.request import Request
from rest_framework.response import Response

from exercises.courses.allowances import class_terms
from exercises.courses.terms import Terms
from exercises.models import Course
from ghazara.api import actions, responses, schema, scope, serializers
from ghazara.api.grade_feed import numbered_grades
from ghazara.api.views.base import JsonView, described, described_list, narrowed
from grading.models import Grade
from grading.submissions.progress import record_marks_seen


class Problems(JsonView):
    @described_list("listProblems", "Problem", schema.PROBLEM)
    def get(self, request: Request) -> Response:
        """List the problems of the library, and those that are set in the key's courses."""
        query = self.asked(serializers.PageQuery)
        return self.page(scope.problems(self.key), responses.problem_reply, query, "template_id")


class Courses(JsonView):
    @described_list("listCourses", "Course", schema.COURSE)
    def get(self, request: Request) -> Response:
        """List the courses that the key reaches."""
        query = self.asked(serializers.PageQuery)
        return self.page(scope.courses(self.key), responses.course_reply, query)

    @described("makeCourse", {201: schema.COURSE}, 403, body=serializers.NewCourseSerializer)
    def post(self, request: Request) -> Response:
        """Make a course. A key that is tied to a course cannot."""
        scope.refuse_if_tied(self.key)
        course = actions.make_course(self.key, self.sent(serializers.NewCourseSerializer))
        return Response(responses.course_reply(course), status=201)


class InCourse(JsonView):
    def course(self, course_id: int) -> Course:
        return get_object_or_404(scope.courses(self.key), pk=course_id)


class OneCourse(InCourse):
    @described("readCourse", {200: schema.COURSE})
    def get(self, request: Request, course_id: int) -> Response:
        """Read a course."""
        return Response(responses.course_reply(self.course(course_id)))

    @described("changeCourse", {200: schema.COURSE}, body=serializers.CourseAndZoneSerializer)
    def patch(self, request: Request, course_id: int) -> Response:
        """Change a course's title or time zone."""
        course = self.course(course_id)
        actions.change_course(self.key, course, self.sent(serializers.CourseAndZoneSerializer))
        return Response(responses.course_reply(course))


class Enrolments(InCourse):
    @described_list("listEnrolments", "Enrolment", schema.ENROLMENT)
    def get(self, request: Request, course_id: int) -> Response:
        """List the LMS's own students in a course, with those who have left."""
        enrolments = scope.enrolments(self.key, self.course(course_id))
        return self.page(enrolments, responses.enrolment_reply, self.asked(serializers.PageQuery))

    @described(
        "enrol",
        {200: schema.ENROLMENT, 201: schema.ENROLMENT},
        body=serializers.NewEnrolmentSerializer,
    )
    def post(self, request: Request, course_id: int) -> Response:
        """Enrol a student. Enrolling one again updates their details, and answers 200."""
        course, sent = self.course(course_id), self.sent(serializers.NewEnrolmentSerializer)
        enrolment, new = actions.enrol(self.key, course, sent.pop("student"), sent)
        return Response(responses.enrolment_reply(enrolment), status=201 if new else 200)


class OneEnrolment(InCourse):
    @described("readEnrolment", {200: schema.ENROLMENT})
    def get(self, request: Request, course_id: int, student: str) -> Response:
        """Read an enrolment, by the LMS's own id for the student."""
        enrolment = scope.enrolment(self.key, self.course(course_id), student)
        return Response(responses.enrolment_reply(enrolment))

    @described(
        "changeEnrolment", {200: schema.ENROLMENT}, body=serializers.EnrolmentChangeSerializer
    )
    def patch(self, request: Request, course_id: int, student: str) -> Response:
        """Change a student's details, or take them out of the course."""
        enrolment = scope.enrolment(self.key, self.course(course_id), student)
        actions.change_enrolment(
            self.key, enrolment, self.sent(serializers.EnrolmentChangeSerializer)
        )
        return Response(responses.enrolment_reply(enrolment))


class Changes(InCourse):
    @described_list("listChanges", "Change", schema.CHANGE)
    def get(self, request: Request, course_id: int) -> Response:
        """Read the log of changes, oldest first, with their effects on the LMS's own students."""
        course = self.course(course_id)
        reply = partial(responses.change_reply, students=scope.student_ids(self.key, course))
        return self.page(course.changes.all(), reply, self.asked(serializers.PageQuery))


class Grades(InCourse):
    @described_list("listGrades", "Grade", schema.GRADE, query=serializers.GradesQuery)
    def get(self, request: Request, course_id: int) -> Response:
        """Read the instructor's gradebook: a row for each student and problem that has a grade.

        To poll, send back the last `cursor`. Every grade that has changed since comes again.
        """
        course, query = self.course(course_id), self.asked(serializers.GradesQuery)
        grades = (
            narrowed(numbered_grades(self.key, course), query)
            .select_related("student__lms_student")
            .prefetch_related("item__assignment__course", "item__version__template")
        )
        terms_by_student, now = cache(class_terms), timezone.now()

        def reply(grade: Grade) -> dict[str, Any]:
            assignment = grade.item.assignment
            terms = terms_by_student(assignment).get(grade.student_id) or Terms(assignment)
            record_marks_seen(terms, now)  # the LMS shows what is no longer hidden
            return responses.grade_reply(grade, terms)

        return self.page(grades, reply, query, "serial")
