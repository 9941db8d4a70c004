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
from ghazara.api import bodies, coursework, reach, replies, shapes
from ghazara.api.changes import numbered_grades
from ghazara.api.views.base import JsonView, described, narrowed
from grading.models import Grade
from grading.submissions.progress import record_marks_seen

_PAGE = [bodies.PageQuery]


class Problems(JsonView):
    @described("listProblems", {200: shapes.page_of("Problem", shapes.PROBLEM)}, parameters=_PAGE)
    def get(self, request: Request) -> Response:
        """List the problems of the library, and those that are set in the key's courses."""
        query = self.asked(bodies.PageQuery)
        return self.page(reach.problems(self.key), replies.problem_reply, query, "template_id")


class Courses(JsonView):
    @described("listCourses", {200: shapes.page_of("Course", shapes.COURSE)}, parameters=_PAGE)
    def get(self, request: Request) -> Response:
        """List the courses that the key reaches."""
        query = self.asked(bodies.PageQuery)
        return self.page(reach.courses(self.key), replies.course_reply, query)

    @described("makeCourse", {201: shapes.COURSE}, 403, body=bodies.NewCourseSerializer)
    def post(self, request: Request) -> Response:
        """Make a course. A key that is tied to a course cannot."""
        reach.refuse_if_tied(self.key)
        course = coursework.make_course(self.key, self.sent(bodies.NewCourseSerializer))
        return Response(replies.course_reply(course), status=201)


class InCourse(JsonView):
    def course(self, course_id: int) -> Course:
        return get_object_or_404(reach.courses(self.key), pk=course_id)


class OneCourse(InCourse):
    @described("readCourse", {200: shapes.COURSE})
    def get(self, request: Request, course_id: int) -> Response:
        """Read a course."""
        return Response(replies.course_reply(self.course(course_id)))

    @described("changeCourse", {200: shapes.COURSE}, body=bodies.CourseAndZoneSerializer)
    def patch(self, request: Request, course_id: int) -> Response:
        """Change a course's title or time zone."""
        course = self.course(course_id)
        coursework.change_course(self.key, course, self.sent(bodies.CourseAndZoneSerializer))
        return Response(replies.course_reply(course))


class Enrolments(InCourse):
    @described(
        "listEnrolments", {200: shapes.page_of("Enrolment", shapes.ENROLMENT)}, parameters=_PAGE
    )
    def get(self, request: Request, course_id: int) -> Response:
        """List the LMS's own students in a course, with those who have left."""
        enrolments = reach.enrolments(self.key, self.course(course_id))
        return self.page(enrolments, replies.enrolment_reply, self.asked(bodies.PageQuery))

    @described(
        "enrol", {200: shapes.ENROLMENT, 201: shapes.ENROLMENT}, body=bodies.NewEnrolmentSerializer
    )
    def post(self, request: Request, course_id: int) -> Response:
        """Enrol a student. Enrolling one again updates their details, and answers 200."""
        course, sent = self.course(course_id), self.sent(bodies.NewEnrolmentSerializer)
        enrolment, new = coursework.enrol(self.key, course, sent.pop("student"), sent)
        return Response(replies.enrolment_reply(enrolment), status=201 if new else 200)


class OneEnrolment(InCourse):
    @described("readEnrolment", {200: shapes.ENROLMENT})
    def get(self, request: Request, course_id: int, student: str) -> Response:
        """Read an enrolment, by the LMS's own id for the student."""
        enrolment = reach.enrolment(self.key, self.course(course_id), student)
        return Response(replies.enrolment_reply(enrolment))

    @described("changeEnrolment", {200: shapes.ENROLMENT}, body=bodies.EnrolmentChangeSerializer)
    def patch(self, request: Request, course_id: int, student: str) -> Response:
        """Change a student's details, or take them out of the course."""
        enrolment = reach.enrolment(self.key, self.course(course_id), student)
        coursework.change_enrolment(
            self.key, enrolment, self.sent(bodies.EnrolmentChangeSerializer)
        )
        return Response(replies.enrolment_reply(enrolment))


class Changes(InCourse):
    @described("listChanges", {200: shapes.page_of("Change", shapes.CHANGE)}, parameters=_PAGE)
    def get(self, request: Request, course_id: int) -> Response:
        """Read the log of changes, oldest first, with their effects on the LMS's own students."""
        course = self.course(course_id)
        reply = partial(replies.change_reply, students=reach.student_ids(self.key, course))
        return self.page(course.changes.all(), reply, self.asked(bodies.PageQuery))


class Grades(InCourse):
    @described(
        "listGrades", {200: shapes.page_of("Grade", shapes.GRADE)}, parameters=[bodies.GradesQuery]
    )
    def get(self, request: Request, course_id: int) -> Response:
        """Read the instructor's gradebook: a row for each student and problem that has a grade.

        To poll, send back the last `cursor`. Every grade that has changed since comes again.
        """
        course, query = self.course(course_id), self.asked(bodies.GradesQuery)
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
            return replies.grade_reply(grade, terms)

        return self.page(grades, reply, query, "serial")
