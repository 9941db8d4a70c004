"""Exports: a page that says whom each LMS can find, and the files."""

import re

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from exercises.models import Assignment, Course
from ghazara.pages.course import course_view, page
from grading.exports import FORMATS, SYSTEMS, export_grades, matching
from grading.grades.gradebook import class_list


@course_view
def export(request: HttpRequest, course: Course) -> HttpResponse:
    assignment = _assignment(course, request.GET.get("assignment", ""))
    form = request.GET.get("format", "")
    if form in FORMATS:
        file = export_grades(course, assignment, form, request.LANGUAGE_CODE)
        disposition = content_disposition_header(as_attachment=True, filename=file.name)
        return HttpResponse(
            file.content, file.media_type, headers={"Content-Disposition": disposition}
        )
    students = class_list(course)
    response = page(
        request,
        course,
        "teach/gradebook/export.html",
        _("Export grades"),
        assignment=assignment,
        unknown_format=bool(form),
        class_size=len(students),
        systems=[(lms, matching(lms, students)) for lms in SYSTEMS],
    )
    response.status_code = 400 if form else 200
    return response


def _assignment(course: Course, typed: str) -> Assignment | None:
    if not typed:
        return None
    if not re.fullmatch("[0-9]{1,18}", typed):
        raise Http404
    return get_object_or_404(course.assignments, pk=typed)
