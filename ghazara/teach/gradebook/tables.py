"""The two tables of grades: a course by assignments, and an assignment by problems."""

from collections.abc import Callable, Sequence
from functools import partial

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _

from exercises.models import Assignment, Course, Enrolment
from ghazara.pages.course import course_view, page
from grading.grades.gradebook import Gradebook, by_assignment, by_problem, class_list, points_text

STUDENTS_PER_PAGE = 100
_LONGEST_SEARCH = 200


@course_view
def gradebook(request: HttpRequest, course: Course) -> HttpResponse:
    fill = partial(by_assignment, course.assignments.all())
    return _table(request, course, None, _("Gradebook"), fill)


@course_view
def assignment_grades(request: HttpRequest, course: Course, assignment_id: int) -> HttpResponse:
    assignment = get_object_or_404(course.assignments, pk=assignment_id)
    title = _("Grades: %(assignment)s") % {"assignment": assignment}
    fill = partial(by_problem, assignment, language=request.LANGUAGE_CODE)
    return _table(request, course, assignment, title, fill)


def _table(
    request: HttpRequest,
    course: Course,
    assignment: Assignment | None,
    title: str,
    fill: Callable[[Sequence[Enrolment]], Gradebook],
) -> HttpResponse:
    search = request.GET.get("q", "").strip()[:_LONGEST_SEARCH]
    left = bool(request.GET.get("left"))
    students = class_list(course, search, active=not left)
    shown = Paginator(students, STUDENTS_PER_PAGE).get_page(request.GET.get("page"))
    book = fill(list(shown))

    def link(column: int, student: Enrolment) -> str:
        if assignment:
            return reverse("teach:work", args=[course.pk, column, student.pk])
        # Both tables list the same students on the same page.
        query = f"?{request.GET.urlencode()}" if request.GET else ""
        address = reverse("teach:assignment-grades", args=[course.pk, column])
        return f"{address}{query}#student-{student.pk}"

    rows = [
        {
            "student": row.enrolment,
            "cells": [
                (cell, points_text(cell.points), link(column.pk, row.enrolment))
                for column, cell in zip(book.columns, row.cells, strict=True)
            ],
            "total": points_text(row.total),
        }
        for row in book.rows
    ]
    return page(
        request,
        course,
        "teach/gradebook/table.html",
        title,
        assignment=assignment,
        columns=[(column, points_text(column.points)) for column in book.columns],
        possible=points_text(book.points),
        rows=rows,
        shown=shown,
        search=search,
        left=left,
        anyone_left=course.enrolments.filter(active=False).exists(),
    )
